package org.filon.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Chooses the columns of a data file that hold x, y and perhaps y's imaginary part. */
final class DataColumns {
    private static final Pattern REAL = Pattern.compile("(.*[\\W_]|y)?(re|real)([\\W_].*|y)?|yr");
    private static final Pattern IMAGINARY = Pattern.compile("(.*[\\W_]|y)?(im|imag|imaginary)([\\W_].*|y)?|yi|iy");
    private static final String HINT = "name the columns with --columns X,Y or --columns X,RE,IM";

    private DataColumns() {}

    /** Gives two or three column numbers from 0: the wanted ones if there are any, or else those that the file shows. */
    static List<Integer> choose(TableSource source, DataLayout layout, List<String> wanted) throws IOException {
        if (!wanted.isEmpty()) {
            return named(source, layout, wanted);
        }
        List<String> names = layout.names();
        List<Integer> numeric = layout.numericColumns();
        List<Integer> chosen = names.isEmpty() ? List.of() : byHeader(source, names, numeric);
        if (chosen.isEmpty()) {
            if (numeric.size() != 2 && (numeric.size() != 3 || !names.isEmpty())) {
                throw source.mistake("cannot tell which of its " + numeric.size()
                        + " columns of numbers are x, y and y's imaginary part; " + HINT);
            } else if (numeric.size() == 3) {
                source.note("the third column is read as y's imaginary part; if it is not, give --columns 1,2");
            }
            chosen = numeric;
        }
        List<String> ignored = new ArrayList<>();
        for (int column = 0; column < names.size(); column++) {
            if (!chosen.contains(column)
                    && (numeric.contains(column) || !names.get(column).isEmpty())) {
                ignored.add(
                        names.get(column).isEmpty() ? "number " + (column + 1) : TableSource.quote(names.get(column)));
            }
        }
        if (!ignored.isEmpty()) {
            source.note("these columns are not read: " + String.join(", ", ignored));
        }
        return chosen;
    }

    private static List<Integer> byHeader(TableSource source, List<String> names, List<Integer> numeric)
            throws IOException {
        int x = only(source, names, Pattern.compile("x"));
        int y = only(source, names, Pattern.compile("y"));
        int im = only(source, names, IMAGINARY);
        y = y >= 0 ? y : only(source, names, REAL);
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
                    + " may or may not be y's imaginary part; " + HINT);
        }
        return List.of(x, y);
    }

    /** The one column whose name matches, or -1. */
    private static int only(TableSource source, List<String> names, Pattern pattern) throws IOException {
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

    private static List<Integer> named(TableSource source, DataLayout layout, List<String> wanted) throws IOException {
        List<Integer> chosen = new ArrayList<>();
        for (String name : wanted) {
            String key = DataLayout.key(name);
            int column = key.matches("\\d{1,6}")
                    ? Integer.parseInt(key) - 1
                    : layout.names().indexOf(key);
            if (column < 0 || column >= layout.width() || Collections.frequency(layout.names(), key) > 1) {
                throw source.mistake(
                        TableSource.quote(name) + " does not name one column; give a number from 1 to " + layout.width()
                                + (layout.names().isEmpty()
                                        ? ""
                                        : ", or one of " + TableSource.quote(String.join(", ", layout.names()))));
            }
            chosen.add(column);
        }
        if (chosen.size() < 2 || chosen.size() > 3 || Set.copyOf(chosen).size() < chosen.size()) {
            throw source.mistake("--columns needs two or three different columns: X,Y or X,RE,IM");
        }
        return chosen;
    }
}
