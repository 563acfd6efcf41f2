package org.filon.engine.sweep;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;
import org.filon.engine.compose.ComposedFamily;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.panel.PanelMoments;
import org.filon.engine.quadrature.Goal;
import org.jspecify.annotations.Nullable;

/** All of a sweep but its amplitudes and its frequencies. */
public record Setting(KernelOnRange kernel, KernelTable table, Goal goal, int threads) {
    /** Returns the user's functions of ω at which factors of the kernel are taken. */
    List<DoubleUnaryOperator> frequencyMaps() {
        return kernel.waves() instanceof ComposedFamily composed ? composed.frequencyMaps() : List.of();
    }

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
