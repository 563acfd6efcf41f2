package org.filon.engine.compose;

import java.util.List;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.jspecify.annotations.Nullable;

/** A leaf of an expression at one frequency, as a function of x. */
interface Operand {
    /**
     * The local frequencies of a function's modes, in radians per unit of x. Each mode keeps its place from point to point.
     *
     * @param error what rounding may have added to each
     */
    record Frequencies(double[] values, double error) {
        /** Those of a function that does not oscillate. */
        static final Frequencies NONE = new Frequencies(new double[1], 0);
    }

    Value value(double x);

    /** Returns the error of the value, relative to the envelope. */
    double accuracy(double x);

    /** Returns an upper estimate of the modulus on a part. It is unreliable if a special point is on the part. */
    double bound(Interval part);

    List<SpecialPoint> specialPoints();

    /** Returns the special points beside which the function may oscillate without end. */
    default List<Double> essentialSingularities() {
        return List.of();
    }

    /** Returns the local frequencies at x, given a length over which they are smooth. They are NaN if they are unknown. */
    Frequencies frequencies(double x, double length);

    /** Returns the best form on a part, or null if the part must be split. */
    @Nullable
    LocalForm best(Interval part);

    /** Returns the form that samples the function, however fast it turns. */
    LocalForm sampled(Interval part);
}
