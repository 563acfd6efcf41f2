package org.filon.engine.compose;

import java.util.Arrays;
import java.util.Comparator;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.engine.support.Doubles;

/**
 * The roots r of χ(r) = Σ aₖ(y) rᵏ / a_d(y) at one point. To leading order an ODE's solutions are exp ∫ r dy, so the
 * imaginary parts are their local frequencies.
 *
 * @param monic the coefficients of χ, lowest first
 * @param roots in the order of their imaginary parts
 */
record CharacteristicRoots(Ode ode, double y, Complex[] monic, Complex[] roots) {
    /** A root of multiplicity four gains a bit every two or three steps, and has thirteen to gain. */
    private static final int MOST_STEPS = 80;

    static CharacteristicRoots of(Ode ode, double y) {
        int order = ode.order();
        Complex leading = ode.coefficientAt(order, y);
        Complex[] monic = new Complex[order + 1];
        for (int k = 0; k < order; k++) {
            monic[k] = ode.coefficientAt(k, y).dividedBy(leading);
        }
        monic[order] = Complex.ONE;
        Complex[] roots = order == 1
                ? new Complex[] {monic[0].negate()}
                : order == 2 ? ofTwo(monic) : iterate(monic, ode.rate(y));
        return new CharacteristicRoots(ode, y, monic, roots);
    }

    private static Complex[] ofTwo(Complex[] monic) {
        Complex mean = monic[1].times(-0.5);
        Complex root = mean.times(mean).minus(monic[0]).sqrt();
        Complex half = root.im() < 0 ? root.negate() : root;
        return new Complex[] {mean.minus(half), mean.plus(half)};
    }

    /** Uses the Weierstrass (Durand–Kerner) iteration, from points on a spiral of the roots' size. */
    private static Complex[] iterate(Complex[] monic, double size) {
        Polynomial chi = Polynomial.of(monic);
        Complex[] roots = new Complex[monic.length - 1];
        Arrays.setAll(roots, k -> Complex.polar(size * (1 + 0.1 * k), 0.4 + 1.7 * k));
        double change = size;
        for (int step = 0; step < MOST_STEPS && change > Doubles.EPSILON * size; step++) {
            change = 0;
            for (int k = 0; k < roots.length; k++) {
                Complex correction = chi.at(roots[k]).dividedBy(gaps(roots, k));
                if (correction.isFinite()) {
                    roots[k] = roots[k].minus(correction);
                    change = Math.max(change, correction.abs());
                }
            }
        }
        Arrays.sort(roots, Comparator.comparingDouble(Complex::im));
        return roots;
    }

    /** Returns the product of a root's differences from the others, which is χ′ there. */
    private static Complex gaps(Complex[] roots, int k) {
        Complex product = Complex.ONE;
        for (int m = 0; m < roots.length; m++) {
            product = m == k ? product : product.times(roots[k].minus(roots[m]));
        }
        return product;
    }

    /** Returns the largest local frequency. */
    double frequency() {
        return Math.max(Math.abs(roots[0].im()), Math.abs(roots[roots.length - 1].im()));
    }

    /** Returns how far the rounding of the coefficients may have moved a root. */
    double error(int k) {
        int order = ode.order();
        double u = ode.isPeriodic() ? 1 : Math.abs(y - ode.centre());
        double modulus = roots[k].abs();
        double terms = 0;
        for (int derivative = order; derivative >= 0; derivative--) {
            Polynomial coefficient = ode.coefficient(derivative);
            double sum = 0;
            for (int power = coefficient.degree(); power >= 0; power--) {
                Complex c = coefficient.coefficient(power);
                sum = sum * u + Doubles.size(c.re(), c.im());
            }
            terms = terms * modulus + sum;
        }
        double residual = Doubles.EPSILON * terms / ode.coefficientAt(order, y).abs();
        double simple = residual / gaps(roots, k).abs();
        return residual == 0 ? 0 : order == 1 ? simple : Math.min(simple, Math.pow(residual, 1.0 / order));
    }
}
