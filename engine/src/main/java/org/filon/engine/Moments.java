package org.filon.engine;

import java.util.Objects;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.support.Heap;
import org.filon.special.numerics.basis.PolynomialBasis;

/** The moments σₙ = ∫ φₙ h dx of a kernel over an interval, for |n| below a count. Immutable. */
public final class Moments {
    private static final int MOST = 10_000_000;

    /** A moment and its error take 24 bytes, the solver 8 more for a while, and the collector needs room around them. */
    private static final int BYTES_EACH = 48;

    private final MomentVector vector;
    private final int first;
    private final int count;

    private Moments(MomentVector vector, int first, int count) {
        this.vector = vector;
        this.first = first;
        this.count = count;
    }

    static Moments compute(Kernel kernel, double omega, double a, double b, Basis basis, int count) {
        if (count < 1 || count > MOST) {
            throw new IllegalArgumentException("the count of moments must be from 1 to " + MOST + ", not " + count);
        }
        Heap.require((basis == Basis.FOURIER ? 2L : 1L) * count * BYTES_EACH, count + " moments");
        Interval range = Limits.finiteRange(a, b);
        MomentSource source = kernel.integrable(omega, range);
        MomentVector vector;
        if (basis == Basis.FOURIER) {
            source.overPeriod(range).requireUsable();
            vector = source.overPeriod(range).moments(count);
        } else {
            vector = source.moments(range, PolynomialBasis.of(basis), count, GrowthLimit.EVERY_MOMENT);
        }
        // Reversing the range turns the sign of dx, and that of the odd polynomials back again.
        for (int n = 0; n < vector.count(); n++) {
            double sign = a > b && (basis == Basis.FOURIER || n % 2 == 0) ? -1 : 1;
            // Adding to zero leaves no negative zeros.
            vector.re()[n] = 0 + sign * vector.re()[n];
            vector.im()[n] = 0 + sign * vector.im()[n];
        }
        return new Moments(vector, basis == Basis.FOURIER ? 1 - count : 0, count);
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
