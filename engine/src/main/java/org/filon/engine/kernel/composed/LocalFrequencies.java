package org.filon.engine.kernel.composed;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.algebra.Argument;
import org.filon.engine.kernel.ode.CharacteristicRoots;
import org.filon.special.numerics.Doubles;

/**
 * The local frequencies of a leaf's modes, in radians per unit of x. Each mode keeps its place from point to point.
 *
 * @param values NaN where they are unknown
 * @param error what rounding may have added to each
 */
public record LocalFrequencies(double[] values, double error) {
    /** The relative error of a central difference over {@link Argument#DIFFERENCE_STEP}, with room to spare. */
    private static final double OF_DIFFERENCE = 1e-9;

    /** Returns those at x, given a length over which they are smooth. */
    static LocalFrequencies of(Operand operand, double x, double length) {
        if (!(operand instanceof FactorOperand factor) || factor.argument().oscillates()) {
            return new LocalFrequencies(new double[1], 0);
        }
        Argument argument = factor.argument();
        double y = argument.map().at(x);
        double slope = argument.slope(x, length);
        LocalFrequencies own = inArgument(factor, y, Math.abs(slope) * length);
        double slopeError = argument.isAffine()
                ? Doubles.EPSILON * Math.abs(slope)
                : OF_DIFFERENCE * Math.abs(slope)
                        + argument.rounding(x, y, slope) / (Argument.DIFFERENCE_STEP * length);
        double[] values = new double[own.values.length];
        Arrays.setAll(values, m -> slope * own.values[m]);
        return new LocalFrequencies(
                values, Math.abs(slope) * own.error + slopeError * Doubles.largest(own.values, 0, values.length));
    }

    private static LocalFrequencies inArgument(FactorOperand factor, double y, double length) {
        CheckedWave wave = factor.wave();
        Harmonic harmonic = wave.asSinusoid().orElse(null);
        if (harmonic != null) {
            double k = harmonic.rate();
            int direction = HarmonicWave.direction(harmonic);
            return new LocalFrequencies(direction == 0 ? new double[] {-k, k} : new double[] {direction * k}, 0);
        }
        Ode ode = wave.odeNear(Double.isFinite(y) ? y : 0).orElse(null);
        if (ode != null) {
            CharacteristicRoots roots = CharacteristicRoots.of(ode, y);
            double[] values = new double[ode.order()];
            Arrays.setAll(values, m -> roots.roots()[m].im());
            return new LocalFrequencies(values, Math.max(roots.error(0), roots.error(ode.order() - 1)));
        }
        double frequency = measured(factor, y, length).orElse(Double.NaN);
        double ofValues = Double.isNaN(frequency) ? 0 : wave.accuracy(y) / step(factor, y, length);
        return new LocalFrequencies(new double[] {frequency}, OF_DIFFERENCE * Math.abs(frequency) + ofValues);
    }

    /** Measures the frequency in y of a factor that has no ODE, if its values there can tell. */
    static OptionalDouble measured(FactorOperand factor, double y, double length) {
        CheckedWave wave = factor.wave();
        double step = step(factor, y, length);
        return step > 0
                        && !SpecialPoints.isSingular(wave.specialPoints(), y)
                        && wave.accuracy(y) < CheckedWave.NO_DIGITS
                ? OptionalDouble.of(ofPhase(wave, y, step))
                : OptionalDouble.empty();
    }

    /** Returns a step for differences at y that stays within the values that the kernel was set up for. */
    private static double step(FactorOperand factor, double y, double length) {
        Interval image = factor.argument().image();
        return Math.min(Argument.DIFFERENCE_STEP * length, Math.min(y - image.from(), image.to() - y));
    }

    /**
     * Measures the frequency of a wave that has one mode and no ODE, by a central difference of its phase. The step grows
     * from a few ulps, and each result tells how many whole turns the next step holds.
     */
    public static double ofPhase(CheckedWave wave, double y, double longestStep) {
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
