package org.filon.cli.table;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a cell or a row of a data file looks like, before the file's decimal mark is known. */
final class Cells {
    private static final Pattern NOT_FINITE = Pattern.compile(
            "(?i)[+-]?(nan(\\(ind\\))?|inf|infinity)|\\(?(nan|[+-]?inf)[+-](nan|inf|0[.0e+]*+)[ij]\\)?");
    private static final Pattern NO_VALUE = Pattern.compile("(?i)|na|n/a|null|none|\\*+|#.*|" + NOT_FINITE);

    /** A number among signs that are not read, as in (1.5), 1.5-, $1.5 or 15%. */
    private static final Pattern DECORATED =
            Pattern.compile("[^\\p{L}\\d]*+\\d[\\d.,]*+(?:[eEdD][+-]?\\d++)?[^\\p{L}\\d]*+");

    private static final String UNSIGNED = "(?:\\d++[.,]?+\\d*+|\\.\\d++)(?:[eEdD][+-]?\\d++)?+";

    /** NumPy's (1+2j) and 1+-2j, MATLAB's 1+2i, Julia's 1 + 2im, and Python's 2j. */
    private static final Pattern SUM = Pattern.compile("\\(?+ *+(?:(?<re>[+-]?+" + UNSIGNED + ") *+(?=[+-]))?+"
            + "(?<sign>\\+?+ *+-?+) *+(?<im>" + UNSIGNED + ")(?:im|[ijIJ]) *+\\)?+");

    /** The (1.0,2.0) of Fortran and C++. Without a point it might be an accountant's minus, with a decimal comma. */
    private static final Pattern PAIR = Pattern.compile(
            "\\( *+([+-]?\\d*+\\.\\d*+(?:[eEdD][+-]?\\d++)?) *+, *+([+-]?\\d*+\\.\\d*+(?:[eEdD][+-]?\\d++)?) *+\\)");

    private Cells() {}

    /** Gives the real and imaginary parts of a complex cell, or none. The first is empty for a cell such as 2j. */
    static List<String> parts(String cell) {
        if (cell.isEmpty() || (cell.charAt(cell.length() - 1) <= '9' && !cell.endsWith(")"))) {
            return List.of();
        }
        Matcher sum = SUM.matcher(cell);
        if (sum.matches() && cell.startsWith("(") == cell.endsWith(")")) {
            String re = sum.group("re");
            return List.of(re == null ? "" : re, (sum.group("sign").contains("-") ? "-" : "") + sum.group("im"));
        }
        Matcher pair = PAIR.matcher(cell);
        return pair.matches() ? List.of(pair.group(1), pair.group(2)) : List.of();
    }

    /** Whether a cell has both a real and an imaginary part. */
    static boolean isComplex(String cell) {
        List<String> parts = parts(cell);
        return !parts.isEmpty() && !parts.get(0).isEmpty();
    }

    static boolean isNumber(String cell) {
        return Numerals.isNumber(cell) || !parts(cell).isEmpty();
    }

    static boolean isMissing(String cell) {
        boolean likeNumber =
                !cell.isEmpty() && Character.isDigit(cell.charAt(cell.length() - 1)) && cell.charAt(0) != '#';
        return !likeNumber && NO_VALUE.matcher(cell).matches();
    }

    /** Whether a cell stands for a number, though it may not be readable as one. */
    static boolean isValue(String cell) {
        return isNumber(cell) || isMissing(cell) || DECORATED.matcher(cell).matches();
    }

    static boolean holdsOnlyValues(Row row) {
        return row.cells().stream().allMatch(Cells::isValue);
    }

    /** Counts a row's numbers. Beside one that is finite, those that are not count too. */
    static int numbers(Row row) {
        int finite = 0;
        int others = 0;
        for (String cell : row.cells()) {
            // With a space it might be two numbers, of a table that is split at the wrong character.
            if (cell.indexOf(' ') < 0 ? isNumber(cell) : isComplex(cell)) {
                finite++;
            } else if (NOT_FINITE.matcher(cell).matches()) {
                others++;
            }
        }
        return finite == 0 ? 0 : finite + others;
    }
}
