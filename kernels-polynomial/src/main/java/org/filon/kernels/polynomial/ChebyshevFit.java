package org.filon.kernels.polynomial;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.filon.api.Interval;
import org.filon.special.Phase;
import org.filon.special.arithmetic.Fma;

/**
 * The Chebyshev interpolant of a user's phase g on one interval. At an end where g has no value, as x log x has none at 0,
 * it takes that of the polynomial through the other samples. Immutable.
 */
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
    private final int faults;
    private final double fault;
    private final boolean unbounded;
    private final double[] besideHoles;

    ChebyshevFit(DoubleUnaryOperator g, Interval interval) {
        this.interval = interval;
        double[] samples = new double[DEGREE + 1];
        int missing = 0;
        double place = Double.NaN;
        for (int j = 0; j <= DEGREE; j++) {
            double x = 2 * j < DEGREE
                    ? interval.to() - (1 - COSINES[j]) * interval.halfWidth()
                    : interval.from() + (1 + COSINES[j]) * interval.halfWidth();
            samples[j] = g.applyAsDouble(x);
            if (!Double.isFinite(samples[j]) && j % DEGREE != 0) {
                missing++;
                place = x;
            }
        }
        this.faults = missing;
        this.fault = place;
        this.unbounded = Double.isInfinite(samples[0]) || Double.isInfinite(samples[DEGREE]);
        double step = (1 - COSINES[1]) * interval.halfWidth();
        this.besideHoles = Double.isNaN(samples[0] + samples[DEGREE])
                ? DoubleStream.of(
                                Double.isNaN(samples[0]) ? interval.to() - step : Double.NaN,
                                Double.isNaN(samples[DEGREE]) ? interval.from() + step : Double.NaN)
                        .filter(Double::isFinite)
                        .toArray()
                : new double[0];
        fillEnds(samples);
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

    /** Gives each missing end sample the value that makes one more of the last coefficients vanish. */
    private static void fillEnds(double[] samples) {
        boolean hasRight = Double.isFinite(samples[0]);
        boolean hasLeft = Double.isFinite(samples[DEGREE]);
        if (hasLeft && hasRight) {
            return;
        }
        double middle = samples[DEGREE / 2];
        double sum = 0;
        double difference = 0;
        for (int j = 1; j < DEGREE; j++) {
            double term = (j % 2 == 0 ? -2 : 2) * (samples[j] - middle);
            sum += term;
            difference += term * COSINES[j];
        }
        if (!hasRight) {
            samples[0] = middle + (hasLeft ? sum - (samples[DEGREE] - middle) : 0.5 * (sum + difference));
        }
        if (!hasLeft) {
            samples[DEGREE] = middle + (sum - (samples[0] - middle));
        }
    }

    /** How many samples inside the interval are not finite. If there are any, only {@link #fault} has a meaning. */
    int faults() {
        return faults;
    }

    /** The leftmost of those samples' places. */
    double fault() {
        return fault;
    }

    /** The places of the samples that are next to an end where g is NaN. */
    DoubleStream besideHoles() {
        return Arrays.stream(besideHoles);
    }

    /** Whether g is infinite at an end. */
    boolean isUnbounded() {
        return unbounded;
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

    /** The interpolant without the last coefficients that are below the level, whose sum joins its known noise. */
    ChebyshevSeries truncated(double level, double knownNoise) {
        int degree = DEGREE;
        double dropped = 0;
        while (degree > 1 && Math.abs(series[degree]) <= level) {
            dropped += Math.abs(series[degree--]);
        }
        // Noise in the samples is about five times that of a coefficient. Matching the ends may double an error.
        double noise = Math.max(Math.max(knownNoise, 2 * rounding), 8 * tail()) + 2 * dropped;
        return new ChebyshevSeries(Arrays.copyOf(series, degree + 1), interval, noise);
    }

    /** A constant in place of a g that is not resolved, with all of its variation as noise. */
    ChebyshevSeries unresolved() {
        return new ChebyshevSeries(
                new double[] {Double.isFinite(series[0]) ? series[0] : 0},
                interval,
                unbounded || faults > 0 ? Double.POSITIVE_INFINITY : 2 * variation);
    }

    private double largestFrom(int first) {
        double largest = 0;
        for (int n = first; n <= DEGREE; n++) {
            largest = Math.max(largest, Math.abs(series[n]));
        }
        return largest;
    }
}
