package org.filon.engine.adaptive.ends;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.filon.api.Complex;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.special.numerics.Doubles;

/**
 * One amplitude at the points of a {@link Progression}, far beyond the layers. If f tends to a power times logarithms, its
 * curvature on logarithmic axes, κⱼ = |fⱼ fⱼ₋₂ / fⱼ₋₁² − 1|, falls from point to point. Any growth of κ is a departure
 * from that form, unless the noise of f explains it.
 */
final class Asymptote {
    /** Above this curvature f is nothing like a power. */
    private static final double CURVED = 0.25;

    /** Curvature below this is the rounding of a formula such as exp(a log x). */
    private static final double ROUNDING = 1e-13;

    /** A singular point within this many doubles of the origin is taken to be at it. */
    private static final double SHIFT_ULPS = 32;

    /** The curvature that noise causes is rarely this many times one estimate of that noise. */
    private static final double NOISE_SCATTER = 30;

    /** Cancellation makes noise grow like a power of the distance. This allows the sixth or seventh. */
    private static final double NOISE_GROWTH = 1e4;

    /** Noise is confirmed this many times further on, between two points. */
    private static final double ASIDE = 1.9;

    /** A survey takes from 9 to 52 points, and stops between those when f, or f·dx towards a point, has fallen so far. */
    private static final double FALLEN = 1e-14;

    private static final int FEWEST_POINTS = 9;
    private static final int MOST_POINTS = 52;

    /** A term that has not fallen over this many points in a row is no accident. */
    private static final int PERSISTENT = 3;

    /** A curvature that keeps more than this share from point to point falls like a power of j, not geometrically. */
    private static final double SLOW_FALL = 0.8;

    private final Progression points;
    private final int amplitude;
    private double[] moduli = new double[MOST_POINTS];
    private double[] departures = new double[MOST_POINTS];
    private double[] wings = new double[MOST_POINTS];
    private final Corrections corrections = new Corrections();
    private int count;
    private boolean complete;
    private boolean undefined;
    private boolean underflows;
    private boolean shifted;

    private Complex last = Complex.ZERO;
    private Complex lastRatio = Complex.ZERO;
    private double curvature;
    private double earlierCurvature;
    private double noise;
    private double lastCorrection;
    private int persistence;
    private int logarithmic;

    Asymptote(Progression points, int amplitude) {
        this.points = points;
        this.amplitude = amplitude;
    }

    /**
     * Takes more points: the first survey, or else all that are left.
     *
     * @param values gives every component at a point
     */
    void extend(Sampler sampler, IntFunction<double[]> values) {
        boolean survey = count == 0;
        double largest = 0;
        while (!complete) {
            if (!points.reaches(count)) {
                complete = true;
                return;
            }
            add(sampler, sampler.source().amplitude(values.apply(count), amplitude));
            double weight = complete ? 0 : moduli[count - 1] * (points.outwards() ? 1 : points.distance(count));
            largest = weight > largest ? weight : largest;
            if (survey && (count >= MOST_POINTS || (count >= FEWEST_POINTS && weight <= FALLEN * largest))) {
                return;
            }
        }
    }

    private void add(Sampler sampler, Complex value) {
        double modulus = value.abs();
        if (!Double.isFinite(modulus)) {
            complete = true;
            undefined = true;
            return;
        }
        if (modulus < Doubles.NEAR_UNDERFLOW && isPowerUnderflowing(modulus)) {

            // The power goes on, but doubles cannot show it.
            complete = true;
            underflows = true;
            return;
        }
        Complex ratio = quotient(value, last);
        Complex bend = count < 2 ? Complex.ZERO : quotient(ratio, lastRatio).minus(Complex.ONE);
        double next = bend.isFinite() ? bend.abs() : Double.POSITIVE_INFINITY;
        if (next <= ROUNDING && noise == 0) {
            // A pure power, which is the usual case, leaves nothing to explain.
            corrections.clear();
            append(value, ratio, modulus, next, 0, 0);
        } else {
            addCurved(sampler, value, ratio, bend, next);
        }
    }

    /** The steps of f may leave the range of doubles a little before its value does. An f that starts tiny needs all that range. */
    private boolean isPowerUnderflowing(double modulus) {
        double least = Math.min(
                Doubles.NEAR_UNDERFLOW, Math.max(Double.MIN_NORMAL, Doubles.EPSILON * Doubles.EPSILON * moduli[0]));
        return count > 2
                && curvature < CURVED
                && modulus < least
                && last.abs() > 0
                && last.times(lastRatio).abs() < least;
    }

    /** Parts the curvature at a point into noise, corrections to the power, and what neither explains. */
    private void addCurved(Sampler sampler, Complex value, Complex ratio, Complex bend, double next) {
        double modulus = value.abs();
        double hidden = 0;
        if (next < CURVED) {
            hidden = corrections.add(bend);
        } else {
            corrections.clear();
        }

        double ulp = Math.ulp(points.origin()) / points.distance(count);
        double allowance = ROUNDING + SHIFT_ULPS * ulp;
        double growth = next > CURVED || count == 2 ? next : next - curvature;
        double most = Math.max(growth, hidden);
        if (count > 2 && most > allowance + NOISE_SCATTER * noise && Math.max(curvature, earlierCurvature) < CURVED) {
            double distance = points.distance(count);
            double measured = measuredNoise(sampler, distance, most);
            if (NOISE_SCATTER * measured >= Math.min(most, CloseSamples.DROWNED)) {
                // A line beside the point looks rough too. But noise only grows on the way to the end.
                measured = Math.min(
                        measured,
                        measuredNoise(sampler, points.outwards() ? ASIDE * distance : distance / ASIDE, most));
            }

            // The points at which noise is measured are rounded themselves.
            measured = measured > 2 * ulp ? measured : 0;
            noise = Math.max(noise, Math.min(measured, NOISE_GROWTH * Math.max(ROUNDING, Math.max(noise, curvature))));
            if (noise >= CloseSamples.DROWNED) {
                complete = true;
                return;
            }
        }
        allowance += NOISE_SCATTER * noise;
        shifted |= count > 2 && growth > ROUNDING && growth <= allowance && ulp > ROUNDING;
        if (next > allowance) {
            // The share of a layer that f owes to its second term.
            double correction = next * modulus * points.distance(count);
            persistence =
                    correction >= (1 - Remainder.KNOWN) * lastCorrection && next > curvature ? persistence + 1 : 0;
            lastCorrection = correction;
            logarithmic = next > SLOW_FALL * curvature ? logarithmic + 1 : 0;
        }
        double departure = growth > allowance && (count > 2 || next > CURVED) ? Math.min(1, growth) : 0;
        boolean fallsOff = next > CURVED && (modulus == 0 || ratio.abs() < lastRatio.abs());
        // Until the corrections to the power are known, any of the curvature may be a wing.
        double unexplained = corrections.isKnown() ? hidden : next;
        double wing = unexplained > allowance ? Math.max(departure, Math.min(1, unexplained)) : departure;
        append(value, ratio, modulus, next, departure, fallsOff ? 0 : wing);
    }

    /** One estimate of noise is far too small once in thirty times, so a second is taken if it does not explain a growth. */
    private double measuredNoise(Sampler sampler, double distance, double growth) {
        double first = CloseSamples.of(sampler, amplitude, points, distance, CloseSamples.SPACING)
                .roughness();
        return NOISE_SCATTER * first < growth
                ? Math.max(
                        first,
                        CloseSamples.of(sampler, amplitude, points, distance, CloseSamples.SPACING / Math.sqrt(2))
                                .roughness())
                : first;
    }

    private void append(Complex value, Complex ratio, double modulus, double next, double departure, double wing) {
        if (count == moduli.length) {
            moduli = Arrays.copyOf(moduli, 2 * count);
            departures = Arrays.copyOf(departures, 2 * count);
            wings = Arrays.copyOf(wings, 2 * count);
        }
        moduli[count] = modulus;
        departures[count] = departure;
        wings[count] = wing * modulus;
        count++;
        last = value;
        lastRatio = ratio;
        earlierCurvature = curvature;
        curvature = next;
    }

    /** Divides, with 0/0 taken as 1, so that an amplitude that stays zero has no curvature. */
    private static Complex quotient(Complex a, Complex b) {
        if (a.im() == 0 && b.im() == 0) {
            return new Complex(a.re() == b.re() ? 1 : a.re() / b.re(), 0);
        }
        return a.dividedBy(b);
    }

    /** How many points have been read. */
    int count() {
        return count;
    }

    /** Whether no more can be: doubles have run out, or f has drowned in its noise or is not finite. */
    boolean isComplete() {
        return complete;
    }

    /** Whether f is not finite at the point after the last. */
    boolean endsUndefined() {
        return undefined;
    }

    double modulus(int j) {
        return moduli[j];
    }

    /** The share of f between the points j − 2 and j that the earlier points did not foretell, from 0 to 1. */
    double departure(int j) {
        return departures[j];
    }

    /**
     * Returns what the wing of a narrow line may add to |f| near a point. That is any departure, one that {@link Corrections} hide included, unless f falls off there faster
     * than a power, as it does at a cut-off.
     */
    double wing(int j) {
        return wings[j];
    }

    /** Whether f is still a power where it underflows, at the point after the last. */
    boolean underflows() {
        return underflows;
    }

    /** Whether the curvature falls more slowly than geometrically, as it does if f has a power of a logarithm. */
    boolean hasLogarithm() {
        return logarithmic >= PERSISTENT;
    }

    /**
     * Whether f has a second term that is too singular to integrate towards a finite point, but so faint that doubles run
     * out before it overtakes the first.
     */
    boolean hidesDivergence() {
        return complete && !points.outwards() && points.origin() != 0 && persistence >= PERSISTENT && noise == 0;
    }

    /** Whether f rounds the distance to its singular point, which may then lie a double or so beside the origin. */
    boolean isShifted() {
        return shifted;
    }
}
