package org.filon.engine;

import java.util.Objects;
import org.filon.api.Complex;
import org.filon.engine.recurrence.MomentVector;

/** The moments σₙ = ∫ φₙ h dx of a kernel over an interval, for |n| below a count. Immutable. */
public final class Moments {
    private final MomentVector vector;
    private final int first;
    private final int count;

    Moments(MomentVector vector, int first, int count) {
        this.vector = vector;
        this.first = first;
        this.count = count;
    }

    /** {@return the lowest n: 0, or 1 − count in the Fourier basis} */
    public int first() {
        return first;
    }

    /** {@return the count that was asked for, which is one above the highest n} */
    public int count() {
        return count;
    }

    /** {@return σₙ, for first() ≤ n &lt; count()} */
    public Complex value(int n) {
        return vector.get(Objects.checkIndex(n - first, count - first));
    }

    /** {@return an estimate of the absolute error of σₙ, which grows like n² beside a singular end} */
    public double error(int n) {
        return vector.error()[Objects.checkIndex(n - first, count - first)];
    }
}
