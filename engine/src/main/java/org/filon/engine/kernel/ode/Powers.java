package org.filon.engine.kernel.ode;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;

/** Complex polynomials in powers of t, as arrays with real and imaginary parts in turn, lowest power first. */
public final class Powers {
    private Powers() {}

    public static int degree(double[] p) {
        return p.length / 2 - 1;
    }

    /** The sum of the coefficients' sizes, which bounds |p| on [−1, 1]. */
    public static double norm(double[] p) {
        double sum = 0;
        for (double part : p) {
            sum += Math.abs(part);
        }
        return sum;
    }

    /** Returns p(t). */
    static Complex at(double[] p, double t) {
        double re = 0;
        double im = 0;
        for (int at = p.length - 2; at >= 0; at -= 2) {
            re = re * t + p[at];
            im = im * t + p[at + 1];
        }
        return new Complex(re, im);
    }

    /** Returns what the size of p(t) would be if no terms cancelled. */
    static double boundAt(double[] p, double t) {
        double sum = 0;
        for (int at = p.length - 2; at >= 0; at -= 2) {
            sum = sum * Math.abs(t) + Doubles.size(p[at], p[at + 1]);
        }
        return sum;
    }

    /** Returns the multiplicity of the zero at t = 0. */
    public static int zerosAtOrigin(double[] p) {
        int at = 0;
        while (at < p.length && p[at] == 0) {
            at++;
        }
        return at / 2;
    }

    /** Replaces p(t) by p(t + shift), by repeated synthetic division. */
    static void shift(double[] p, double shift) {
        for (int low = 0; shift != 0 && low < p.length - 2; low += 2) {
            for (int at = p.length - 3; at >= low; at--) {
                p[at] = Fma.exact(shift, p[at + 2], p[at]);
            }
        }
    }

    /** Replaces p(t) by factor · p(stretch · t). */
    public static void stretch(double[] p, double stretch, double factor) {
        double power = factor;
        for (int at = 0; at < p.length; at += 2, power *= stretch) {
            p[at] *= power;
            p[at + 1] *= power;
        }
    }

    /** Returns p(t) (t − root)^times. */
    public static double[] timesLinear(double[] p, double root, int times) {
        if (times == 0 || p.length == 0) {
            return p;
        }
        double[] product = Arrays.copyOf(p, p.length + 2 * times);
        for (int done = 0; done < times; done++) {
            for (int at = product.length - 1; at >= 0; at--) {
                product[at] = (at >= 2 ? product[at - 2] : 0) - root * product[at];
            }
        }
        return product;
    }

    /** Returns p / (1 − t²), where the remainder is known to be zero. */
    public static double[] overOneMinusSquare(double[] p) {
        double[] quotient = new double[Math.max(0, p.length - 4)];
        for (int at = quotient.length - 1; at >= 0; at--) {
            quotient[at] = (at + 4 < quotient.length ? quotient[at + 4] : 0) - p[at + 4];
        }
        return quotient;
    }

    /** Returns n! / (n − k)!, the factor that k derivatives bring down from tⁿ. */
    public static double falling(int n, int k) {
        double product = 1;
        for (int step = 0; step < k; step++) {
            product *= n - step;
        }
        return product;
    }

    public static double root(double value, int index) {
        return index == 1 ? value : index == 2 ? Math.sqrt(value) : Math.pow(value, 1.0 / index);
    }

    public static double binomial(int n, int k) {
        return k == 0 || k == n ? 1 : falling(n, k) / falling(k, k);
    }
}
