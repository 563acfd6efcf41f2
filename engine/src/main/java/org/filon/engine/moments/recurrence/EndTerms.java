package org.filon.engine.moments.recurrence;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.ode.LocalOde;
import org.filon.engine.kernel.ode.PanelOde;
import org.filon.engine.kernel.ode.Powers;
import org.filon.special.numerics.Doubles;

/**
 * The terms that integrating ψ·L h by parts leaves at the ends of a panel, for a {@link PanelOde} L:
 *
 * <pre>∫ h L*ψ dx = −w [Σⱼ Fⱼ ψ⁽ʲ⁾],   Fⱼ = Σ_k Σ_{i=j}^{k−1} (−1)ⁱ C(i, j) A_k⁽ⁱ⁻ʲ⁾ h⁽ᵏ⁻¹⁻ⁱ⁾.</pre>
 *
 * For an integrable h the fluxes Fⱼ vanish at a singular end, so that h is never evaluated there.
 */
public final class EndTerms {
    private final CheckedWave wave;
    private final PanelOde equation;
    private final Ode ode;

    /** The fluxes at the left end and the right, and a sample of the errors that the wave's values bring into them. */
    private final double[][] fluxes = new double[2][];

    private final double[][] fluxErrors = new double[2][];
    private final double[] fluxTerms;
    private double endScale;
    private double endIntegral;
    private double endError;
    private double leastEndError;

    public EndTerms(CheckedWave wave, PanelOde equation) {
        this.wave = wave;
        this.equation = equation;
        ode = equation.ode();
        fluxTerms = new double[ode.order()];
        addEnd(0, equation.panel().from());
        addEnd(1, equation.panel().to());
    }

    public PanelOde equation() {
        return equation;
    }

    private void addEnd(int end, double x) {
        int order = equation.order();
        fluxes[end] = new double[2 * order];
        fluxErrors[end] = fluxes[end];
        if (equation.isSingularAt(x)) {
            return;
        }
        Complex[] values = wave.values(x, order);
        double width = equation.panel().halfWidth();
        double[] terms = new double[order];
        fluxes[end] = flux(x, values, terms);
        // The coefficients have norm about 1, and a derivative of ψ counts for as much as one of h.
        double size = 0;
        double envelope = 0;
        for (int j = order - 1; j >= 0; j--) {
            size = size * Math.max(1, equation.rate()) + terms[j];
            fluxTerms[j] += terms[j];
            envelope = envelope * width / Math.max(1, equation.rate()) + Doubles.size(values[j]);
        }
        endScale += size;
        double integral = Math.min(size, 2 * envelope * width / Math.max(1, equation.rate()));
        endIntegral += integral;
        double ofValues = wave.accuracy(x) + equation.excessError();
        double ofPhase = hasSteadySolution() ? Math.min(ofValues, wave.phaseAccuracy(x)) : 0;
        // The two ends' shifts are put at right angles, so that they cannot cancel.
        Complex step = (end == 0 ? Complex.ONE : Complex.I).times(ofPhase > 0 ? ofPhase / ode.rate(x) : 0);
        double[] error = ofPhase > 0 ? flux(x, change(x, values, step), new double[order]) : new double[2 * order];
        for (int j = 0; j < order; j++) {
            // Noise has a size of about 1, but may be half that.
            double noise = 2 * terms[j] * (ofValues - ofPhase);
            error[2 * j] += noise * Noise.re(j + 4 + 8 * end);
            error[2 * j + 1] += noise * Noise.im(j + 4 + 8 * end);
        }
        fluxErrors[end] = error;
        endError += size * ofValues;
        leastEndError += size * (ofValues - ofPhase) + integral * ofPhase;
    }

    /**
     * Whether a solution behaves like a power of x far out, as one does unless a_0 alone has the largest deg a_k − k. Its
     * moments are larger than those of an oscillation by a factor of the rate. Rounding the phase does not touch it, so that
     * error must not be taken for noise. A slow beat is different: rounding its two phases does move it.
     */
    private boolean hasSteadySolution() {
        boolean steady = false;
        for (int k = 1; k <= equation.order(); k++) {
            int degree = ode.coefficient(k).degree();
            steady |= degree >= 0
                    && (degree - k >= ode.coefficient(0).degree()
                            || ode.coefficient(0).degree() < 0);
        }
        return steady && equation.order() > 1 && !ode.isPeriodic();
    }

    /** Returns what moving x by a small step adds to the values. */
    private Complex[] change(double x, Complex[] values, Complex step) {
        int order = equation.order();
        LocalOde aboutEnd = equation.about(x);
        Complex[] change = new Complex[order];
        Arrays.setAll(change, k -> (k + 1 < order ? values[k + 1] : aboutEnd.highestDerivative(x, values)).times(step));
        return change;
    }

    /** Returns the w·Fⱼ for these values at an end, and adds up the sizes of their terms. */
    private double[] flux(double x, Complex[] values, double[] terms) {
        int order = equation.order();
        double[] flux = new double[2 * order];
        double width = equation.panel().halfWidth();
        for (int k = 1; k <= order; k++) {
            double[] a = equation.coefficientAbout(k, x);
            for (int i = k - 1; i >= 0; i--) {
                Complex h = values[k - 1 - i];
                for (int derivative = 0; derivative < k - 1 - i; derivative++) {
                    h = h.times(width);
                }
                for (int j = Math.max(0, i - Powers.degree(a)); j <= i; j++) {
                    double factor = (i % 2 == 0 ? 1 : -1) * Powers.falling(i, i - j);
                    double re = factor * a[2 * (i - j)];
                    double im = factor * a[2 * (i - j) + 1];
                    flux[2 * j] += width * (re * h.re() - im * h.im());
                    flux[2 * j + 1] += width * (re * h.im() + im * h.re());
                    terms[j] += width * Doubles.size(re, im) * Doubles.size(h);
                }
            }
        }
        return flux;
    }

    /** The size of the end terms, for rows of norm 1. It is not finite if the wave's values are not. */
    public double endScale() {
        return endScale;
    }

    /** The size of what the ends contribute to a moment. It is below {@link #endScale} if the end terms cancel. */
    public double endIntegral() {
        return endIntegral;
    }

    /** The error that the wave's values bring into the end terms. */
    double endError() {
        return endError;
    }

    /** What that error does to a low moment if it is not amplified. It is below {@link #endError} if h has a steady part. */
    double leastEndError() {
        return leastEndError;
    }

    /** The fluxes w·Fⱼ at the end t = side. */
    double[] flux(int side) {
        return fluxes[side < 0 ? 0 : 1];
    }

    /** The sum of the sizes of the terms of w·Fⱼ, at both ends. */
    double fluxTerms(int j) {
        return fluxTerms[j];
    }

    /** A sample of the errors that the wave's values bring into the fluxes at the end t = side. */
    double[] fluxError(int side) {
        return fluxErrors[side < 0 ? 0 : 1];
    }
}
