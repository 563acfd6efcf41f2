package org.filon.engine.sweep;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.engine.support.Doubles;
import org.filon.special.Phase;

/**
 * Measures from values alone how a function u oscillates. For u(ω) = h(x, ω) at a fixed x, the rate at which its phase
 * turns with ω is the group delay. If the kernel's phase is proportional to ω, then u = Σ Aₖ(ω) exp(iωθₖ) with a few
 * constant delays θₖ and envelopes Aₖ that vary slowly. Prony's method finds those.
 */
final class Delays {
    /** A step turns u by about this many radians when a rate is read. The second difference is then good to 1%. */
    private static final double READABLE_TURN = 0.25;

    /** The first step, relative to the point. It is long enough to stand clear of the rounding of a phase. */
    private static final double SHORTEST_STEP = 0x1p-44;

    /** Rounding makes up a turn of about √ε, so a step that seems to turn by less is lengthened no more than this. */
    private static final double MOST_LENGTHENING = 0x1p22;

    /**
     * Prony's method works where ωθ is this large. An envelope is then exponential across the samples to 10⁻¹⁰, and a
     * phase that is rounded to a double is still good to 10⁻¹⁰.
     */
    private static final double RADIANS = 0x1p20;

    /** Each look is many thousand times further on. A wave that so many do not reach is far too slow to matter. */
    private static final int MOST_LOOKS = 3;

    /** A predictor is exact if it is within a hundred times those errors. */
    private static final double PREDICTION_ERROR = 1e-8;

    /** Enough for a product of three real waves. */
    private static final int MOST_DELAYS = 8;

    private static final int SAMPLES = 3 * MOST_DELAYS;

    /** A term that turns by less than this in a step cannot be told from one that does not turn. */
    private static final double STANDING = 1e-3;

    /** With more damping or growth in a step, a second term could have been lost beside the first, by a factor 10⁶. */
    private static final double MOST_DAMPING = 7 / RADIANS;

    /** Each baseline is this much longer than the last. An envelope may then drift by a tenth of a radian. */
    private static final double NEXT_BASELINE = 8;

    /** A larger correction of a phase, in radians, shows that it is not linear in ω. */
    private static final double MOST_CORRECTION = 1;

    /** The last baseline is this many times the highest frequency, so that the delays hold to 1/16 radian at worst. */
    private static final double LAST_BASELINE = 16;

    /** Beyond this many steps from zero, the samples' frequencies are not all doubles. */
    private static final double MOST_STEPS = 0x1p44;

    /** Weierstrass's iteration gains a bit a step at worst, which is at a double root. */
    private static final int ROOT_ITERATIONS = 60;

    private Delays() {}

    /**
     * Returns √|u″/u| near a point, which is k for exp(iky) and for cos ky alike. It is zero where u vanishes, and NaN
     * where u is not finite.
     *
     * @param reach how far from the point u may be evaluated
     */
    static double rate(DoubleFunction<Complex> u, double at, double reach) {
        double longest = Window.powerOfTwoBelow(reach / 2);
        double step = Math.min(longest, Window.powerOfTwoBelow(SHORTEST_STEP * Math.max(Math.abs(at), reach)));
        while (true) {
            double turn = turn(u, at, step);
            if (!(turn < READABLE_TURN / 2) || step >= longest) {
                return turn / step;
            }
            step = Math.min(longest, step * Window.powerOfTwoBelow(Math.min(MOST_LENGTHENING, READABLE_TURN / turn)));
        }
    }

    /** Takes three neighbouring second differences, since a real u may vanish at one point. */
    private static double turn(DoubleFunction<Complex> u, double at, double step) {
        Complex[] values = new Complex[5];
        Arrays.setAll(values, m -> u.apply(at + (m - 2) * step));
        double differences = 0;
        double sizes = 0;
        for (int m = 1; m <= 3; m++) {
            differences +=
                    values[m - 1].plus(values[m + 1]).minus(values[m].times(2)).abs();
            sizes += values[m].abs();
        }
        // Values that underflow have too few digits for a difference. No wave gives more than 2.
        return sizes < Double.MIN_NORMAL / Doubles.EPSILON ? 0 : Math.min(2, Math.sqrt(differences / sizes));
    }

    /**
     * Returns the constant delays of u, zero aside, or nothing if it is not of that form.
     *
     * @param highest the frequency, of either sign, up to which the delays must hold
     * @param rate about the largest of them, in size
     */
    static Optional<double[]> constant(DoubleFunction<Complex> u, double highest, double rate) {
        double step = Math.copySign(Window.powerOfTwoBelow(1 / farRate(u, highest, rate)), highest);
        double start = RADIANS * step;
        Complex[] first = samples(u, start, step);
        Complex[] roots = roots(predictor(first));
        double[] delays =
                Arrays.stream(roots).mapToDouble(root -> root.arg() / step).toArray();
        if (roots.length == 0
                || Arrays.stream(roots)
                        .allMatch(
                                root -> Math.abs(root.abs() - 1) > MOST_DAMPING && Math.abs(root.arg()) >= STANDING)) {
            return Optional.empty();
        }
        Arrays.setAll(delays, k -> Math.abs(delays[k] * step) < STANDING ? 0 : delays[k]);
        Complex[] envelopes = envelopes(first, delays, step);
        double last = Math.min(MOST_STEPS, Math.max(RADIANS, LAST_BASELINE * highest / step));
        for (double steps = NEXT_BASELINE * NEXT_BASELINE; steps < NEXT_BASELINE * last; steps *= NEXT_BASELINE) {
            double baseline = steps * step;
            Complex[] later = envelopes(samples(u, start + baseline, step), delays, step);
            for (int k = 0; k < delays.length; k++) {
                // A damped wave underflows in the end, and needs its delay no further.
                if (delays[k] != 0 && later[k].abs() >= Double.MIN_NORMAL) {
                    Complex expected = envelopes[k].times(Phase.ofProduct(delays[k], baseline));
                    double correction = later[k].dividedBy(expected).arg();
                    if (!(Math.abs(correction) <= MOST_CORRECTION)) {
                        return Optional.empty();
                    }
                    delays[k] += correction / baseline;
                }
            }
        }
        return Optional.of(Arrays.stream(delays).filter(delay -> delay != 0).toArray());
    }

    /** A high power of ω passes for a rate, and may hide a slower wave. Further on, only the wave is left. */
    private static double farRate(DoubleFunction<Complex> u, double highest, double near) {
        double rate = near;
        for (int look = 0; look < MOST_LOOKS; look++) {
            double further = rate(u, Math.copySign(RADIANS / rate, highest), 0.5 * RADIANS / rate);
            if (!(further > 0 && further < 0.5 * rate)) {
                return further > rate && Double.isFinite(further) ? further : rate;
            }
            rate = further;
        }
        return rate;
    }

    private static Complex[] samples(DoubleFunction<Complex> u, double start, double step) {
        Complex[] samples = new Complex[SAMPLES];
        Arrays.setAll(samples, m -> u.apply(start + m * step));
        return samples;
    }

    /** Returns the shortest a with uₘ₊d = Σ aₖ uₘ₊ₖ over k &lt; d, or an empty one if there is none. */
    private static Complex[] predictor(Complex[] samples) {
        for (int order = 1; order <= MOST_DELAYS; order++) {
            Complex[][] columns = new Complex[order][];
            for (int k = 0; k < order; k++) {
                columns[k] = Arrays.copyOfRange(samples, k, k + SAMPLES - order);
            }
            GramSchmidt.Solution solution = solve(columns, Arrays.copyOfRange(samples, order, SAMPLES));
            if (solution.residual() < PREDICTION_ERROR * GramSchmidt.norm(re(samples), im(samples))) {
                return unknowns(solution);
            }
        }
        return new Complex[0];
    }

    /** Returns the roots of zᵈ − Σ aₖ zᵏ by Weierstrass's simultaneous iteration. They lie near the unit circle. */
    private static Complex[] roots(Complex[] a) {
        Complex[] roots = new Complex[a.length];
        // The starting points are neither real nor in conjugate pairs, which the iteration would never leave.
        Arrays.setAll(roots, k -> Complex.polar(1, (2 * Math.PI * k + 1) / a.length));
        double change = 1;
        for (int iteration = 0; iteration < ROOT_ITERATIONS && change > PREDICTION_ERROR * STANDING; iteration++) {
            change = 0;
            for (int k = 0; k < a.length; k++) {
                Complex value = Complex.ONE;
                Complex others = Complex.ONE;
                for (int j = a.length - 1; j >= 0; j--) {
                    value = value.times(roots[k]).minus(a[j]);
                    others = j == k ? others : others.times(roots[k].minus(roots[j]));
                }
                Complex correction = value.dividedBy(others);
                roots[k] = roots[k].minus(correction);
                change += correction.abs();
            }
        }
        return roots;
    }

    /** Returns the Aₖ with uₘ = Σ Aₖ exp(iθₖ (m − m₀) step), for m₀ in the middle, where an error of θₖ cancels. */
    private static Complex[] envelopes(Complex[] samples, double[] delays, double step) {
        Complex[][] columns = new Complex[delays.length][SAMPLES];
        for (int k = 0; k < delays.length; k++) {
            double turn = delays[k] * step;
            Arrays.setAll(columns[k], m -> Phase.ofProduct(turn, m - 0.5 * (SAMPLES - 1)));
        }
        return unknowns(solve(columns, samples));
    }

    private static GramSchmidt.Solution solve(Complex[][] columns, Complex[] side) {
        double[][] re = new double[columns.length][];
        double[][] im = new double[columns.length][];
        Arrays.setAll(re, k -> re(columns[k]));
        Arrays.setAll(im, k -> im(columns[k]));
        return new GramSchmidt(re, im).solve(re(side), im(side));
    }

    private static Complex[] unknowns(GramSchmidt.Solution solution) {
        Complex[] unknowns = new Complex[solution.re().length];
        Arrays.setAll(unknowns, k -> new Complex(solution.re()[k], solution.im()[k]));
        return unknowns;
    }

    private static double[] re(Complex[] values) {
        double[] re = new double[values.length];
        Arrays.setAll(re, m -> values[m].re());
        return re;
    }

    private static double[] im(Complex[] values) {
        double[] im = new double[values.length];
        Arrays.setAll(im, m -> values[m].im());
        return im;
    }
}
