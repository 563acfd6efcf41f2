package org.filon.engine.sweep.matrix;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.panel.PanelMoments;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.algebra.ComposedFamily;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Refusal;
import org.jspecify.annotations.Nullable;

/** All of a sweep but its amplitudes and its frequencies. */
public record Setting(KernelOnRange kernel, KernelTable table, Goal goal, int threads) {
    /** Returns the user's functions of ω at which factors of the kernel are taken. */
    public List<DoubleUnaryOperator> frequencyMaps() {
        return kernel.waves() instanceof ComposedFamily composed ? composed.frequencyMaps() : List.of();
    }

    public Interval range() {
        return kernel.range();
    }

    /** Returns the kernel at a frequency, or null if it refuses that. */
    public @Nullable PanelMoments at(double omega) {
        try {
            return new PanelMoments(new MomentSource(kernel, omega));
        } catch (Refusal refusal) {
            return null;
        }
    }
}
