package org.filon.kernels.polynomial;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.ExactPolynomial;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.filon.special.numerics.basis.SeriesTail;

/**
 * The Chebyshev interpolant of a user's phase g on one interval. At an end where g has no value, as x log x has none at 0,
 * it takes that of the polynomial through the other samples. Immutable.
 */
final class ChebyshevFit {
    /** At a higher degree, the noise of the coefficients would look like zeros of g′ close to the interval. */
    private static final int DEGREE = 24;

    private static final double[] NODES = ChebyshevGrid.of(DEGREE).nodes();

    /** A polynomial Σ aₖ Tₖ that stands for g on the interval, with a bound on the difference. */
    record Approximant(double[] coefficients, Interval interval, double noise) {
        /** The same polynomial in double-double form and with its stationary points, which a fast wave needs. */
        PolynomialPhase toPhase() {
            return PolynomialPhase.approximating(ExactPolynomial.ofChebyshev(coefficients), interval, noise);
        }
    }

    private final Interval interval;
    private final double[] series;
    private final double variation;
    private final double rounding;
    private final double cut;
    private final int faults;
    private final double fault;
    private final boolean unbounded;
    private final double[] besideUndefinedEnds;

    ChebyshevFit(DoubleUnaryOperator g, Interval interval) {
        this.interval = interval;
        double[] samples = new double[DEGREE + 1];
        int missing = 0;
        double place = Double.NaN;
        for (int j = 0; j <= DEGREE; j++) {
            double x = Doubles.global(interval, NODES[j]);

            samples[j] = g.applyAsDouble(x);
            if (!Double.isFinite(samples[j]) && j % DEGREE != 0) {
                missing++;
                place = x;
            }
        }
        this.faults = missing;
        this.fault = place;
        this.unbounded = Double.isInfinite(samples[0]) || Double.isInfinite(samples[DEGREE]);
        double step = (1 - NODES[1]) * interval.halfWidth();
        this.besideUndefinedEnds = Double.isNaN(samples[0] + samples[DEGREE])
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
        this.cut = interval.middle() + NODES[steepest] * interval.halfWidth();
        this.series = Chebyshev.through(samples);
        double lowest = Arrays.stream(samples).min().orElseThrow();
        double highest = Arrays.stream(samples).max().orElseThrow();

        this.variation = highest - lowest;
        double reach = Math.max(-interval.from(), interval.to()) / (interval.to() - interval.from());
        this.rounding =
                Doubles.EPSILON * Math.max(-lowest, highest) + Doubles.EPSILON * reach * variation + Double.MIN_NORMAL;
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
            difference += term * NODES[j];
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
    DoubleStream besideUndefinedEnds() {
        return Arrays.stream(besideUndefinedEnds);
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
        return Doubles.largest(series, DEGREE + 1 - SeriesTail.GROUP, DEGREE + 1);
    }

    /** Whether the upper half of the coefficients has stopped falling, as it does when it is noise. */
    boolean hasPlateau() {
        return 10 * tail() >= Doubles.largest(series, DEGREE / 2 + 1, DEGREE + 1);
    }

    /** The interpolant without the last coefficients that are below the level, whose sum joins its known noise. */
    Approximant truncated(double level, double knownNoise) {
        int degree = DEGREE;
        double dropped = 0;
        while (degree > 1 && Math.abs(series[degree]) <= level) {
            dropped += Math.abs(series[degree--]);
        }
        // Noise in the samples is about five times that of a coefficient. Matching the ends may double an error.
        double noise = Math.max(Math.max(knownNoise, 2 * rounding), 8 * tail()) + 2 * dropped;
        return new Approximant(Arrays.copyOf(series, degree + 1), interval, noise);
    }

    /** A constant in place of a g that is not resolved, with all of its variation as noise. */
    Approximant unresolved() {
        return new Approximant(
                new double[] {Double.isFinite(series[0]) ? series[0] : 0},
                interval,
                unbounded || faults > 0 ? Double.POSITIVE_INFINITY : 2 * variation);
    }
}
