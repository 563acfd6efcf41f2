package org.filon.engine.adaptive.amplitude;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Interruption;
import org.jspecify.annotations.Nullable;

/** Calls the amplitudes, and keeps the count within the budget. One call gives every component. */
public final class Sampler {
    private final Source source;
    private final int budget;
    private int limit;
    private boolean heldBack;
    private int evaluations;
    private List<Mask> masks = List.of();

    /** Between two points an amplitude reads as zero: everywhere, or only where it is not finite. */
    private record Mask(int amplitude, double from, double to, boolean always) {}

    public Sampler(Source source, int budget) {
        this.source = source;
        this.budget = budget;
        limit = budget;
    }

    public Source source() {
        return source;
    }

    public int evaluations() {
        return evaluations;
    }

    public int remaining() {
        return limit - evaluations;
    }

    /** Allows at most this many more evaluations, within the budget, until it is called again. */
    public void setQuota(int count) {
        limit = (int) Math.min(budget, (long) evaluations + count);
        heldBack = false;
    }

    /** Whether the last {@link #setQuota} has refused samples that the budget would have allowed. */
    public boolean hasHeldBack() {
        return heldBack;
    }

    /** Whether a {@link #setQuota} holds part of the budget back. */
    public boolean hasQuota() {
        return limit < budget;
    }

    /** Returns every component at x. */
    public double[] at(double x) {
        spend(1);
        return read(x);
    }

    /** Returns one amplitude at x. */
    public Complex at(double x, int amplitude) {
        return source.amplitude(at(x), amplitude);
    }

    /** Returns the failure that the values at x call for, or null if they are all finite. An infinity outranks a NaN. */
    public @Nullable SamplingFailure fault(double[] values, double x) {
        SamplingFailure fault = null;
        for (int component = 0; component < values.length; component++) {
            if (Double.isInfinite(values[component])) {
                return new SamplingFailure(SamplingFailure.Reason.OVERFLOW, x, component / source.parts());
            } else if (fault == null && Double.isNaN(values[component])) {
                fault = new SamplingFailure(SamplingFailure.Reason.NOT_A_NUMBER, x, component / source.parts());
            }
        }
        return fault;
    }

    /** Returns every component at x, and fails unless they are finite. */
    public double[] finiteAt(double x) {
        double[] values = at(x);
        SamplingFailure fault = fault(values, x);
        if (fault != null) {
            throw fault;
        }
        return values;
    }

    /** From now on reads an amplitude that has failed as zero, so that the others can go on. */
    public void discard(int amplitude) {
        add(new Mask(amplitude, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, true));
    }

    /** From now on reads an amplitude as zero wherever it is not finite between two points. */
    void neglectOverflow(int amplitude, double from, double to) {
        add(new Mask(amplitude, from, to, false));
    }

    /** Samples the nodes first, first + step, … below the end, into one array for each component. */
    void fill(Interval panel, double[] nodes, int first, int step, int end, double[][] values) {
        spend((end - first + step - 1) / step);
        DoubleUnaryOperator scalar = masks.isEmpty() ? source.scalar() : null;
        Thread thread = Thread.currentThread();
        double from = panel.from();
        double to = panel.to();
        double[] only = values[0];
        for (int j = first; j < end; j += step) {
            double x = Doubles.global(from, to, nodes[j]);
            if (scalar != null) {
                only[j] = scalar.applyAsDouble(x);
            } else {
                double[] all = read(x);
                for (int component = 0; component < all.length; component++) {
                    values[component][j] = all[component];
                }
            }
            if (thread.isInterrupted()) {
                Interruption.check();
            }
        }
    }

    private void add(Mask mask) {
        masks = new ArrayList<>(masks);
        masks.add(mask);
    }

    private double[] read(double x) {
        double[] values = source.values(x);
        for (int k = 0; k < masks.size(); k++) {
            Mask mask = masks.get(k);
            if (mask.from <= x
                    && x <= mask.to
                    && (mask.always || !source.amplitude(values, mask.amplitude).isFinite())) {
                Arrays.fill(values, mask.amplitude * source.parts(), (mask.amplitude + 1) * source.parts(), 0);
            }
        }
        return values;
    }

    private void spend(int count) {
        Interruption.check();
        if (count > remaining()) {
            heldBack |= count <= budget - evaluations;
            throw new SamplingFailure(SamplingFailure.Reason.BUDGET, Double.NaN, 0);
        }
        evaluations += count;
    }
}
