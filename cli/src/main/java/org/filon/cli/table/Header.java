package org.filon.cli.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/**
 * The names of a data file's columns.
 *
 * @param line the number of the line that has them, or 0 if there are none
 * @param labels as they are written, without units between spaces
 * @param names in the form of {@link #key}
 * @param literal whether the line splits like a row. If not, it is a comment that may only happen to fit.
 */
record Header(long line, List<String> labels, List<String> names, boolean literal) {
    static final Header NONE = new Header(0, List.of(), List.of(), false);

    private static final Pattern UNIT = Pattern.compile(" ?(\\([^()]{0,40}\\)|\\[[^\\[\\]]{0,40}\\])");

    /** The marks that start a comment. */
    private static final Pattern MARKS = Pattern.compile("^\\h*+[#%!@;/]++\\h*+");

    /** The marks with a tag after them, as in "#L", "#! FIELDS" or "# columns:". */
    private static final Pattern TAG =
            Pattern.compile("^\\h*+[#%!@;/]++(\\h*+\\p{L}++[:=]|\\p{L}++\\h|\\h++[A-Z]++\\h)\\h*+");

    /**
     * Chooses among the lines above the rows that have a name for each column. In order of weight, it prefers one that
     * has the wanted names, one that splits like a row and names x and y, one that reads like names, one that splits like a row, and the
     * nearest.
     */
    static Header find(List<Line> above, Separator separator, int width, List<String> wanted) {
        Header best = NONE;
        int bestRank = 0;
        for (Line line : above) {
            for (Header reading : readings(line, separator, width)) {
                int rank = (wanted.stream().anyMatch(reading.names::contains) ? 16 : 0)
                        + (reading.names.containsAll(wanted) ? 8 : 0)
                        + (reading.literal && namesXAndY(reading.names) ? 4 : 0)
                        + (reading.readsLikeNames() ? 2 : 0)
                        + (reading.literal ? 1 : 0);
                boolean credible = reading.literal || reading.readsLikeNames();
                if (credible && (rank > bestRank || (rank == bestRank && reading.line > best.line))) {
                    best = reading;
                    bestRank = rank;
                }
            }
        }
        return best;
    }

    /** The ways to split a line that fit the columns. */
    private static List<Header> readings(Line line, Separator separator, int width) {
        List<Header> readings = new ArrayList<>();
        if (MARKS.matcher(line.text()).lookingAt()) {
            for (Pattern start : List.of(MARKS, TAG)) {
                for (Separator other : Separator.values()) {
                    List<String> labels = split(start.matcher(line.text()).replaceFirst(""), other);
                    if (filled(labels) == width) {
                        readings.add(of(line, labels, false));
                    }
                }
            }
        }
        List<String> labels = split(line.uncommented(), separator);
        boolean named = namesXAndY(keys(labels));
        if (separator == Separator.SPACES && filled(labels) == width - 1 && named && !line.isComment()) {
            // R and pandas print a first column of row labels that has no name.
            labels.add(0, "");
        }
        boolean fits = filled(labels) == width || (named && separator != Separator.SPACES);
        if (fits && !labels.stream().allMatch(Cells::isValue)) {
            labels.addAll(Collections.nCopies(Math.max(0, width - labels.size()), ""));
            readings.add(of(line, labels, true));
        }
        return readings;
    }

    private static Header of(Line line, List<String> labels, boolean literal) {
        return new Header(line.number(), labels, keys(labels), literal);
    }

    private static List<String> split(String text, Separator separator) {
        return new ArrayList<>(separator.split(
                separator == Separator.SPACES ? UNIT.matcher(text).replaceAll("") : text));
    }

    private static int filled(List<String> cells) {
        return new Row(0, "", cells, null).filled();
    }

    /** Settings, such as "T=300" or "Port: 1", may have as many words as there are columns. */
    private boolean readsLikeNames() {
        return !labels.stream().allMatch(label -> label.contains("="))
                && labels.stream()
                        .noneMatch(label -> label.endsWith(":")
                                || label.endsWith(",")
                                || label.equals("=")
                                || Cells.isNumber(label)
                                || MARKS.matcher(label).lookingAt());
    }

    /** What to call a column, from 0, in a message or in the results. */
    String label(int column) {
        return isNamed(column) ? labels.get(column) : Integer.toString(column + 1);
    }

    boolean isNamed(int column) {
        return column < labels.size() && !labels.get(column).isEmpty();
    }

    static boolean namesXAndY(List<String> names) {
        return names.contains("x") && (names.contains("y") || names.contains("re"));
    }

    static List<String> keys(List<String> labels) {
        return labels.stream().map(Header::key).toList();
    }

    /** The form in which names are compared: in lower case, and without a unit. */
    static String key(String label) {
        String bare = UNIT.matcher(label).replaceAll("").strip();
        return (bare.isEmpty() ? label : bare).toLowerCase(Locale.ROOT);
    }
}
