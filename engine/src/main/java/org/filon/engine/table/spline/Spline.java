package org.filon.engine.table.spline;

import org.filon.api.Interval;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.engine.table.segment.Segment;

/**
 * The not-a-knot cubic spline S of real samples: its third derivative is continuous at the second knot and the last
 * but one, so that cubics are exact. Immutable.
 */
public final class Spline {
    /** The spline as it is integrated over a range. Noise in the samples at the range's ends is a step in the integrand. */
    public record Over(Spline spline, Interval range) implements PiecewisePolynomial {
        @Override
        public Knots knots() {
            return spline.knots;
        }

        @Override
        public void read(int i, double from, double to, Segment into) {
            spline.read(i, range.from() < spline.knots.at(i) && spline.knots.at(i + 1) < range.to(), into);
            into.restrict(spline.knots, i, from, to);
        }

        @Override
        public boolean isCubicSpline() {
            return true;
        }
    }

    private final Knots knots;
    private final double[] y;
    private final double[] slopes;
    private final InterpolationError error;

    Spline(Knots knots, double[] y) {
        this.knots = knots;
        this.y = y;
        slopes = new SlopeSystem(knots).slopes(y);
        error = new InterpolationError(knots, y, slopes);
    }

    Knots knots() {
        return knots;
    }

    public double sample(int i) {
        return y[i];
    }

    public InterpolationError error() {
        return error;
    }

    /** Returns S at a point of interval i. */
    double at(int i, double x) {
        return hermite(knots, i, x, y[i], y[i + 1], slopes[i], slopes[i + 1]);
    }

    /**
     * Evaluates the cubic with given values and slopes at the ends of interval i. It expands about the nearer knot, and so is
     * accurate where the cubic vanishes there.
     */
    public static double hermite(
            Knots knots, int i, double x, double left, double right, double leftSlope, double rightSlope) {
        double width = knots.width(i);
        double u = (x - knots.at(i)) / width;
        double v = (knots.at(i + 1) - x) / width;
        double rise = right - left;
        double line = u < v ? left + u * rise : right - v * rise;
        return line + u * v * (v * (width * leftSlope - rise) - u * (width * rightSlope - rise));
    }

    /** Sets a segment to the whole of interval i, which is inner if the integral goes on beyond both its ends. */
    public void read(int i, boolean inner, Segment into) {
        double width = knots.width(i);
        double rise = y[i + 1] - y[i];
        double[] cubic = into.value;
        cubic[2] = 0.125 * width * (slopes[i + 1] - slopes[i]);
        cubic[3] = 0.125 * width * (slopes[i + 1] + slopes[i]) - 0.25 * rise;
        cubic[0] = y[i] + 0.5 * rise - cubic[2];
        cubic[1] = 0.5 * rise - cubic[3];
        cubic[4] = 0;
        cubic[5] = 0;
        error.read(i, into.defect);
        into.remainder = error.remainder(i) + Segment.ROUNDING * Segment.size(cubic);
        into.smoothRemainder = error.isSmooth(i) || (inner && error.isNoise(i)) ? error.remainder(i) : 0;
    }

    /**
     * Does the transpose of {@link #read}. It adds to the coefficients of a functional Σ aᵢ yᵢ + Σ bᵢ sᵢ
     * those of ∫ S h over interval i, from the moments ∫ tᵏ h dx there.
     */
    public static void addWeights(Knots knots, int i, double[] moments, double[] a, double[] b) {
        double even = moments[2] - moments[0];
        double odd = moments[3] - moments[1];
        double ofRise = 0.5 * moments[1] - 0.25 * odd;
        a[i] += 0.5 * moments[0] - ofRise;
        a[i + 1] += 0.5 * moments[0] + ofRise;
        b[i] += 0.125 * knots.width(i) * (odd - even);
        b[i + 1] += 0.125 * knots.width(i) * (odd + even);
    }
}
