package org.filon.engine.kernel.ode;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.CheckedWave;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * A wave's ODE L h = Σ A_k(t) dᵏh/dtᵏ = 0 on a panel mapped to [−1, 1], held against the wave's values. At each singular point
 * of the panel L is put in Fuchs's form, so that the same rows hold across it.
 */
public final class PanelOde {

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

    private PanelOde(CheckedWave wave, Ode ode, Interval panel, double[] singularPoints) {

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

        LocalOde local = new LocalOde(coefficients, panel.middle(), panel.halfWidth());
        // Rounding the middle moves the coefficients by an ulp of x.
        double rounding = Doubles.EPSILON * (condition + Doubles.reach(panel) / panel.halfWidth());
        excessError = new OdeCheck(wave, local, singularPoints).excessError(panel, rate / panel.halfWidth(), rounding);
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

    /** Returns the wave's own ODE, in half-widths from a point. */
    public LocalOde about(double x) {
        double[][] expanded = new double[order() + 1][];
        Arrays.setAll(expanded, k -> expansion.coefficient(k, x - ode.centre()));
        return new LocalOde(expanded, x, panel.halfWidth());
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

    /** The factor by which cancellation has enlarged the rounding error of the coefficients. */
    public double condition() {
        return condition;
    }

    public double[] coefficient(int k) {
        return coefficients[k];
    }

    public boolean isSingularAt(double x) {
        return holds(singularPoints, x);
    }

    /** The relative error of the values, if they are further from the ODE than the wave says, and otherwise zero. */
    public double excessError() {
        return excessError;
    }

    public Ode ode() {
        return ode;
    }

    public Interval panel() {
        return panel;
    }

    /** Returns A_k about an end of the panel. Expanded there, it keeps its digits beside a singular point. */
    public double[] coefficientAbout(int k, double end) {
        double[] a = expansion.coefficient(k, end - ode.centre());
        for (int point = 0; point < fuchsPowers.length; point++) {
            a = Powers.timesLinear(a, (singularPoints[point] - end) / panel.halfWidth(), fuchsPowers[point]);
        }
        Powers.stretch(a, 1, normalisation);
        return a;
    }
}
