package org.filon.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses the columns of a data file: the wanted ones if there are any, or else those that the file shows. */
final class DataColumns {
    /** In place of a column's number: for x, the count of the rows, and otherwise nothing. */
    static final int NONE = -1;

    /** The columns of one function, from 0. */
    record Function(int re, int im, int sigma) {}

    /** The columns that are read. */
    record Choice(int x, List<Function> functions) {
        IntStream all() {
            IntStream others = functions.stream().flatMapToInt(y -> IntStream.of(y.re, y.im, y.sigma));
            return IntStream.concat(IntStream.of(x), others).filter(column -> column != NONE);
        }
    }

    private static final Pattern REAL = Pattern.compile("(.*[\\W_]|y)?(re|real)([\\W_].*|y)?|yr");
    private static final Pattern IMAGINARY = Pattern.compile("(.*[\\W_]|y)?(im|imag|imaginary)([\\W_].*|y)?|yi|iy");
    private static final Pattern DEVIATION = Pattern.compile(".*(sig|err|std|dev|unc).*|[de]|d.{1,2}");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,6}");
    private static final String HINT = "name the columns with --columns X,Y or --columns X,RE,IM";
    private static final String ERROR_BARS = ", and one of error bars with --sigma";

    private final TableSource source;
    private final DataLayout layout;
    private final List<String> names;

    private DataColumns(TableSource source, DataLayout layout) {
        this.source = source;
        this.layout = layout;
        this.names = layout.header().names();
    }

    static Choice choose(TableSource source, DataLayout layout, DataRequest request) throws IOException {
        DataColumns columns = new DataColumns(source, layout);
        List<Integer> sigmas = request.sigma() == null ? List.of() : columns.range(request.sigma());
        List<List<Integer>> chosen = new ArrayList<>();
        for (String wanted : request.columns()) {
            chosen.addAll(columns.named(wanted));
        }
        if (chosen.isEmpty()) {
            chosen.add(columns.shown(sigmas));
        }
        if (sigmas.size() > 1 && sigmas.size() != chosen.size()) {
            throw source.mistake("--sigma names " + sigmas.size() + " columns, for " + chosen.size() + " of y");
        }
        List<Function> functions = new ArrayList<>();
        for (List<Integer> group : chosen) {
            int sigma = sigmas.isEmpty() ? NONE : sigmas.get(functions.size() % sigmas.size());
            if (!group.get(0).equals(chosen.get(0).get(0))) {
                throw source.mistake("every --columns must have the same X");
            } else if (sigma != NONE && group.contains(sigma)) {
                throw source.mistake("--sigma names a column that is also read as x or y");
            }
            functions.add(new Function(group.get(1), group.size() > 2 ? group.get(2) : NONE, sigma));
        }
        return new Choice(chosen.get(0).get(0), functions);
    }

    /** The columns that are asked for by name, which tells the line that has the names. */
    static List<String> wantedNames(DataRequest request) {
        return Stream.concat(request.columns().stream(), Stream.ofNullable(request.sigma()))
                .flatMap(text -> Arrays.stream(text.split("[,:]", -1)))
                .map(Header::key)
                .filter(name -> !name.isEmpty() && !NUMBER.matcher(name).matches())
                .toList();
    }

    private List<Integer> shown(List<Integer> sigmas) throws IOException {
        List<Integer> numeric = layout.numericColumns(0);
        numeric.removeAll(sigmas);
        // A comment that may only happen to fit does not overrule what bare numbers mean.
        boolean trusted = layout.header().literal() || (numeric.size() > 3 && numeric.size() == layout.width());
        List<Integer> chosen = trusted ? byHeader(numeric) : List.of();
        chosen = chosen.isEmpty() ? byPlace(numeric) : chosen;
        List<String> ignored = new ArrayList<>();
        for (int column = 0; column < Math.max(names.size(), layout.width()); column++) {
            boolean named = column < names.size() && !names.get(column).isEmpty();
            if (!chosen.contains(column) && !sigmas.contains(column) && (named || numeric.contains(column))) {
                ignored.add(named ? TableSource.quote(names.get(column)) : "number " + (column + 1));
            }
        }
        if (!ignored.isEmpty()) {
            source.note("these columns are not read: " + String.join(", ", ignored));
        }
        return chosen;
    }

    private List<Integer> byPlace(List<Integer> numeric) throws IOException {
        if (numeric.size() == 2) {
            return numeric;
        }
        List<Integer> full = layout.numericColumns(0.5);
        if (full.size() == 2 && full.size() < numeric.size()) {
            throw source.mistake("only two of its columns have a number in most rows; to read them, give --columns "
                    + (full.get(0) + 1) + "," + (full.get(1) + 1));
        }
        boolean named = layout.header().literal()
                || (numeric.size() == 3
                        && !names.isEmpty()
                        && DEVIATION.matcher(names.get(numeric.get(2))).matches());
        if (numeric.size() != 3 || named) {
            throw source.mistake("cannot tell which of its " + numeric.size()
                    + " columns of numbers are x, y and y's imaginary part; " + HINT + ERROR_BARS + knownNames());
        }
        source.note("the third column is read as y's imaginary part; if it is not, give --columns 1,2 or --sigma 3");
        return numeric;
    }

    private List<Integer> byHeader(List<Integer> numeric) throws IOException {
        int x = only(Pattern.compile("x"));
        int y = only(Pattern.compile("y"));
        int im = only(IMAGINARY);
        y = y >= 0 ? y : only(REAL);
        if (im >= 0) {
            List<Integer> rest = new ArrayList<>(numeric);
            rest.removeAll(List.of(x, y, im));
            if (x < 0 && !rest.isEmpty() && (y < 0 ? rest.size() == 2 : rest.size() == 1 || rest.get(1) > y)) {
                x = rest.remove(0);
            }
            y = y < 0 && rest.size() == 1 ? rest.get(0) : y;
            if (x < 0 || y < 0) {
                throw source.mistake("cannot tell which columns are x and y; " + HINT);
            }
            return List.of(x, y, im);
        } else if (x < 0 || y < 0) {
            return List.of();
        } else if (y > x && numeric.contains(y + 1)) {
            throw source.mistake("the column " + TableSource.quote(names.get(y + 1))
                    + " may or may not be y's imaginary part; " + HINT + ERROR_BARS);
        }
        return List.of(x, y);
    }

    /** The one column whose name matches, or -1. */
    private int only(Pattern pattern) throws IOException {
        int found = -1;
        for (int column = 0; column < names.size(); column++) {
            if (pattern.matcher(names.get(column)).matches()) {
                if (found >= 0) {
                    throw source.mistake("cannot choose between the columns " + TableSource.quote(names.get(found))
                            + " and " + TableSource.quote(names.get(column)) + "; " + HINT);
                }
                found = column;
            }
        }
        return found;
    }

    /** Reads X,Y or X,RE,IM, and gives such a group for each Y. */
    private List<List<Integer>> named(String wanted) throws IOException {
        String[] parts = wanted.split(",", -1);
        List<List<Integer>> groups = new ArrayList<>();
        if (parts.length == 2 || parts.length == 3) {
            int x = parts[0].strip().equals("0") ? NONE : column(parts[0]);
            if (parts.length == 3) {
                groups.add(List.of(x, column(parts[1]), column(parts[2])));
            } else {
                range(parts[1]).forEach(y -> groups.add(List.of(x, y)));
            }
        }
        if (groups.isEmpty()
                || groups.stream().anyMatch(group -> Set.copyOf(group).size() < group.size())) {
            throw source.mistake("--columns needs two or three different columns: X,Y or X,RE,IM");
        }
        return groups;
    }

    /** Reads one column or FIRST:LAST, where a missing LAST is the last of all. */
    private List<Integer> range(String text) throws IOException {
        String[] ends = text.split(":", -1);
        if (ends.length != 2 || find(text) != null) {
            return List.of(column(text));
        }
        int first = column(ends[0]);
        int last = ends[1].isBlank() ? layout.width() - 1 : column(ends[1]);
        if (last < first) {
            throw source.mistake("the columns " + TableSource.quote(text) + " run backwards");
        }
        return IntStream.rangeClosed(first, last).boxed().toList();
    }

    private int column(String name) throws IOException {
        Integer column = find(name);
        if (column == null) {
            throw source.mistake(TableSource.quote(name) + " does not name one column; give a number from 1 to "
                    + layout.width() + knownNames());
        }
        return column;
    }

    private @Nullable Integer find(String name) {
        String key = Header.key(name);
        int column = NUMBER.matcher(key).matches() ? Integer.parseInt(key) - 1 : names.indexOf(key);
        return column < 0 || column >= layout.width() || Collections.frequency(names, key) > 1 ? null : column;
    }

    private String knownNames() {
        return names.isEmpty()
                ? ""
                : ". The names on line " + layout.header().line() + " are "
                        + TableSource.quote(String.join(", ", layout.header().labels()));
    }
}
