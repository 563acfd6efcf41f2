package org.filon.cli.table;

import org.jspecify.annotations.Nullable;

/** Rows that cannot be read as samples, with no sample between them: a preamble, a footer, or spoilt rows. */
final class Gap {
    /**
     * One such row.
     *
     * @param row the row
     * @param fault why it is no sample
     * @param x the number in the column of x, or NaN
     * @param missing whether all that is wrong with it is a missing value
     */
    record Misfit(Row row, String fault, double x, boolean missing) {
        long line() {
            return row.line();
        }
    }

    private final Misfit first;
    private Misfit last;
    private Misfit worst;
    private @Nullable Misfit firstNumeric;
    private @Nullable LineRange skipped;

    Gap(Misfit first) {
        this.first = first;
        this.last = first;
        this.worst = first;
    }

    /** Takes in a row, the first included. The header is not said to be skipped. */
    void add(Misfit misfit, boolean header) {
        last = misfit;
        worst = worst.missing && !misfit.missing ? misfit : worst;
        if (firstNumeric == null && !Double.isNaN(misfit.x) && Cells.numbers(misfit.row) > 1) {
            firstNumeric = misfit;
        }
        if (!header) {
            skipped = new LineRange(skipped == null ? misfit.line() : skipped.first(), misfit.line());
        }
    }

    Misfit first() {
        return first;
    }

    Misfit last() {
        return last;
    }

    /** The first row with more wrong than a missing value, or else the first row. */
    Misfit worst() {
        return worst;
    }

    /** The first row with an x and another number, or null. */
    @Nullable
    Misfit firstNumeric() {
        return firstNumeric;
    }

    /** The lines from the first row to the last, without the header; or null if there is only that. */
    @Nullable
    LineRange skipped() {
        return skipped;
    }
}
