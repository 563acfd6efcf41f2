package org.filon.engine.adaptive.amplitude;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.FourierTransform;
import org.filon.special.numerics.basis.SeriesTail;

/**
 * The trigonometric polynomial Σ c_k exp(ik(x − a)), |k| &lt; n/2, that interpolates an amplitude at n equally spaced
 * points of a period that starts at a.
 *
 * @param coefficients as the FFT leaves them: c_k at places 2k and 2k + 1, with k taken modulo n
 * @param tail that of the sizes |c_k| + |c_{−k}|
 * @param atEnd the amplitude at the end of the period
 */
public record PeriodicInterpolant(double[] coefficients, SeriesTail tail, Complex atEnd) {
    /** Enough for a series of the lowest degree. */
    private static final int FEWEST_POINTS = 2 * Interpolator.LOWEST_DEGREE;

    /** As shares of the period: one inside, and one in each corner, where an amplitude that is not periodic shows it. */
    private static final double[] CHECKS = {CheckPoints.INSIDE, CheckPoints.NEAR_END, 1 - CheckPoints.NEAR_END};

    /** A check point may be missed by this many times the noise of a sample, which interpolation magnifies. */
    private static final double NOISE_GAIN = 16;

    /** Doubles the points until each amplitude's series falls to the noise, or they would pass a limit or the budget. */
    public static PeriodicInterpolant[] of(Sampler sampler, Interval period, int mostPoints) {
        double[] atEnd = sampler.finiteAt(period.to());
        double[][] checks = new double[CHECKS.length][];
        Arrays.setAll(checks, k -> sampler.finiteAt(period.from() + 2 * Math.PI * CHECKS[k]));
        double[][] coarse = {};
        for (int points = FEWEST_POINTS; ; points *= 2) {
            double[][] samples = new double[points][];
            for (int j = 0; j < points; j++) {
                samples[j] = j % 2 == 0 && coarse.length > 0
                        ? coarse[j / 2]
                        : sampler.finiteAt(period.from() + 2 * Math.PI * j / points);
            }
            coarse = samples;
            PeriodicInterpolant[] all = new PeriodicInterpolant[sampler.source().amplitudes()];
            Arrays.setAll(all, k -> transform(sampler.source(), k, samples, checks, atEnd, Doubles.reach(period)));
            if (Arrays.stream(all).allMatch(PeriodicInterpolant::isResolved)
                    || 2 * points > mostPoints
                    || points > sampler.remaining()) {
                return all;
            }
        }
    }

    private static PeriodicInterpolant transform(
            Source source, int amplitude, double[][] samples, double[][] checks, double[] atEnd, double reach) {
        int points = samples.length;
        double[] c = new double[2 * points];
        double peak = 0;
        for (int j = 0; j < points; j++) {
            Complex value = source.amplitude(samples[j], amplitude);
            c[2 * j] = value.re() / points;
            c[2 * j + 1] = value.im() / points;
            peak = Math.max(peak, Doubles.size(value));
        }
        new FourierTransform(points).complex(c);
        double[] sizes = new double[points / 2 + 1];
        double slope = 0;
        for (int k = 0; k < points; k++) {
            int frequency = Math.min(k, points - k);
            double size = Doubles.size(c[2 * k], c[2 * k + 1]);
            sizes[frequency] += size;
            slope += frequency * size;
        }
        double jitter = Doubles.EPSILON * reach * slope;
        SeriesTail tail = SeriesTail.of(sizes, peak, jitter);
        PeriodicInterpolant p = new PeriodicInterpolant(c, tail, source.amplitude(atEnd, amplitude));
        double miss = 0;
        for (int k = 0; k < checks.length; k++) {
            Complex sample = source.amplitude(checks[k], amplitude);
            miss = Math.max(miss, p.at(2 * Math.PI * CHECKS[k]).minus(sample).abs());
        }
        return miss <= tail.deviation() + NOISE_GAIN * (tail.noise() + jitter)
                ? p
                : new PeriodicInterpolant(c, tail.contradicted(miss, peak), p.atEnd);
    }

    /** Whether the series has fallen to the noise. */
    public boolean isResolved() {
        return tail.kind() == SeriesTail.Kind.NOISE;
    }

    /** The coefficients are those with |k| below this. */
    public int count() {
        return coefficients.length / 4;
    }

    public Complex coefficient(int k) {
        int place = 2 * Math.floorMod(k, coefficients.length / 2);
        return new Complex(coefficients[place], coefficients[place + 1]);
    }

    private Complex at(double angle) {
        Complex sum = Complex.ZERO;
        for (int k = 1 - count(); k < count(); k++) {
            sum = sum.plus(coefficient(k).times(Phase.ofProduct(k, angle)));
        }
        return sum;
    }
}
