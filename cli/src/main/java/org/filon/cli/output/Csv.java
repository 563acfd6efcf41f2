package org.filon.cli.output;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Some rows of CSV in memory, so that threads can each write a portion. Doubles get the fewest digits that read back
 * exactly. Text that a spreadsheet would run gets an apostrophe in front.
 */
public final class Csv {
    private static final Pattern SIGNED_NUMBER = Pattern.compile("[+-](\\d++[.,]?+\\d*+|[.,]\\d++)([eE][+-]?\\d++)?");

    private final StringBuilder rows = new StringBuilder();
    private boolean inRow;

    /** {@return the shortest text that reads back as this double} */
    public static String digits(double value) {
        return NumberOutput.toString(value, true);
    }

    /** {@return the cell without the apostrophe that {@link #text} may have put in front} */
    public static String unguarded(String cell) {
        return cell.startsWith("'") && startsLikeFormula(cell.substring(1)) ? cell.substring(1) : cell;
    }

    /** Adds a cell that holds a double. */
    public Csv number(double value) {
        if (value == Double.NEGATIVE_INFINITY) {
            return text(digits(value));
        }
        cell().append(digits(value));
        return this;
    }

    /** Adds a cell that holds a whole number. */
    public Csv count(long value) {
        cell().append(value);
        return this;
    }

    /** Adds a cell that holds any text. */
    public Csv text(String text) {
        String safe = startsLikeFormula(text) && !SIGNED_NUMBER.matcher(text).matches() ? "'" + text : text;
        if (needsQuotes(safe)) {
            cell().append('"').append(safe.replace("\"", "\"\"")).append('"');
        } else {
            cell().append(safe);
        }
        return this;
    }

    /** Adds a cell for each text. */
    public Csv texts(List<String> texts) {
        texts.forEach(this::text);
        return this;
    }

    /** Ends the row. */
    public Csv endRow() {
        rows.append('\n');
        inRow = false;
        return this;
    }

    /** {@return the rows in UTF-8} */
    public byte[] bytes() {
        return rows.toString().getBytes(StandardCharsets.UTF_8);
    }

    private StringBuilder cell() {
        if (inRow) {
            rows.append(',');
        }
        inRow = true;
        return rows;
    }

    private static boolean startsLikeFormula(String text) {
        String start = text.stripLeading();
        return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0;
    }

    /** Semicolons and tabs count, since some spreadsheets split at them, and # since it would start a comment. */
    private static boolean needsQuotes(String text) {
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            if (character < ' ' || character == ',' || character == '"' || character == ';') {
                return true;
            }
        }
        return text.startsWith("#");
    }
}
