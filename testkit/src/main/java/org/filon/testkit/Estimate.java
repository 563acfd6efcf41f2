package org.filon.testkit;

import java.util.List;
import org.filon.api.Complex;

/** A number with an estimate of its absolute error. */
record Estimate(Complex value, double error) {
    /** Enough terms to remove four geometric components from a series, and compare three such results. */
    private static final int TERMS = 11;

    Estimate plus(Estimate other) {
        return new Estimate(value.plus(other.value), error + other.error);
    }

    double distanceTo(Estimate other) {
        return value.minus(other.value).abs();
    }

    /** Whether the two errors together cover the difference. A NaN agrees with nothing. */
    boolean agreesWith(Estimate other) {
        return distanceTo(other) <= error + other.error;
    }

    /**
     * The sum of the terms that would follow these, which must be close to a sum of geometric sequences, by Wynn's
     * ε-algorithm. The column whose last three entries agree best wins.
     */
    static Estimate remainderOf(List<Complex> terms) {
        int size = Math.min(TERMS, terms.size());
        Complex[] column = new Complex[size];
        Complex[] before = new Complex[size];
        Complex sum = Complex.ZERO;
        for (int k = size - 1; k >= 0; k--) {
            column[k] = sum;
            before[k] = Complex.ZERO;
            sum = sum.minus(terms.get(terms.size() - size + k));
        }
        Estimate best = new Estimate(Complex.ZERO, Double.POSITIVE_INFINITY);
        for (int order = 0; column.length >= 3; order++) {
            int last = column.length - 1;
            double spread = column[last].minus(column[last - 1]).abs()
                    + column[last].minus(column[last - 2]).abs();
            // Entries drift towards the limit as slowly as the terms fall, which is 3% a term for a power of −0.95.
            if (order % 2 == 0 && 32 * spread < best.error) {
                best = new Estimate(column[last], 32 * spread);
            }
            Complex[] next = new Complex[last];
            for (int k = 0; k < last; k++) {
                next[k] = before[k + 1].plus(Complex.ONE.dividedBy(column[k + 1].minus(column[k])));
            }
            before = column;
            column = next;
        }
        return best;
    }
}
