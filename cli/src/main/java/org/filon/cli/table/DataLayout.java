package org.filon.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/**
 * Where the numbers of a data file are, as its first lines show.
 *
 * @param separator what stands between cells
 * @param names the header's cells in lower case and without units, or none
 * @param rows the first rows of data
 * @param width how many cells most of them have
 */
record DataLayout(Separator separator, List<String> names, List<Row> rows, int width) {
    private static final Pattern UNIT = Pattern.compile(" ?(\\([^()]{0,40}\\)|\\[[^\\[\\]]{0,40}\\])");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|[+-]?(nan|inf|infinity)|na|n/a|null|none|\\*+|#.*");

    /** A number among signs that are not read, as in (1.5), 1.5-, $1.5 or 15%. */
    private static final Pattern DECORATED =
            Pattern.compile("[^\\p{L}\\d]*+\\d[\\d.,]*+(?:[eEdD][+-]?\\d++)?[^\\p{L}\\d]*+");

    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("[^\\p{L}\\d]*+\\d");

    static DataLayout of(TableSource source, List<Line> head) throws IOException {
        Separator separator = Separator.COMMA;
        List<Row> rows = List.of();
        long best = 0;
        for (Separator candidate : Separator.values()) {
            List<Row> split = new Rows(Lines.replay(source, head), candidate, 1, Line::isComment).all();
            long score = score(split);
            if (score > best) {
                best = score;
                separator = candidate;
                rows = split;
            }
        }
        if (rows.isEmpty()) {
            throw source.mistake(
                    head.isEmpty()
                            ? "it is empty"
                            : "found no row with two numbers, x and y, in the first " + Lines.HEAD_LINES + " lines");
        }
        int width = usualWidth(rows);
        int first = firstRow(rows, width);
        List<String> names = header(head, separator, rows.get(first).line(), width);
        if (first > 0 && mightBeData(rows.get(first - 1))) {
            source.note("line " + rows.get(first - 1).line() + " is read as a heading, not as data");
        }
        return new DataLayout(separator, names, rows.subList(first, rows.size()), width);
    }

    /** The best separator gives the most rows with two numbers, and then the fewest cells with anything else. */
    private static long score(List<Row> rows) {
        long score = 0;
        for (Row row : rows) {
            int numbers = numbers(row);
            if (numbers >= 2) {
                score += 2L * Lines.HEAD_LINES - (numbers < row.filled() ? 1 : 0);
            }
        }
        return score;
    }

    private static int usualWidth(List<Row> rows) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (Row row : rows) {
            if (numbers(row) >= 2 && counts.merge(row.filled(), 1, Integer::sum) > counts.getOrDefault(usual, 0)) {
                usual = row.filled();
            }
        }
        return usual;
    }

    /** Finds the first row of data. A damaged row counts, so that it is reported and not taken for a heading. */
    private static int firstRow(List<Row> rows, int width) {
        int header = 0;
        while (header < rows.size() && !namesXAndY(keys(rows.get(header).cells()))) {
            header++;
        }
        // Above a header there may be settings, with numbers in them, but not a whole table.
        int above = 0;
        for (Row row : rows.subList(0, header)) {
            above += numbers(row) == width ? 1 : 0;
        }
        if (above == 0) {
            // Rows of units and rules may follow the header.
            for (int index = header + 1; index < rows.size(); index++) {
                if (numbers(rows.get(index)) > 0 || holdsOnlyValues(rows.get(index))) {
                    return index;
                }
            }
        }
        int first = 0;
        while (rows.get(first).filled() != width || numbers(rows.get(first)) < 2) {
            first++;
        }
        int column = 0;
        while (!Numerals.isNumber(rows.get(first).cell(column))) {
            column++;
        }
        while (first > 0
                && (Numerals.isNumber(rows.get(first - 1).cell(column)) || holdsOnlyValues(rows.get(first - 1)))) {
            first--;
        }
        return first;
    }

    private static boolean holdsOnlyValues(Row row) {
        return row.cells().stream()
                .allMatch(cell -> Numerals.isNumber(cell)
                        || NO_VALUE.matcher(cell).matches()
                        || DECORATED.matcher(cell).matches());
    }

    private static boolean mightBeData(Row row) {
        return numbers(row) > 0
                || row.cells().stream()
                        .allMatch(cell -> cell.isEmpty()
                                || STARTS_WITH_NUMBER.matcher(cell).lookingAt());
    }

    private static List<String> keys(List<String> names) {
        return names.stream().map(DataLayout::key).toList();
    }

    /** Takes the nearest line above the data that names x and y, or else the nearest that has a name for each column. */
    private static List<String> header(List<Line> head, Separator separator, long firstLine, int width) {
        List<String> named = List.of();
        List<String> fitting = List.of();
        for (Line line : head) {
            if (line.number() < firstLine) {
                String text = separator == Separator.SPACES
                        ? UNIT.matcher(line.uncommented()).replaceAll("")
                        : line.uncommented();
                List<String> names = new ArrayList<>(keys(separator.split(text)));
                int filled = new Row(line.number(), text, names, null).filled();
                if (separator == Separator.SPACES && filled == width - 1 && namesXAndY(names) && !line.isComment()) {
                    // R and pandas print a first column of row labels that has no name.
                    names.add(0, "");
                    filled++;
                }
                boolean fits = filled == width || (filled > 0 && separator != Separator.SPACES && namesXAndY(names));
                names.addAll(Collections.nCopies(Math.max(0, width - names.size()), ""));
                named = fits && namesXAndY(names) ? names : named;
                fitting = fits ? names : fitting;
            }
        }
        return named.isEmpty() ? fitting : named;
    }

    private static boolean namesXAndY(List<String> names) {
        return names.contains("x") && (names.contains("y") || names.contains("re"));
    }

    /** The form in which names are compared. */
    static String key(String name) {
        String bare = UNIT.matcher(name).replaceAll("").strip();
        return (bare.isEmpty() ? name : bare).toLowerCase(Locale.ROOT);
    }

    private static int numbers(Row row) {
        int count = 0;
        for (String cell : row.cells()) {
            // With a space it might be two numbers, of a table that is split at the wrong character.
            count += cell.indexOf(' ') < 0 && Numerals.isNumber(cell) ? 1 : 0;
        }
        return count;
    }

    /** The columns in which any of the first rows has a number. */
    List<Integer> numericColumns() {
        List<Integer> columns = new ArrayList<>();
        for (int column = 0; column < width; column++) {
            int place = column;
            if (rows.stream().anyMatch(row -> Numerals.isNumber(row.cell(place)))) {
                columns.add(column);
            }
        }
        return columns;
    }
}
