package org.filon.formula.recognition;

import org.filon.formula.analysis.Range;
import org.filon.formula.expression.Node;

/**
 * The integrand on a part of the range.
 *
 * @param origin the point that x is measured from, in the integrand and in the range
 */
record Piece(Node integrand, Range range, double origin) {
    Piece on(double from, double to) {
        return new Piece(integrand, new Range(from, to), origin);
    }
}
