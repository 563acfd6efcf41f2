package org.filon.engine.kernel.ode;

import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Roots;

/**
 * The roots r of χ(r) = Σ aₖ(y) rᵏ / a_d(y) at one point. To leading order an ODE's solutions are exp ∫ r dy, so the
 * imaginary parts are their local frequencies.
 *
 * @param monic the coefficients of χ, lowest first
 * @param roots in the order of their imaginary parts
 */
public record CharacteristicRoots(Ode ode, double y, Complex[] monic, Complex[] roots) {

    public static CharacteristicRoots of(Ode ode, double y) {
        int order = ode.order();
        Complex leading = ode.coefficientAt(order, y);
        Complex[] monic = new Complex[order + 1];
        for (int k = 0; k < order; k++) {
            monic[k] = ode.coefficientAt(k, y).dividedBy(leading);
        }
        monic[order] = Complex.ONE;
        return new CharacteristicRoots(ode, y, monic, Roots.ofMonic(monic));
    }

    /** Returns the largest local frequency. */
    public double frequency() {
        return Math.max(Math.abs(roots[0].im()), Math.abs(roots[roots.length - 1].im()));
    }

    /** Returns how far the rounding of the coefficients may have moved a root. */
    public double error(int k) {
        int order = ode.order();
        double u = ode.isPeriodic() ? 1 : Math.abs(y - ode.centre());
        double modulus = roots[k].abs();
        double terms = 0;
        for (int derivative = order; derivative >= 0; derivative--) {
            Polynomial coefficient = ode.coefficient(derivative);
            double sum = 0;
            for (int power = coefficient.degree(); power >= 0; power--) {
                Complex c = coefficient.coefficient(power);
                sum = sum * u + Doubles.size(c);
            }
            terms = terms * modulus + sum;
        }
        double residual = Doubles.EPSILON * terms / ode.coefficientAt(order, y).abs();
        double simple = residual / Roots.slopeAt(roots, k).abs();
        return residual == 0 ? 0 : order == 1 ? simple : Math.min(simple, Math.pow(residual, 1.0 / order));
    }
}
