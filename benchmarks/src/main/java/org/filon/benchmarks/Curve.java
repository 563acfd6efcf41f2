package org.filon.benchmarks;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** A named sequence of points, with x increasing and y not negative. */
record Curve(String name, double[] x, double[] y) {
    static Curve of(String name, double[] x, DoubleUnaryOperator y) {
        return new Curve(name, x, Arrays.stream(x).map(y).toArray());
    }

    /** Gives points in equal ratios, ends included. */
    static double[] geometric(double from, double to, int count) {
        double[] points = new double[count];
        Arrays.setAll(points, index -> from * Math.pow(to / from, index / (count - 1.0)));
        return points;
    }

    /** Gives the least-squares slope of log y against log x. */
    double slope() {
        SimpleRegression line = new SimpleRegression();
        for (int index = 0; index < x.length; index++) {
            line.addData(Math.log(x[index]), Math.log(y[index]));
        }
        return line.getSlope();
    }

    /** Gives this curve with its slope in its name. */
    Curve withSlope() {
        return new Curve(
                name + ", slope "
                        + String.valueOf(Math.round(10 * slope()) / 10.0).replace('-', '−'),
                x,
                y);
    }
}
