package org.filon.formula.recognition;

import java.util.ArrayList;
import java.util.List;
import org.filon.formula.analysis.Range;
import org.filon.formula.expression.Node;

/**
 * The integrand on a part of the range.
 *
 * @param origin the point that x is measured from, in the integrand and in the range
 */
record Subrange(Node integrand, Range range, double origin) {
    /** Returns the subranges between those of some points that are inside. */
    List<Subrange> cutAt(double... points) {
        List<Subrange> subranges = new ArrayList<>();
        double from = range.from();
        for (double point : range.within(points)) {
            if (range.surrounds(point)) {
                subranges.add(new Subrange(integrand, new Range(from, point), origin));
                from = point;
            }
        }
        subranges.add(new Subrange(integrand, new Range(from, range.to()), origin));
        return subranges;
    }
}
