package org.filon.engine;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.filon.api.Basis;
import org.filon.engine.adaptive.Goal;

/**
 * What an integration is to reach, and what it may spend. Immutable; start from {@link #defaults()}. Each method that
 * sets a value throws {@link IllegalArgumentException} if it is outside the stated range.
 */
public final class Options {
    /** The smallest budget: one panel of the lowest degree, and the samples that confirm it. */
    private static final int LEAST_EVALUATIONS = 25;

    /** The largest budget. Samples are kept, at about 100 bytes each. */
    private static final int MOST_EVALUATIONS = 10_000_000;

    private static final int MOST_THREADS = 1024;
    private static final Options DEFAULTS = new Options(new Goal(1e-10, 0, new double[0], null), 100_000, 0);

    private final Goal goal;
    private final int maxEvaluations;
    private final int threads;

    private Options(Goal goal, int maxEvaluations, int threads) {
        this.goal = goal;
        this.maxEvaluations = maxEvaluations;
        this.threads = threads;
    }

    /** {@return relative tolerance 1e-10, absolute tolerance 0, 100,000 evaluations, and every core for a sweep} */
    public static Options defaults() {
        return DEFAULTS;
    }

    /** {@return these options with a relative tolerance, which is finite and not negative} */
    public Options withRelativeTolerance(double tolerance) {
        requireTolerance("relative", tolerance);
        return with(new Goal(tolerance, absoluteTolerance(), goal.breaks(), goal.basis(), abel()));
    }

    /** {@return these options with an absolute tolerance, which is finite and not negative} */
    public Options withAbsoluteTolerance(double tolerance) {
        requireTolerance("absolute", tolerance);
        return with(new Goal(relativeTolerance(), tolerance, goal.breaks(), goal.basis(), abel()));
    }

    /** {@return these options with a budget of calls to the amplitude, from 25 to 10,000,000} */
    public Options withMaxEvaluations(int count) {
        requireCount("the evaluation budget", count, LEAST_EVALUATIONS, MOST_EVALUATIONS);
        return new Options(goal, count, threads);
    }

    /**
     * Names the points where the amplitude jumps, has a kink or is singular, or has a feature too narrow to be found.
     *
     * @param points finite numbers in any order; those outside the range are ignored
     * @return these options with those points in place of any earlier ones
     */
    public Options withBreaks(double... points) {
        double[] sorted = points.clone();
        Arrays.sort(sorted);
        for (double point : sorted) {
            if (!Double.isFinite(point)) {
                throw new IllegalArgumentException("a break point must be finite, not " + point);
            }
        }
        return with(new Goal(relativeTolerance(), absoluteTolerance(), sorted, goal.basis(), abel()));
    }

    /** {@return these options with a basis; without one, Fourier serves periodic integrands and Chebyshev the rest} */
    public Options withBasis(Basis basis) {
        Objects.requireNonNull(basis, "basis");
        return with(goal.withBasis(basis));
    }

    /**
     * Asks for the Abel value of an integral whose oscillations do not die away, such as that of x cos x over a half-line:
     * the limit of ∫ f h exp(−ε|x|) dx as ε falls to zero. An integral that converges keeps its value.
     *
     * @param abel false, as by default, to give such an integral the status {@link org.filon.api.Status#DIVERGES}
     * @return these options with that choice
     */
    public Options withAbel(boolean abel) {
        return with(new Goal(relativeTolerance(), absoluteTolerance(), goal.breaks(), goal.basis(), abel));
    }

    /** {@return these options with the number of threads for a sweep, from 1 to 1024; results do not depend on it} */
    public Options withThreads(int count) {
        requireCount("the number of threads", count, 1, MOST_THREADS);
        return new Options(goal, maxEvaluations, count);
    }

    /** {@return the relative tolerance} */
    public double relativeTolerance() {
        return goal.relativeTolerance();
    }

    /** {@return the absolute tolerance} */
    public double absoluteTolerance() {
        return goal.absoluteTolerance();
    }

    /** {@return the budget of calls to the amplitude} */
    public int maxEvaluations() {
        return maxEvaluations;
    }

    /** {@return the break points, in increasing order} */
    public double[] breaks() {
        return goal.breaks().clone();
    }

    /** {@return the basis, if one was chosen} */
    public Optional<Basis> basis() {
        return Optional.ofNullable(goal.basis());
    }

    /** {@return whether Abel values are asked for} */
    public boolean abel() {
        return goal.abel();
    }

    /** {@return the number of threads for a sweep} */
    public int threads() {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    @Override
    public String toString() {
        return "Options[rtol=" + relativeTolerance() + ", atol=" + absoluteTolerance() + ", maxEvaluations="
                + maxEvaluations + ", breaks=" + Arrays.toString(goal.breaks()) + ", basis="
                + basis().map(Basis::name).orElse("any")
                + ", abel=" + abel() + ", threads=" + threads() + "]";
    }

    Goal goal() {
        return goal;
    }

    private Options with(Goal changed) {
        return new Options(changed, maxEvaluations, threads);
    }

    private static void requireTolerance(String kind, double tolerance) {
        if (!(tolerance >= 0 && Double.isFinite(tolerance))) {
            throw new IllegalArgumentException("the " + kind + " tolerance must be finite and >= 0, not " + tolerance);
        }
    }

    private static void requireCount(String what, int count, int least, int most) {
        if (count < least || count > most) {
            throw new IllegalArgumentException(what + " must be from " + least + " to " + most + ", not " + count);
        }
    }
}
