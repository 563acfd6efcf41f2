package org.filon.engine.kernel.algebra;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.support.Refusal;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/** A factor's argument y(x) over the range of integration. It does not depend on ω. Immutable. */
public final class Argument {
    /** A central difference over this fraction of the scale balances truncation against rounding, at 10⁻¹⁰ each. */
    public static final double DIFFERENCE_STEP = 1e-5;

    private final Substitution map;
    private final Interval range;
    private final @Nullable ArgumentSurvey survey;
    private final boolean identity;
    private final double[] edges;
    private final Interval image;

    /** Throws {@link Refusal} if y leaves the values that are allowed, where those are given. */
    public Argument(Substitution map, Interval range, @Nullable Interval allowed) {
        this.map = map;
        this.range = range;
        identity = map.isIdentity();
        edges = allowed == null ? new double[] {0} : new double[] {0, allowed.from(), allowed.to()};
        survey = map.curve() == null ? null : new ArgumentSurvey(map, range);
        double first = survey == null ? map.at(range.from()) : survey.least();
        double second = survey == null ? map.at(range.to()) : survey.greatest();
        image = Doubles.hull(snapped(first), snapped(second));
        if (allowed != null && !(allowed.contains(image.from()) && allowed.contains(image.to()))) {
            throw new Refusal("a kernel that was set up from " + allowed.from() + " to " + allowed.to()
                    + " is used from " + image.from() + " to " + image.to());
        }
    }

    /** An end whose y is within rounding of zero, or of an edge of what is allowed, is meant to be there. */
    private double snapped(double y) {
        for (double edge : edges) {
            double rounding = Doubles.EPSILON * (Math.abs(map.shift().hi()) + Math.abs(edge));
            if (Double.isFinite(edge) && Math.abs(y - edge) <= rounding && !identity) {
                return edge;
            }
        }
        return y;
    }

    public Substitution map() {
        return map;
    }

    public boolean isIdentity() {
        return identity;
    }

    public boolean isAffine() {
        return survey == null;
    }

    /** Returns the values that y takes on the range. */
    public Interval image() {
        return image;
    }

    /** Whether y turns back so often that its turns are not listed. */
    public boolean oscillates() {
        return survey != null && survey.oscillates();
    }

    /** Returns the points where y is stationary, infinite or undefined. */
    public List<SpecialPoint> specialPoints() {
        return survey == null ? List.of() : survey.specialPoints();
    }

    /** Returns the points where y has a value. If y is affine, that may be outside the range. */
    public List<Double> preimages(double y) {
        if (survey != null) {
            return survey.preimages(y);
        }
        List<Double> found = new ArrayList<>(1);
        for (double end : new double[] {range.from(), range.to()}) {
            if (found.isEmpty() && !identity && snapped(map.at(end)) == y) {
                found.add(end);
            }
        }
        double x = DD.of(y).subtract(map.shift()).divide(map.scale()).hi();
        if (found.isEmpty() && Double.isFinite(x)) {
            found.add(x + 0.0);
        }
        return found;
    }

    /** Returns y(x). A value that rounding alone has taken outside the image is put back. */
    public DD at(DD x) {
        DD y = identity ? x : map.at(x);
        if (image.contains(y.hi()) || !y.isFinite()) {
            return y;
        }
        double nearest = Math.max(image.from(), Math.min(image.to(), y.hi()));
        return isAffine() || Math.abs(y.hi() - nearest) <= 4 * rounding(x.hi()) ? DD.of(nearest) : y;
    }

    /** Returns y′(x), given a length over which y is smooth. */
    public double slope(double x, double length) {
        if (isAffine()) {
            return map.scale().hi();
        }
        double step = Math.max(DIFFERENCE_STEP * length, Math.ulp(x));
        double left = Math.max(range.from(), x - step);
        double right = Math.min(range.to(), x + step);
        return (map.at(right) - map.at(left)) / (right - left);
    }

    /** Returns the error of y(x), which is none if y is affine. */
    public double rounding(double x) {
        // The step is 10⁻¹³ of x, so that it resolves any y that a double can.
        return isAffine() ? 0 : rounding(x, map.at(x), x == 0 ? 0 : slope(x, 1e-8 * Math.abs(x)));
    }

    /** Allows a function g an ulp of its value, and an ulp of x, which is what its first operation may lose. */
    public double rounding(double x, double y, double slope) {
        return Doubles.EPSILON * (Math.max(Math.abs(y), Math.abs(y - map.shift().hi())) + Math.abs(x * slope));
    }
}
