package org.filon.engine.interpolant.transform.dilation;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.engine.table.segment.Segment;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Chebyshev;

/**
 * The wave G₀(z) = exp(iκz) (z/z₀)ˢ Q₀(u) for u = z₀/z ≤ 1, and its repeated antiderivatives Gₖ, which have the same form.
 * Each Qₖ is a polynomial of 12 terms. Comparing powers of u in Gₖ′ = Gₖ₋₁ gives
 *
 * <pre>iκ qₘ + (s − m + 1) qₘ₋₁/z₀ = aₘ,</pre>
 *
 * whose series diverges. So the equation is solved with a small multiple τ of a shifted Chebyshev polynomial added, which
 * makes the series end (Lanczos's τ-method). Immutable.
 */
final class TravellingWave {
    static final int TERMS = 12;

    /** The shifted Chebyshev polynomial of degree {@link #TERMS}, with leading coefficient 1. */
    private static final double[] CHEBYSHEV = chebyshev(TERMS);

    private final double rate;
    private final double rateError;
    private final double power;
    private final double start;
    private final Complex[][] polynomials = new Complex[Segment.TERMS + 1][];
    private final double[] accuracies = new double[Segment.TERMS + 1];
    private final double height;
    private final boolean resolved;

    /** Economises a mode that starts at z₀. One of rate zero gets no antiderivatives. */
    TravellingWave(AsymptoticSeries.Branch mode, double start) {
        this.start = start;
        rate = mode.rate();
        power = mode.power();
        rateError = mode.rateError() + (Doubles.isPowerOfTwo(rate) ? 0 : Doubles.EPSILON * Math.abs(rate));
        Complex[] terms = new Complex[Math.max(TERMS, mode.terms().length)];
        Arrays.setAll(terms, mode::term);
        double dropped = 0;
        for (int m = terms.length - 1; m >= TERMS; m--) {
            double[] chebyshev = chebyshev(m);
            dropped += terms[m].abs() * Math.abs(chebyshev[0]);
            for (int k = 0; k < m; k++) {
                terms[k] = terms[k].minus(terms[m].times(chebyshev[k]));
            }
        }
        polynomials[0] = Arrays.copyOf(terms, TERMS);
        height = Arrays.stream(polynomials[0]).mapToDouble(Complex::abs).sum();
        resolved = dropped <= 2 * Doubles.EPSILON * height;
        accuracies[0] = (mode.error() + dropped) / height + 2 * Doubles.EPSILON;
        Complex[] ofTau =
                integrate(Arrays.stream(CHEBYSHEV).mapToObj(Complex::real).toArray(Complex[]::new));
        double spill = (power - TERMS + 1) / start;
        for (int k = 1; k < polynomials.length && rate != 0; k++) {
            Complex[] q = integrate(polynomials[k - 1]);
            Complex tau = q[TERMS - 1].times(spill).dividedBy(Complex.ONE.minus(ofTau[TERMS - 1].times(spill)));
            Arrays.setAll(q, m -> q[m].plus(ofTau[m].times(tau)));
            polynomials[k] = q;
            accuracies[k] =
                    accuracies[k - 1] + tau.abs() * Math.abs(CHEBYSHEV[0]) * Math.pow(Math.abs(rate), k - 1) / height;
        }
    }

    /** Returns Tₙ(2u − 1)/2²ⁿ⁻¹ in powers of u. Its largest size on [0, 1] is that of its constant term. */
    private static double[] chebyshev(int n) {
        return Arrays.stream(Chebyshev.shifted(n))
                .map(c -> Math.scalb(c, 1 - 2 * n))
                .toArray();
    }

    private Complex[] integrate(Complex[] a) {
        Complex[] q = new Complex[TERMS];
        for (int m = 0; m < TERMS; m++) {
            Complex rest = m == 0 ? a[0] : a[m].minus(q[m - 1].times((power - m + 1) / start));
            q[m] = new Complex(rest.im() / rate, -rest.re() / rate);
        }
        return q;
    }

    /** Whether 12 terms give the wave to the rounding. */
    boolean isResolved() {
        return resolved;
    }

    double rate() {
        return rate;
    }

    double power() {
        return power;
    }

    /** A bound on |Q₀|. */
    double height() {
        return height;
    }

    /** Returns the coefficients of Qₖ. Do not write to them. */
    Complex[] polynomial(int k) {
        return polynomials[k];
    }

    /** Returns the relative error of Gₖ up to some z. */
    double accuracy(int k, double z) {
        return accuracies[k] + rateError * z;
    }

    /** Returns G₀(ωx). */
    Complex at(double omega, double x) {
        double u = start / (omega * x);
        Complex sum = Complex.ZERO;
        for (int m = TERMS - 1; m >= 0; m--) {
            sum = sum.times(u).plus(polynomials[0][m]);
        }
        return sum.times(Phase.ofProduct(omega, rate * x)).times(Math.pow(u, -power));
    }
}
