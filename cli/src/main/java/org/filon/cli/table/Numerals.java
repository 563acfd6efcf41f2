package org.filon.cli.table;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.filon.cli.formula.Constants;
import org.jspecify.annotations.Nullable;

/** How one file writes its numbers: it turns them into the plain form, and refuses those that could mean two things. */
final class Numerals {
    private static final String EXPONENT = "(?:[eEdD][+-]?\\d++)?";
    private static final Pattern WITH_POINT = Pattern.compile("[+-]?(?:\\d*+\\.\\d++|\\d++\\.)" + EXPONENT);
    private static final Pattern WITH_COMMA = Pattern.compile("[+-]?\\d*+,\\d++" + EXPONENT);
    private static final Pattern WHOLE = Pattern.compile("[+-]?\\d++" + EXPONENT);
    private static final Pattern PLAIN = Pattern.compile("[+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)" + EXPONENT);

    /** 1,234 or 1.234, whose mark may be decimal or may group thousands. */
    private static final Pattern TWO_WAYS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");

    /** 1,234,567 or 1 234,5 or 1'234.5. Group 1 is the mark between thousands, and group 2 the decimal mark. */
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,'\u2019\\h])\\d{3}(?:\\1\\d{3}){0,5}(?:(?!\\1)([.,])\\d++)?");

    /** The marks that the file is known to use: none, one or both. */
    private final Set<DecimalMark> marks;

    private final TableSource source;
    private final Separator separator;
    private final AtomicBoolean groupingNoted = new AtomicBoolean();

    private Numerals(TableSource source, Separator separator, Set<DecimalMark> marks) {
        this.source = source;
        this.separator = separator;
        this.marks = marks;
    }

    /** Learns the decimal mark from cells that should hold numbers, if the user has not stated it. */
    static Numerals of(TableSource source, Separator separator, List<String> cells) {
        DecimalMark stated = source.decimal();
        if (stated != null) {
            return new Numerals(source, separator, EnumSet.of(stated));
        }
        Set<DecimalMark> marks = EnumSet.noneOf(DecimalMark.class);
        String doubtful = null;
        for (String written : cells) {
            String cell = inAscii(written);
            DecimalMark mark = markOf(cell);
            if (TWO_WAYS.matcher(cell).matches()) {
                doubtful = cell;
            } else if (mark != null) {
                marks.add(mark);
            }
        }
        if (marks.isEmpty() && separator == Separator.SEMICOLON) {
            // Semicolons are what spreadsheets write where the comma is decimal.
            marks.add(doubtful != null && doubtful.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA);
            if (doubtful != null) {
                source.note("the mark in " + doubtful + " is read as decimal; if it groups thousands, give --decimal");
            }
        }
        return new Numerals(source, separator, marks);
    }

    private static @Nullable DecimalMark markOf(String cell) {
        if (WITH_POINT.matcher(cell).matches()) {
            return DecimalMark.POINT;
        } else if (WITH_COMMA.matcher(cell).matches()) {
            return DecimalMark.COMMA;
        }
        Matcher grouped = GROUPED.matcher(cell);
        if (!grouped.matches() || grouped.group(2) == null) {
            return null;
        }
        return grouped.group(2).equals(".") ? DecimalMark.POINT : DecimalMark.COMMA;
    }

    /** Whether a cell is a number in some notation. */
    static boolean isNumber(String written) {
        String cell = inAscii(written);
        return markOf(cell) != null
                || WHOLE.matcher(cell).matches()
                || GROUPED.matcher(cell).matches();
    }

    /** Reads a cell that must be a finite number. */
    double number(String cell) {
        String plain = plain(cell);
        if (!PLAIN.matcher(plain).matches()) {
            throw new IllegalArgumentException(TableSource.quote(cell) + " is not a number");
        }
        double value = NumberInput.parseDouble(plain.replace('d', 'e').replace('D', 'e'), true);
        if (Double.isInfinite(value)) {
            throw new IllegalArgumentException(TableSource.quote(cell) + " is too large for a double");
        }
        return value;
    }

    /** Rewrites a number or a formula with decimal points and no grouping. */
    String plain(String written) {
        String cell = inAscii(written);
        if (cell.startsWith("(") && cell.endsWith(")") && cell.matches(".[\\d.,]+.")) {
            throw new IllegalArgumentException("the brackets in " + TableSource.quote(cell)
                    + " may mean a minus, as in accounts; write the number without them");
        }
        if (!marks.contains(DecimalMark.COMMA) && hasNoMarkButOnePoint(cell)) {
            return cell;
        }
        if (TWO_WAYS.matcher(cell).matches()) {
            return settle(cell);
        }
        Matcher grouped = GROUPED.matcher(cell);
        if (grouped.matches()) {
            return cell.replace(grouped.group(1), "").replace(',', '.');
        }
        if (source.decimal() == DecimalMark.POINT) {
            return cell;
        }
        return WITH_COMMA.matcher(cell).matches() ? cell.replace(',', '.') : Constants.withDecimalPoints(cell);
    }

    /** Whether the file, or the user, has shown the comma to be a decimal mark. */
    boolean hasDecimalCommas() {
        return marks.contains(DecimalMark.COMMA);
    }

    /** Reads 1,234 or 1.234 by the file's other numbers. */
    private String settle(String cell) {
        DecimalMark mark = cell.contains(",") ? DecimalMark.COMMA : DecimalMark.POINT;
        DecimalMark customary = separator == Separator.SEMICOLON
                ? DecimalMark.COMMA
                : separator == Separator.COMMA ? DecimalMark.POINT : null;
        if (marks.contains(mark) && (marks.size() == 1 || mark == customary)) {
            return cell.replace(',', '.');
        }
        String whole = cell.replaceAll("[.,]", "");
        if (source.decimal() != null) {
            return whole;
        } else if (marks.size() == 1 && marks.iterator().next() == customary) {
            // The separator and the other numbers agree that this mark is not the decimal one.
            if (!groupingNoted.getAndSet(true)) {
                source.note(cell + " is read as " + whole
                        + ", by the decimal mark of the other numbers; if that is wrong, give --decimal");
            }
            return whole;
        }
        throw new IllegalArgumentException("the mark in " + cell
                + " may be decimal or may group thousands; give --decimal point or --decimal comma");
    }

    /** Rewrites a list with decimal points. Its spaces group nothing, and its commas may be separators. */
    String plainList(String written) {
        String cell = inAscii(written);
        return marks.contains(DecimalMark.COMMA) ? Constants.withDecimalPoints(cell) : cell;
    }

    /** The usual case, which needs no pattern. */
    private static boolean hasNoMarkButOnePoint(String cell) {
        for (int index = 0; index < cell.length(); index++) {
            char character = cell.charAt(index);
            if (character == ',' || character == '\'' || character == ' ' || character > 127) {
                return false;
            }
        }
        return cell.indexOf('.') == cell.lastIndexOf('.');
    }

    /** Word processors put a minus sign or an en dash for a hyphen, and East Asian keyboards type full-width forms. */
    private static String inAscii(String cell) {
        char[] plain = null;
        for (int index = 0; index < cell.length(); index++) {
            char character = cell.charAt(index);
            boolean dash = character == '\u2212' || character == '\u2013';
            if (dash || (character >= '\uff01' && character <= '\uff5e')) {
                plain = plain == null ? cell.toCharArray() : plain;
                plain[index] = dash ? '-' : (char) (character - '\uff01' + '!');
            }
        }
        return plain == null ? cell : new String(plain);
    }
}
