package org.filon.engine.kernel.composed;

import java.util.List;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.algebra.Value;

/** A leaf of an expression at one frequency, as a function of x. */
public interface Operand {

    Value value(double x);

    /** Returns the error of the value, relative to the envelope. */
    double accuracy(double x);

    List<SpecialPoint> specialPoints();

    /** Returns the special points beside which the function may oscillate without end. */
    default List<Double> essentialSingularities() {
        return List.of();
    }
}
