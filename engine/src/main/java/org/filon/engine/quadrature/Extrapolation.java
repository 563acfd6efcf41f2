package org.filon.engine.quadrature;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.jspecify.annotations.Nullable;

/**
 * Sums the rings that cannot be sampled, by Wynn's ε-algorithm. Powers and logarithms of the distance make the partial
 * sums a sum of geometric sequences, and column 2m of the table removes m of those.
 */
final class Extrapolation {
    private static final int MOST_SEQUENCES = 4;

    /** With more rings than this, the limit is also held against that of the first three quarters. */
    private static final int MANY_RINGS = 40;

    private Extrapolation() {}

    /** Returns the best limit that agrees with the bound and with the limits from deeper rings. */
    static @Nullable Remainder of(List<Ring> rings, Remainder bound) {
        int count = rings.size();
        Complex[] sums = new Complex[count];
        Complex[] shaken = new Complex[count];
        double[] deeperErrors = new double[count];
        sums[count - 1] = Complex.ZERO;
        // Counted back from the last ring, the sums stay as small as the remainder, and keep its digits.
        for (int k = count - 1; k >= 0; k--) {
            if (k < count - 1) {
                sums[k] = sums[k + 1].minus(rings.get(k + 1).value());
                deeperErrors[k] = deeperErrors[k + 1] + rings.get(k + 1).error();
            }
            shaken[k] = sums[k].plus(
                    Complex.real((k % 2 == 0 ? 0.5 : -0.5) * rings.get(k).error()));
        }
        Complex[][] table = table(sums);
        Complex[][] shakenTable = table(shaken);
        // Where the kernel still oscillates, the sizes grow inwards, and no limit can be read off.
        int falling = count - 1;
        while (falling > 0 && rings.get(falling - 1).size() > rings.get(falling).size()) {
            falling--;
        }
        Remainder best = null;
        Complex bestLimit = Complex.ZERO;
        double bestError = bound.error();
        double bestSaving = 0;
        for (int k = count - 1; k >= (count > MANY_RINGS ? count - 4 : 0); k--) {
            for (int m = 1; m <= MOST_SEQUENCES && k - falling >= 2 * m + 2; m++) {
                Complex[] column = table[m];
                Complex limit = column[k];
                double error = 2
                        * (distance(limit, column[k - 1])
                                + distance(limit, column[k - 2])
                                + distance(limit, shakenTable[m][k]));
                // Sizes that fall like a power of k, not geometrically, move the limit only slowly.
                error += count > MANY_RINGS ? 4 * distance(limit, column[3 * k / 4]) : 0;
                double saving = deeperErrors[k];
                boolean agrees = distance(limit, bestLimit) <= error + bestError + (saving - bestSaving);
                if (agrees && error - saving < bestError - bestSaving) {
                    boolean suspect = bound.suspect() && error > 1e-3 * limit.abs();
                    best = new Remainder(limit.minus(sums[k]), error, k + 1, suspect);
                    bestLimit = limit;
                    bestError = error;
                    bestSaving = saving;
                }
            }
        }
        return best;
    }

    /** Returns the even columns. Place k of column m is made from the sums k − 2m to k. */
    private static Complex[][] table(Complex[] sums) {
        Complex[][] even = new Complex[MOST_SEQUENCES + 1][];
        Complex[] before = new Complex[sums.length];
        Arrays.fill(before, Complex.ZERO);
        Complex[] current = sums;
        for (int column = 1; column <= 2 * MOST_SEQUENCES; column++) {
            Complex[] next = new Complex[sums.length];
            Arrays.fill(next, new Complex(Double.NaN, Double.NaN));
            for (int k = column; k < sums.length; k++) {
                next[k] = before[k - 1].plus(Complex.ONE.dividedBy(current[k].minus(current[k - 1])));
            }
            before = current;
            current = next;
            if (column % 2 == 0) {
                even[column / 2] = current;
            }
        }
        return even;
    }

    private static double distance(Complex a, Complex b) {
        return a.minus(b).abs();
    }
}
