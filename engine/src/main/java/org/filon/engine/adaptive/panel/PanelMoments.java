package org.filon.engine.adaptive.panel;

import java.util.Arrays;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.jspecify.annotations.Nullable;

/** A kernel at one frequency, which keeps the moments of one mesh's panels for all its amplitudes. For one thread. */
public final class PanelMoments {
    private static final MomentVector[] NONE = {};

    private final MomentSource kernel;
    private @Nullable MomentVector[] known = NONE;

    public PanelMoments(MomentSource kernel) {
        this.kernel = kernel;
    }

    public MomentSource kernel() {
        return kernel;
    }

    /** Takes moments that were computed elsewhere. */
    public void keep(Panel panel, MomentVector moments) {
        if (panel.number() >= known.length) {
            known = Arrays.copyOf(known, MeshIntegrand.capacityFor(panel));
        }
        known[panel.number()] = moments;
    }

    /** Returns at least this many moments of a panel, in the basis of its interpolants. */
    public MomentVector of(Panel panel, int count) {
        MomentVector moments = panel.number() < known.length ? known[panel.number()] : null;
        if (moments == null || moments.count() < count) {
            // Another amplitude may need them all.
            int most = panel.amplitudes() > 1 ? panel.of(0).degree() + 1 + PanelError.LOOK_AHEAD : 0;
            moments = kernel.moments(
                    panel.interval(), panel.of(0).basis(), Math.max(count, most), GrowthLimit.SMOOTH_SERIES);
            keep(panel, moments);
        }
        return moments;
    }
}
