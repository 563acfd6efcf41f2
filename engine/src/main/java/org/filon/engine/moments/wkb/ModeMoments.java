package org.filon.engine.moments.wkb;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.engine.moments.chebyshev.LocalMoments;
import org.filon.engine.moments.chebyshev.ModulatedWeight;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.moments.chebyshev.SinusoidMoments;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/** Turns the modes of a part into its moments. */
final class ModeMoments {
    /** A cut this far from the middle leaves the larger part with a point at the end on the Bernstein ellipse ρ = 3. */
    static final double QUARTER = 0.5;

    /** A mode that turns by less than this over half the part adds little to the degree of an envelope. */
    private static final double SLOW = 0.5;

    private final Nodes nodes;
    private final Interval part;
    private final List<ModulatedWeight> terms = new ArrayList<>();
    private double remainder;
    private double worst;
    private double cut = Double.NaN;

    private ModeMoments(Nodes nodes) {
        this.nodes = nodes;
        part = nodes.part();
    }

    /**
     * Expands the sum of some modes, whose phase functions are the nodes' own. Those that hardly turn are added up first, so that the
     * scale shows what is left when they cancel.
     *
     * @param real whether the real part of the sum is wanted
     * @param others further terms of the sum
     */
    static LocalMoments expand(List<Mode> modes, boolean real, Nodes nodes, List<ModulatedWeight> others) {
        ModeMoments sum = new ModeMoments(nodes);
        sum.terms.addAll(others);
        Mode slow = null;
        for (Mode mode : modes) {
            Mode sampled = mode.direction() == 0 ? mode : sum.addIfFast(mode);
            slow = sampled == null ? slow : slow == null ? sampled : slow.plus(sampled);
        }
        if (slow != null) {
            sum.add(sum.plain(slow.re(), real ? new double[nodes.count()] : slow.im(), slow.error()));
        }
        return LocalMoments.of(sum.part, sum.terms, real, sum.remainder, sum.cut);
    }

    /** Adds a mode and returns null, or returns the samples of one that is slow. */
    private @Nullable Mode addIfFast(Mode mode) {
        if (mode.powers().length > 0) {
            CurvedPhase phase = new CurvedPhase(mode, nodes);
            Mode turn = phase.samplesIfBelow(SLOW);
            if (turn != null) {
                return mode.envelope().times(turn);
            }
            addCurved(phase, mode.series());
        } else if (Math.abs(mode.rate().hi()) * part.halfWidth() <= SLOW) {
            return mode.envelope().times(samples(mode.rate()));
        } else {
            add(linear(mode.series(), mode.rate()));
        }
        return null;
    }

    /** Returns exp(ikx) at the nodes. */
    private Mode samples(DD rate) {
        Complex[] values = new Complex[nodes.count()];
        for (int j = 0; j < values.length; j++) {
            DD x = nodes.x()[j];
            values[j] = Phase.ofProduct(rate.hi(), rate.lo(), x.hi(), x.lo());
        }
        return Mode.of(values, HarmonicWave.ACCURACY + roundingOf(rate, part));
    }

    private void add(ModulatedWeight term) {
        Envelope envelope = term.envelope();
        terms.add(term);
        leaveOut(envelope.isFinite() ? 2 * part.halfWidth() * envelope.truncation() : Double.NaN, roughEnd(envelope));
    }

    private void addCurved(CurvedPhase phase, Envelope envelope) {
        ModulatedWeight term = envelope.isResolved() && envelope.isFinite() ? phase.term(envelope) : null;
        if (term != null) {
            terms.add(term);
        } else {
            double size = envelope.isFinite() ? envelope.peak() + envelope.error() : Double.NaN;
            leaveOut(2 * part.halfWidth() * size, envelope.isResolved() ? phase.cut() : roughEnd(envelope));
        }
    }

    private static double roughEnd(Envelope envelope) {
        return envelope.roughEnd() == 0 ? Double.NaN : QUARTER * envelope.roughEnd();
    }

    private void leaveOut(double size, double where) {
        remainder += size;
        if (size > worst) {
            worst = size;
            cut = where;
        }
    }

    /** Returns the mean over the part of what is given at the nodes, by the trapezoidal rule. */
    private double mean(double[] values) {
        double[] t = nodes.t();
        double sum = 0;
        for (int j = 1; j < t.length; j++) {
            sum += (values[j - 1] + values[j]) * (t[j - 1] - t[j]);
        }
        return sum / 4;
    }

    /** Returns the range of the antiderivative, likewise. */
    private double swing(double[] values) {
        double[] t = nodes.t();
        double sum = 0;
        double least = 0;
        double greatest = 0;
        for (int j = 1; j < t.length; j++) {
            sum += (values[j - 1] + values[j]) * (t[j - 1] - t[j]);
            least = sum < least ? sum : least;
            greatest = sum > greatest ? sum : greatest;
        }
        return 0.5 * part.halfWidth() * (greatest - least);
    }

    /** The envelope may itself oscillate, so its scale is the range of its antiderivative. Mere noise has none. */
    private ModulatedWeight plain(double[] re, double[] im, double[] errors) {
        Envelope envelope = Envelope.through(re, im, Doubles.largest(errors, 0, errors.length), mean(errors));
        double scale = envelope.peak() > envelope.error() ? Doubles.modulus(swing(re), swing(im)) : 0;
        double halfWidth = part.halfWidth();
        return new ModulatedWeight(envelope, count -> ofOne(halfWidth, count), scale, 0, null);
    }

    /** Returns ∫ Tₙ dx, which is 2/(1 − n²) half-widths for even n. */
    private static MomentVector ofOne(double halfWidth, int count) {
        MomentVector moments = new MomentVector(count);
        for (int n = 0; n < count; n += 2) {
            moments.re()[n] = -halfWidth * SinusoidMoments.forcing(n);
            moments.error()[n] = Doubles.EPSILON * Math.abs(moments.re()[n]);
        }
        moments.setScale(2 * halfWidth);
        return moments;
    }

    private ModulatedWeight linear(Envelope envelope, DD rate) {
        double scale = envelope.peak() * Math.min(2 * part.halfWidth(), 2 / Math.abs(rate.hi()));
        return new ModulatedWeight(envelope, exponential(rate, part), scale, roundingOf(rate, part), null);
    }

    /** Returns the error of the phase kx. A rate with a low part may be a rounded sum or product of double-doubles. */
    static double roundingOf(DD rate, Interval part) {
        double phase = Math.abs(rate.hi()) * Doubles.reach(part);
        return rate.lo() == 0 ? 0 : Math.min(2, 2 * Doubles.EPSILON * Doubles.EPSILON * phase);
    }

    /** Returns the moments of exp(ikx) on an interval. */
    static IntFunction<MomentVector> exponential(DD rate, Interval interval) {
        Harmonic wave = new Harmonic(Complex.ONE, Complex.I, rate.hi(), rate.lo());
        return count -> SinusoidMoments.of(wave, interval, count);
    }
}
