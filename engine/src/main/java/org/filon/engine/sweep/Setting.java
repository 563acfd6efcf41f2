package org.filon.engine.sweep;

import org.filon.api.Interval;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.panel.PanelMoments;
import org.filon.engine.quadrature.Goal;
import org.jspecify.annotations.Nullable;

/** All of a sweep but its amplitudes and its frequencies. */
public record Setting(KernelOnRange kernel, KernelTable table, Goal goal, int threads) {
    Interval range() {
        return kernel.range();
    }

    /** Returns the kernel at a frequency, or null if it refuses that. */
    @Nullable
    PanelMoments at(double omega) {
        try {
            return new PanelMoments(new MomentSource(kernel, omega));
        } catch (IllegalArgumentException refusal) {
            return null;
        }
    }
}
