package org.filon.cli.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What was read of a data file. The arrays have one length, of at least 2, and hold finite numbers.
 *
 * @param variable the name of the column of x, or x if it has none or was transformed
 * @param x strictly increasing or strictly decreasing
 * @param series one or more functions of it
 */
@SuppressWarnings("ArrayRecordComponent")
public record Samples(String variable, double[] x, List<Series> series) {
    /**
     * The values of one function.
     *
     * @param name its column's name, or else its number
     * @param re the real parts
     * @param im the imaginary parts, or null
     * @param sigma the standard deviations, or null
     */
    public record Series(String name, double[] re, double @Nullable [] im, double @Nullable [] sigma) {}

    /** {@return the least x} */
    public double least() {
        return Math.min(x[0], x[x.length - 1]);
    }

    /** {@return the greatest x} */
    public double greatest() {
        return Math.max(x[0], x[x.length - 1]);
    }
}
