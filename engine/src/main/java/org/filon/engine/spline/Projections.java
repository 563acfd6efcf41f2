package org.filon.engine.spline;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.filon.engine.support.Interruption;

/**
 * The projections of a spline on a binary tree of blocks of intervals, each made when it is first wanted. A block's
 * length is a power of two that divides its first interval's number. Threads may share it.
 */
final class Projections {
    /** The moments for one projection cost as much as those of about half as many intervals. */
    static final int SHORTEST = 16;

    private final Spline spline;
    private final Knots knots;

    /** By the middle knot, which no two blocks share. */
    private final Map<Integer, Projection> known = new ConcurrentHashMap<>();

    Projections(Spline spline, Knots knots) {
        this.spline = spline;
        this.knots = knots;
    }

    Projection of(int first, int length) {
        int middle = first + length / 2;
        Projection projection = known.get(middle);
        if (projection == null) {
            Interruption.check();
            // A race only makes the same projection twice.
            projection = length == SHORTEST
                    ? new Projection(spline, knots, first, first + length)
                    : new Projection(of(first, length / 2), of(middle, length / 2));
            known.put(middle, projection);
        }
        return projection;
    }
}
