package org.filon.engine.adaptive.panel;

import java.util.List;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.special.numerics.Doubles;

/** Chooses where panels may end. The pole of a principal value must stay well inside one. */
public record PanelCuts(List<SpecialPoint> specialPoints) {
    /** A pole is kept this share of a panel from its ends. */
    private static final double CLEARANCE = 0.05;

    /** A panel is cut at a notable point rather than in the middle if that point's |t| is below this. */
    private static final double CENTRAL = 0.6;

    /** Returns x, or a point a little beyond it if a pole is near; the signed step says how far things are apart. */
    public double clearOfPoles(double x, double step) {
        for (SpecialPoint point : specialPoints) {
            if (point.kind() == SpecialPoint.Kind.POLE && Math.abs(point.x() - x) < CLEARANCE * Math.abs(step)) {
                return x + 3 * CLEARANCE * step;
            }
        }
        return x;
    }

    /** Splits at a given t, unless the origin or the kernel's singular point is near the middle: kinks are often there. */
    public double within(Interval panel, double t) {
        double cut =
                Math.abs(Doubles.local(panel, 0)) < CENTRAL ? 0 : t == 0 ? panel.middle() : Doubles.global(panel, t);
        for (SpecialPoint point : specialPoints) {
            if (point.kind() == SpecialPoint.Kind.SINGULAR && Math.abs(Doubles.local(panel, point.x())) < CENTRAL) {
                cut = point.x();
            }
        }
        return clearOfPoles(cut, 2 * panel.halfWidth());
    }
}
