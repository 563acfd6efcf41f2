package org.filon.engine.interpolant.transform.dilation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Roots;
import org.jspecify.annotations.Nullable;

/**
 * A solution exp(iκz) zˢ Σ cₘ z⁻ᵐ, with c₀ = 1, at an irregular singular point of rank 1 at infinity. Write
 * the equation's coefficients as z^d Σₗ aⱼₗ z⁻ˡ. Its operator takes exp(λz) zʳ to exp(λz) z^(r+d) Σₙ Fₙ(r) z⁻ⁿ, with
 *
 * <pre>Fₙ(r) = Σⱼ Σᵢ aⱼ,ₙ₋ᵢ C(j, i) λʲ⁻ⁱ r(r − 1)⋯(r − i + 1).</pre>
 *
 * Then F₀ = 0 gives λ = iκ, F₁(s) = 0 gives s, and each later power of z gives one cₘ.
 *
 * @param equation the coefficients, in powers of z
 * @param degree d
 */
record FormalSolution(List<Polynomial> equation, int degree, double rate, double power) {
    /** The series diverges in the end, and must have come down to the rounding within this many terms. */
    private static final int MOST_TERMS = 60;

    /** A larger term would cost digits by cancellation. */
    private static final double LARGEST_TERM = 2;

    /** A steeper envelope could overflow over an interpolant's range. */
    private static final double STEEPEST = 8;

    /** The relative rounding that may hide in a number which should be real. */
    private static final double ROUNDING = 16 * Doubles.EPSILON;

    /** Returns all the solutions, or none unless the order is 1 or 2 and they are all of this form with real κ and s. */
    static List<FormalSolution> of(Ode ode) {
        int order = ode.order();
        int degree = ode.coefficient(order).degree();
        List<Polynomial> equation = new ArrayList<>();
        for (int j = 0; j <= order; j++) {
            Polynomial shifted = Polynomial.real();
            for (int power = ode.coefficient(j).degree(); power >= 0; power--) {
                shifted = shifted.times(Polynomial.real(-ode.centre(), 1))
                        .plus(Polynomial.of(ode.coefficient(j).coefficient(power)));
            }
            equation.add(shifted);
        }
        if (order > 2 || ode.isPeriodic() || equation.stream().anyMatch(each -> each.degree() > degree)) {
            return List.of();
        }
        Complex[] monic = new Complex[order + 1];
        Arrays.setAll(
                monic,
                j -> equation.get(j)
                        .coefficient(degree)
                        .dividedBy(equation.get(order).coefficient(degree)));

        List<FormalSolution> solutions = new ArrayList<>();
        for (Complex root : Roots.ofMonic(monic)) {
            FormalSolution trial = new FormalSolution(equation, degree, root.im(), 0);
            Complex power = trial.f(1, 0).dividedBy(trial.f(1, 0).minus(trial.f(1, 1)));
            if (!(Math.abs(root.re()) <= ROUNDING * root.abs()
                    && Math.abs(power.im()) <= ROUNDING
                    && Math.abs(power.re()) <= STEEPEST)) {
                return List.of();
            }
            solutions.add(new FormalSolution(equation, degree, root.im(), power.re()));
        }
        return solutions;
    }

    private Complex f(int n, double r) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < equation.size(); j++) {
            double factor = 1;
            for (int i = 0; i <= Math.min(j, n); factor *= (r - i) * (j - i) / ++i) {
                Complex term = n - i > degree ? Complex.ZERO : equation.get(j).coefficient(degree - (n - i));
                for (int k = i; k < j; k++) {
                    term = term.times(Complex.imaginary(rate));
                }
                sum = sum.plus(term.times(factor));
            }
        }
        return sum;
    }

    /** Returns the terms cₘ z⁻ᵐ at one z, or null if they do not fall to the rounding there. */
    Complex @Nullable [] series(double z) {
        Complex[] terms = new Complex[MOST_TERMS];
        terms[0] = Complex.ONE;
        int span = degree + equation.size() - 1;
        for (int m = 1, small = 0; m < MOST_TERMS; m++) {
            Complex sum = Complex.ZERO;
            for (int n = Math.min(span, m + 1); n >= 2; n--) {
                sum = sum.plus(f(n, power - (m + 1 - n)).times(terms[m + 1 - n]))
                        .times(1 / z);
            }
            terms[m] = sum.negate().dividedBy(f(1, power - m));
            if (!(terms[m].abs() <= LARGEST_TERM)) {
                return null;
            }
            small = terms[m].abs() < Doubles.EPSILON / MOST_TERMS ? small + 1 : 0;
            if (small >= span) {
                return Arrays.copyOf(terms, m + 1);
            }
        }
        return null;
    }

    /** Returns the solution and its derivative, both over zˢ, from its terms at z. */
    Complex[] valueAndSlope(Complex[] terms, double z) {
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (int m = terms.length - 1; m >= 0; m--) {
            value = value.plus(terms[m]);
            slope = slope.plus(terms[m].times(new Complex((power - m) / z, rate)));
        }
        Complex phase = Phase.ofProduct(rate, z);
        return new Complex[] {value.times(phase), slope.times(phase)};
    }
}
