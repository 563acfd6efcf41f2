package org.filon.engine.moments.wkb;

import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/** How large a wave and its errors are on an interval of its argument. */
final class WaveBounds {
    /** Where in its span a wave's envelope is sampled for a bound. */
    private static final double[] POINTS = {-1, -0.7, 0, 0.7, 1};

    private WaveBounds() {}

    /** Between its special points a wave's envelope is close to monotone, and |h| + |h′|/rate does not dip with h. */
    static double modulus(CheckedWave wave, LocalArgument argument) {
        double largest = betweenNodes(wave, argument);
        for (double t : POINTS) {
            double y = Doubles.global(argument.span(), t);
            double inside = SpecialPoints.isSingular(wave.specialPoints(), y)
                    ? Doubles.global(argument.span(), 0.98 * t + 0.01)
                    : y;
            Complex[] values = wave.values(inside);
            double rate = wave.odeNear(inside).map(ode -> ode.rate(inside)).orElse(0.0);
            largest = Math.max(largest, values[0].abs() + (values.length > 1 && rate > 0 ? values[1].abs() / rate : 0));
        }
        return 2 * largest;
    }

    /** Returns the share of the wave's accuracy that moves a modulus, which the rounding of its argument does not. */
    static double accuracyOfModulus(CheckedWave wave, Interval span) {
        double at = Doubles.global(span, 0.9);
        double ofPhase = wave.phaseAccuracy(at);
        return ofPhase == 0 ? accuracy(wave, span) : Math.max(Doubles.EPSILON, wave.accuracy(at) - ofPhase);
    }

    /** Returns the largest |h| where a peak could lie between nodes: at its stationary points, and where y turns back. */
    static double betweenNodes(CheckedWave wave, LocalArgument argument) {
        Interval span = argument.span();
        List<SpecialPoint> points = wave.specialPoints();
        double largest = 0;
        for (SpecialPoint point : points) {
            if (span.from() < point.x() && point.x() < span.to() && !SpecialPoints.isSingular(points, point.x())) {
                largest = Math.max(largest, wave.values(point.x())[0].abs());
            }
        }
        for (int end = 0; end < 2 && !argument.whole().isAffine(); end++) {
            double y = end == 0 ? span.from() : span.to();
            largest = SpecialPoints.isSingular(points, y) ? largest : Math.max(largest, wave.values(y)[0].abs());
        }
        return largest;
    }

    /** Returns the wave's accuracy on an interval, whose ends may be singular. */
    static double accuracy(CheckedWave wave, Interval span) {
        return Math.max(wave.accuracy(Doubles.global(span, -0.9)), wave.accuracy(Doubles.global(span, 0.9)));
    }

    /**
     * A wave's error is relative to its envelope, which samples on a short interval about a zero do not show. It is then
     * |h′| times the length over which h turns a radian. Returns zero for an interval that is longer than that.
     */
    static double envelopeNearZero(CheckedWave wave, @Nullable Ode ode, Interval span) {
        double y = span.middle();
        if (ode == null || ode.order() == 1 || SpecialPoints.isSingular(wave.specialPoints(), y)) {
            return 0;
        }
        // At a turning point the local rate is zero, and the rates around it set the length.
        double length = Math.min(1 / ode.rate(y), span.halfWidth() / Doubles.EPSILON);
        while (length > span.halfWidth() && length * Math.min(ode.rate(y - length), ode.rate(y + length)) > 4) {
            length /= 4;
        }
        double envelope = length > span.halfWidth() ? length * wave.values(y, 2)[1].abs() : 0;
        return Double.isFinite(envelope) ? envelope : 0;
    }
}
