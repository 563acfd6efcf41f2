package org.filon.engine.sweep.matrix;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.filon.api.Interval;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.panel.PanelMoments;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.composed.ComposedFamily;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Refusal;
import org.filon.engine.sweep.results.Chunk;
import org.jspecify.annotations.Nullable;

/** All of a sweep but its amplitudes and its frequencies. */
public record SweepContext(KernelOnRange kernel, KernelCache cache, Goal goal, int threads) {
    /** A mesh that is to serve other frequencies or amplitudes is refined to this share of the tolerance. */
    public static final double MARGIN = 1e-3;

    /** Returns the user's functions of ω at which factors of the kernel are taken. */
    public List<DoubleUnaryOperator> frequencyMaps() {
        return kernel.waves() instanceof ComposedFamily composed ? composed.frequencyMaps() : List.of();
    }

    public Interval range() {
        return kernel.range();
    }

    /** Returns the kernel at a row's frequency. If it refuses that, the row is settled with the reason, and this is null. */
    public @Nullable PanelMoments at(Chunk chunk, int row) {
        try {
            return new PanelMoments(new MomentSource(kernel, chunk.omega()[row]));
        } catch (Refusal refusal) {
            chunk.settle(row, Outcome.refused(refusal));
            return null;
        }
    }

    /** Returns the kernel at a frequency that nobody asked for, or null; see {@link #probe(Supplier)}. */
    public @Nullable PanelMoments probe(double omega) {
        return probe(() -> new PanelMoments(new MomentSource(kernel, omega)));
    }

    /**
     * Does work at frequencies of the engine's own choice. It returns null if one of them is outside the domain of the kernel or
     * of a user's function. The rows then go one by one, and what is thrown at a row is reported as what it is.
     */
    public static <T> @Nullable T probe(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException outsideDomain) {
            return null;
        }
    }
}
