package org.filon.engine.sweep;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.panel.PanelMoments;
import org.filon.engine.quadrature.Goal;
import org.jspecify.annotations.Nullable;

/**
 * All of a sweep but its amplitudes and its frequencies.
 *
 * @param frequencyMaps the user's functions of ω at which factors of the kernel are taken
 */
public record Setting(
        KernelOnRange kernel, List<DoubleUnaryOperator> frequencyMaps, KernelTable table, Goal goal, int threads) {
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
