package org.filon.engine.spline;

import java.util.List;
import java.util.function.DoubleFunction;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.amplitude.Sampler;
import org.filon.engine.amplitude.Source;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.moments.GrowthLimit;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.quadrature.Goal;
import org.filon.engine.quadrature.Integrator;
import org.filon.engine.quadrature.Outcome;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.filon.engine.support.Interruption;

/**
 * Integrates a spline against any kernel at one frequency. Where the kernel is smooth over a block of intervals, the
 * block is one panel with its {@link Projection}. Elsewhere each interval is a panel. Use an instance once.
 */
final class PanelSum {
    /** A pole is kept this part of an interval from the ends of panels. Moving an end so far changes S by its cube. */
    private static final double CLEARANCE = 0x1p-20;

    /** A kernel is resolved if its last Legendre moments are this small. They multiply only the rough part of S. */
    private static final double RESOLVED = 1e-10;

    /** Blocks shorter than this are not tried where a longer one has shown the kernel to be far too fast for them. */
    private static final int ALWAYS_TRIED = 256;

    /** The ratio of ∫ |h| to the moments' scale, about the number of radians, above which a block is hopeless. */
    private static final double HOPELESS = 64;

    private static final Goal TO_ROUNDING = new Goal(1e-13, 0, new double[0], Basis.CHEBYSHEV);
    private static final int OPEN_END_BUDGET = 100_000;

    private final SampledData data;
    private final List<Projections> projections;
    private final Knots knots;
    private final Interval range;
    private final MomentSource kernel;
    private final Segment segment = new Segment();
    private Total total = Total.ZERO;

    /** The radians in a unit of x, by the last block that failed. */
    private double rate;

    PanelSum(SampledData data, List<Projections> projections, Interval range, MomentSource kernel) {
        this.data = data;
        this.projections = projections;
        this.range = range;
        this.kernel = kernel;
        knots = data.knots();
    }

    Outcome integrate(Goal goal) {
        double from = range.from();
        for (int i = knots.intervalAbove(from); from < range.to(); ) {
            Interruption.check();
            int length = from == knots.at(i) ? addLongestBlock(i) : 0;
            if (length > 0) {
                i += length;
                from = knots.at(i);
                continue;
            }
            double to = knots.at(i + 1) < range.to() ? Math.min(range.to(), cutAt(i + 1)) : range.to();
            if (to > from) {
                Interval panel = new Interval(from, to);
                if (kernel.nonIntegrablePoint(panel).isEmpty()) {
                    addInterval(i, panel);
                } else {
                    Outcome outcome = addOpenInterval(i, panel);
                    if (outcome.status().isFailure()) {
                        return Outcome.failed(outcome.status(), outcome.message());
                    }
                }
                from = to;
            }
            i++;
        }
        return total.judge(goal);
    }

    /** Returns an inner knot, or a point just beyond it if the pole of a principal value is on it or next to it. */
    private double cutAt(int i) {
        double x = knots.at(i);
        for (SpecialPoint point : kernel.specialPoints()) {
            if (point.kind() == SpecialPoint.Kind.POLE) {
                double clearance = Math.max(CLEARANCE * Math.min(knots.width(i - 1), knots.width(i)), 8 * Math.ulp(x));
                x = Math.abs(point.x() - x) < clearance ? x + 2 * clearance : x;
            }
        }
        return x;
    }

    /** Adds the longest block that starts at a knot and resolves the kernel, and returns its length, or else 0. */
    private int addLongestBlock(int first) {
        int longest = Integer.lowestOneBit(first | Integer.highestOneBit(knots.count()));
        for (int length = longest; length >= Projections.SHORTEST; length /= 2) {
            if (first + length >= knots.count() || knots.at(first + length) > range.to()) {
                continue;
            }
            Interval panel = new Interval(knots.at(first), knots.at(first + length));
            double width = 2 * panel.halfWidth();
            if ((length < ALWAYS_TRIED && rate * width > HOPELESS) || isNear(panel, true)) {
                continue;
            }
            MomentVector moments =
                    kernel.moments(panel, PolynomialBasis.LEGENDRE, Projection.TERMS, GrowthLimit.SMOOTH_SERIES);
            double tail = 0;
            for (int n = Projection.TERMS - 4; n < Projection.TERMS; n++) {
                tail += Doubles.size(moments.re()[n], moments.im()[n]);
            }
            if (tail <= RESOLVED * moments.largest()) {
                for (int part = 0; part < projections.size(); part++) {
                    total = total.plus(part, against(projections.get(part).of(first, length), panel, moments, tail));
                }
                return length;
            }
            rate = kernel.mass(panel) / moments.scale() / width;
        }
        return 0;
    }

    private static Total against(Projection p, Interval panel, MomentVector moments, double tail) {
        Complex value = Complex.ZERO;
        Complex defect = Complex.ZERO;
        double doubt = 0;
        double sumOfCoefficients = 0;
        double ofMoments = 0;
        for (int n = Projection.TERMS - 1; n >= 0; n--) {
            Complex moment = moments.get(n);
            value = value.plus(moment.times(p.value[n]));
            defect = defect.plus(moment.times(p.defect[n]));
            double size = Doubles.size(p.value[n], p.defect[n]);
            doubt += size * (moments.error()[n] + (2 * n >= Projection.TERMS ? tail : 0));
            sumOfCoefficients += size;
            ofMoments += (n + 0.5) * moment.abs();
        }
        // The kernel's own series bounds |h|, and each coefficient of S is rounded by about n ulps.
        doubt += ofMoments * (p.doubt / panel.halfWidth() + Doubles.EPSILON * sumOfCoefficients);
        return new Total(value, defect, doubt);
    }

    /** Whether a special point, or only a singular one, is in a panel or within an eighth of its width. */
    private boolean isNear(Interval panel, boolean onlySingular) {
        for (SpecialPoint point : kernel.specialPoints()) {
            if ((point.isSingular() || !onlySingular) && Math.abs(Doubles.local(panel, point.x())) <= 1.25) {
                return true;
            }
        }
        return false;
    }

    private void addInterval(int i, Interval panel) {
        MomentVector moments = kernel.moments(panel, PolynomialBasis.CHEBYSHEV, Segment.TERMS, GrowthLimit.SMOOTH_SERIES);
        double ofBump = Math.max(moments.scale(), Doubles.size(moments.re()[0], moments.im()[0]));
        for (int part = 0; part < data.parts().size(); part++) {
            data.parts().get(part).read(i, panel.from(), panel.to(), segment);
            // A smooth bump that vanishes at both ends loses a further 8/(ω · width), about 6 · scale/mass.
            double decay =
                    segment.smoothDoubt > 0 && !isNear(panel, false) ? 6 * moments.scale() / kernel.mass(panel) : 1;
            double doubt = segment.doubt - (decay < 1 ? (1 - decay) * segment.smoothDoubt : 0);
            total = total.plus(part, against(moments, doubt * ofBump));
        }
    }

    private Total against(MomentVector moments, double ofRemainder) {
        double valueRe = 0;
        double valueIm = 0;
        double defectRe = 0;
        double defectIm = 0;
        double doubt = ofRemainder;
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

    /**
     * Adds an interval on which the kernel has no moments. The integral exists if the spline vanishes where the kernel
     * is too singular, which the adaptive rule finds out. Its error is taken as a multiple of the bump 1 − t².
     */
    private Outcome addOpenInterval(int i, Interval panel) {
        Outcome outcome = adaptive(data::at, panel);
        if (outcome.status().isFailure()) {
            return outcome;
        }
        double w = panel.halfWidth();
        Outcome bump = adaptive(x -> Complex.real((x - panel.from()) / w * ((panel.to() - x) / w)), panel);
        double height = 0;
        for (Spline part : data.parts()) {
            part.read(i, panel.from(), panel.to(), segment);
            height += segment.doubt;
            for (double coefficient : segment.defect) {
                height += Defects.SAFETY * Math.abs(coefficient);
            }
        }
        double doubt = outcome.error() + height * (Doubles.size(bump.re(), bump.im()) + bump.error());
        total = total.plus(0, new Total(new Complex(outcome.re(), outcome.im()), Complex.ZERO, doubt));
        return outcome;
    }

    private Outcome adaptive(DoubleFunction<Complex> f, Interval panel) {
        return new Integrator(new Sampler(Source.complex(f), OPEN_END_BUDGET), panel, TO_ROUNDING).integrate(kernel);
    }
}
