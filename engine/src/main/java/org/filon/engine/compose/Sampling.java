package org.filon.engine.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.moments.SinusoidMoments;
import org.filon.engine.recurrence.CheckedWave;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/** Point values of a wave at arguments in twice the precision of a double, and the one mode that they make. */
final class Sampling {
    /** Over the low part of its argument, Taylor's series follows a wave through this many radians. */
    static final double FURTHEST_TURN = 4;

    /** With these the series reaches rounding at {@link #FURTHEST_TURN}. */
    private static final int MOST_TERMS = 32;

    /** Below this, the square of a correction is under an ulp. */
    private static final double FIRST_ORDER = 1e-8;

    /** The roundings of the argument are independent. This much of the worst one is five standard deviations of their mean. */
    private static final double COHERENT = 0.25;

    private Sampling() {}

    /** Returns h(y), with the low part of y taken up by Taylor's series, for which the ODE's coefficients are frozen. */
    static Complex value(CheckedWave wave, @Nullable Ode ode, DD y) {
        Complex[] known = wave.values(y.hi(), ode == null ? 1 : ode.order());
        if (y.lo() == 0 || ode == null) {
            return known[0];
        }
        int order = ode.order();
        if (order > 1 && Math.abs(y.lo()) * size(known[1]) <= FIRST_ORDER * size(known[0])) {
            return known[0].plus(known[1].times(y.lo()));
        }
        // The entries are the derivatives times the powers of the step, which cannot overflow.
        Complex[] terms = new Complex[MOST_TERMS];
        Complex[] weights = new Complex[order];
        Complex leading = ode.coefficientAt(order, y.hi()).negate();
        for (int k = 0; k < order; k++) {
            terms[k] = known[k].times(Math.pow(y.lo(), k));
            weights[k] = ode.coefficientAt(k, y.hi())
                    .times(Math.pow(y.lo(), order - k))
                    .dividedBy(leading);
        }
        Complex sum = known[0];
        double factorial = 1;
        for (int n = 1; n < MOST_TERMS; n++) {
            if (n >= order) {
                terms[n] = Complex.ZERO;
                for (int k = 0; k < order; k++) {
                    terms[n] = terms[n].plus(weights[k].times(terms[n - order + k]));
                }
            }
            factorial *= n;
            sum = sum.plus(terms[n].times(1 / factorial));
            if (n >= order && size(terms[n]) + size(terms[n - 1]) <= Doubles.EPSILON * factorial * size(sum)) {
                break;
            }
        }
        return sum.isFinite() ? sum : known[0];
    }

    static double size(Complex z) {
        return Doubles.size(z.re(), z.im());
    }

    static boolean isSingular(List<SpecialPoint> points, double y) {
        for (SpecialPoint point : points) {
            if (point.isSingular() && point.x() == y) {
                return true;
            }
        }
        return false;
    }

    /** Samples a sinusoid. */
    static Modes of(Harmonic form, Trace trace, Nodes nodes) {
        DD[] y = trace.at(nodes);
        Complex[] values = new Complex[y.length];
        if (Math.abs(form.rate()) * Doubles.reach(trace.span()) <= Value.NEAR_ORIGIN) {
            Arrays.setAll(values, j -> HarmonicWave.fromOrigin(form, y[j]));
            return Modes.of(form.cosinePart()).plus(mode(values, y, 2 * HarmonicWave.ACCURACY, 0, trace.noise()));
        }
        Arrays.setAll(values, j -> HarmonicWave.value(form, y[j]));
        double height = SinusoidMoments.height(form, form.rate(), trace.span());
        return mode(values, y, 0, HarmonicWave.ACCURACY * height, trace.noise());
    }

    /** Samples any wave. At a singular point, the value just beside it stands in. */
    static Modes of(CheckedWave wave, @Nullable Ode ode, Trace trace, Nodes nodes) {
        Interval span = trace.span();
        List<SpecialPoint> points = new ArrayList<>(wave.specialPoints());
        points.removeIf(point -> !point.isSingular());
        DD[] y = trace.at(nodes);
        Complex[] values = new Complex[y.length];
        double[] frozen = new double[y.length];
        double step = 0;
        for (int j = 0; j < y.length; j++) {
            for (SpecialPoint point : points) {
                y[j] = isAt(point.x(), y[j].hi(), trace) ? DD.of(Nodes.beside(point.x(), span)) : y[j];
                // Frozen coefficients are off by the step over the distance to a singular point.
                frozen[j] = Math.max(frozen[j], Math.abs(y[j].lo() / (y[j].hi() - point.x())));
            }
            values[j] = value(wave, ode, y[j]);
            step = Math.max(step, Math.abs(y[j].lo()));
        }
        double accuracy = accuracy(wave, span);
        double ofPhase = accuracy - accuracyOfModulus(wave, span);
        accuracy -= (1 - COHERENT) * ofPhase;
        double noise = trace.noise() + (ode == null ? step : 0);
        Modes modes = mode(values, y, accuracy, accuracy * envelopeNearZero(wave, ode, span), noise);
        for (int j = 0; j < y.length; j++) {
            modes.list().get(0).error()[j] += frozen[j] * frozen[j] * size(values[j]) + Double.MIN_NORMAL;
        }
        return modes;
    }

    /** Whether y is a singular point, or is as near to it as the image of a double gets. */
    private static boolean isAt(double point, double y, Trace trace) {
        Substitution map = trace.argument().map();
        return y == point
                || (!trace.argument().isIdentity()
                        && Math.abs(y - point)
                                <= Doubles.EPSILON
                                        * (Math.abs(point)
                                                + Math.abs(map.shift().hi())));
    }

    /** Returns the share of the wave's accuracy that moves a modulus, which the rounding of its argument does not. */
    static double accuracyOfModulus(CheckedWave wave, Interval span) {
        double at = Doubles.global(span, 0.9);
        double ofPhase = wave.phaseAccuracy(at);
        return ofPhase == 0 ? accuracy(wave, span) : Math.max(Doubles.EPSILON, wave.accuracy(at) - ofPhase);
    }

    /** Returns the largest |h| where a peak could lie between nodes: at its stationary points, and where y turns back. */
    static double betweenNodes(CheckedWave wave, Trace trace) {
        Interval span = trace.span();
        List<SpecialPoint> points = wave.specialPoints();
        double largest = 0;
        for (SpecialPoint point : points) {
            if (span.from() < point.x() && point.x() < span.to() && !isSingular(points, point.x())) {
                largest = Math.max(largest, wave.values(point.x())[0].abs());
            }
        }
        for (int end = 0; end < 2 && !trace.argument().isAffine(); end++) {
            double y = end == 0 ? span.from() : span.to();
            largest = isSingular(points, y) ? largest : Math.max(largest, wave.values(y)[0].abs());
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
        if (ode == null || ode.order() == 1 || isSingular(wave.specialPoints(), y)) {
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

    /**
     * Makes a mode with no phase.
     *
     * @param y where the values were taken
     * @param accuracy their error, relative to their envelope
     * @param floor an absolute error that each has besides
     * @param noise the error of y
     */
    static Modes mode(Complex[] values, DD[] y, double accuracy, double floor, double noise) {
        int count = values.length;
        Mode mode = Mode.of(values, 0);
        double[] moduli = new double[count];
        for (int j = 0; j < count; j++) {
            moduli[j] = Mode.modulus(mode.re()[j], mode.im()[j]);
        }
        for (int j = 0; j < count; j++) {
            // Beside a zero both neighbours are larger. Where the values are monotone, one is not.
            double around = Math.min(moduli[Math.max(0, j - 1)], moduli[Math.min(count - 1, j + 1)]);
            mode.error()[j] = Math.max(floor, accuracy * Math.max(moduli[j], around));
        }
        for (int j = 1; noise > 0 && j < count; j++) {
            double distance = Math.max(noise, Math.abs(y[j].hi() - y[j - 1].hi()));
            mode.error()[j] += noise / distance * size(values[j].minus(values[j - 1]));
        }
        return Modes.of(mode);
    }

    /**
     * Measures the frequency of a wave that has one mode and no ODE, by a central difference of its phase. The step grows
     * from a few ulps, and each result tells how many whole turns the next step holds.
     */
    static double frequency(CheckedWave wave, double y, double longestStep) {
        double growth = Math.max(4, Math.min(1e4, 0.1 / wave.accuracy(y)));
        double frequency = 0;
        double step = Math.max(2 * Math.ulp(y), Doubles.EPSILON * longestStep);
        for (boolean last = false; !last; step *= growth) {
            last = !(step < longestStep);
            double left = y - Math.min(step, longestStep);
            double right = y + Math.min(step, longestStep);
            if (left < right) {
                Complex turn = wave.values(right)[0].times(wave.values(left)[0].conjugate());
                double missed = Math.IEEEremainder(turn.arg() - frequency * (right - left), 2 * Math.PI);
                frequency += missed / (right - left);
            }
        }
        return frequency;
    }
}
