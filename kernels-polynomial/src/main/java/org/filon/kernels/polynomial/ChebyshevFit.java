package org.filon.kernels.polynomial;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.filon.api.Interval;
import org.filon.special.Phase;
import org.filon.special.arithmetic.Fma;

/** The Chebyshev interpolant of a user's phase g on one interval. Immutable. */
final class ChebyshevFit {
    /** At a higher degree, the noise of the coefficients would look like zeros of g′ close to the interval. */
    private static final int DEGREE = 24;

    /** How many of the last coefficients must all be small. Two could vanish by symmetry and chance. */
    private static final int TAIL = 4;

    private static final double[] COSINES = IntStream.range(0, 2 * DEGREE)
            .mapToDouble(j -> Phase.ofProduct(Math.PI / DEGREE, (DEGREE / 2.0) - Math.min(j, 2 * DEGREE - j))
                    .im())
            .toArray();

    private final Interval interval;
    private final double[] series = new double[DEGREE + 1];
    private final double variation;
    private final double rounding;
    private final double cut;

    ChebyshevFit(DoubleUnaryOperator g, Interval interval) {
        this.interval = interval;
        double[] samples = new double[DEGREE + 1];
        for (int j = 0; j <= DEGREE; j++) {
            double x = 2 * j < DEGREE
                    ? interval.to() - (1 - COSINES[j]) * interval.halfWidth()
                    : interval.from() + (1 + COSINES[j]) * interval.halfWidth();
            samples[j] = sample(g, x);
        }
        int steepest = DEGREE / 2;
        for (int j = DEGREE / 2 - 2; j <= DEGREE / 2 + 2; j++) {
            if (Math.abs(samples[j + 1] - samples[j - 1]) > Math.abs(samples[steepest + 1] - samples[steepest - 1])) {
                steepest = j;
            }
        }
        this.cut = interval.middle() + COSINES[steepest] * interval.halfWidth();
        // Taking out the middle value keeps the transform's rounding in proportion to the variation.
        double middle = samples[DEGREE / 2];
        double lowest = middle;
        double highest = middle;
        for (int j = 0; j <= DEGREE; j++) {
            lowest = Math.min(lowest, samples[j]);
            highest = Math.max(highest, samples[j]);
            double weighted = (samples[j] - middle) / DEGREE * (j % DEGREE == 0 ? 1 : 2);
            for (int n = 0; n <= DEGREE; n++) {
                series[n] = Fma.plain(weighted, COSINES[n * j % (2 * DEGREE)], series[n]);
            }
        }
        series[0] = 0.5 * series[0] + middle;
        series[DEGREE] *= 0.5;
        this.variation = highest - lowest;
        double reach = Math.max(-interval.from(), interval.to()) / (interval.to() - interval.from());
        this.rounding =
                Math.ulp(1.0) * Math.max(-lowest, highest) + Math.ulp(1.0) * reach * variation + Double.MIN_NORMAL;
    }

    /** g(x), which must be finite. */
    static double sample(DoubleUnaryOperator g, double x) {
        double value = g.applyAsDouble(x);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("the phase g must be finite, but is " + value + " at x = " + x);
        }
        return value;
    }

    /** The least noise that a sample must be expected to have: ε(|g| + |xg′|). */
    double rounding() {
        return rounding;
    }

    /** The largest sample less the least. */
    double variation() {
        return variation;
    }

    /** Where to split: at a steep place near the middle, which keeps stationary points away from the ends. */
    double cut() {
        return cut;
    }

    /** The largest of the last coefficients. */
    double tail() {
        return largestFrom(DEGREE + 1 - TAIL);
    }

    /** Whether the upper half of the coefficients has stopped falling, as it does when it is noise. */
    boolean hasPlateau() {
        return 10 * tail() >= largestFrom(DEGREE / 2 + 1);
    }

    /** The interpolant without the last coefficients that are below the level, whose sum joins its noise. */
    PolynomialPhase truncated(double level) {
        int degree = DEGREE;
        double dropped = 0;
        while (degree > 1 && Math.abs(series[degree]) <= level) {
            dropped += Math.abs(series[degree--]);
        }
        // Noise in the samples is about five times that of a coefficient. Matching the ends may double an error.
        double noise = Math.max(2 * rounding, 8 * tail()) + 2 * dropped;
        return PolynomialPhase.approximating(Taylor.ofChebyshev(Arrays.copyOf(series, degree + 1)), interval, noise);
    }

    /** A line in place of a g that is not resolved, with all of its variation as noise. */
    PolynomialPhase unresolved() {
        return PolynomialPhase.approximating(Taylor.of(series[0], 0), interval, 2 * variation);
    }

    private double largestFrom(int first) {
        double largest = 0;
        for (int n = first; n <= DEGREE; n++) {
            largest = Math.max(largest, Math.abs(series[n]));
        }
        return largest;
    }
}
