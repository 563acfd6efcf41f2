package org.filon.engine.amplitude;

import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.support.Doubles;
import org.filon.engine.support.Interruption;
import org.jspecify.annotations.Nullable;

/** Calls the amplitude, and keeps the count within the budget. */
public final class Sampler {
    private final Source source;
    private final int budget;
    private int evaluations;

    public Sampler(Source source, int budget) {
        this.source = source;
        this.budget = budget;
    }

    public int evaluations() {
        return evaluations;
    }

    public int remaining() {
        return budget - evaluations;
    }

    /** Returns f(x). */
    public Complex at(double x) {
        spend(1);
        return source.at(x);
    }

    /** Whether a value that is not finite is a true infinity, as against a 0/0. */
    public static boolean isInfinite(Complex value) {
        return Double.isInfinite(value.re()) || Double.isInfinite(value.im());
    }

    boolean isReal() {
        return source.real() != null;
    }

    /**
     * Samples the nodes first, first + step, … below the limit. The imaginary parts are absent for a real amplitude.
     *
     * @return the {@link Doubles#rank} of the largest sample
     */
    long fill(Interval panel, double[] nodes, int first, int step, int limit, double[] re, double @Nullable [] im) {
        spend((limit - first + step - 1) / step);
        DoubleUnaryOperator real = source.real();
        Thread thread = Thread.currentThread();
        double from = panel.from();
        double to = panel.to();
        long peak = 0;
        for (int j = first; j < limit; j += step) {
            double x = Doubles.global(from, to, nodes[j]);
            if (real != null) {
                double value = real.applyAsDouble(x);
                re[j] = value;
                peak = Math.max(peak, Doubles.rank(value));
            } else {
                Complex value = source.at(x);
                re[j] = value.re();
                Objects.requireNonNull(im)[j] = value.im();
                peak = Math.max(peak, Doubles.rank(Doubles.size(value.re(), value.im())));
            }
            if (thread.isInterrupted()) {
                Interruption.check();
            }
        }
        return peak;
    }

    private void spend(int count) {
        Interruption.check();
        if (count > remaining()) {
            throw new Halt(Halt.Reason.BUDGET, Double.NaN);
        }
        evaluations += count;
    }
}
