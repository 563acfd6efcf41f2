package org.filon.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A CSV table, printed a row at a time, with doubles to four digits and an empty cell for NaN. */
final class Table {
    private static final MathContext DIGITS = new MathContext(4);

    private final PrintStream out;
    private final String header;
    private boolean started;

    Table(String... columns) {
        this(System.out, String.join(",", columns));
    }

    Table(PrintStream out, String header) {
        this.out = out;
        this.header = header;
    }

    void row(Object... cells) {
        if (!started) {
            out.println(header);
            started = true;
        }
        out.println(Arrays.stream(cells).map(Table::text).collect(Collectors.joining(",")));
    }

    private static String text(Object cell) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            BigDecimal rounded = new BigDecimal(number, DIGITS).stripTrailingZeros();
            return Math.abs(number) < 1e-6 ? rounded.toString() : rounded.toPlainString();
        }
        return cell.equals(Double.NaN) ? "" : cell.toString();
    }
}
