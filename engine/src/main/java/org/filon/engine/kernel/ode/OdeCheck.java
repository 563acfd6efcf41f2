package org.filon.engine.kernel.ode;

import java.util.Arrays;
import java.util.Locale;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.CheckedWave;
import org.filon.special.numerics.Doubles;

/**
 * Holds a wave's values against its ODE. The recurrence trusts both, and turns a contradiction between them into a wrong
 * number. So the values at one point are carried a short way by the ODE, and compared with the values there.
 */
public final class OdeCheck {
    /** The points t of an interval that are tried. They are irregular, so as to miss zeros of h. */
    private static final double[] POINTS = {0.2361, -0.6180, 0.7082};

    /** The first step, in radians. Simpson's rule is exact on it, and it shows an ODE that is off by 10⁻¹⁰. */
    private static final double SHORT_STEP = 1.0 / 256;

    /** The step that measures a mismatch, in radians. Over it, noise and a wrong coefficient count alike. */
    private static final double LONG_STEP = 0.5;

    /** A mismatch below this is rounding, whatever the wave says. Common libraries are 100 ulps off. */
    private static final double ROUNDING = 1e-13;

    /** A step holds the errors of two sets of values, and is only a sample of them. */
    private static final double MARGIN = 8;

    /** A larger mismatch is no approximation of h, however crude, but a mistake. */
    private static final double CONTRADICTION = 1e-3;

    /** An interval on which h turns this far is not one where a formula for h cancels, as sin z − z cos z does near 0. */
    private static final double CONCLUSIVE_RADIANS = 6;

    /** Nor is one that is this part of the whole range, unless the values are useless. */
    private static final double CONCLUSIVE_PART = 0.25;

    private final CheckedWave wave;
    private final LocalOde ode;
    private final double[] singular;

    /** The singular points are those that no step may touch. */
    public OdeCheck(CheckedWave wave, LocalOde ode, double... singular) {
        this.wave = wave;
        this.ode = ode;
        this.singular = singular;
    }

    /**
     * Returns a bound on the relative error of the values on an interval if they are worse than the wave says, and else zero.
     * Throws {@link IllegalStateException} if they contradict the ODE.
     *
     * @param rate about the largest number of radians that h turns through for each unit of x
     * @param rounding the relative error of the ODE's coefficients
     */
    public double excessError(Interval interval, double rate, double rounding) {
        double radian = 1 / Math.max(rate, 1 / (CONCLUSIVE_PART * interval.halfWidth()));
        if (excess(Doubles.global(interval, POINTS[0]), radian, SHORT_STEP, rounding) == 0) {
            return 0;
        }
        // The median passes over a step that crosses a seam between two formulas for h.
        double[] mismatches = new double[POINTS.length];
        Arrays.setAll(mismatches, k -> excess(Doubles.global(interval, POINTS[k]), radian, LONG_STEP, rounding));
        Arrays.sort(mismatches);
        double median = mismatches[1];
        boolean conclusive = 2 * rate * interval.halfWidth() >= CONCLUSIVE_RADIANS
                || interval.halfWidth() >= CONCLUSIVE_PART * wave.range().halfWidth();
        if (conclusive && median > CONTRADICTION) {
            throw CheckedWave.fault(
                    wave.kernel(),
                    String.format(
                            Locale.ROOT,
                            "its ODE contradicts its values between x = %.6g and %.6g, by %.1e of their size. Check the"
                                    + " equation's signs and powers of omega, and that the derivatives are with respect to x",
                            interval.from(),
                            interval.to(),
                            median));
        }
        return MARGIN * median;
    }

    /** Returns the error of the highest derivative after one step, relative to its envelope; zero if it is only rounding. */
    private double excess(double x, double radian, double radians, double rounding) {
        int top = ode.order() - 1;
        double end = x + radians * radian;
        double step = end - x;
        for (double point : singular) {
            step = x <= point && point <= end ? 0 : step;
        }
        if (!(step > 0)) {
            return 0;
        }
        Complex[] values = wave.values(x, top + 1);
        Complex[] atEnd = wave.values(end, top + 1);
        Complex change = radians == SHORT_STEP ? bySimpson(x, step, values, atEnd) : byTaylor(x, step, values);
        double envelope = LocalOde.envelope(values, top + 1, 1 / radian);
        Complex miss = atEnd[top].minus(values[top]).minus(change);
        double mismatch = Doubles.size(miss) / envelope;
        for (int k = 0; k < top; k++) {
            mismatch *= radian;
        }
        boolean shows = envelope > Doubles.NEAR_UNDERFLOW
                && mismatch > ROUNDING
                && mismatch > MARGIN * (rounding + wave.accuracy(x))
                && Double.isFinite(mismatch);
        return shows ? mismatch : 0;
    }

    /** Returns the change of the highest derivative by Simpson's rule, with Hermite's cubic for the values at the middle. */
    private Complex bySimpson(double x, double step, Complex[] atStart, Complex[] atEnd) {
        Complex first = ode.highestDerivative(x, atStart);
        Complex last = ode.highestDerivative(x + step, atEnd);
        Complex[] atMiddle = new Complex[ode.order()];
        for (int k = 0; k < atMiddle.length; k++) {
            Complex bend = k + 1 < atMiddle.length ? atStart[k + 1].minus(atEnd[k + 1]) : first.minus(last);
            atMiddle[k] = atStart[k].plus(atEnd[k]).times(0.5).plus(bend.times(step / 8));
        }
        return first.plus(last)
                .plus(ode.highestDerivative(x + step / 2, atMiddle).times(4))
                .times(step / 6);
    }

    /** Returns the same from the Taylor series, or NaN if that does not converge. */
    private Complex byTaylor(double x, double step, Complex[] values) {
        double[] series = ode.taylor(x, step, values);
        if (series == null) {
            return Complex.real(Double.NaN);
        }
        int top = ode.order() - 1;
        Complex change = Complex.ZERO;
        for (int n = Powers.degree(series); n > top; n--) {
            change = change.plus(new Complex(series[2 * n], series[2 * n + 1]).times(Powers.falling(n, top)));
        }
        return change.times(Math.pow(step, -top));
    }
}
