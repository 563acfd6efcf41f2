package org.filon.engine.moments.wkb;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiFunction;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.composed.FactorOperand;
import org.filon.engine.kernel.composed.Operand;
import org.filon.engine.kernel.composed.SmoothOperand;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.engine.moments.chebyshev.SinusoidMoments;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Roughness;
import org.jspecify.annotations.Nullable;

/** The {@link LocalForm}s of a leaf of a composed wave: a factor in its argument, or a coefficient, which is always sampled. */
final class LeafForms {
    private LeafForms() {}

    /** Returns the best form on a part, or null if the part must be split. */
    static @Nullable LocalForm best(Operand leaf, Interval part) {
        return of(leaf, part, LocalForms::best);
    }

    /** Returns the form that samples the leaf, however fast it turns. */
    static LocalForm sampled(Operand leaf, Interval part) {
        return Objects.requireNonNull(of(leaf, part, LocalForms::sampled));
    }

    private static @Nullable LocalForm of(
            Operand leaf, Interval part, BiFunction<CheckedWave, LocalArgument, @Nullable LocalForm> choice) {
        if (!(leaf instanceof FactorOperand factor)) {
            return new LocalForm(0, LocalArgument.DEGREE, nodes -> sample((SmoothOperand) leaf, nodes));
        }
        LocalArgument argument = LocalArgument.of(factor.argument(), part);
        if (argument == null) {
            return LocalForm.NOT_FINITE;
        }
        CheckedWave wave = waveOn(factor, argument);
        LocalForm form = choice.apply(wave, argument);
        if (form == null) {
            return null;
        }
        // A curved argument needs a grid that resolves it, and no grid may step over a narrow peak of the wave.
        int degree =
                factor.argument().isAffine() ? form.leastDegree() : Math.max(form.leastDegree(), LocalArgument.DEGREE);
        return new LocalForm(form.turns(), degree, nodes -> {
            Modes modes = form.modes().apply(nodes);
            return wave.asSinusoid().isPresent()
                    ? modes
                    : modes.reaching(WaveBounds.betweenNodes(wave, argument), nodes.count());
        });
    }

    private static CheckedWave waveOn(FactorOperand factor, LocalArgument argument) {
        return factor.waveOn(
                argument.span().from(), Math.nextDown(argument.span().to()));
    }

    /** Returns an upper estimate of the modulus on a part. It is unreliable if a special point is on the part. */
    static double bound(Operand leaf, Interval part) {
        if (!(leaf instanceof FactorOperand factor)) {
            Complex[] values = values((SmoothOperand) leaf, Nodes.of(part, LocalForm.SMOOTH));
            return 2 * Arrays.stream(values).mapToDouble(Complex::abs).max().orElseThrow();
        }
        Harmonic harmonic = factor.wave().asSinusoid().orElse(null);
        if (harmonic != null) {
            return SinusoidMoments.height(harmonic, Double.MAX_VALUE, new Interval(0, 1));
        }
        LocalArgument argument = LocalArgument.of(factor.argument(), part);
        return argument == null ? Double.NaN : WaveBounds.modulus(waveOn(factor, argument), argument);
    }

    private static Complex[] values(SmoothOperand coefficient, Nodes nodes) {
        Complex[] values = new Complex[nodes.count()];
        for (int j = 0; j < values.length; j++) {
            double x = nodes.x()[j].hi();
            Complex value = coefficient.at(x);
            values[j] = value.isFinite() ? value : coefficient.at(Nodes.beside(x, nodes.part()));
        }
        return values;
    }

    private static Modes sample(SmoothOperand coefficient, Nodes nodes) {
        Interval part = nodes.part();
        Complex[] values = values(coefficient, nodes);
        double rounding = Math.ulp(Doubles.reach(part));
        Modes modes = Sampling.mode(values, nodes.x(), SmoothOperand.ACCURACY, 0, rounding);
        Envelope envelope = modes.list().get(0).series();
        if (envelope.isResolved()) {
            return modes;
        }
        double noise = Roughness.noise(x -> coefficient.at(x).re(), part, envelope.peak())
                + Roughness.noise(x -> coefficient.at(x).im(), part, envelope.peak());
        return Sampling.mode(values, nodes.x(), SmoothOperand.ACCURACY, noise, rounding);
    }
}
