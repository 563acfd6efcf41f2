package org.filon.cli.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.filon.cli.table.Separator.Word;
import org.jspecify.annotations.Nullable;

/** Finds the empty cells of a table that is separated by spaces, where only the layout shows them. */
final class SpacedColumns {
    private final List<Word> header;
    private final boolean wideGaps;
    private final int leastCells;

    SpacedColumns(String header, int leastCells) {
        this.leastCells = leastCells;
        this.header = Separator.words(header, 1);
        this.wideGaps = Separator.words(header, 2).size() == this.header.size();
    }

    /** Gives the row with each cell in its column, or with a fault. */
    Row arrange(Row row) {
        // Where gaps are two spaces wide, a single space may lie within a cell.
        for (int gap = wideGaps ? 2 : 1; gap >= 1; gap--) {
            List<Word> words = Separator.words(row.text(), gap);
            List<String> cells = aligned(words, Word::start);
            cells = cells != null ? cells : aligned(words, Word::end);
            if (cells != null) {
                return new Row(row.line(), row.text(), cells, null);
            }
        }
        if (row.cells().size() >= header.size()
                || Separator.words(row.text(), 2).size() == 1) {
            return row;
        }
        List<String> cells = new ArrayList<>();
        int end = -1;
        for (Word word : Separator.words(row.text(), 1)) {
            cells.addAll(Collections.nCopies(word.start() - end - 1, ""));
            cells.add(word.text());
            end = word.end();
        }
        // The last possibility is one space after every cell, empty or not.
        return cells.size() + row.text().length() - end == header.size()
                ? new Row(row.line(), row.text(), cells, null)
                : new Row(
                        row.line(),
                        row.text(),
                        row.cells(),
                        "spaces do not show which cells are empty; line them up with the header, or write \"\" for each");
    }

    private @Nullable List<String> aligned(List<Word> words, ToIntFunction<Word> edge) {
        List<String> cells = new ArrayList<>();
        int next = 0;
        for (Word name : header) {
            boolean under = next < words.size() && edge.applyAsInt(words.get(next)) == edge.applyAsInt(name);
            cells.add(under ? words.get(next++).text() : "");
        }
        return next == words.size() && next >= leastCells ? cells : null;
    }
}
