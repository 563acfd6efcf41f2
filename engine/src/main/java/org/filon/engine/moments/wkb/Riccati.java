package org.filon.engine.moments.wkb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.ode.CharacteristicRoots;
import org.filon.engine.support.Route;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Chebyshev;
import org.jspecify.annotations.Nullable;

/**
 * The modes of a wave of order 1 or 2, from its ODE. Each is exp ∫ r dy for a logarithmic derivative r that does not
 * oscillate. The wave's own values at the ends of the part say how much there is of each, and fix its phase there.
 */
final class Riccati {
    /** A mode this much smaller, relative to the wave, at one end than at the other is better continued than measured. */
    private static final double DROWNED = 16;

    /** A second mode within the wave's error is taken to be absent, but not one above this fraction of the wave. */
    private static final double FAINTEST = 1e-6;

    private final CheckedWave wave;
    private final LocalArgument argument;
    private final Nodes nodes;
    private final DD[] y;

    /** The nodes at the left end and at the right. */
    private final int[] ends;

    private Riccati(CheckedWave wave, LocalArgument argument, Nodes nodes) {
        this.wave = wave;
        this.argument = argument;
        this.nodes = nodes;
        y = argument.at(nodes);
        ends = new int[] {y.length - 1, 0};
        Route.RICCATI.count();
    }

    /** Returns the one mode of a₁h′ + a₀h = 0, whose envelope is |h| and whose rate is Im(−a₀/a₁). */
    static LocalForm firstOrder(CheckedWave wave, Ode ode, LocalArgument argument) {
        return new LocalForm(0, LocalForm.SMOOTH, nodes -> new Riccati(wave, argument, nodes).firstOrder(ode));
    }

    private Modes firstOrder(Ode ode) {
        double[] rate = new double[y.length];
        Complex[] moduli = new Complex[y.length];
        Complex[] phases = new Complex[2];
        double rateError = 0;
        for (int j = 0; j < y.length; j++) {
            CharacteristicRoots roots = CharacteristicRoots.of(ode, y[j].hi());
            Complex r = roots.roots()[0];
            Complex value = wave.values(y[j].hi())[0];
            value = y[j].lo() == 0 ? value : value.times(r.times(y[j].lo()).exp());
            rate[j] = r.im();
            moduli[j] = Complex.real(value.abs());
            rateError = j % 8 == 0 ? Math.max(rateError, roots.error(0)) : rateError;
            if (j == ends[0] || j == ends[1]) {
                phases[j == ends[0] ? 0 : 1] = LocalArgument.unit(value);
            }
        }
        double accuracy = WaveBounds.accuracy(wave, argument.span());
        PhaseFunction inY = new PhaseFunction(rate, rateError + roundingOf(rate), 0, phases[0], phases[1], accuracy);
        Mode envelope = Sampling.mode(
                        moduli, y, WaveBounds.accuracyOfModulus(wave, argument.span()), 0, argument.noise())
                .list()
                .get(0);
        // A modulus that has underflowed at an end leaves the phase there unknown.
        boolean known = Math.min(moduli[ends[0]].re(), moduli[ends[1]].re()) >= Double.MIN_NORMAL;
        PhaseFunction function = known ? inY : new PhaseFunction(rate, Double.NaN, 0, Complex.ONE, Complex.ONE, 2);
        return Modes.of(envelope.on(argument.addPhaseFunction(nodes, function)));
    }

    /** Returns the change of a rate over the low part of y, which the ODE's coefficients do not see. */
    private double roundingOf(double[] rate) {
        double change =
                Math.abs(rate[0] - rate[rate.length / 2]) + Math.abs(rate[rate.length - 1] - rate[rate.length / 2]);
        return change / argument.span().halfWidth() * Math.ulp(Doubles.reach(argument.span()));
    }

    /** Returns the two modes of an equation of order 2, or null if they turn too slowly to be told apart. */
    static @Nullable LocalForm secondOrder(CheckedWave wave, Ode ode, LocalArgument argument) {
        List<LogDerivative> solutions = LogDerivative.solve(ode, argument.span());
        return solutions.isEmpty()
                ? null
                : new LocalForm(
                        0, LocalForm.SMOOTH, nodes -> new Riccati(wave, argument, nodes).secondOrder(solutions));
    }

    /** Splits h = c₀ + c₁ at each end by h′ = r₀c₀ + r₁c₁. */
    private Modes secondOrder(List<LogDerivative> solutions) {
        Interval span = argument.span();
        double[] t = LocalArgument.local(span, y);
        Complex[][] parts = new Complex[2][2];
        double[] sizes = new double[2];
        boolean real = solutions.get(0).isConjugateOf(solutions.get(1));
        for (int end = 0; end < 2; end++) {
            DD at = y[ends[end]];
            Complex[] values = wave.values(at.hi(), 2);
            double local = Doubles.local(span, at.hi());
            Complex[] r = {solutions.get(0).at(local), solutions.get(1).at(local)};
            for (int m = 0; m < 2; m++) {
                Complex part = values[1].minus(r[1 - m].times(values[0])).dividedBy(r[m].minus(r[1 - m]));
                parts[m][end] = part.times(r[m].times(at.lo()).exp());
                // The split magnifies errors where a common frequency is large beside the difference.
                sizes[end] += parts[m][end].abs()
                        * (r[0].abs() + r[1].abs())
                        / r[0].minus(r[1]).abs();
            }
            real &= values[0].im() == 0 && values[1].im() == 0;
        }
        if (real) {
            return Modes.of(mode(solutions.get(1), t, parts[1], sizes)).plusConjugate();
        }
        double faint = Math.min(FAINTEST, 4 * WaveBounds.accuracy(wave, span));
        List<Mode> modes = new ArrayList<>(2);
        for (int m = 0; m < 2; m++) {
            if (!(parts[m][0].abs() < faint * sizes[0] && parts[m][1].abs() < faint * sizes[1])) {
                modes.add(mode(solutions.get(m), t, parts[m], sizes));
            }
        }
        return Modes.of(modes);
    }

    /**
     * Makes one mode.
     *
     * @param atEnds its values at the left end and at the right
     * @param sizes what their errors are relative to
     */
    private Mode mode(LogDerivative r, double[] t, Complex[] atEnds, double[] sizes) {
        double halfWidth = argument.span().halfWidth();
        double[] rate = Chebyshev.at(r.im(), t);
        double[] logarithm = Chebyshev.at(Chebyshev.antiderivative(r.re(), halfWidth), t);
        double[] shares = new double[2];
        Arrays.setAll(shares, end -> atEnds[end].abs() > Double.MIN_NORMAL ? atEnds[end].abs() / sizes[end] : 0);
        int best = shares[0] >= shares[1] ? 0 : 1;
        int other = 1 - best;
        double[] envelope = new double[t.length];
        double modulus = atEnds[best].abs();
        Arrays.setAll(envelope, j -> modulus * Math.exp(logarithm[j] - logarithm[ends[best]]));

        double accuracy = WaveBounds.accuracy(wave, argument.span());
        double ofSplit = r.error() / Math.abs(rate[ends[best]]);
        double magnification = shares[best] == 0 ? 1 : 1 / shares[best];
        double endError = (accuracy + ofSplit) * magnification;
        double relative = (WaveBounds.accuracyOfModulus(wave, argument.span()) + ofSplit) * magnification
                + Doubles.EPSILON * (2 + Doubles.largest(logarithm, 0, t.length));
        Complex[] phases = {LocalArgument.unit(atEnds[0]), LocalArgument.unit(atEnds[1])};
        if (DROWNED * shares[other] > shares[best]) {
            endError *= shares[best] / shares[other];
            relative += 2 * Math.abs(envelope[ends[other]] / atEnds[other].abs() - 1);
        } else {
            double[] turn =
                    Chebyshev.at(Chebyshev.antiderivative(r.im(), halfWidth), new double[] {t[ends[0]], t[ends[1]]});
            phases[other] = phases[best].times(Complex.polar(1, turn[other] - turn[best]));
            endError += 2 * halfWidth * r.error();
            relative += 2 * halfWidth * r.error();
        }
        Complex[] values = new Complex[t.length];
        Arrays.setAll(values, j -> Complex.real(envelope[j]));
        int function =
                argument.addPhaseFunction(nodes, new PhaseFunction(rate, r.error(), 0, phases[0], phases[1], endError));
        return Sampling.mode(values, y, relative, 0, argument.noise())
                .list()
                .get(0)
                .on(function);
    }
}
