package org.filon.engine.moments.wkb;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.kernel.algebra.Argument;
import org.filon.engine.kernel.composed.LocalFrequencies;
import org.filon.engine.kernel.ode.CharacteristicRoots;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.engine.support.Route;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.jspecify.annotations.Nullable;

/**
 * The modes of any wave, from its values at every node. It serves where {@link Riccati} does not: orders 3 and 4, roots of
 * the characteristic polynomial that cluster, and waves with no ODE, which are taken to have one mode.
 *
 * <p>Each cluster of roots gets a polynomial phase θₘ from its frequency. That need only be right to a radian or so, since
 * it is evaluated exactly and the envelope Uₘ takes up the rest. With M clusters, the envelopes solve
 *
 * <pre>h⁽ᵏ⁾ = Σ exp(iθₘ) (D + iθₘ′)ᵏ Uₘ,   k = 0, …, M − 1,</pre>
 *
 * by defect correction, in which leaving D out gives a Vandermonde system at each node.
 */
final class Demodulation {
    private static final int DEGREE = 40;

    /** Clusters must be this far apart over half the interval. D magnifies by about degree²/4, so each step gains a bit. */
    private static final double LEAST_GAP = 0.5 * DEGREE * DEGREE;

    /** Roots further apart than this over half the interval beat too fast for one envelope. */
    private static final double WIDEST_CLUSTER = 16;

    private static final int MOST_STEPS = 60;

    /** Newton's method starts well within a cluster's distance from the others. */
    private static final int NEWTON_STEPS = 4;

    private final CheckedWave wave;
    private final Interval interval;
    private final double[] t = ChebyshevGrid.of(DEGREE).nodes();
    private final double[] y = new double[DEGREE + 1];

    /** The series of each θₘ in the interval's t. */
    private final List<double[]> phases = new ArrayList<>();

    private final List<Envelope> envelopes = new ArrayList<>();
    private boolean real = true;

    private Demodulation(CheckedWave wave, Interval interval) {
        this.wave = wave;
        this.interval = interval;
        Arrays.setAll(y, j -> Doubles.global(interval, t[j]));
    }

    /**
     * Returns null if the clusters are not far enough apart, or an envelope is not smooth.
     *
     * @param frequency about the wave's highest on the part
     */
    static @Nullable LocalForm of(CheckedWave wave, @Nullable Ode ode, LocalArgument argument, double frequency) {
        Interval span = argument.span();
        Demodulation modes;
        if (ode == null) {
            // Differences of the phase need a margin inside the span, across which the series are extrapolated.
            double margin = Argument.DIFFERENCE_STEP * span.halfWidth();
            modes = new Demodulation(wave, Doubles.hull(span.from() + margin, span.to() - margin));
            modes.measurePhase(margin);
        } else {
            modes = new Demodulation(wave, span);
            modes.findPhases(ode);
            double needed = 2 * LEAST_GAP / frequency;
            if (modes.phases.isEmpty() && span.halfWidth() < needed) {
                modes = new Demodulation(wave, widened(wave, span, needed));
                modes.findPhases(ode);
            }
        }
        return !modes.phases.isEmpty() && modes.findEnvelopes() ? modes.form(argument) : null;
    }

    /** The modes of a wider interval serve a span too, if it keeps about as clear of the special points. */
    private static Interval widened(CheckedWave wave, Interval span, double by) {
        double from = Math.max(wave.range().from(), span.from() - by);
        double to = Math.min(wave.range().to(), span.to() + by);
        for (SpecialPoint point : wave.specialPoints()) {
            double x = point.x();
            if (x < span.middle()) {
                from = Math.max(from, 0.5 * (x + span.from()));
                to = Math.min(to, x + 2 * (span.from() - x));
            } else {
                from = Math.max(from, x - 2 * (x - span.to()));
                to = Math.min(to, 0.5 * (x + span.to()));
            }
        }
        return new Interval(Math.min(from, span.from()), Math.max(to, span.to()));
    }

    private LocalForm form(LocalArgument argument) {
        Route.DEMODULATION.count();
        int degree = envelopes.stream().mapToInt(Envelope::length).max().orElse(0);
        return new LocalForm(0, Math.max(LocalForm.SMOOTH, degree + 8), nodes -> at(argument, nodes));
    }

    private void measurePhase(double step) {
        double[] frequency = Arrays.stream(y)
                .map(at -> LocalFrequencies.ofPhase(wave, at, step))
                .toArray();
        addPhase(frequency, WaveBounds.accuracy(wave, interval) / step / 8);
    }

    /** A phase that stays within a radian is left to the envelope. */
    private void addPhase(double[] frequency, double noise) {
        boolean standing = Doubles.largest(frequency, 0, frequency.length) * interval.halfWidth() <= 1;
        double[] series = standing ? new double[1] : Chebyshev.chop(Chebyshev.through(frequency), noise);
        phases.add(Chebyshev.antiderivative(series, interval.halfWidth()));
    }

    /** Groups the roots by their frequencies, and leaves no phases unless every node agrees on the groups. */
    private void findPhases(Ode ode) {
        CharacteristicRoots[] roots = new CharacteristicRoots[DEGREE + 1];
        boolean[] apart = new boolean[ode.order() + 1];
        for (int j = 0; j <= DEGREE; j++) {
            roots[j] = CharacteristicRoots.of(ode, y[j]);
            Complex[] r = roots[j].roots();
            for (Complex root : r) {
                if ((Math.abs(root.re()) - 4 * roots[j].error(0)) * interval.halfWidth() > LogDerivative.STEEPEST) {
                    return;
                }
            }
            for (int k = 1; k < r.length; k++) {
                double noise = 4 * (roots[j].error(k) + roots[j].error(k - 1));
                double gap = (r[k].im() - r[k - 1].im() - noise) * interval.halfWidth();
                apart[k] = j == 0 ? gap >= LEAST_GAP : apart[k];
                if (!(apart[k] ? gap >= LEAST_GAP : gap <= WIDEST_CLUSTER)) {
                    return;
                }
            }
        }
        apart[ode.order()] = true;
        for (int first = 0, k = 1; k < apart.length; k++) {
            if (apart[k]) {
                double[] frequency = new double[DEGREE + 1];
                for (int j = 0; j <= DEGREE; j++) {
                    frequency[j] = centre(roots[j], first, k - first).im();
                }
                addPhase(frequency, Doubles.EPSILON * roots[0].frequency());
                first = k;
            }
        }
    }

    /** A cluster of m roots is ill-conditioned, but the root of χ⁽ᵐ⁻¹⁾ at its centre is not. */
    private static Complex centre(CharacteristicRoots roots, int first, int size) {
        Polynomial chi = Polynomial.of(roots.monic());
        for (int k = 1; k < size; k++) {
            chi = chi.derivative();
        }
        Polynomial slope = chi.derivative();
        Complex r = roots.roots()[first];
        for (int step = 0; step < NEWTON_STEPS; step++) {
            r = r.minus(chi.at(r).dividedBy(slope.at(r)));
        }
        return r;
    }

    /** Returns exp(iθ) at a point. */
    private Complex turn(double[] phase, DD at) {
        DD theta = Chebyshev.at(phase, at.subtract(interval.middle()).divide(interval.halfWidth()));
        return Phase.ofSum(theta.hi(), theta.lo());
    }

    /** Solves for the envelopes, with derivatives in the interval's t. */
    private boolean findEnvelopes() {
        int count = phases.size();
        Complex[][] derivatives = new Complex[count][DEGREE + 1];
        Complex[][] turns = new Complex[count][DEGREE + 1];
        Complex[][] u = new Complex[count][DEGREE + 1];
        double[][] rates = new double[count][];
        Arrays.setAll(rates, m -> Chebyshev.at(Chebyshev.derivative(phases.get(m)), t));
        for (int j = 0; j <= DEGREE; j++) {
            Complex[] values = wave.values(y[j], count);
            for (int m = 0; m < count; m++) {
                derivatives[m][j] = values[m].times(Math.pow(interval.halfWidth(), m));
                turns[m][j] = turn(phases.get(m), DD.of(y[j]));
                u[m][j] = Complex.ZERO;
                real &= values[m].im() == 0;
            }
        }
        double first = correct(u, derivatives, turns, rates);
        double change = count == 1 ? 0 : first;
        for (int step = 1; step < MOST_STEPS && change > 0; step++) {
            double before = change;
            change = correct(u, derivatives, turns, rates);
            if (change <= Doubles.EPSILON * first || (step > 4 && !(change < before))) {
                break;
            }
        }
        double accuracy = WaveBounds.accuracy(wave, interval) + 2 * Doubles.EPSILON;
        double ofModulus = WaveBounds.accuracyOfModulus(wave, interval) + 2 * Doubles.EPSILON;
        double fastest =
                Math.max(Doubles.largest(rates[0], 0, DEGREE + 1), Doubles.largest(rates[count - 1], 0, DEGREE + 1));
        for (int m = 0; m < count; m++) {
            // A rounded argument turns each mode by its own frequency, and D passes some of that on to the others.
            double share = Math.min(1, (Doubles.largest(rates[m], 0, DEGREE + 1) + LEAST_GAP) / fastest);
            double error = first * (count * ofModulus + share * (accuracy - ofModulus));
            envelopes.add(Envelope.through(part(u[m], true), part(u[m], false), error, error + 2 * change));
        }
        return change <= count * accuracy * first && envelopes.stream().allMatch(Envelope::isResolved);
    }

    /** Makes one step, and returns the largest change. */
    private double correct(Complex[][] u, Complex[][] derivatives, Complex[][] turns, double[][] rates) {
        int count = u.length;
        Complex[][] residual = new Complex[count][];
        Arrays.setAll(residual, k -> derivatives[k].clone());
        for (int m = 0; m < count; m++) {
            Complex[] w = u[m];
            for (int k = 0; k < count; k++) {
                w = k == 0 ? w : modulatedDerivative(w, rates[m]);
                for (int j = 0; j <= DEGREE; j++) {
                    residual[k][j] = residual[k][j].minus(turns[m][j].times(w[j]));
                }
            }
        }
        double largest = 0;
        for (int m = 0; m < count; m++) {
            for (int j = 0; j <= DEGREE; j++) {
                // Applying Π (D − iθₙ′)/(iθₘ′ − iθₙ′) over the other clusters leaves this one.
                Complex[] v = new Complex[count];
                for (int k = 0; k < count; k++) {
                    v[k] = residual[k][j];
                }
                for (int n = 0; n < count; n++) {
                    for (int k = 0; n != m && k + 1 < count; k++) {
                        v[k] = v[k + 1].minus(v[k].times(Complex.imaginary(rates[n][j])))
                                .dividedBy(Complex.imaginary(rates[m][j] - rates[n][j]));
                    }
                }
                u[m][j] = u[m][j].plus(v[0].times(turns[m][j].conjugate()));
                largest = Math.max(largest, v[0].abs());
            }
        }
        return largest;
    }

    /** Returns (D + iθ′) w. */
    private Complex[] modulatedDerivative(Complex[] w, double[] rate) {
        double[] re = Chebyshev.at(Chebyshev.derivative(Chebyshev.through(part(w, true))), t);
        double[] im = Chebyshev.at(Chebyshev.derivative(Chebyshev.through(part(w, false))), t);
        Complex[] result = new Complex[w.length];
        Arrays.setAll(result, j -> new Complex(re[j] - rate[j] * w[j].im(), im[j] + rate[j] * w[j].re()));
        return result;
    }

    private static double[] part(Complex[] values, boolean real) {
        return Arrays.stream(values)
                .mapToDouble(real ? Complex::re : Complex::im)
                .toArray();
    }

    /** Of a real wave, the clusters of negative frequency are the conjugates of the others, and are made as such. */
    private Modes at(LocalArgument argument, Nodes nodes) {
        DD[] at = argument.at(nodes);
        double[] local = LocalArgument.local(interval, at);
        int count = phases.size();
        List<Mode> modes = new ArrayList<>();
        for (int m = real ? count / 2 : 0; m < count; m++) {
            Envelope envelope = envelopes.get(m);
            double[] error = new double[local.length];
            Arrays.fill(error, envelope.error() + envelope.peak() * argument.noise() / interval.halfWidth());
            double[] re = Chebyshev.at(envelope.re(), local);
            Mode mode = new Mode(DD.ZERO, Mode.NO_POWERS, re, Chebyshev.at(envelope.im(), local), error);
            double[] phase = phases.get(m);
            if (Doubles.largest(phase, 0, phase.length) > 0) {
                double[] rate = Chebyshev.at(Chebyshev.derivative(phase), local);
                Arrays.setAll(rate, j -> rate[j] / interval.halfWidth());
                double rounding = 2 * Doubles.EPSILON * Doubles.largest(rate, 0, rate.length);
                Complex left = turn(phase, at[at.length - 1]);
                PhaseFunction inY =
                        new PhaseFunction(rate, rounding, 0, left, turn(phase, at[0]), HarmonicWave.ACCURACY);
                mode = mode.on(argument.addPhaseFunction(nodes, inY));
            }
            modes.add(real && 2 * m + 1 == count ? mode.times(Complex.real(0.5)) : mode);
        }
        Modes sum = Modes.of(modes);
        return real ? sum.plusConjugate() : sum;
    }
}
