package org.filon.engine.adaptive.panel;

import java.util.Arrays;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.moments.MomentSource;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/** The product f·h of one amplitude and the kernel at one frequency. It keeps its integral over each panel. */
public final class MeshIntegrand {
    /** Enough for the panels of most integrals. */
    private static final int FIRST_CAPACITY = 16;

    private final PanelMoments moments;
    private final int amplitude;
    private @Nullable PanelIntegral[] known = new PanelIntegral[FIRST_CAPACITY];

    public MeshIntegrand(PanelMoments moments, int amplitude) {
        this.moments = moments;
        this.amplitude = amplitude;
    }

    static int capacityFor(Panel panel) {
        return FIRST_CAPACITY + 2 * panel.number();
    }

    public PanelMoments moments() {
        return moments;
    }

    public MomentSource kernel() {
        return moments.kernel();
    }

    public int amplitude() {
        return amplitude;
    }

    public PanelIntegral over(Panel panel) {
        if (panel.number() >= known.length) {
            known = Arrays.copyOf(known, capacityFor(panel));
        }
        PanelIntegral integral = known[panel.number()];
        if (integral == null) {
            Interpolant p = panel.of(amplitude);
            // Where f has underflowed to zero, h may well overflow.
            boolean zero = p.peak() == 0
                    && p.tail().kind() == SeriesTail.Kind.NOISE
                    && kernel().nonIntegrablePoint(p.panel()).isEmpty();
            integral = zero
                    ? PanelIntegral.ZERO
                    : PanelIntegral.of(p, moments.of(panel, PanelIntegral.momentCount(p)), kernel());
            if (!integral.isFinite() && p.vanishesAtAnEnd() && Doubles.canSplit(p.panel())) {
                // It may overflow only on the part where f is zero, which splits will separate.
                integral = new PanelIntegral(0, 0, Double.POSITIVE_INFINITY, 0, 0);
            }
            known[panel.number()] = integral;
        }
        return integral;
    }
}
