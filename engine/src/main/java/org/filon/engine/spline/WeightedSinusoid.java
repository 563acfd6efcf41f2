package org.filon.engine.spline;

import java.util.List;
import org.filon.api.Complex;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.piecewise.Knots;
import org.filon.engine.support.Doubles;
import org.filon.engine.support.Interruption;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;
import org.jspecify.annotations.Nullable;

/**
 * A kernel that is found to be w(x) exp(iωx), where the weight w is its wave at ω = 0. Away from its singular points the weight
 * joins the amplitude, and what is left is the fastest kind of sweep.
 */
record WeightedSinusoid(Wave weight) {
    /** Reducing the weight to polynomials costs as much as the moments of a few frequencies. */
    private static final int FEWEST_FREQUENCIES = 16;

    /** A wave may differ from the product by this times their errors together. */
    private static final double AGREEMENT = 4;

    /** A weight's error does not enter the estimate, so it must be no more than the rounding that does. */
    private static final double WORST_ACCURACY = 64 * Doubles.EPSILON;

    /** Returns null unless the kernel takes every frequency, and has this form at a point of the samples for each. */
    static @Nullable WeightedSinusoid of(KernelOnRange kernel, Knots knots, double[] omegas) {
        double from = Math.max(kernel.range().from(), knots.at(0));
        double to = Math.min(kernel.range().to(), knots.at(knots.count() - 1));
        if (omegas.length < FEWEST_FREQUENCIES || kernel.sinusoids() != null || !(from < to)) {
            return null;
        }
        int first = knots.intervalAbove(from);
        int count = knots.intervalBelow(to) - first + 1;
        try {
            Wave weight = kernel.at(0);
            List<SpecialPoint> singular = singularPoints(weight);
            for (int k = 0; k < omegas.length; k++) {
                Interruption.check();
                // Every other point is spread by length and not by count, so as to reach both ends of a logarithmic
                // grid.
                double share = Doubles.evenlySpread(k + 1);
                int i = first + (int) (share * count);
                double x = k % 2 == 0
                        ? from + share * (to - from)
                        : Doubles.global(Math.max(from, knots.at(i)), Math.min(to, knots.at(i + 1)), share);
                Wave wave = Double.isFinite(omegas[k]) ? kernel.at(omegas[k]) : null;
                if (wave == null || !singularPoints(wave).equals(singular)) {
                    return null;
                }
                if (singular.stream().noneMatch(point -> point.x() == x) && !agrees(weight, wave, omegas[k], x)) {
                    return null;
                }
            }
            return new WeightedSinusoid(weight);
        } catch (IllegalArgumentException refusal) {
            return null;
        }
    }

    private static boolean agrees(Wave weight, Wave wave, double omega, double x) {
        Complex expected = weight.values(x)[0].times(Phase.ofProduct(omega, x));
        double accuracy = weight.accuracy(x);
        return accuracy <= WORST_ACCURACY
                && wave.values(x)[0].minus(expected).abs()
                        <= AGREEMENT * (accuracy + wave.accuracy(x)) * expected.abs() + Double.MIN_NORMAL;
    }

    private static List<SpecialPoint> singularPoints(Wave wave) {
        return wave.specialPoints().stream().filter(SpecialPoint::isSingular).toList();
    }

    /** Returns exp(iωx) on the range of a kernel. */
    static KernelOnRange carrier(KernelOnRange kernel) {
        return new KernelOnRange(
                kernel.name(), Sinusoid.Family.EXPONENTIAL, kernel.arguments(), kernel.range(), null, null);
    }

    SampledData times(SampledData data) {
        return data.map((x, y) -> y.times(weight.values(x)[0]));
    }
}
