package org.filon.engine.moments.wkb;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.engine.moments.chebyshev.ModulatedWeight;
import org.filon.engine.support.Route;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.jspecify.annotations.Nullable;

/**
 * The phase Φ(t) of a mode with phase functions. It reduces ∫ A exp(iΦ) dt to the moments of the sinusoid exp(iκs), where 2κ is
 * the rise of Φ over the part. If Φ stays close to its chord, s = t and the difference joins the envelope; that passes a
 * stationary point. Otherwise Φ must be monotone, and s is Φ itself, scaled to [−1, 1]. Either way κ is adjusted so that the
 * sinusoid has the phase functions' exact values at both ends, which is where a fast integral comes from.
 *
 * <p>The kernel of a polynomial phase changes its variable in the same way, but knows the phase exactly. So it takes a stationary
 * point in one piece, where this must close in on it, and is 2 to 30 times as fast.
 */
final class CurvedPhase {
    private static final Interval UNIT = new Interval(-1, 1);

    /** Up to this ratio of the greatest |Φ′| to the least, the inverse of Φ is resolved. A geometric part has 4. */
    private static final double WIDEST_RATIO = 5;

    /** Below this ratio, half of {@link #INVERSE_DEGREE} is enough. */
    private static final double NARROW_RATIO = 1.5;

    /** For Φ = t² and a ratio of 5, the inverse's series falls by 1.5 a term. */
    private static final int INVERSE_DEGREE = 96;

    /** Newton's method converges quadratically from the inverse of a parabola. */
    private static final int MOST_STEPS = 12;

    /** After a step this short, the next would be below an ulp. */
    private static final double LAST_STEP = 1e-9;

    /** A cut nearer to an end than this would gain too little. */
    private static final double INNER = 0.75;

    private final Nodes nodes;
    private final double[] rate;
    private double rounding;
    private double rateError;
    private double phaseError;
    private double endError;
    private Complex left;
    private Complex right;

    CurvedPhase(Mode mode, Nodes nodes) {
        this.nodes = nodes;
        Interval part = nodes.part();
        DD k = mode.rate();
        rate = new double[nodes.count()];
        Arrays.fill(rate, k.hi() * part.halfWidth());
        rounding = Doubles.EPSILON * Math.abs(rate[0]);
        rateError = rounding;
        phaseError = rounding;
        endError = ModeMoments.roundingOf(k, part) + HarmonicWave.ACCURACY;
        left = Phase.ofProduct(k.hi(), k.lo(), part.from(), 0);
        right = Phase.ofProduct(k.hi(), k.lo(), part.to(), 0);
        for (int m = 0; m < mode.powers().length; m++) {
            include(nodes.phaseFunctions().get(m), mode.powers()[m]);
        }
    }

    private void include(PhaseFunction function, int power) {
        for (int copy = 0; copy < Math.abs(power); copy++) {
            for (int j = 0; j < rate.length; j++) {
                rate[j] += Integer.signum(power) * function.rate()[j];
            }
            rounding += Doubles.EPSILON * Doubles.largest(function.rate(), 0, rate.length);
            rateError += function.rateError();
            phaseError += function.phaseError();
            endError += function.endError();
            left = left.times(power > 0 ? function.left() : function.left().conjugate());
            right = right.times(power > 0 ? function.right() : function.right().conjugate());
        }
    }

    /** Returns exp(iΦ) at the nodes if |Φ′| stays below a limit or within its own error, and null otherwise. */
    @Nullable
    Mode samplesIfBelow(double limit) {
        if (!(Doubles.largest(rate, 0, rate.length) <= limit + 2 * rateError)) {
            return null;
        }
        double[] whole = Chebyshev.through(rate);
        double[] angles = Chebyshev.at(Chebyshev.antiderivative(Chebyshev.chop(whole, 0.5 * rounding), 1), nodes.t());
        double start = angles[angles.length - 1];
        double missed = missed(angles[0] - start);
        Complex[] values = new Complex[angles.length];
        Arrays.setAll(values, j -> left.times(Phase.ofSum(angles[j] - start + 0.5 * missed * (1 + nodes.t()[j]), 0)));
        double error = endError + phaseError + Math.abs(missed) + Chebyshev.tail(whole);
        return Double.isNaN(error) ? null : Mode.of(values, Math.min(2, error));
    }

    /** Returns what a rise of the phase over the part lacks, up to whole turns, by the values at the ends. */
    private double missed(double rise) {
        return right.times(left.times(Phase.ofSum(rise, 0)).conjugate()).arg();
    }

    /** Returns the term of an envelope with this phase, or null if the part must be split. */
    @Nullable
    ModulatedWeight term(Envelope envelope) {
        double[] whole = Chebyshev.through(rate);
        if (!(Chebyshev.tail(whole) <= rateError + rounding)) {
            return null;
        }
        double[] slope = Chebyshev.chop(whole, 0.5 * rounding);
        double[] phase = Chebyshev.antiderivative(slope, 1);
        double[] ends = Chebyshev.at(phase, new double[] {-1, 1});
        double kappa = 0.5 * (ends[1] - ends[0]);
        phase[0] = -0.5 * (ends[0] + ends[1]);
        double missed = missed(2 * kappa);
        DD exact = DD.ofSum(kappa, 0.5 * missed);
        double lowest = Arrays.stream(rate).min().orElseThrow();
        double highest = Arrays.stream(rate).max().orElseThrow();
        double slowest = lowest * highest > 0 ? Math.min(Math.abs(lowest), Math.abs(highest)) : 0;
        double ratio = Math.max(-lowest, highest) / slowest;
        double fromChord = Math.max(highest - kappa, kappa - lowest);

        // Inside the part, an error of the phase counts only by its rate of change beside the phase's own.
        double inside = (rateError < phaseError * slowest ? rateError / slowest : phaseError)
                + Math.abs(missed) / Math.max(1, slowest);
        Resampling resampled = fromChord <= Envelope.SLOW_RADIANS
                ? besideChord(envelope, phase, fromChord)
                : ratio <= WIDEST_RATIO ? inPhase(envelope, phase, kappa, ratio) : null;
        if (resampled == null) {
            return null;
        }
        Complex middle = left.times(Phase.ofSum(exact.hi(), exact.lo()));
        Envelope product = resampled.times(envelope, middle.times(nodes.part().halfWidth()), inside);
        return product.isResolved()
                ? new ModulatedWeight(
                        product,
                        ModeMoments.exponential(exact, UNIT),
                        scale(envelope, 0.5 * (highest - lowest)),
                        Math.min(2, endError + inside),
                        resampled.position)
                : null;
    }

    /** The integral over a piece is at most about 2|A|/|Φ′|, or |A|√(2π/|Φ″|) about a stationary point. */
    private double scale(Envelope envelope, double curvature) {
        double[] re = Chebyshev.at(envelope.re(), nodes.t());
        double[] im = Chebyshev.at(envelope.im(), nodes.t());
        double least = Math.max(1, Math.sqrt(2 * curvature / Math.PI));
        double largest = 0;
        for (int j = 0; j < rate.length; j++) {
            largest = Math.max(largest, Doubles.modulus(re[j], im[j]) / Math.max(least, Math.abs(rate[j])));
        }
        return 2 * nodes.part().halfWidth() * largest;
    }

    /**
     * What takes an envelope to the variable s.
     *
     * @param t the part's t at Clenshaw–Curtis points in s
     * @param factors what multiplies the envelope there
     * @param accuracy their relative error
     * @param position the series of t(s), or null if s = t
     */
    private record Resampling(double[] t, Complex[] factors, double accuracy, double @Nullable [] position) {
        /** The series need not converge beyond the relative error of the phase, which is counted elsewhere. */
        Envelope times(Envelope envelope, Complex constant, double ofPhase) {
            double[] re = Chebyshev.at(envelope.re(), t);
            double[] im = Chebyshev.at(envelope.im(), t);
            double largest = 0;
            for (int j = 0; j < t.length; j++) {
                Complex factor = factors[j].times(constant);
                Complex value = factor.times(new Complex(re[j], im[j]));
                re[j] = value.re();
                im[j] = value.im();
                largest = Math.max(largest, factor.abs());
            }
            double peak = Doubles.peak(re, im);
            double error = largest * envelope.error() + accuracy * peak;
            return Envelope.through(re, im, error + ofPhase * peak, error);
        }
    }

    private Resampling besideChord(Envelope envelope, double[] phase, double fromChord) {
        // The chord is taken off the other terms, so that the large linear one never enters.
        double[] difference = phase.clone();
        difference[1] = 0;
        double[] ends = Chebyshev.at(difference, new double[] {-1, 1});
        difference[0] -= 0.5 * (ends[0] + ends[1]);
        difference[1] = -0.5 * (ends[1] - ends[0]);
        double degree = fromChord
                + Chebyshev.transition(fromChord)
                + Math.max(envelope.length(), phase.length)
                + 0.5 * Math.min(envelope.length(), phase.length);
        double[] t = ChebyshevGrid.of(Math.min(Envelope.HIGHEST_DEGREE, Chebyshev.roundUp(degree)))
                .nodes();
        double[] angles = Chebyshev.at(difference, t);
        Complex[] factors = new Complex[t.length];
        Arrays.setAll(factors, j -> Phase.ofSum(angles[j], 0));
        return new Resampling(t, factors, Doubles.EPSILON * (2 + fromChord), null);
    }

    /** Inverts s = Φ(t)/κ by Newton's method, at all the points together. */
    private @Nullable Resampling inPhase(Envelope envelope, double[] phase, double kappa, double ratio) {
        double[] forward = Arrays.stream(phase).map(c -> c / kappa).toArray();
        double[] slope = Chebyshev.derivative(forward);
        boolean easy = ratio < NARROW_RATIO && Math.max(envelope.length(), phase.length) < INVERSE_DEGREE / 3;
        double[] s =
                ChebyshevGrid.of(easy ? INVERSE_DEGREE / 2 : INVERSE_DEGREE).nodes();
        // The parabola s = t + b(t² − 1) has the same ratio of slopes at the ends.
        double b = 0.5 * (rate[0] - rate[rate.length - 1]) / (rate[0] + rate[rate.length - 1]);
        double[] t = new double[s.length];
        Arrays.setAll(t, j -> 2 * (s[j] + b) / (1 + Math.sqrt(1 + 4 * b * (s[j] + b))));
        double change = 1;
        for (int step = 0; step < MOST_STEPS && change > LAST_STEP; step++) {
            double[] values = Chebyshev.at(forward, t);
            double[] slopes = Chebyshev.at(slope, t);
            change = 0;
            for (int j = 1; j < t.length - 1; j++) {
                double correction = (values[j] - s[j]) / slopes[j];
                t[j] = Math.max(-1, Math.min(1, t[j] - correction));
                change = Math.max(change, Math.abs(correction));
            }
        }
        t[0] = 1;
        t[t.length - 1] = -1;
        double[] position = Chebyshev.through(t);
        if (!(change <= LAST_STEP && Chebyshev.tail(position) <= 4 * Doubles.EPSILON + phaseError / Math.abs(kappa))) {
            return null;
        }
        Route.PHASE_AS_VARIABLE.count();
        double[] slopes = Chebyshev.at(slope, t);
        Complex[] factors = new Complex[t.length];
        Arrays.setAll(factors, j -> Complex.real(1 / slopes[j]));
        return new Resampling(t, factors, 4 * ratio * Doubles.EPSILON, Chebyshev.chop(position, 0.5 * Doubles.EPSILON));
    }

    /** Returns the t at which to split: where the phase is stationary or slowest, or towards that if it is near an end. */
    double cut() {
        double[] t = nodes.t();
        int slowest = 0;
        double at = t[0];
        for (int j = 1; j < rate.length; j++) {
            if (Math.abs(rate[j]) < Math.abs(rate[slowest])) {
                slowest = j;
                at = t[j];
            }
        }
        for (int j = Math.max(1, slowest); j <= Math.min(slowest + 1, rate.length - 1); j++) {
            if (rate[j - 1] * rate[j] < 0) {
                at = t[j] + (t[j - 1] - t[j]) * rate[j] / (rate[j] - rate[j - 1]);
            }
        }
        // A phase that is nowhere slow has failed for want of smoothness, which has no known place.
        if (!(WIDEST_RATIO * Math.abs(rate[slowest]) < Doubles.largest(rate, 0, rate.length))) {
            return Double.NaN;
        }
        return Math.abs(at) < INNER ? at : Math.copySign(ModeMoments.QUARTER, at);
    }
}
