package org.filon.engine.compose;

import java.util.List;
import org.filon.api.Interval;
import org.filon.engine.basis.ChebyshevGrid;
import org.filon.engine.moments.Assembly;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;

/**
 * A composed wave on one part, as a sum of {@link Term}s. It serves any number of moments.
 *
 * @param real whether the wave is the real part of that sum
 * @param remainder a bound on ∫ |h − the sum| beyond the terms' own errors: zero if they have converged, infinite if nothing
 *     is known, and NaN if h is not finite
 * @param cut the t at which splitting would help most, or NaN if there is no such place
 */
record Expansion(Interval part, List<Term> terms, boolean real, double remainder, double cut) {
    /** Tₙ(t(s)) needs this many times the degree that the slope of t(s) suggests, because t(s) is singular nearby. */
    private static final double STRETCH_MARGIN = 1.4;

    /** Returns the expansion that leaves everything out. */
    static Expansion omitted(Interval part, double remainder) {
        return new Expansion(part, List.of(), false, remainder, Double.NaN);
    }

    double scale() {
        double scale = 0;
        for (Term term : terms) {
            scale += term.scale();
        }
        return scale;
    }

    double error() {
        double error = 0;
        for (Term term : terms) {
            error += term.error();
        }
        return error;
    }

    /** Adds the terms to the moments of a panel that holds the part. */
    void addTo(Assembly assembly) {
        int count = assembly.countFor(part);
        MomentVector sum = new MomentVector(count);
        for (Term term : terms) {
            double[] position = term.position();
            if (position != null) {
                addInOwnVariable(term, position, assembly);
                continue;
            }
            MomentVector moments = term.moments(count);
            for (int n = 0; n < count; n++) {
                sum.re()[n] += moments.re()[n];
                sum.im()[n] += real ? 0 : moments.im()[n];
                sum.error()[n] += moments.error()[n];
            }
        }
        sum.setScale(scale());
        assembly.add(part, sum);
    }

    private void addInOwnVariable(Term term, double[] position, Assembly assembly) {
        double[] slopes = Series.at(Series.derivative(position), new double[] {-1, -0.5, 0, 0.5, 1});
        double stretch = Math.sqrt(Doubles.largest(slopes, 0, slopes.length));
        double degree = STRETCH_MARGIN * stretch * assembly.countFor(part) + position.length + 4;
        ChebyshevGrid grid = Assembly.gridFor((int) degree);
        double[] points = Series.at(position, grid.nodes());
        for (int j = 0; j < points.length; j++) {
            points[j] = assembly.local(part, part.halfWidth() * (1 + points[j]));
        }
        MomentVector moments = term.moments(points.length);
        if (real) {
            moments = new MomentVector(moments.re(), new double[points.length], moments.error(), moments.scale());
        }
        assembly.add(
                points,
                moments,
                stretch * Math.sqrt(part.halfWidth() / assembly.panel().halfWidth()));
    }
}
