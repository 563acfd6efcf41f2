package org.filon.scattering;

import java.util.stream.DoubleStream;
import org.filon.api.Complex;

/**
 * The elements that carry one edge's amplitude v(d). They cover the whole screen, and shrink geometrically towards the
 * edge, where v grows like d^(−1/2). On each, the basis is the Legendre polynomials of unit L² norm.
 */
final class Mesh {
    /** The ratio of one break point to the next. From k = 100 on, the longest elements limit the accuracy. */
    private static final double GRADING = 0.3;

    /** The first element is at most this many radians long; a shorter one does not improve the far field. */
    private static final double FIRST_ELEMENT = 1e-4;

    /** Collocation points for each unknown. A square system loses up to six digits at k = 1000. */
    private static final double OVERSAMPLING = 1.5;

    /** The number of polynomials on an element. */
    final int order;

    private final double[] breaks;

    Mesh(double k, int degree) {
        order = degree + 1;
        double shortest = FIRST_ELEMENT / (Edge.LENGTH * Math.max(k, 1));
        int elements = 1 + (int) Math.ceil(Math.log(shortest) / Math.log(GRADING));
        breaks = new double[elements + 1];
        for (int index = 1; index <= elements; index++) {
            breaks[index] = Edge.LENGTH * Math.pow(GRADING, elements - index);
        }
        // The longest element is also measured from the other edge, which this makes exact.
        breaks[elements - 1] = Edge.LENGTH - (Edge.LENGTH - breaks[elements - 1]);
    }

    int elements() {
        return breaks.length - 1;
    }

    /** The number of basis functions. Polynomial n of element e has the place e·order + n. */
    int size() {
        return elements() * order;
    }

    double from(int element) {
        return breaks[element];
    }

    double to(int element) {
        return breaks[element + 1];
    }

    double[] breaks() {
        return breaks.clone();
    }

    /** The factor that gives Pₙ unit norm on an element. */
    double normaliser(int element, int n) {
        return Math.sqrt((2 * n + 1) / (to(element) - from(element)));
    }

    /** Finds the element that holds a point, given the break points in the same variable. */
    static int element(double[] breaks, double point) {
        int element = breaks.length - 2;
        while (element > 0 && point < breaks[element]) {
            element--;
        }
        return element;
    }

    /** Sums a series in this basis at a distance from the edge. */
    Complex evaluate(Complex[] coefficients, double distance) {
        return evaluate(coefficients, element(breaks, distance), distance);
    }

    /** Sums one element's part of a series. */
    Complex evaluate(Complex[] coefficients, int element, double distance) {
        double t = 2 * (distance - from(element)) / (to(element) - from(element)) - 1;
        Complex sum = Complex.ZERO;
        double previous = 0;
        double legendre = 1;
        for (int n = 0; n < order; n++) {
            sum = sum.plus(coefficients[element * order + n].times(legendre * normaliser(element, n)));
            double next = ((2 * n + 1) * t * legendre - n * previous) / (n + 1);
            previous = legendre;
            legendre = next;
        }
        return sum;
    }

    /**
     * Gives the collocation points on the edge's half of the screen: Chebyshev points of the first kind on each element
     * but the longest, and half of twice as many on the gap that the two edges' shorter elements leave.
     */
    double[] collocationPoints() {
        int count = (int) Math.ceil(OVERSAMPLING * order);
        DoubleStream.Builder points = DoubleStream.builder();
        for (int element = 0; element < elements(); element++) {
            boolean gap = element == elements() - 1;
            double length = (gap ? Edge.LENGTH - from(element) : to(element)) - from(element);
            for (int index = 0; index < count; index++) {
                double sine = Math.sin(Math.PI * (index + 0.5) / (gap ? 4 * count : 2 * count));
                points.add(from(element) + length * sine * sine);
            }
        }
        return points.build().toArray();
    }
}
