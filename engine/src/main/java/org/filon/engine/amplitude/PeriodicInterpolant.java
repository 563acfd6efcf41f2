package org.filon.engine.amplitude;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.basis.FourierTransform;
import org.filon.engine.support.Doubles;
import org.filon.special.Phase;

/**
 * The trigonometric polynomial Σ c_k exp(ik(x − a)), |k| &lt; n/2, that interpolates the amplitude at n equally spaced
 * points of a period that starts at a.
 *
 * @param coefficients as the FFT leaves them: c_k at places 2k and 2k + 1, with k taken modulo n
 * @param deviation a bound on |f − p|; zero once the series has fallen to the noise
 * @param noise the error of one sample
 */
public record PeriodicInterpolant(double[] coefficients, double deviation, double noise, Complex atEnd) {
    private static final int FEWEST_POINTS = 16;

    /** Off every grid: inside, and in the corners, where an amplitude that is not periodic gives itself away. */
    private static final double[] WITNESSES = {0.6180339887498949, 0x1p-24, 1 - 0x1p-24};

    /** Doubles the points until the series falls to the noise, or they would pass a limit or the budget. */
    public static PeriodicInterpolant of(Sampler sampler, Interval period, int mostPoints) {
        Complex atEnd = finite(sampler, period.to());
        Complex[] witnesses = new Complex[WITNESSES.length];
        Arrays.setAll(witnesses, k -> finite(sampler, period.from() + 2 * Math.PI * WITNESSES[k]));
        double[] samples = {};
        for (int points = FEWEST_POINTS; ; points *= 2) {
            double[] finer = new double[2 * points];
            double peak = 0;
            for (int j = 0; j < points; j++) {
                Complex value = j % 2 == 0 && samples.length > 0
                        ? new Complex(samples[j], samples[j + 1])
                        : finite(sampler, period.from() + 2 * Math.PI * j / points);
                finer[2 * j] = value.re();
                finer[2 * j + 1] = value.im();
                peak = Math.max(peak, value.abs());
            }
            samples = finer;
            PeriodicInterpolant p = transform(samples, peak, Doubles.reach(period), witnesses, atEnd);
            if (p.deviation == 0 || 2 * points > mostPoints || points > sampler.remaining()) {
                return p;
            }
        }
    }

    private static PeriodicInterpolant transform(
            double[] samples, double peak, double reach, Complex[] witnesses, Complex atEnd) {
        int points = samples.length / 2;
        double[] c = samples.clone();
        new FourierTransform(points).complex(c);
        double top = 0;
        double upperHalf = 0;
        double slope = 0;
        for (int k = 0; k < points; k++) {
            c[2 * k] /= points;
            c[2 * k + 1] /= points;
            int frequency = Math.min(k, points - k);
            double size = Doubles.size(c[2 * k], c[2 * k + 1]);
            slope += frequency * size;
            upperHalf += 4 * frequency >= points ? size : 0;
            top = 8 * frequency >= 3 * points ? Math.max(top, size) : top;
        }
        double noise = Doubles.EPSILON * (2 * peak + reach * slope);
        PeriodicInterpolant p = new PeriodicInterpolant(c, top <= noise ? 0 : 3 * upperHalf, noise, atEnd);
        double miss = 0;
        for (int k = 0; k < witnesses.length; k++) {
            miss = Math.max(
                    miss, p.at(2 * Math.PI * WITNESSES[k]).minus(witnesses[k]).abs());
        }
        return miss > 16 * noise ? new PeriodicInterpolant(c, Math.max(p.deviation, 4 * miss), noise, atEnd) : p;
    }

    private static Complex finite(Sampler sampler, double x) {
        Complex value = sampler.at(x);
        if (!value.isFinite()) {
            throw Halt.notFinite(value, x);
        }
        return value;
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
