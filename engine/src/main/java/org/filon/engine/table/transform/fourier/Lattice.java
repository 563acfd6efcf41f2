package org.filon.engine.table.transform.fourier;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Interval;
import org.filon.engine.table.segment.Knots;
import org.filon.special.numerics.Fma;

/**
 * The even grid of a {@link NonuniformFft}: the points origin + jΔ, taken exactly. Cell j runs from point j to point j + 1.
 * Where the knots are even too, Δ is chosen so that {@link #PERIOD} intervals fill a whole number of cells.
 *
 * @param cellsInAPeriod that number, or 0 if the knots are not even
 * @param firstKnot the number of the knot at the origin, if they are
 */
record Lattice(double origin, DD step, int cellsInAPeriod, int firstKnot) {
    /** With this many intervals in a period, Δ is seldom more than a few percent shorter than it need be. */
    static final int PERIOD = 16;

    /** A knot is even if it lies within this part of an interval of its place. The square of that is below the rounding. */
    static final double EVEN = 1e-8;

    /** The most cells that one Gauss rule spans. Longer segments are cut, which keeps the rounding of their points small. */
    static final int LONGEST_SEGMENT = 4;

    /** The fewest even intervals that repay the work on a period. */
    private static final int FEWEST_EVEN = 512;

    /** The range gets at least this many cells, since short sums round less. */
    private static final int FEWEST_CELLS = 200;

    /** Returns a lattice that is twice as fine as the fastest frequency needs. */
    static Lattice of(Knots knots, Interval range, double fastest) {
        double longest = Math.min(FftWindow.BAND / fastest, 2 * range.halfWidth() / FEWEST_CELLS);
        int first = knots.intervalAbove(range.from()) + 1;
        int count = knots.intervalBelow(range.to()) - first;
        if (count >= FEWEST_EVEN) {
            double width = (knots.at(first + count) - knots.at(first)) / count;
            double middle = knots.at(first + count / 2) - knots.at(first);
            if (Math.abs(middle - (count >> 1) * width) <= EVEN * width && width <= LONGEST_SEGMENT * longest) {
                int cells = (int) Math.ceil(PERIOD * width / longest);
                return new Lattice(knots.at(first), DD.of(PERIOD * width).divide(cells), cells, first);
            }
        }
        return new Lattice(range.from(), DD.of(longest), 0, 0);
    }

    DD point(long j) {
        return step.multiply((double) j).add(origin);
    }

    /** Returns how many steps x lies beyond a point, which may be a whole number of {@link #PERIOD}ths. */
    double offset(double x, double point) {
        double distance = x - origin;
        double rest = Fma.sumError(x, -origin, distance) - Fma.productError(point, step.hi());
        return ((distance - point * step.hi()) + (rest - point * step.lo())) / step.hi();
    }

    /** Returns the number of the cell that holds x, or of its neighbour if x is within rounding of that. */
    long cell(double x) {
        return (long) Math.floor((x - origin) / step.hi());
    }

    /** Returns the point at which knot i would lie if the knots were exactly even. */
    double place(int i) {
        return (double) (i - firstKnot) * cellsInAPeriod / PERIOD;
    }
}
