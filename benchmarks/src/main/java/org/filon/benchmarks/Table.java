package org.filon.benchmarks;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.stream.Collectors;

/** A CSV table on standard output, printed a row at a time, with doubles to four digits. */
final class Table {
    private static final MathContext DIGITS = new MathContext(4);

    private final String header;
    private boolean started;

    Table(String... columns) {
        header = String.join(",", columns);
    }

    void row(Object... cells) {
        if (!started) {
            System.out.println(header);
            started = true;
        }
        System.out.println(Arrays.stream(cells).map(Table::text).collect(Collectors.joining(",")));
    }

    private static String text(Object cell) {
        if (cell instanceof Double number && Double.isFinite(number)) {
            BigDecimal rounded = new BigDecimal(number, DIGITS).stripTrailingZeros();
            return Math.abs(number) < 1e-6 ? rounded.toString() : rounded.toPlainString();
        }
        return cell.toString();
    }
}
