package org.filon.formula.expression;

import org.filon.api.Complex;

/** The detail of an {@link Operation#LOCAL} node, whose operands are a node, that node's own operands, and x. */
public interface LocalValue {
    /**
     * Improves a value that may have lost its digits.
     *
     * @param direct the value as it was computed
     * @param size the size of the operands that it was computed from, to which its rounding error is proportional
     */
    Complex improve(double x, Complex direct, double size);
}
