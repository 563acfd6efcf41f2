package org.filon.engine.moments.wkb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.kernel.algebra.Substitution;
import org.filon.engine.kernel.algebra.Value;
import org.filon.engine.kernel.composed.WaveValues;
import org.filon.engine.moments.chebyshev.SinusoidMoments;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/** Makes one mode, with no phase, of the values of a function at the nodes of a part. */
final class Sampling {

    /** The roundings of the argument are independent. This much of the worst one is five standard deviations of their mean. */
    private static final double COHERENT = 0.25;

    private Sampling() {}

    /** Samples a sinusoid. */
    static Modes of(Harmonic form, LocalArgument argument, Nodes nodes) {
        DD[] y = argument.at(nodes);
        Complex[] values = new Complex[y.length];
        if (Math.abs(form.rate()) * Doubles.reach(argument.span()) <= Value.NEAR_ORIGIN) {
            Arrays.setAll(values, j -> HarmonicWave.fromOrigin(form, y[j]));
            return Modes.of(form.cosinePart()).plus(mode(values, y, 2 * HarmonicWave.ACCURACY, 0, argument.noise()));
        }
        Arrays.setAll(values, j -> HarmonicWave.value(form, y[j]));
        double height = SinusoidMoments.height(form, form.rate(), argument.span());
        return mode(values, y, 0, HarmonicWave.ACCURACY * height, argument.noise());
    }

    /** Samples any wave. At a singular point, the value just beside it stands in. */
    static Modes of(CheckedWave wave, @Nullable Ode ode, LocalArgument argument, Nodes nodes) {
        Interval span = argument.span();
        List<SpecialPoint> points = new ArrayList<>(wave.specialPoints());
        points.removeIf(point -> !point.isSingular());
        DD[] y = argument.at(nodes);
        Complex[] values = new Complex[y.length];
        double[] frozen = new double[y.length];
        double step = 0;
        for (int j = 0; j < y.length; j++) {
            for (SpecialPoint point : points) {
                y[j] = isAt(point.x(), y[j].hi(), argument) ? DD.of(Nodes.beside(point.x(), span)) : y[j];
                // Frozen coefficients are off by the step over the distance to a singular point.
                frozen[j] = Math.max(frozen[j], Math.abs(y[j].lo() / (y[j].hi() - point.x())));
            }
            values[j] = WaveValues.value(wave, ode, y[j]);
            step = Math.max(step, Math.abs(y[j].lo()));
        }
        double accuracy = WaveBounds.accuracy(wave, span);
        double ofPhase = accuracy - WaveBounds.accuracyOfModulus(wave, span);
        accuracy -= (1 - COHERENT) * ofPhase;
        double noise = argument.noise() + (ode == null ? step : 0);
        Modes modes = mode(values, y, accuracy, accuracy * WaveBounds.envelopeNearZero(wave, ode, span), noise);
        for (int j = 0; j < y.length; j++) {
            modes.list().get(0).error()[j] += frozen[j] * frozen[j] * Doubles.size(values[j]) + Double.MIN_NORMAL;
        }
        return modes;
    }

    /** Whether y is a singular point, or is as near to it as the image of a double gets. */
    private static boolean isAt(double point, double y, LocalArgument argument) {
        Substitution map = argument.whole().map();
        return y == point
                || (!argument.whole().isIdentity()
                        && Math.abs(y - point)
                                <= Doubles.EPSILON
                                        * (Math.abs(point)
                                                + Math.abs(map.shift().hi())));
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
            moduli[j] = Doubles.modulus(mode.re()[j], mode.im()[j]);
        }
        for (int j = 0; j < count; j++) {
            // Beside a zero both neighbours are larger. Where the values are monotone, one is not.
            double around = Math.min(moduli[Math.max(0, j - 1)], moduli[Math.min(count - 1, j + 1)]);
            mode.error()[j] = Math.max(floor, accuracy * Math.max(moduli[j], around));
        }
        for (int j = 1; noise > 0 && j < count; j++) {
            double distance = Math.max(noise, Math.abs(y[j].hi() - y[j - 1].hi()));
            mode.error()[j] += noise / distance * Doubles.size(values[j].minus(values[j - 1]));
        }
        return Modes.of(mode);
    }
}
