package org.filon.cli.table;

/**
 * Some lines of a file, numbered from 1.
 *
 * @param first the first of them
 * @param last the last of them
 */
public record LineRange(long first, long last) {
    /** Every line. */
    public static final LineRange ALL = new LineRange(1, Long.MAX_VALUE);

    @Override
    public String toString() {
        return first == last ? "line " + first : "lines " + first + " to " + last;
    }
}
