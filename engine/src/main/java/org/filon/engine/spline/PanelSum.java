package org.filon.engine.spline;

import java.util.List;
import java.util.OptionalDouble;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.api.Status;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.moments.Demand;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.quadrature.Goal;
import org.filon.engine.quadrature.Outcome;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.filon.engine.support.Interruption;

/** Integrates a spline against any kernel, with one panel for each interval between knots. */
final class PanelSum {
    /** A pole is kept this part of an interval from the ends of panels. Moving an end so far changes S by its cube. */
    private static final double CLEARANCE = 0x1p-20;

    private final SampledData data;
    private final Interval range;
    private final MomentSource kernel;
    private final Segment segment = new Segment();

    PanelSum(SampledData data, Interval range, MomentSource kernel) {
        this.data = data;
        this.range = range;
        this.kernel = kernel;
    }

    Outcome integrate(Goal goal) {
        OptionalDouble obstacle = kernel.nonIntegrablePoint(range);
        if (obstacle.isPresent()) {
            return Outcome.failed(Status.DIVERGES, "the kernel is not integrable at x = " + obstacle.getAsDouble());
        }
        Knots knots = data.knots();
        List<Spline> parts = data.parts();
        Total total = Total.ZERO;
        double from = range.from();
        for (int i = knots.intervalAbove(from); from < range.to(); i++) {
            Interruption.check();
            double to = Math.min(range.to(), knots.at(i + 1) < range.to() ? cutAt(i + 1) : range.to());
            if (to > from) {
                MomentVector moments = kernel.moments(
                        new Interval(from, to), PolynomialBasis.CHEBYSHEV, Segment.TERMS, Demand.SMOOTH_SERIES);
                for (int part = 0; part < parts.size(); part++) {
                    parts.get(part).read(i, from, to, segment);
                    total = total.plus(part, against(moments));
                }
                from = to;
            }
        }
        return total.judge(goal);
    }

    /** Returns an inner knot, or a point just beyond it if the pole of a principal value is on it or next to it. */
    private double cutAt(int i) {
        Knots knots = data.knots();
        double x = knots.at(i);
        for (SpecialPoint point : kernel.specialPoints()) {
            if (point.kind() == SpecialPoint.Kind.POLE) {
                double clearance = Math.max(CLEARANCE * Math.min(knots.width(i - 1), knots.width(i)), 8 * Math.ulp(x));
                x = Math.abs(point.x() - x) < clearance ? x + 2 * clearance : x;
            }
        }
        return x;
    }

    private Total against(MomentVector moments) {
        double valueRe = 0;
        double valueIm = 0;
        double defectRe = 0;
        double defectIm = 0;
        double doubt = segment.doubt * Math.max(moments.scale(), Doubles.size(moments.re()[0], moments.im()[0]));
        for (int k = Segment.TERMS - 1; k >= 0; k--) {
            double[] power = PolynomialBasis.CHEBYSHEV.power(k);
            for (int n = k; n >= 0; n -= 2) {
                double ofCubic = segment.cubic[k] * power[n];
                double ofDefect = segment.defect[k] * power[n];
                valueRe += ofCubic * moments.re()[n];
                valueIm += ofCubic * moments.im()[n];
                defectRe += ofDefect * moments.re()[n];
                defectIm += ofDefect * moments.im()[n];
                doubt += Doubles.size(ofCubic, ofDefect) * moments.error()[n];
            }
        }
        return new Total(new Complex(valueRe, valueIm), new Complex(defectRe, defectIm), doubt);
    }
}
