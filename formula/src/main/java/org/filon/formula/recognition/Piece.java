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
record Piece(Node integrand, Range range, double origin) {
    /** Returns the pieces between those of some points that are inside. */
    List<Piece> cutAt(double... points) {
        List<Piece> pieces = new ArrayList<>();
        double from = range.from();
        for (double point : range.within(points)) {
            if (range.surrounds(point)) {
                pieces.add(new Piece(integrand, new Range(from, point), origin));
                from = point;
            }
        }
        pieces.add(new Piece(integrand, new Range(from, range.to()), origin));
        return pieces;
    }
}
