package org.filon.engine.recurrence;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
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
    /** Moments of powers about a point more than this many half-widths from the middle cancel in those of a basis. */
    private static final double FARTHEST_CENTRE = 3;

    /**
     * Series leave some hundred ulps in the starting values, which rows of order d amplify like n^(2d). Above this order it is
     * far more accurate to split the panel, unless an irregular singular point leaves no other way.
     */
    private static final int HIGHEST_ORDER_FOR_SERIES = 2;

    private final CheckedWave wave;
    private final Ode ode;
    private final Interval panel;
    private final OdeExpansion expansion;
    private final double[] singularPoints;
    private final int[] fuchsPowers;
    private final double[][] coefficients;
    private final double normalisation;
    private final double condition;
    private final double rate;
    private final double excessError;

    /** The fluxes at the left end and the right, and a sample of the errors that the wave's values bring into them. */
    private final double[][] fluxes = new double[2][];

    private final double[][] fluxErrors = new double[2][];
    private final double[] fluxTerms;
    private double endScale;
    private double endIntegral;
    private double endError;
    private double leastEndError;

    private PanelOde(CheckedWave wave, Ode ode, Interval panel, double[] singularPoints) {
        this.wave = wave;
        this.ode = ode;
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
            coefficients[k] = expansion.coefficientAtMiddle(k, panel);
            double size = Powers.norm(coefficients[k]);
            norm += size;
            uncancelled += expansion.uncancelledNorm(k, offset);
            leading = k == order ? size : leading;
            sumOfRates += k == order ? 0 : Powers.root(size / leading, order - k);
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
        LocalOde local = new LocalOde(coefficients, panel.middle(), panel.halfWidth());
        // Rounding the middle moves the coefficients by an ulp of x.
        double rounding = Doubles.EPSILON * (condition + Doubles.reach(panel) / panel.halfWidth());
        excessError = new OdeCheck(wave, local, singularPoints).excessError(panel, rate / panel.halfWidth(), rounding);
        addEnd(0, panel.from());
        addEnd(1, panel.to());
    }

    /** Returns the ODE on a panel, or null if the wave has none or the panel is too wide for its coefficients. */
    public static @Nullable PanelOde of(CheckedWave wave, Interval panel, List<SpecialPoint> specialPoints) {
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

    /**
     * Returns ∫ τⁿ h dx by {@link PowerMoments}, where τ = (x − {@link #centre})/w, or null if they do not serve this panel.
     */
    public @Nullable MomentVector powerMoments(int count) {
        boolean serves = !ode.isPeriodic()
                && Math.abs(expansion.middleOffset(panel)) <= FARTHEST_CENTRE * panel.halfWidth()
                && (singularPoints.length == 0 || (singularPoints.length == 1 && singularPoints[0] == centre()));
        boolean needed = order() <= HIGHEST_ORDER_FOR_SERIES
                || (singularPoints.length > 0 && SingularPoints.isIrregular(wave, centre()));
        if (!serves || !needed) {
            return null;
        }
        MomentVector moments = PowerMoments.of(wave, about(centre()), panel, count);
        for (int n = 0; moments != null && n < count; n++) {
            moments.error()[n] += excessError * moments.get(n).abs();
        }
        return moments;
    }

    /** Returns the wave's own ODE, in half-widths from a point. */
    private LocalOde about(double x) {
        double[][] expanded = new double[order() + 1][];
        Arrays.setAll(expanded, k -> expansion.coefficient(k, x - ode.centre()));
        return new LocalOde(expanded, x, panel.halfWidth());
    }

    /** The point that the wave expands its ODE about. */
    public double centre() {
        return ode.centre();
    }

    private void addEnd(int end, double x) {
        int order = order();
        fluxes[end] = new double[2 * order];
        fluxErrors[end] = fluxes[end];
        if (isSingularAt(x)) {
            return;
        }
        Complex[] values = wave.values(x, order);
        double width = panel.halfWidth();
        double[] terms = new double[order];
        fluxes[end] = flux(x, values, terms);
        // The coefficients have norm about 1, and a derivative of ψ counts for as much as one of h.
        double size = 0;
        double envelope = 0;
        for (int j = order - 1; j >= 0; j--) {
            size = size * Math.max(1, rate) + terms[j];
            fluxTerms[j] += terms[j];
            envelope = envelope * width / Math.max(1, rate) + Doubles.size(values[j].re(), values[j].im());
        }
        endScale += size;
        double integral = Math.min(size, 2 * envelope * width / Math.max(1, rate));
        endIntegral += integral;
        double ofValues = wave.accuracy(x) + excessError;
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
        for (int k = 1; k <= order(); k++) {
            int degree = ode.coefficient(k).degree();
            steady |= degree >= 0
                    && (degree - k >= ode.coefficient(0).degree()
                            || ode.coefficient(0).degree() < 0);
        }
        return steady && order() > 1 && !ode.isPeriodic();
    }

    /** Returns what moving x by a small step adds to the values. */
    private Complex[] change(double x, Complex[] values, Complex step) {
        int order = order();
        LocalOde aboutEnd = about(x);
        Complex[] change = new Complex[order];
        Arrays.setAll(change, k -> (k + 1 < order ? values[k + 1] : aboutEnd.highestDerivative(x, values)).times(step));
        return change;
    }

    /** Returns the w·Fⱼ for these values at an end, and adds up the sizes of their terms. */
    private double[] flux(double x, Complex[] values, double[] terms) {
        int order = order();
        double[] flux = new double[2 * order];
        double width = panel.halfWidth();
        for (int k = 1; k <= order; k++) {
            // Expanded about the end itself, A_k keeps its digits beside a singular point.
            double[] a = expansion.coefficient(k, x - ode.centre());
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

    /** What that error does to a low moment if it is not amplified. It is below {@link #endError} if h has a steady part. */
    public double leastEndError() {
        return leastEndError;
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

    boolean isSingularEnd(int side) {
        return isSingularAt(side < 0 ? panel.from() : panel.to());
    }

    private boolean isSingularAt(double x) {
        return holds(singularPoints, x);
    }
}
