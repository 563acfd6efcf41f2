package org.filon.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A table of integrals, read a row at a time. Its header is the first line that names the {@link #STANDARD} columns or, if none does, those of a whole integrand. */
public final class BatchTable {
    /** The columns that mean the same in every batch, in the order of a file without a header. */
    public static final List<String> STANDARD = List.of("kernel", "omega", "a", "b", "f");

    /** Those that every batch has. */
    private static final List<String> REQUIRED = List.of("a", "b", "f");

    private static final int MOST_COLUMNS = 16_384;

    /** The names in the first line, or those supplied for a file whose first row is on the line after it. */
    private record Header(long line, String text, Separator separator, List<String> names) {}

    private record Candidate(Header header, List<String> missing) {}

    private final Header header;
    private final List<String> columns = new ArrayList<>();
    private final Set<String> read = new HashSet<>(STANDARD);
    private final Rows rows;
    private final Numerals numerals;
    private final @Nullable SpacedColumns spaced;

    /** The fewest cells in any of the first rows, which is above the header's if they all end in a separator. */
    private final int usualWidth;

    /**
     * Finds the header.
     *
     * @param source the file
     * @param parameters the names, in lower case, of further columns that are read beside a kernel column; the others pass through
     * @param lists those of the parameters that may be lists
     * @param isKernel tells a kernel's name, by which a file without a header is known
     * @throws IOException if the file cannot be read, or has no such header
     */
    public BatchTable(TableSource source, Set<String> parameters, Set<String> lists, Predicate<String> isKernel)
            throws IOException {
        Lines lines = new Lines(source);
        List<Line> head = lines.head();
        header = findHeader(source, head, isKernel);
        if (header.names.stream().anyMatch("kernel"::equalsIgnoreCase)) {
            read.addAll(parameters);
        }
        nameColumns(source);
        int standard = (int) STANDARD.stream().filter(columns::contains).count();
        spaced = header.separator == Separator.SPACES ? new SpacedColumns(header.text, standard) : null;
        rows = new Rows(lines, header.separator, header.line + 1, this::isComment);

        List<String> numbers = new ArrayList<>();
        int narrowest = Integer.MAX_VALUE;
        int widest = 0;
        for (Row row : new Rows(Lines.replay(source, head), header.separator, header.line + 1, this::isComment).all()) {
            if (row.filled() >= standard) {
                narrowest = Math.min(narrowest, row.cells().size());
                widest = Math.max(widest, row.filled());
            }
            for (int column = 0; column < Math.min(columns.size(), row.cells().size()); column++) {
                if (isRead(column) && !lists.contains(columns.get(column))) {
                    numbers.add(row.cell(column));
                }
            }
        }
        // Spreadsheets save empty columns that were once used.
        while (columns.size() > widest && columns.get(columns.size() - 1).isEmpty()) {
            columns.remove(columns.size() - 1);
        }
        usualWidth = Math.max(narrowest, header.names.size());
        numerals = Numerals.of(source, header.separator, numbers);
    }

    /** {@return the names of the columns; those that are read are in lower case} */
    public List<String> columns() {
        return List.copyOf(columns);
    }

    /** {@return whether a column is required or a parameter, and does not merely pass through} */
    public boolean isRead(int column) {
        return read.contains(columns.get(column));
    }

    /** {@return the next row, or null at the end} */
    public @Nullable Row next() throws IOException {
        Row row = rows.next();
        if (row == null || row.fault() != null) {
            return row;
        }
        row = spaced == null ? row : spaced.arrange(row);
        // An unquoted decimal comma pushes cells to the right, even if the one that falls off the end is empty.
        boolean shifted =
                header.separator == Separator.COMMA && row.cells().size() > usualWidth && !isRead(columns.size() - 1);
        if (row.filled() > columns.size() || shifted) {
            return new Row(
                    row.line(),
                    row.text(),
                    row.cells(),
                    "it has " + row.cells().size() + " cells for " + columns.size()
                            + " columns; put quotation marks around a cell that holds the separator");
        }
        return row;
    }

    /** {@return a number or a formula with decimal points}; throws IllegalArgumentException if it is ambiguous */
    public String plain(String cell) {
        return numerals.plain(cell);
    }

    /** {@return whether {@link #plain} has read a comma within a formula as a decimal mark, though no number of the file has one} */
    public boolean isDoubtful(String cell, String plain) {
        return !numerals.hasDecimalCommas()
                && !Numerals.isNumber(cell)
                && plain.chars().filter(c -> c == ',').count()
                        < cell.chars().filter(c -> c == ',').count();
    }

    /** {@return a list of numbers with decimal points} */
    public String plainList(String cell) {
        return numerals.plainList(cell);
    }

    /** A full row that starts with a label such as #12 is no comment. */
    private boolean isComment(Line line) {
        if (!line.isComment() || isRead(0) || spaced != null) {
            return line.isComment();
        }
        boolean continues = header.separator.quoting(line.text(), false) == Separator.Quoting.OPEN;
        return header.separator.split(line.text() + (continues ? '"' : "")).size() < (continues ? 2 : columns.size());
    }

    private void nameColumns(TableSource source) throws IOException {
        if (header.names.size() > MOST_COLUMNS) {
            throw source.mistake(header.line, "there are more than " + MOST_COLUMNS + " columns");
        }
        for (String name : header.names) {
            String key = key(name);
            if (read.contains(key) && columns.contains(key)) {
                throw source.mistake(header.line, "there are two columns named " + key);
            }
            columns.add(read.contains(key) ? key : name);
        }
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static Header findHeader(TableSource source, List<Line> head, Predicate<String> isKernel)
            throws IOException {
        Candidate full = findHeader(head, STANDARD);
        Candidate best = full != null && full.missing.isEmpty() ? full : findHeader(head, REQUIRED);
        // Kernels need frequencies, unless they are auto.
        if (best != null
                && best.missing.isEmpty()
                && !(full != null && full.missing.equals(List.of("omega")) && !hasAuto(head, best.header))) {
            return best.header;
        }
        boolean nearlyFull = full != null && full.missing.size() <= 2;
        best = nearlyFull ? full : best;
        if (best != null && (nearlyFull || (best.missing.size() == 1 && best.header.names.size() <= REQUIRED.size()))) {
            throw source.mistake(
                    best.header.line,
                    "the header has no column " + String.join(" or ", best.missing) + "; a batch needs "
                            + String.join(",", STANDARD) + ", or for whole integrands " + String.join(",", REQUIRED));
        }
        return supplyHeader(source, head, isKernel);
    }

    /** Whether one of the first rows asks for a whole integrand. */
    private static boolean hasAuto(List<Line> head, Header header) {
        return head.stream()
                .filter(line -> line.number() > header.line && !line.isComment())
                .anyMatch(line -> header.separator.split(line.text()).stream().anyMatch("auto"::equalsIgnoreCase));
    }

    /** Returns the first line that has all the names, or else the last such comment, or else the line that has most. */
    private static @Nullable Candidate findHeader(List<Line> head, List<String> names) {
        Candidate best = null;
        for (Line line : head) {
            for (Separator separator : Separator.values()) {
                List<String> cells = separator.split(line.uncommented());
                List<String> absent = new ArrayList<>(names);
                cells.forEach(cell -> absent.remove(key(cell)));
                Candidate found =
                        new Candidate(new Header(line.number(), line.uncommented(), separator, cells), absent);
                if (absent.isEmpty() && !line.isComment()) {
                    return found;
                } else if (absent.size() < (best == null ? names : best.missing).size()
                        || (absent.isEmpty() && best != null && best.header.line < line.number())) {
                    best = found;
                }
            }
        }
        return best;
    }

    private static Header supplyHeader(TableSource source, List<Line> head, Predicate<String> isKernel)
            throws IOException {
        for (Line line : head) {
            for (Separator separator : Separator.values()) {
                Row row = new Row(line.number(), line.text(), separator.split(line.text()), null);
                boolean isRow = row.filled() >= STANDARD.size()
                        && (isKernel.test(row.cell(0)) || Numerals.isNumber(row.cell(1)));
                if (isRow && !line.isComment()) {
                    if (row.filled() > STANDARD.size()) {
                        throw source.mistake(
                                line.number(),
                                "no header says what these " + row.filled()
                                        + " columns are; add a line such as kernel,omega,a,b,f,alpha");
                    }
                    source.note("there is no header, so from line " + line.number() + " the columns are read as "
                            + String.join(",", STANDARD));
                    return new Header(line.number() - 1, String.join(" ", STANDARD), separator, STANDARD);
                }
            }
        }
        throw source.mistake((head.isEmpty() ? "it is empty" : "found no header")
                + "; a batch starts with a line such as " + String.join(",", STANDARD));
    }
}
