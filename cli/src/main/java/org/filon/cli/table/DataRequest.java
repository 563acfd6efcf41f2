package org.filon.cli.table;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * What the user wants of a data file.
 *
 * @param columns each is X,Y or X,RE,IM, by name or by number from 1. Y may be a range FIRST:LAST, and the X 0 counts
 *     the rows. With none, the file's header decides.
 * @param sigma the column, or the range of columns, of y's standard deviations; or null
 * @param block which of several tables to read, from 1 or back from −1; or 0 if there must be only one
 * @param lines the lines on which rows are looked for
 * @param transform makes x of the number in its column; or null
 * @param low the least x that is needed, or −∞ for all
 * @param high the greatest x that is needed, or ∞ for all
 */
public record DataRequest(
        List<String> columns,
        @Nullable String sigma,
        int block,
        LineRange lines,
        @Nullable DoubleUnaryOperator transform,
        double low,
        double high) {
    /** {@return the request for the whole of a file's only table} */
    public static DataRequest whole(String... columns) {
        return new DataRequest(
                List.of(columns), null, 0, LineRange.ALL, null, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    }

    /** Whether x is the number of the row, so that one column of numbers is enough. */
    boolean countsRows() {
        return !columns.isEmpty() && columns.get(0).split(",", -1)[0].strip().equals("0");
    }
}
