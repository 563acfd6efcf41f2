package org.filon.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Reads samples of an amplitude: x, which strictly increases or decreases, y, and perhaps y's imaginary part. */
public final class DataTable {
    private static final int MOST_SAMPLES = 10_000_000;
    private static final List<String> ROLES = List.of("x", "y", "the imaginary part");

    private DataTable() {}

    /**
     * Reads the whole file.
     *
     * @param source the file
     * @param wanted the columns, by name or by number from 1; or none, to go by the file
     * @return two or three columns of one length
     * @throws IOException if the file cannot be read, is ambiguous, or has a bad row; the message names the line
     */
    public static double[][] read(TableSource source, List<String> wanted) throws IOException {
        Lines lines = new Lines(source);
        DataLayout layout = DataLayout.of(source, lines.head());
        List<Integer> chosen = DataColumns.choose(source, layout, wanted);
        List<String> cells = new ArrayList<>();
        layout.rows().forEach(row -> chosen.forEach(column -> cells.add(row.cell(column))));
        Numerals numerals = Numerals.of(source, layout.separator(), cells);
        Rows rows = new Rows(lines, layout.separator(), layout.rows().get(0).line(), Line::isComment);

        double[][] columns = new double[chosen.size()][1024];
        int count = 0;
        long previous = 0;
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (count == MOST_SAMPLES) {
                throw source.mistake(row.line(), "there are more than " + MOST_SAMPLES + " samples");
            } else if (count == columns[0].length) {
                resize(columns, Math.min(2 * count, MOST_SAMPLES));
            }
            for (int index = 0; index < columns.length; index++) {
                columns[index][count] = value(source, row, chosen.get(index), ROLES.get(index), numerals);
            }
            requireWidth(source, layout, row);
            requireOrder(source, columns[0], count, row.line(), previous);
            previous = row.line();
            count++;
        }
        if (count < 2) {
            throw source.mistake("it has fewer than two samples");
        }
        resize(columns, count);
        return columns;
    }

    private static double value(TableSource source, Row row, int column, String role, Numerals numerals)
            throws IOException {
        if (row.fault() != null) {
            throw source.mistake(row.line(), row.fault());
        } else if (row.cell(column).isEmpty()) {
            throw source.mistake(row.line(), role + " is missing");
        }
        try {
            return numerals.number(row.cell(column));
        } catch (IllegalArgumentException e) {
            throw source.mistake(row.line(), "in the column of " + role + ", " + e.getMessage());
        }
    }

    private static void requireWidth(TableSource source, DataLayout layout, Row row) throws IOException {
        int filled = row.filled();
        for (int column = layout.width(); column < filled; column++) {
            if (row.cell(column).startsWith("#")) {
                filled = column;
            }
        }
        // Between spaces a missing value leaves no trace, and the cells after it move left.
        boolean lacking = layout.separator() == Separator.SPACES && filled < layout.width();
        if (lacking || filled > Math.max(layout.width(), layout.names().size())) {
            throw source.mistake(row.line(), "it has " + filled + " cells, where other rows have " + layout.width());
        }
    }

    private static void requireOrder(TableSource source, double[] x, int index, long line, long previous)
            throws IOException {
        if (index > 0 && x[index] == x[index - 1]) {
            throw source.mistake(line, "x = " + x[index] + " is repeated from line " + previous);
        } else if (index > 1 && (x[index] > x[index - 1]) != (x[1] > x[0])) {
            throw source.mistake(
                    line,
                    "x = " + x[index] + " is out of order, after " + x[index - 1] + " on line " + previous
                            + "; x must increase throughout, or decrease throughout");
        }
    }

    private static void resize(double[][] columns, int length) {
        Arrays.setAll(columns, index -> Arrays.copyOf(columns[index], length));
    }
}
