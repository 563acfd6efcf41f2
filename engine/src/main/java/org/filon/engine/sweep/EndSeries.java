package org.filon.engine.sweep;

import org.filon.api.Interval;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.panel.PanelError;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.filon.special.numerics.basis.SeriesTail;

/**
 * The integral of one interpolant against a sinusoid, with the recurrence of its moments unrolled. Integrating by parts
 * until p is used up gives, exactly,
 *
 * <pre>∫ p h dx = [ −(h′/ω²)(p − p″/ω² + …) + (h/ω²)(p′ − p‴/ω² + …) ].</pre>
 *
 * Once κ = ωw is well above the degree, the terms fall fast and a few of them reach rounding.
 */
final class EndSeries {
    /** The terms may sum to this many times the amplitude's size, which is the factor that rounding grows by. */
    private static final double MOST_CANCELLATION = 16;

    private final Interpolant p;

    /** The derivatives of p in t, for the ends t = −1 and 1, and for the real and imaginary parts. */
    private final double[][][] derivatives;

    /** The same sums with the sizes of the coefficients. */
    private final double[] bounds;

    EndSeries(Interpolant p) {
        this.p = p;
        int degree = p.degree();
        double[] im = p.im();
        derivatives = new double[2][im == null ? 1 : 2][degree + 2];
        bounds = new double[degree + 2];
        for (int n = degree; n >= 0; n--) {
            // Tₙ⁽ʲ⁺¹⁾(1) = Tₙ⁽ʲ⁾(1) (n² − j²)/(2j + 1).
            double atOne = 1;
            for (int j = 0; j <= n; atOne *= (double) (n * n - j * j) / (2 * j + 1), j++) {
                bounds[j] += p.sizes()[n] * atOne;
                for (int part = 0; part < derivatives[0].length; part++) {
                    double term = (part == 0 || im == null ? p.re()[n] : im[n]) * atOne;
                    derivatives[0][part][j] += (n + j) % 2 == 0 ? term : -term;
                    derivatives[1][part][j] += term;
                }
            }
        }
    }

    /** Whether an interpolant is a resolved Chebyshev series. */
    static boolean serves(Interpolant p) {
        return p.basis() == PolynomialBasis.CHEBYSHEV
                && p.tail().kind() != SeriesTail.Kind.ROUGH
                && !p.hasUndefinedPoint();
    }

    Interval panel() {
        return p.panel();
    }

    /** The least |ω| at which the series is accurate, and {@link #reducible} holds. */
    double lowestFrequency() {
        double kappa = 2.0 * (p.degree() + PanelError.LOOK_AHEAD);
        while (sum(kappa) > MOST_CANCELLATION * p.peak()) {
            kappa *= 1.5;
        }
        return kappa / panel().halfWidth();
    }

    /** The derivatives at the end t = side, of the real part (0) or the imaginary part (1); empty if there is none. */
    double[] derivatives(int side, int part) {
        double[][] parts = derivatives[side < 0 ? 0 : 1];
        return part < parts.length ? parts[part] : new double[0];
    }

    /** How many pairs of terms are needed at this |ω| and above. */
    int pairs(double omega) {
        double kappa = omega * panel().halfWidth();
        int terms = 1;
        double power = 1;
        for (int j = 0; j <= p.degree(); j++, power /= kappa) {
            terms = bounds[j] * power > 0.1 * Doubles.EPSILON * p.peak() ? j + 1 : terms;
        }
        return (terms + 1) / 2;
    }

    /** The error of rounding at this |ω| and above, in units of 2/|ω|. */
    double fixed(double omega) {
        double kappa = omega * panel().halfWidth();
        return PanelError.ofNoise(p.tail(), 1, (p.degree() + 1) * largestMoment(kappa))
                + 4 * Doubles.EPSILON * sum(kappa);
    }

    /**
     * The error of interpolation, likewise. T_{N+k} − T_{N−k} is −2 sin Nθ sin kθ. Its moment is 4Nk/κ units from the ends,
     * and 5N²k/κ^1.5 from the stationary points at sin θ = N/κ.
     */
    double reducible(double omega) {
        SeriesTail tail = p.tail();
        if (tail.kind() == SeriesTail.Kind.NOISE) {
            return 0;
        }
        double kappa = omega * panel().halfWidth();
        int degree = p.degree();
        double apart = 1.5 * degree / kappa * (4 + 5 * degree / Math.sqrt(kappa));
        double largest = largestMoment(kappa);
        return PanelError.ofTruncation(tail, degree, k -> Math.min(k * apart, 2 * largest), 0, largest);
    }

    private double largestMoment(double kappa) {
        return 1 + p.degree() / Math.sqrt(kappa);
    }

    private double sum(double kappa) {
        double sum = 0;
        for (int j = p.degree(); j >= 0; j--) {
            sum = sum / kappa + bounds[j];
        }
        return sum;
    }
}
