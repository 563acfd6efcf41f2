package org.filon.cli.table;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A row of a table.
 *
 * @param line the number of the line on which it starts
 * @param text the row as it was written
 * @param cells its cells, without padding or quotation marks
 * @param fault why it cannot be split into the table's columns, or null
 */
public record Row(
        long line,
        String text,
        List<String> cells,
        @Nullable String fault) {
    /** {@return the cell in a column, which is empty past the row's end} */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** The number of cells up to the last one that is not empty. */
    int filled() {
        int count = cells.size();
        while (count > 0 && cells.get(count - 1).isEmpty()) {
            count--;
        }
        return count;
    }
}
