package org.filon.engine.sweep.matrix;

import java.util.Arrays;
import org.filon.api.Interval;
import org.filon.engine.adaptive.panel.PanelError;
import org.filon.engine.adaptive.panel.PanelIntegral;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.sweep.results.Approximations;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.filon.special.numerics.basis.SeriesTail;

/**
 * The moments of one panel at many frequencies, with a row for each degree. The integrals of a series are then a sum of
 * rows, in vector lanes. So are their errors, since {@link PanelError} is linear in the sizes of the moments. It does not
 * change once it is {@link #finish finished}.
 */
public final class PanelMatrix {
    /** The errors of the first moments differ most, and count most. Each of these has a row of its own. */
    private static final int LEADING = 8;

    /** The later ones share a row in groups of this many, which takes the largest. */
    private static final int GROUP = 4;

    private static final double[][] NONE = {};

    private final Shape shape;
    private final double[][] re;
    private double[][] im;
    private final double[][] errors;
    private final double[][] aliasing;
    private final double[] scale;
    private final double[] sumOfSizes;
    private final double[] mass;
    private final double[] slowMass;
    private final double[] beyond;
    private double leastScale;
    private double largestMass;

    /** The panel, the basis and degree of its series, and how many moments are kept. */
    public record Shape(Interval panel, PolynomialBasis basis, int degree, int moments) {
        /** Rounds the count up, so that amplitudes which are nearly alike share their matrices. */
        public static Shape of(Interval panel, PolynomialBasis basis, int degree, int moments) {
            int rounded = LEADING * (moments / LEADING + 1);
            return new Shape(panel, basis, degree, rounded > degree ? degree + 1 + PanelError.LOOK_AHEAD : rounded);
        }

        /** About the doubles that one frequency takes. */
        public int doubles() {
            return 3 * moments;
        }
    }

    PanelMatrix(Shape shape, int frequencies) {
        this.shape = shape;
        int terms = Math.min(shape.moments, shape.degree + 1);
        re = new double[terms][frequencies];
        im = new double[terms][frequencies];
        errors = new double[rowOfErrors(terms - 1) + 1][frequencies];
        aliasing = new double[shape.moments > shape.degree ? PanelError.LOOK_AHEAD : 0][frequencies];
        scale = new double[frequencies];
        sumOfSizes = new double[frequencies];
        mass = new double[frequencies];
        slowMass = new double[frequencies];
        beyond = new double[frequencies];
    }

    private static int rowOfErrors(int n) {
        return n < LEADING ? n : LEADING + (n - LEADING) / GROUP;
    }

    /** Computes the column of one frequency. Threads may fill different ones at once. */
    void fill(int column, MomentSource kernel) {
        MomentVector moments = kernel.moments(shape.panel, shape.basis, shape.moments, GrowthLimit.SMOOTH_SERIES);
        double sum = 0;
        for (int n = 0; n < Math.min(shape.moments, shape.degree + 1); n++) {
            re[n][column] = moments.re()[n];
            im[n][column] = moments.im()[n];
            errors[rowOfErrors(n)][column] = Math.max(errors[rowOfErrors(n)][column], moments.error()[n]);
            sum += Doubles.size(moments.re()[n], moments.im()[n]);
        }
        sumOfSizes[column] = sum;
        scale[column] = moments.scale();
        mass[column] = kernel.mass(shape.panel) + moments.scale();
        if (aliasing.length > 0) {
            for (int k = 1; k <= aliasing.length; k++) {
                aliasing[k - 1][column] = PanelIntegral.aliasing(shape.basis, moments, shape.degree, k);
            }
            slowMass[column] = PanelIntegral.slowMass(moments, shape.moments);
            double last = Doubles.size(moments.re()[shape.degree], moments.im()[shape.degree]);
            beyond[column] = Math.max(Math.max(moments.scale(), last), kernel.scaleOfCut(shape.panel));
        }
    }

    /** Follows the last {@link #fill}. It drops the imaginary parts if the kernel is real. */
    void finish() {
        im = Arrays.stream(im).allMatch(row -> Doubles.largest(row, 0, row.length) == 0) ? NONE : im;
        leastScale = Arrays.stream(scale).min().orElse(0);
        largestMass = Doubles.largest(mass, 0, mass.length);
    }

    /** About the rounding error of a series' integral, at the frequency where that is least. */
    double leastRounding(PanelSeries series) {
        return series.peak() == 0 ? 0 : Doubles.EPSILON * series.peak() * leastScale;
    }

    /**
     * Adds the integrals of a series and their errors. Where f has underflowed to zero, h may well overflow.
     *
     * @param negligible a term that adds less at every frequency is only bounded
     */
    void add(PanelSeries series, double negligible, Approximations sums) {
        if (series.peak() == 0 && series.tail().kind() == SeriesTail.Kind.NOISE) {
            return;
        }
        double[] imaginary = series.im();
        int all = series.terms();
        int terms = Math.min(all, SeriesTail.significant(series.sizes(), negligible / largestMass, 0));
        if (terms < all) {
            addRow(sums.fixed(), mass, Arrays.stream(series.sizes(), terms, all).sum());
        }
        addRows(sums.re(), re, series.re(), terms, 1);
        addRows(sums.im(), im, series.re(), terms, 1);
        if (imaginary != null) {
            addRows(sums.im(), re, imaginary, terms, 1);
            addRows(sums.re(), im, imaginary, terms, -1);
        }
        double[] sizes = new double[terms == 0 ? 0 : rowOfErrors(terms - 1) + 1];
        for (int n = 0; n < terms; n++) {
            sizes[rowOfErrors(n)] += series.sizes()[n];
        }
        addRows(sums.fixed(), errors, sizes, sizes.length, 1);
        addErrorOfSeries(series, sums);
    }

    private void addErrorOfSeries(PanelSeries series, Approximations sums) {
        SeriesTail tail = series.tail();
        addRow(sums.fixed(), scale, PanelError.ofNoise(tail, 1, 0));
        addRow(sums.fixed(), sumOfSizes, PanelError.ofNoise(tail, 0, 1));
        double[] truncation = series.improvable() ? sums.reducible() : sums.fixed();
        if (tail.kind() == SeriesTail.Kind.ROUGH) {
            addRow(truncation, mass, tail.deviation());
        } else if (tail.kind() == SeriesTail.Kind.GEOMETRIC) {
            for (int k = 1; k <= PanelError.LOOK_AHEAD; k++) {
                int only = k;
                addRow(
                        truncation,
                        aliasing[k - 1],
                        PanelError.ofTruncation(tail, shape.degree, j -> j == only ? 1 : 0, 0, 0));
            }
            addRow(truncation, slowMass, PanelError.ofTruncation(tail, shape.degree, j -> 0, 1, 0));
            addRow(truncation, beyond, PanelError.ofTruncation(tail, shape.degree, j -> 0, 0, 1));
        }
    }

    /** What the integral of a series would be at one frequency if nothing cancelled. One not resolved may resonate. */
    double size(PanelSeries series, int column) {
        boolean rough = series.tail().kind() == SeriesTail.Kind.ROUGH;
        return series.peak() == 0 ? 0 : series.peak() * (rough ? mass : scale)[column];
    }

    /** Adds the first rows, each times its weight, from the smallest up. */
    private static void addRows(double[] sum, double[][] rows, double[] weights, int count, double sign) {
        int n = Math.min(count, rows.length) - 1;
        for (; n > 0; n -= 2) {
            addTwoRows(sum, rows[n - 1], sign * weights[n - 1], rows[n], sign * weights[n]);
        }
        if (n == 0) {
            addRow(sum, rows[0], sign * weights[0]);
        }
    }

    private static void addTwoRows(double[] sum, double[] a, double ofA, double[] b, double ofB) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] = Fma.plain(a[k], ofA, Fma.plain(b[k], ofB, sum[k]));
        }
    }

    private static void addRow(double[] sum, double[] row, double factor) {
        for (int k = 0; k < sum.length; k++) {
            sum[k] = Fma.plain(row[k], factor, sum[k]);
        }
    }
}
