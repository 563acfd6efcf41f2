package org.filon.engine.kernel.ode;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;

/**
 * Rewrites a wave's ODE in the variable τ = (x − x₀)/w, where w is a panel's half-width and x₀ any point of it, as Σ
 * A_k(τ) dᵏh/dτᵏ = 0. All the expansions of one panel share one overall factor.
 */
public final class OdeExpansion {
    /** Trigonometric coefficients are cut to Taylor polynomials, of degree 14 at most while the angle stays below this. */
    private static final double LARGEST_ANGLE = 0.5;

    private final Ode ode;
    private final double halfWidth;
    private final double unit;

    /** The coefficients in v = (x − centre)/unit. Scaling first keeps a panel 10⁻³⁰⁰ wide from underflowing. */
    private final double[][] scaled;

    OdeExpansion(Ode ode, Interval panel) {
        this.ode = ode;
        halfWidth = panel.halfWidth();
        unit = ode.isPeriodic() ? 1 : Math.max(halfWidth, Math.abs(middleOffset(panel)));
        scaled = new double[ode.order() + 1][];
        int balance = 0;
        for (int k = 0; k < scaled.length && unit < 1; k++) {
            balance = Math.max(balance, k - zerosAt(ode, k, ode.centre(), k));
        }
        for (int k = 0; k < scaled.length; k++) {
            Polynomial coefficient = ode.coefficient(k);
            double[] p = new double[2 * coefficient.degree() + 2];
            for (int j = 0; 2 * j < p.length; j++) {
                Complex term = coefficient.coefficient(j);
                p[2 * j] = timesPower(term.re(), unit, j - k + balance);
                p[2 * j + 1] = timesPower(term.im(), unit, j - k + balance);
            }
            scaled[k] = p;
        }
    }

    /** Whether polynomials can stand for the coefficients on this panel. */
    static boolean fits(Ode ode, Interval panel) {
        return !ode.isPeriodic() || 0.5 * highestPower(ode) * panel.halfWidth() <= LARGEST_ANGLE;
    }

    public static int highestPower(Ode ode) {
        int highest = 0;
        for (int k = 0; k <= ode.order(); k++) {
            highest = Math.max(highest, ode.coefficient(k).degree());
        }
        return highest;
    }

    double middleOffset(Interval panel) {
        return 0.5 * (panel.from() - ode.centre()) + 0.5 * (panel.to() - ode.centre());
    }

    /** Returns A_k about the point x₀ = centre + offset. */
    double[] coefficient(int k, double offset) {
        return coefficient(k, offset, 0);
    }

    /** Returns A_k about the panel's middle. For a periodic ODE that may be many periods out, and so is not rounded. */
    double[] coefficientAtMiddle(int k, Interval panel) {
        double offset = middleOffset(panel);
        if (!ode.isPeriodic()) {
            return coefficient(k, offset, 0);
        }
        DD twice = DD.ofDifference(panel.from(), ode.centre()).add(DD.ofDifference(panel.to(), ode.centre()));
        return coefficient(k, offset, twice.multiply(0.5).subtract(offset).hi());
    }

    private double[] coefficient(int k, double offset, double offsetLow) {
        double ratio = halfWidth / unit;
        double[] p = ode.isPeriodic() ? taylor(scaled[k], offset, offsetLow) : scaled[k].clone();
        if (!ode.isPeriodic()) {
            Powers.shift(p, offset / unit);
        }
        Powers.stretch(p, ratio, timesPower(1, ratio, ode.order() - k));
        return p;
    }

    /** Returns what the norm of A_k would be if nothing cancelled on the way, which sets its rounding error. */
    double uncancelledNorm(int k, double offset) {
        double v = ode.isPeriodic() ? 1 : (Math.abs(offset) + halfWidth) / unit;
        return timesPower(Powers.boundAt(scaled[k], v), halfWidth / unit, ode.order() - k);
    }

    /** Returns the least m for which (x − c)ᵏ divides (x − c)ᵐ a_k for every k, which is Fuchs's form at c. */
    int fuchsPower(double c) {
        int power = 0;
        for (int k = 1; k <= ode.order(); k++) {
            power = Math.max(power, k - (ode.isPeriodic() ? 0 : zerosAt(ode, k, c, k)));
        }
        return power;
    }

    /** Counts the zeros of a_k at x, up to a limit. A Taylor coefficient that cancels to rounding level counts as zero. */
    static int zerosAt(Ode ode, int k, double x, int most) {
        Polynomial p = ode.coefficient(k);
        double offset = x - ode.centre();
        for (int derivative = 0; derivative < most; derivative++) {
            double re = 0;
            double im = 0;
            double bound = 0;
            for (int j = offset == 0 ? derivative : p.degree(); j >= derivative; j--) {
                Complex term = p.coefficient(j).times(Powers.falling(j, derivative));
                re = re * offset + term.re();
                im = im * offset + term.im();
                bound = bound * Math.abs(offset) + Doubles.size(term);
            }
            if (Doubles.size(re, im) > 8 * Doubles.EPSILON * bound) {
                return derivative;
            }
        }
        return most;
    }

    /** Expands Σ cⱼ exp(i(j − J/2)(offset + s)) in powers of s. Centring the frequencies halves the angle. */
    private double[] taylor(double[] c, double offset, double offsetLow) {
        double middle = 0.5 * highestPower(ode);
        int degree = 0;
        for (double rest = middle * halfWidth; rest > 0.1 * Doubles.EPSILON; ) {
            degree++;
            rest *= middle * halfWidth / (degree + 1);
        }
        double[] p = new double[2 * degree + 2];
        for (int j = 0; 2 * j < c.length; j++) {
            Complex term = new Complex(c[2 * j], c[2 * j + 1]).times(Phase.ofProduct(j - middle, 0, offset, offsetLow));
            for (int power = 0; power <= degree; power++) {
                p[2 * power] += term.re();
                p[2 * power + 1] += term.im();
                term = term.times(Complex.imaginary((j - middle) / (power + 1)));
            }
        }
        return p;
    }

    private static double timesPower(double value, double base, int exponent) {
        double product = value;
        for (int step = 0; step < exponent; step++) {
            product *= base;
        }
        for (int step = 0; step > exponent; step--) {
            product /= base;
        }
        return product;
    }
}
