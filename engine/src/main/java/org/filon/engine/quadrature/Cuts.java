package org.filon.engine.quadrature;

import java.util.List;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.support.Doubles;

/** Chooses where panels may end. The pole of a principal value must stay well inside one. */
record Cuts(List<SpecialPoint> specialPoints) {
    /** Returns x, or a point a little beyond it if a pole is near; the signed step says how far things are apart. */
    double clearOfPoles(double x, double step) {
        for (SpecialPoint point : specialPoints) {
            if (point.kind() == SpecialPoint.Kind.POLE && Math.abs(point.x() - x) < 0.05 * Math.abs(step)) {
                return x + 0.15 * step;
            }
        }
        return x;
    }

    boolean isPole(double x) {
        for (SpecialPoint point : specialPoints) {
            if (point.kind() == SpecialPoint.Kind.POLE && point.x() == x) {
                return true;
            }
        }
        return false;
    }

    /** Splits in the middle, unless the origin or the kernel's singular point is near it: kinks are often there. */
    double within(Interval panel) {
        double cut = Math.abs(Doubles.local(panel, 0)) < 0.6 ? 0 : panel.middle();
        for (SpecialPoint point : specialPoints) {
            if (point.kind() == SpecialPoint.Kind.SINGULAR && Math.abs(Doubles.local(panel, point.x())) < 0.6) {
                cut = point.x();
            }
        }
        return clearOfPoles(cut, 2 * panel.halfWidth());
    }
}
