package org.filon.engine.kernel.ode;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.jspecify.annotations.Nullable;

/**
 * An ODE Σ A_k(τ) dᵏh/dτᵏ = 0 in the variable τ = (x − origin)/unit, and the Taylor series of its solutions.
 *
 * @param coefficients the A_k, as {@link Powers}
 */
public record LocalOde(double[][] coefficients, double origin, double unit) {
    /** Enough to reach rounding half way to a singular point. */
    private static final int MOST_TERMS = 72;

    public int order() {
        return coefficients.length - 1;
    }

    /**
     * Returns about how many radians the solutions turn through, or grow by, for each unit of x. The terms of A_k are not let
     * cancel, so that it does not vanish at a turning point.
     */
    public double rate(double x) {
        double tau = (x - origin) / unit;
        double leading = Powers.at(coefficients[order()], tau).abs();
        double rate = 0;
        for (int k = 0; k < order(); k++) {
            rate = Math.max(rate, Powers.root(Powers.boundAt(coefficients[k], tau) / leading, order() - k));
        }
        return rate / unit;
    }

    /** Returns h⁽ᵈ⁾(x), from the lower derivatives. */
    public Complex highestDerivative(double x, Complex[] values) {
        double tau = (x - origin) / unit;
        double inverse = 1 / unit;
        double re = 0;
        double im = 0;
        for (int k = 0; k < order(); k++) {
            Complex term = Powers.at(coefficients[k], tau).times(values[k]);
            re = (re - term.re()) * inverse;
            im = (im - term.im()) * inverse;
        }
        return new Complex(re, im).dividedBy(Powers.at(coefficients[order()], tau));
    }

    /** Returns the largest |h⁽ᵏ⁾|/rateᵏ, which is about the height of the oscillation. */
    public static double envelope(Complex[] values, int order, double rate) {
        double envelope = 0;
        for (int k = order - 1; k >= 0; k--) {
            envelope = Math.max(envelope / rate, Doubles.size(values[k]));
        }
        return envelope;
    }

    /**
     * Returns the Taylor series of h(x + step · t), to rounding for |t| ≤ 1, or null if it does not converge so far.
     *
     * @param values h and its derivatives at x
     */
    public double @Nullable [] taylor(double x, double step, Complex[] values) {
        int order = order();
        double[] y = new double[2 * MOST_TERMS];
        double power = 1;
        for (int n = 0; n < order; n++, power *= step / n) {
            y[2 * n] = power * values[n].re();
            y[2 * n + 1] = power * values[n].im();
        }
        double sum = Powers.norm(Arrays.copyOf(y, 2 * order));
        OdeTerms terms = terms(x, step);
        int small = 0;
        for (int n = order; n < MOST_TERMS; n++) {
            terms.solve(y, n, order);
            double size = Doubles.size(y[2 * n], y[2 * n + 1]);
            sum += size;
            // Each term comes from the last few, so the series has ended when that many in a row are negligible.
            small = size <= Doubles.EPSILON * sum ? small + 1 : 0;
            if (small >= terms.longestLag) {
                return Double.isFinite(sum) ? Arrays.copyOf(y, 2 * n + 2) : null;
            }
        }
        return null;
    }

    /** Returns the ODE in t, solved for its leading term. */
    private OdeTerms terms(double x, double step) {
        int order = order();
        int most = 0;
        for (double[] a : coefficients) {
            most += a.length / 2;
        }
        OdeTerms terms = new OdeTerms(most);
        Complex inverse = Complex.ONE;
        double power = 1;
        for (int k = order; k >= 0; k--, power *= step / unit) {
            double[] a = coefficients[k].clone();
            Powers.shift(a, (x - origin) / unit);
            Powers.stretch(a, step / unit, power);
            inverse = k == order ? Complex.ONE.dividedBy(new Complex(-a[0], -a[1])) : inverse;
            for (int j = k == order ? 1 : 0; j <= Powers.degree(a); j++) {
                terms.add(new Complex(a[2 * j], a[2 * j + 1]).times(inverse), k, order - k + j);
            }
        }
        return terms;
    }

    /** The terms c tʲ dᵏh/dtᵏ of an ODE. Each brings c · m!/(m − k)! · y_m into the equation for yₙ, where n − m is its lag. */
    private static final class OdeTerms {
        /** m!/(m − k)! at place k · MOST_TERMS + m, for k up to the highest order of an ODE. */
        private static final double[] FALLING = IntStream.range(0, 5 * MOST_TERMS)
                .mapToDouble(at -> Powers.falling(at % MOST_TERMS, at / MOST_TERMS))
                .toArray();

        private final double[] re;
        private final double[] im;
        private final int[] derivative;
        private final int[] lag;
        private int count;
        private int longestLag = 1;

        OdeTerms(int most) {
            re = new double[most];
            im = new double[most];
            derivative = new int[most];
            lag = new int[most];
        }

        void add(Complex c, int k, int itsLag) {
            re[count] = c.re();
            im[count] = c.im();
            derivative[count] = k;
            lag[count++] = itsLag;
            longestLag = Math.max(longestLag, itsLag);
        }

        void solve(double[] y, int n, int order) {
            double inverse = 1 / FALLING[order * MOST_TERMS + n];
            double sumRe = 0;
            double sumIm = 0;
            for (int i = count - 1; i != -1; i--) {
                int m = n - lag[i];
                if (m >= 0) {
                    double factor = FALLING[derivative[i] * MOST_TERMS + m];
                    sumRe = Fma.plain(factor, Fma.plain(re[i], y[2 * m], -im[i] * y[2 * m + 1]), sumRe);
                    sumIm = Fma.plain(factor, Fma.plain(re[i], y[2 * m + 1], im[i] * y[2 * m]), sumIm);
                }
            }
            y[2 * n] = inverse * sumRe;
            y[2 * n + 1] = inverse * sumIm;
        }
    }
}
