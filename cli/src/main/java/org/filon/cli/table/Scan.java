package org.filon.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.filon.cli.table.DataColumns.Choice;
import org.filon.cli.table.DataColumns.Function;
import org.filon.cli.table.Gap.Misfit;
import org.jspecify.annotations.Nullable;

/**
 * One pass over a data file. It keeps every row that can be read as a sample, and the {@link Gap gaps} between them.
 * {@link Blocks} then judges which of the samples are the table.
 */
final class Scan {
    private static final int MOST_COLUMNS = 16_384;
    private static final int MOST_GAPS = 100_000;

    private static final String PART = "; --lines reads a part";
    private static final int X = 0;
    private static final int LINE = 1;

    /** A column that is read: where it is in the row, and what messages call it. */
    private record Field(int column, String role, boolean mayBeComplex) {}

    private final TableSource source;
    private final DataLayout layout;
    private final Choice choice;
    private final Capacity capacity;
    private final Numerals numerals;
    private final List<Field> fields = new ArrayList<>();
    private final boolean complexCells;
    private final long spacing;

    /** x, the line, and then the real and imaginary parts of each field. The latter are null while all are real. */
    private final double[][] store;

    /** Each gap, by the index of the sample after it. */
    private final NavigableMap<Integer, Gap> gaps = new TreeMap<>();

    /** The lines of the comments between samples, as many as there may be gaps. */
    private final List<Long> comments = new ArrayList<>();

    private int count;
    private int rowNumber;
    private long previousLine;

    Scan(TableSource source, DataLayout layout, Choice choice, Capacity capacity) {
        this.source = source;
        this.capacity = capacity;
        this.layout = layout;
        this.choice = choice;
        for (Function y : choice.functions()) {
            String name = choice.functions().size() == 1
                    ? "y"
                    : "y (" + layout.header().label(y.re()) + ")";
            fields.add(new Field(y.re(), name, y.im() == DataColumns.NONE));
            fields.add(new Field(y.im(), "the imaginary part", false));
            fields.add(new Field(y.sigma(), "the error bar", false));
        }
        List<String> cells = new ArrayList<>();
        layout.rows().forEach(row -> choice.all().forEach(column -> cells.add(row.cell(column))));
        complexCells = cells.stream().anyMatch(Cells::isComplex);
        numerals = Numerals.of(
                source,
                layout.separator(),
                cells.stream()
                        .flatMap(cell -> (Cells.isComplex(cell) ? Cells.parts(cell) : List.of(cell)).stream())
                        .toList());
        spacing = layout.spacing();
        store = new double[2 + 2 * fields.size()][];
        store[X] = new double[16];
        store[LINE] = new double[16];
    }

    void read(Lines lines) throws IOException {
        Rows rows = new Rows(lines, layout.separator(), 1, line -> line.isComment() && comment(line.number()));
        for (Row row = rows.next(); row != null; row = rows.next()) {
            if (row.filled() > MOST_COLUMNS) {
                throw source.mistake(row.line(), "there are more than " + MOST_COLUMNS + " columns");
            }
            reach(row.line());
            makeRoom();
            Misfit misfit = take(row);
            if (misfit == null) {
                count++;
                rowNumber++;
            } else if (DataLayout.isRemark(row, layout.separator())) {
                comment(row.line());
            } else {
                rowNumber = misfit.missing() ? rowNumber + 1 : 0;
                gaps.computeIfAbsent(count, index -> new Gap(misfit)).add(misfit, layout.isHeader(row));
            }
            if (gaps.size() > MOST_GAPS) {
                throw source.mistake(row.line(), "the rows are broken off more than " + MOST_GAPS + " times" + PART);
            } else if ((long) count * choice.functions().size() > Capacity.MOST_SAMPLES) {
                throw source.mistake(row.line(), "there are more than " + Capacity.MOST_SAMPLES + " samples" + PART);
            }
            previousLine += row.text().indexOf('"') < 0 ? 0 : row.text().lines().count() - 1;
        }
    }

    /** After a blank line the count of rows starts again, so that a lost value cannot shift x unnoticed. */
    private void reach(long line) {
        rowNumber = apart(previousLine, line) ? 0 : rowNumber;
        previousLine = line;
    }

    private boolean comment(long line) {
        if (count > 0 && comments.size() < MOST_GAPS) {
            comments.add(line);
        }
        reach(line);
        return true;
    }

    /** Stores a row as the next sample, or says why it is none. */
    private @Nullable Misfit take(Row row) {
        double x = Double.NaN;
        String missing = null;
        try {
            if (row.fault() != null || row.line() <= layout.start()) {
                return new Misfit(row, row.fault() != null ? row.fault() : "it lies above the header", x, false);
            }
            x = choice.x() == DataColumns.NONE ? rowNumber : real(row.cell(choice.x()), "x");
            for (int index = 0; index < fields.size(); index++) {
                Field field = fields.get(index);
                String cell = field.column == DataColumns.NONE ? null : row.cell(field.column);
                if (cell != null && Cells.isMissing(cell)) {
                    missing = missing == null ? complaint(cell, field.role) : missing;
                } else if (cell != null) {
                    storeCell(index, cell);
                }
            }
            requireWidth(row, missing);
        } catch (IllegalArgumentException e) {
            return new Misfit(
                    row, String.valueOf(e.getMessage()), choice.x() == DataColumns.NONE ? Double.NaN : x, false);
        }
        if (missing != null) {
            boolean counted = choice.x() != DataColumns.NONE
                    || (row.cells().size() >= layout.width() && Cells.holdsOnlyValues(row));
            return new Misfit(row, missing, counted ? x : Double.NaN, counted);
        }
        store[X][count] = x;
        store[LINE][count] = (double) row.line();
        return null;
    }

    private void storeCell(int index, String cell) {
        Field field = fields.get(index);
        List<String> parts = field.mayBeComplex ? parts(cell) : List.of();
        if (parts.isEmpty()) {
            double value = real(cell, field.role);
            if (value < 0 && index % 3 == 2) {
                throw new IllegalArgumentException("the error bar " + cell + " is negative");
            }
            column(2 + 2 * index)[count] = value;
        } else {
            column(2 + 2 * index)[count] = number(parts.get(0), field.role);
        }
        if (!parts.isEmpty() || store[3 + 2 * index] != null) {
            column(3 + 2 * index)[count] = parts.isEmpty() ? 0 : number(parts.get(1), field.role);
        }
    }

    /** The parts of a complex cell, or none. One such as 2j is taken for a slip unless others have both parts. */
    private List<String> parts(String cell) {
        List<String> parts = Cells.parts(cell);
        if (parts.isEmpty() || !parts.get(0).isEmpty()) {
            return parts;
        }
        return complexCells ? List.of("0", parts.get(1)) : List.of();
    }

    /** Reads a real number, which NumPy writes as a complex one if the table has any. */
    private double real(String cell, String role) {
        List<String> parts = parts(cell);
        if (!parts.isEmpty() && number(parts.get(1), role) != 0) {
            throw new IllegalArgumentException(
                    "in the column of " + role + ", " + TableSource.quote(cell) + " is not real");
        }
        return number(parts.isEmpty() ? cell : parts.get(0), role);
    }

    private double number(String cell, String role) {
        try {
            return numerals.number(cell);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    cell.isEmpty() ? complaint(cell, role) : "in the column of " + role + ", " + e.getMessage(), e);
        }
    }

    private static String complaint(String cell, String role) {
        return cell.isEmpty()
                ? role + " is missing"
                : "in the column of " + role + ", " + TableSource.quote(cell) + " is not a number";
    }

    private void requireWidth(Row row, @Nullable String missing) {
        int filled = row.filled();
        for (int column = layout.width(); column < filled; column++) {
            if (row.cell(column).startsWith("#") || row.cell(column).startsWith("!")) {
                filled = column;
            }
        }
        // Between spaces a missing value leaves no trace, and the cells after it move left.
        boolean lacking = layout.separator() == Separator.SPACES && filled < layout.width() && missing == null;
        if (lacking || filled > Math.max(layout.width(), layout.header().names().size())) {
            throw new IllegalArgumentException("it has " + filled + " cells, where other rows have " + layout.width());
        }
    }

    private double[] column(int place) {
        if (store[place] == null) {
            store[place] = new double[store[X].length];
        }
        return store[place];
    }

    private void makeRoom() throws IOException {
        if (count == store[X].length) {
            long parts = Arrays.stream(store).skip(2).filter(Objects::nonNull).count();
            capacity.require(count, choice.functions().size(), parts);
            // Small steps keep both the spare room and the delay before a refusal small.
            int length = count + count / 4;
            for (int place = 0; place < store.length; place++) {
                if (store[place] != null) {
                    store[place] = Arrays.copyOf(store[place], length);
                }
            }
        }
    }

    int count() {
        return count;
    }

    double x(int index) {
        return store[X][index];
    }

    long line(int index) {
        return (long) store[LINE][index];
    }

    /** Whether anything, even a comment or a blank line, stands between two lines. */
    boolean apart(long line, long later) {
        return later - line > spacing;
    }

    NavigableMap<Integer, Gap> gaps() {
        return gaps;
    }

    List<Long> comments() {
        return comments;
    }

    /** Copies out the samples of each function, from one index up to another. */
    List<Samples.Series> series(int from, int to) {
        List<Samples.Series> series = new ArrayList<>();
        for (Function y : choice.functions()) {
            int place = 2 + 6 * series.size();
            series.add(new Samples.Series(
                    layout.header().label(y.re()),
                    Arrays.copyOfRange(store[place], from, to),
                    copy(y.im() == DataColumns.NONE ? place + 1 : place + 2, from, to),
                    copy(place + 4, from, to)));
        }
        return series;
    }

    private double @Nullable [] copy(int place, int from, int to) {
        return store[place] == null ? null : Arrays.copyOfRange(store[place], from, to);
    }
}
