package org.filon.engine.adaptive.ends;

import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.engine.moments.MomentSource;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Barycentric;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevGrid;

/**
 * The kernel between the origin of a progression and one of its points, as Σ b_q v^q with v from 0 to 1.
 *
 * @param point the first at or beyond a given one from which on h is such a polynomial
 * @param error relative to the largest |h| there
 * @param tail the size of the last Chebyshev coefficients, which show the noise of the values
 */
record TaylorPolynomial(int point, Complex[] coefficients, double error, double tail) {
    /** Enough for a tenth of a radian. Powers of a higher degree would cancel. */
    static final int DEGREE = 8;

    private static final ChebyshevGrid GRID = ChebyshevGrid.of(DEGREE);

    /** The coefficient of v^q in Tₙ(2v − 1), at [n][q]. */
    private static final double[][] POWERS =
            IntStream.rangeClosed(0, DEGREE).mapToObj(Chebyshev::shifted).toArray(double[][]::new);

    /** The values of h must be resolved to this many times their own error. */
    private static final double RESOLVED = 4;

    /** A coefficient above this share of h may be its leading term, and never passes for noise. */
    private static final double LOUDEST_NOISE = 0.01;

    /** A kernel cancels towards the origin if its error is this many times larger at 10⁻³⁶ of the distance. */
    private static final double CANCELLING = 1000;

    private static final int DEEP = 60;

    static TaylorPolynomial of(Progression points, int from, MomentSource kernel) {
        for (int point = from; ; point++) {
            TaylorPolynomial expansion = expand(points, point, kernel);
            // On fewer doubles than the degree squared, nodes would coincide.
            double least = Math.max(DEGREE * DEGREE * Math.ulp(points.origin()), Doubles.NEAR_UNDERFLOW);
            if (!(expansion.error > 2 * RESOLVED * (kernel.accuracy(points.x(point)) + Doubles.EPSILON))
                    || points.distance(point + 1) < least) {
                return expansion;
            }
        }
    }

    /**
     * Whether h is no polynomial at the origin, though it loses so many digits on the way that it would pass for one. That is so
     * for the imaginary part of exp(i√x). What a polynomial leaves of a smooth h falls by about 4⁷ from point to point.
     */
    static boolean hidesBranchPoint(Progression points, MomentSource kernel) {
        if (kernel.sinusoid() != null) {
            return false;
        }
        int deep = DEEP;
        while (deep > 0 && !points.reaches(deep)) {
            deep--;
        }
        if (kernel.accuracy(points.x(deep)) <= CANCELLING * kernel.accuracy(points.x(0))) {
            return false;
        }
        int point = of(points, 0, kernel).point;
        return point >= 2
                && expand(points, point - 2, kernel).error
                        < Progression.RATIO * expand(points, point - 1, kernel).error;
    }

    /** Returns what the noise that the values show leaves in b_q, with its sign. Most comes through the last Chebyshev term. */
    double likelyNoise(int q) {
        return RESOLVED * tail * POWERS[DEGREE][q];
    }

    /** Returns what errors in the values can leave in b_q. A sum that cancels has large ones. */
    double noiseOfCoefficient(int q) {
        Complex atPoint = Complex.ZERO;
        for (Complex coefficient : coefficients) {
            atPoint = atPoint.plus(coefficient);
        }
        return Math.min(LOUDEST_NOISE, error * Math.abs(POWERS[DEGREE][q])) * atPoint.abs();
    }

    /** About how many radians h turns through from v = 0 to 1. */
    double rate() {
        double size = Math.max(coefficients[0].abs(), coefficients[1].abs());
        // The square root would magnify the rounding of the coefficients.
        double second = 2 * coefficients[2].abs() / size;
        double curvature = second > Math.sqrt(error) ? Math.sqrt(second) : 0;
        return size == 0 ? 1 : Math.min(1, Math.max(coefficients[1].abs() / size, curvature));
    }

    private static TaylorPolynomial expand(Progression points, int point, MomentSource kernel) {
        double offset = Math.copySign(points.distance(point), points.first());
        double[] actual = new double[DEGREE + 1];
        double[] re = new double[DEGREE + 1];
        double[] im = new double[DEGREE + 1];
        for (int j = 0; j <= DEGREE; j++) {
            double x = points.origin() + 0.5 * offset * (1 + GRID.nodes()[j]);
            Complex value = kernel.value(x);
            actual[j] = 2 * ((x - points.origin()) / offset) - 1;
            re[j] = value.re();
            im[j] = value.im();
        }
        double peak = Doubles.peak(re, im);
        if (points.origin() != 0) {
            Barycentric exact = new Barycentric(actual);
            re = exact.resample(re, GRID.nodes());
            im = exact.resample(im, GRID.nodes());
        }
        re = GRID.coefficients(re);
        im = GRID.coefficients(im);
        Complex[] coefficients = new Complex[DEGREE + 1];
        for (int q = 0; q <= DEGREE; q++) {
            double sumRe = 0;
            double sumIm = 0;
            for (int n = DEGREE; n >= q; n--) {
                sumRe += POWERS[n][q] * re[n];
                sumIm += POWERS[n][q] * im[n];
            }
            coefficients[q] = new Complex(sumRe, sumIm);
        }
        // The last two coefficients are one of each parity.
        double tail = Math.max(Doubles.size(re[DEGREE], im[DEGREE]), Doubles.size(re[DEGREE - 1], im[DEGREE - 1]));
        double accuracy = kernel.accuracy(points.x(point)) + Doubles.EPSILON;
        return new TaylorPolynomial(point, coefficients, RESOLVED * ((peak == 0 ? 0 : tail / peak) + accuracy), tail);
    }
}
