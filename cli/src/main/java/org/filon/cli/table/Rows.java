package org.filon.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.filon.cli.table.Separator.Quoting;
import org.jspecify.annotations.Nullable;

/** The rows of a table from some line on, without comments and empty rows. A quoted cell may span lines. */
final class Rows {
    private final Lines lines;
    private final Separator separator;
    private final long firstLine;
    private final Predicate<Line> isComment;

    Rows(Lines lines, Separator separator, long firstLine, Predicate<Line> isComment) {
        this.lines = lines;
        this.separator = separator;
        this.firstLine = firstLine;
        this.isComment = isComment;
    }

    /** Gives the next row, or null at the end. */
    @Nullable
    Row next() throws IOException {
        for (Line line = lines.next(); line != null; line = lines.next()) {
            if (line.number() >= firstLine && !isComment.test(line)) {
                Row row = startingAt(line);
                if (row.filled() > 0) {
                    return row;
                }
            }
        }
        return null;
    }

    List<Row> all() throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Row row = next(); row != null; row = next()) {
            rows.add(row);
        }
        return rows;
    }

    private Row startingAt(Line first) throws IOException {
        Quoting quoting = first.text().indexOf('"') < 0 ? Quoting.CLOSED : separator.quoting(first.text(), false);
        if (quoting == Quoting.CLOSED) {
            return new Row(first.number(), first.text(), separator.split(first.text()), null);
        }
        StringBuilder text = new StringBuilder(first.text());
        List<Line> further = new ArrayList<>();
        while (quoting == Quoting.OPEN && text.length() <= Lines.MOST_CHARACTERS) {
            Line line = lines.next();
            if (line == null) {
                break;
            }
            further.add(line);
            text.append('\n').append(line.text());
            quoting = separator.quoting(line.text(), true);
        }
        if (quoting == Quoting.CLOSED) {
            return new Row(first.number(), text.toString(), separator.split(text.toString()), null);
        }
        // A stray quotation mark spoils its own line only.
        lines.putBack(further);
        return new Row(first.number(), first.text(), List.of(first.text()), "its quotation marks do not pair up");
    }
}
