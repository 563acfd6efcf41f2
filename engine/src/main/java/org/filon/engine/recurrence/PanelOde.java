package org.filon.engine.recurrence;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * A wave's ODE L h = Σ A_k(t) dᵏh/dtᵏ = 0 on a panel mapped to [−1, 1], with the terms that integrating ψ·L h by parts
 * leaves at the ends:
 *
 * <pre>∫ h L*ψ dx = −w [Σⱼ Fⱼ ψ⁽ʲ⁾],   Fⱼ = Σ_k Σ_{i=j}^{k−1} (−1)ⁱ C(i, j) A_k⁽ⁱ⁻ʲ⁾ h⁽ᵏ⁻¹⁻ⁱ⁾.</pre>
 *
 * At each singular point of the panel L is put in Fuchs's form. For an integrable h the fluxes Fⱼ then vanish there, so
 * that h is never evaluated at it, and the same rows hold across it.
 */
public final class PanelOde {
    private final Interval panel;
    private final OdeExpansion expansion;
    private final double[] singularPoints;
    private final int[] fuchsPowers;
    private final double[][] coefficients;
    private final double normalisation;
    private final double condition;
    private final double rate;
    private final double[] leftFlux;
    private final double[] rightFlux;
    private final double[] fluxTerms;
    private double endScale;
    private double endIntegral;
    private double endError;

    private PanelOde(Wave wave, Ode ode, Interval panel, double[] singularPoints) {
        this.panel = panel;
        this.singularPoints = singularPoints;
        expansion = new OdeExpansion(ode, panel);
        fuchsPowers = new int[singularPoints.length];
        for (int point = 0; point < fuchsPowers.length; point++) {
            fuchsPowers[point] = expansion.fuchsPower(singularPoints[point]);
        }
        int order = ode.order();
        double offset = expansion.middleOffset(panel);
        coefficients = new double[order + 1][];
        double norm = 0;
        double uncancelled = 0;
        double sumOfRates = 0;
        double leading = 0;
        for (int k = order; k >= 0; k--) {
            coefficients[k] = expansion.coefficient(k, offset);
            double size = Powers.norm(coefficients[k]);
            norm += size;
            uncancelled += expansion.uncancelledNorm(k, offset);
            leading = k == order ? size : leading;
            sumOfRates += k == order ? 0 : root(size / leading, order - k);
        }
        rate = sumOfRates;
        condition = uncancelled / norm;
        normalisation = Math.scalb(1.0, -Math.getExponent(norm));
        for (int k = 0; k <= order; k++) {
            Powers.stretch(coefficients[k], 1, normalisation);
            for (int point = 0; point < fuchsPowers.length; point++) {
                double root = Doubles.local(panel, singularPoints[point]);
                coefficients[k] = Powers.timesLinear(coefficients[k], root, fuchsPowers[point]);
            }
        }
        fluxTerms = new double[order];
        leftFlux = flux(wave, panel.from(), panel.from() - ode.centre());
        rightFlux = flux(wave, panel.to(), panel.to() - ode.centre());
    }

    /** Returns the ODE on a panel, or null if the wave has none or the panel is too wide for its coefficients. */
    public static @Nullable PanelOde of(Wave wave, Interval panel, List<SpecialPoint> specialPoints) {
        double[] singular = new double[0];
        for (SpecialPoint point : specialPoints) {
            if (point.isSingular() && panel.contains(point.x()) && !holds(singular, point.x())) {
                singular = Arrays.copyOf(singular, singular.length + 1);
                singular[singular.length - 1] = point.x();
            }
        }
        Ode ode =
                wave.odeNear(singular.length > 0 ? singular[0] : panel.middle()).orElse(null);
        return ode != null && OdeExpansion.fits(ode, panel) ? new PanelOde(wave, ode, panel, singular) : null;
    }

    private double[] flux(Wave wave, double x, double offset) {
        int order = order();
        double[] flux = new double[2 * order];
        if (isSingularAt(x)) {
            return flux;
        }
        Complex[] values = wave.values(x);
        if (values.length < order) {
            throw new IllegalStateException("a wave whose ODE has order " + order + " must give " + order
                    + " values, h and its derivatives, but gave " + values.length);
        }
        double width = panel.halfWidth();
        double[] terms = new double[order];
        for (int k = 1; k <= order; k++) {
            // Expanded about the end itself, A_k keeps its digits beside a singular point.
            double[] a = expansion.coefficient(k, offset);
            for (int point = 0; point < fuchsPowers.length; point++) {
                a = Powers.timesLinear(a, (singularPoints[point] - x) / width, fuchsPowers[point]);
            }
            for (int i = k - 1; i >= 0; i--) {
                Complex h = values[k - 1 - i];
                for (int derivative = 0; derivative < k - 1 - i; derivative++) {
                    h = h.times(width);
                }
                for (int j = Math.max(0, i - Powers.degree(a)); j <= i; j++) {
                    double factor = (i % 2 == 0 ? normalisation : -normalisation) * Powers.falling(i, i - j);
                    double re = factor * a[2 * (i - j)];
                    double im = factor * a[2 * (i - j) + 1];
                    flux[2 * j] += width * (re * h.re() - im * h.im());
                    flux[2 * j + 1] += width * (re * h.im() + im * h.re());
                    terms[j] += width * Doubles.size(re, im) * Doubles.size(h.re(), h.im());
                }
            }
        }
        // The coefficients have norm about 1, and a derivative of ψ counts for as much as one of h.
        double size = 0;
        for (int j = order - 1; j >= 0; j--) {
            size = size * Math.max(1, rate) + terms[j];
            fluxTerms[j] += terms[j];
        }
        double envelope = 0;
        for (int j = order - 1; j >= 0; j--) {
            envelope = envelope * width / Math.max(1, rate) + Doubles.size(values[j].re(), values[j].im());
        }
        endScale += size;
        endIntegral += Math.min(size, 2 * envelope * width / Math.max(1, rate));
        endError += size * wave.accuracy(x);
        return flux;
    }

    private static boolean holds(double[] points, double x) {
        for (double point : points) {
            if (point == x) {
                return true;
            }
        }
        return false;
    }

    private static double root(double value, int index) {
        return index == 1 ? value : index == 2 ? Math.sqrt(value) : Math.pow(value, 1.0 / index);
    }

    public int order() {
        return coefficients.length - 1;
    }

    /** About the largest number of radians that h turns through, or grows by, for each unit of t. */
    public double rate() {
        return rate;
    }

    /** How many singular points the panel holds, at its ends or inside. */
    public int singularPoints() {
        return singularPoints.length;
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
    public double endError() {
        return endError;
    }

    /** The factor by which cancellation has enlarged the rounding error of the coefficients. */
    public double condition() {
        return condition;
    }

    double[] coefficient(int k) {
        return coefficients[k];
    }

    /** The fluxes w·Fⱼ at the end t = side. */
    double[] flux(int side) {
        return side < 0 ? leftFlux : rightFlux;
    }

    /** The sum of the sizes of the terms of w·Fⱼ, at both ends. */
    double fluxTerms(int j) {
        return fluxTerms[j];
    }

    /** A sample of the errors that the wave's values bring into the fluxes at the end t = side. */
    double[] fluxError(int side) {
        double[] error = new double[2 * order()];
        for (int j = 0; j < order() && !isSingularEnd(side); j++) {
            error[2 * j] = fluxTerms[j] * endError / endScale * Noise.re(j + 8 + 4 * side);
            error[2 * j + 1] = fluxTerms[j] * endError / endScale * Noise.im(j + 8 + 4 * side);
        }
        return error;
    }

    boolean isSingularEnd(int side) {
        return isSingularAt(side < 0 ? panel.from() : panel.to());
    }

    private boolean isSingularAt(double x) {
        return holds(singularPoints, x);
    }
}
