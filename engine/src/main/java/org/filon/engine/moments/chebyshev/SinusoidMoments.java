package org.filon.engine.moments.chebyshev;

import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.engine.support.Route;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;

/**
 * The Chebyshev moments of a {@link Harmonic}, in real arithmetic. With κ = kw, let μₙ be ∫ Tₙ cos κt dt for even n and ∫
 * Tₙ sin κt dt for odd n. Integration by parts gives, for uₙ = μₙ/n and n ≥ 2,
 *
 * <pre>±(κ/2)(uₙ₊₁ − uₙ₋₁) = n uₙ + gₙ,   gₙ = 2 {cos κ, sin κ} / (n² − 1),</pre>
 *
 * with the upper sign and the cosine for even n. That runs forward up to n = |κ|. Beyond, it is diagonally dominant and
 * is solved from the far end, which is Oliver's algorithm.
 */
public final class SinusoidMoments {
    private static final double[] FORCING =
            IntStream.range(0, 256).mapToDouble(n -> 2 / ((double) n * n - 1)).toArray();

    /** Below this |κ|, μ₁ = (μ₀ − 2 cos κ)/κ cancels, and μ₁ is solved for with the rest. */
    private static final double SMALL = 1.5;

    private SinusoidMoments() {}

    public static MomentVector of(Harmonic wave, Interval panel, int count) {
        Route.SINUSOID_MOMENTS.count();
        // The middle and the half-width as exact sums of two doubles.
        double left = 0.5 * panel.from();
        double right = 0.5 * panel.to();
        double middle = right + left;
        double width = right - left;
        Complex across = Phase.ofProduct(wave.rate(), wave.rateLow(), width, Fma.sumError(right, -left, width));
        Complex atMiddle = left == 0
                ? across
                : middle == 0
                        ? Complex.ONE
                        : Phase.ofProduct(wave.rate(), wave.rateLow(), middle, Fma.sumError(right, left, middle));
        double kappa = wave.rate() * width;

        MomentVector moments = new MomentVector(count);
        double[] re = moments.re();
        double[] im = moments.im();
        double[] error = moments.error();
        reduced(kappa, across.re(), across.im(), re);
        Complex a = wave.cosinePart();
        Complex b = wave.sinePart();
        Complex even = a.times(atMiddle.re()).plus(b.times(atMiddle.im())).times(width);
        Complex odd = b.times(atMiddle.re()).minus(a.times(atMiddle.im())).times(width);
        double scale = scale(wave, wave.rate(), panel);
        double step = Doubles.EPSILON * scale;
        double bound = 2 * step;
        for (int n = 0; n < count; n += 2, bound += 2 * step) {
            double mu = re[n];
            re[n] = mu * even.re();
            im[n] = mu * even.im();
            error[n] = bound;
            if (n + 1 < count) {
                mu = re[n + 1];
                re[n + 1] = mu * odd.re();
                im[n + 1] = mu * odd.im();
                error[n + 1] = bound + step;
            }
        }
        moments.setScale(scale);
        return moments;
    }

    /** The largest |∫ h| over a part of the panel, for the A and B of a form at any rate. */
    public static double scale(Harmonic form, double rate, Interval panel) {
        double length = 2 * panel.halfWidth();
        double speed = Math.abs(rate);
        return height(form, rate, panel) * (speed * length > 2 ? 2 / speed : length);
    }

    /** The largest |h| on the panel, likewise. The two exponentials that make up h have moduli |A ± iB|/2. */
    public static double height(Harmonic form, double rate, Interval panel) {
        Complex a = form.cosinePart();
        Complex b = form.sinePart();
        double peak = Doubles.size(a.re() - b.im(), a.im() + b.re()) + Doubles.size(a.re() + b.im(), a.im() - b.re());
        double nearZero = Doubles.size(a) + Doubles.size(b) * Math.abs(rate) * Doubles.reach(panel);
        return nearZero < 0.5 * peak ? nearZero : 0.5 * peak;
    }

    /** Returns 2/(n² − 1). */
    public static double forcing(int n) {
        return n < FORCING.length ? FORCING[n] : 2 / ((double) n * n - 1);
    }

    /** Fills the array with μ₀, μ₁, …. */
    static void reduced(double kappa, double cosine, double sine, double[] mu) {
        int count = mu.length;
        double size = Math.abs(kappa);
        if (kappa == 0) {
            for (int n = 0; n < count; n += 2) {
                mu[n] = -forcing(n);
            }
            return;
        }
        double inverse = 1 / kappa;
        mu[0] = size < 1e-9 ? 2 : 2 * sine * inverse;
        int reached = size < SMALL ? 0 : (int) Math.min(size + 1, count - 1);
        double current = 0;
        if (reached > 0) {
            current = (mu[0] - 2 * cosine) * inverse;
            mu[1] = current;
        }
        if (reached > 1) {
            double previous = current;
            current = (sine - 2 * previous) * inverse;
            mu[2] = 2 * current;
            double step = 2 * inverse;
            double index = 2;
            for (int n = 2; n < reached; n += 2, index += 2) {
                previous = Fma.plain(step * index, current, Fma.plain(step * cosine, forcing(n), previous));
                mu[n + 1] = (index + 1) * previous;
                if (n + 1 == reached) {
                    current = previous;
                    break;
                }
                current = Fma.plain(-step * (index + 1), previous, Fma.plain(-step * sine, forcing(n + 1), current));
                mu[n + 2] = (index + 2) * current;
            }
        }
        if (reached < count - 1) {
            solveBeyond(reached, current, kappa, cosine, sine, mu);
        }
    }

    /** Eliminates from the far end, to uₙ = αₙ uₙ₋₁ + βₙ, and then runs on from u at the index reached. */
    private static void solveBeyond(int reached, double known, double kappa, double cosine, double sine, double[] mu) {
        int count = mu.length;
        double size = Math.abs(kappa);
        // Taking u = 0 at the far end is an error that shrinks by |κ|/(2n − |κ|) or more at each step down.
        int far = Math.max(count, 3);
        for (double left = 1; left > 1e-14; far++) {
            left *= size / (2 * far - size);
        }
        double[] slopes = new double[count];
        double alpha = 0;
        double beta = 0;
        // The pivots are ratios of the rows' minors, whose recurrence has no division to wait for.
        double minor = 1;
        double minorBefore = 0;
        double index = far;
        for (int n = far; n > Math.max(reached, 1); n--, index--) {
            double half = (n & 1) == 0 ? 0.5 * kappa : -0.5 * kappa;
            double next = Fma.plain(index, minor, -0.25 * kappa * kappa * minorBefore);
            double inverse = minor / next;
            minorBefore = minor;
            minor = next;
            if (next > 0x1p500) {
                minorBefore *= 0x1p-500;
                minor *= 0x1p-500;
            }
            alpha = -half * inverse;
            beta = Fma.plain(half, beta, -forcing(n) * ((n & 1) == 0 ? cosine : sine)) * inverse;
            if (n < count) {
                slopes[n] = alpha;
                mu[n] = beta;
            }
        }
        double u = known;
        if (reached == 0) {
            // The row for n = 1 is μ₁ = (sin κ)/2 − κ μ₂/4.
            u = (sine - kappa * beta) / (2 + kappa * alpha);
            mu[1] = u;
        }
        for (int n = Math.max(reached, 1) + 1; n < count; n++) {
            u = Fma.plain(slopes[n], u, mu[n]);
            mu[n] = n * u;
        }
    }
}
