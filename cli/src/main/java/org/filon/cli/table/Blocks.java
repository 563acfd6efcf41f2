package org.filon.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.filon.cli.table.Gap.Misfit;
import org.jspecify.annotations.Nullable;

/**
 * Divides a file's samples into tables, and tells spoilt rows from the notes around a table. The order of x decides: a
 * gap after which x goes on lies inside a table, and one after which x starts again lies between two.
 */
final class Blocks {
    /** The samples from one index up to another. */
    record Block(int from, int to) {
        int size() {
            return to - from;
        }
    }

    private static final int MOST_LISTED = 6;
    private static final String PICK_LINES = "; if the table is only a part of the file, give --lines FIRST:LAST";

    /** Digits with no letter but an exponent's, as in a row with the wrong separator. */
    private static final Pattern WORDLESS = Pattern.compile("[^\\p{L}\\d]*+\\d[\\P{L}eEdD]*+");

    /** A cell in which a number stands apart from other text, as in "about 0.5", or has a fraction. */
    private static final Pattern DIRTY = Pattern.compile("(?s).*\\d[.,]\\d.*|(.*\\h)?[+-]?\\d++(\\h.*)?");

    /** In Fortran's columns of fixed width, a minus sign may fill the only space between two numbers. */
    private static final Pattern RUN_TOGETHER = Pattern.compile("\\.\\d++(?:[eEdD][+-]?\\d++)?-\\d*+\\.\\d");

    private final TableSource source;
    private final DataLayout layout;
    private final Scan scan;
    private final int xColumn;
    private final List<Block> blocks = new ArrayList<>();

    Blocks(TableSource source, DataLayout layout, Scan scan, int xColumn) throws IOException {
        this.source = source;
        this.layout = layout;
        this.scan = scan;
        this.xColumn = xColumn;
        int from = 0;
        for (int index = 1; index <= scan.count(); index++) {
            if (index == scan.count() || startsAgain(from, index)) {
                if (index - from > 1) {
                    blocks.add(new Block(from, index));
                } else if (scan.count() > 1 && !isTextBefore(from == 0 ? index : from)) {
                    // Set off by text, a lone row of numbers is a setting or a total. Otherwise it is out of place.
                    throw disorder(Math.max(1, from), from == 0);
                }
                from = index;
            }
        }
    }

    private boolean startsAgain(int from, int index) throws IOException {
        double x = scan.x(index);
        double before = scan.x(index - 1);
        boolean apart = scan.apart(scan.line(index - 1), scan.line(index));
        Gap gap = apart ? scan.gaps().get(index) : null;
        // One row has no direction, so after text the next two rows tell whether it belongs with them.
        boolean lookAhead = isTextBefore(index) && index + 1 < scan.count();
        boolean goesOn = index - from > 1
                ? inOrder(scan.x(index - 2), before, x)
                : lookAhead ? inOrder(before, x, scan.x(index + 1)) : x != before;
        if (goesOn) {
            if (gap != null && !gap.worst().missing()) {
                throw spoilt(gap.worst(), PICK_LINES);
            }
            return false;
        } else if (apart || (index - from > 1 && x == scan.x(from))) {
            return true;
        }
        throw disorder(index, index - from == 1);
    }

    private boolean isTextBefore(int index) {
        long header = layout.header().line();
        return scan.gaps().containsKey(index) || (scan.line(index - 1) < header && header < scan.line(index));
    }

    private IOException disorder(int index, boolean second) {
        double x = scan.x(index);
        double before = scan.x(index - 1);
        if (xColumn == DataColumns.NONE) {
            return source.mistake(scan.line(index), "a blank line above it may be a lost value" + PICK_LINES);
        } else if (x == before) {
            String advice = second
                    ? "; if the file has no column of x, give --columns 0,Y to count the rows, and their spacing as in"
                            + " --x '0.01*x'"
                    : "";
            return source.mistake(
                    scan.line(index), "x = " + x + " is repeated from line " + scan.line(index - 1) + advice);
        }
        return source.mistake(
                scan.line(index),
                "x = " + x + " is out of order, after " + before + " on line " + scan.line(index - 1)
                        + "; x must increase throughout, or decrease throughout" + PICK_LINES);
    }

    private static boolean inOrder(double first, double second, double third) {
        return (first < second && second < third) || (first > second && second > third);
    }

    /** Gives the block with this number from 1 or back from −1, or for 0 the only one. */
    Block choose(int number) throws IOException {
        if (blocks.isEmpty()) {
            for (Gap gap : scan.gaps().values()) {
                if (Cells.numbers(gap.last().row()) > 0) {
                    throw spoilt(gap.last(), "");
                }
            }
            throw source.mistake("it has fewer than two samples");
        } else if (number == 0 && blocks.size() > 1) {
            for (Block block : blocks.subList(0, blocks.size() - 1)) {
                Misfit next = spoiltAfter(block);
                if (next != null && !next.missing()) {
                    throw spoilt(next, PICK_LINES);
                }
            }
            throw source.mistake(
                    "x starts again, so it has " + list() + "; choose with --block N, or --block -1 for the last");
        } else if (Math.abs(number) > blocks.size()) {
            throw source.mistake("there is no block " + number + "; it has " + list());
        }
        int index = number < 0 ? blocks.size() + number : Math.max(0, number - 1);
        if (blocks.size() > 1) {
            source.note("block " + (index + 1) + " of " + blocks.size() + " is read, on " + lines(blocks.get(index)));
        }
        return blocks.get(index);
    }

    boolean areSeveral() {
        return blocks.size() > 1;
    }

    private String list() {
        return blocks.size()
                + (blocks.size() == 1 ? " block: " : " blocks: ")
                + IntStream.range(0, blocks.size())
                        .filter(index -> index < MOST_LISTED - 1 || index == blocks.size() - 1)
                        .mapToObj(index ->
                                (index >= MOST_LISTED ? "... " : "") + (index + 1) + " on " + lines(blocks.get(index)))
                        .collect(Collectors.joining(", "));
    }

    LineRange lines(Block block) {
        return new LineRange(scan.line(block.from), scan.line(block.to - 1));
    }

    /** The row just above a block, if it looks like the block's own first row. */
    @Nullable
    Misfit spoiltBefore(Block block) {
        Gap gap = scan.gaps().get(block.from);
        if (gap == null || scan.apart(gap.last().line(), scan.line(block.from))) {
            return null;
        }
        Misfit misfit = gap.last();
        Row row = misfit.row();
        if (row.line() <= layout.start() || layout.isHeader(row) || isCount(row, block)) {
            return null;
        }
        // Settings come above a header, and below it at most a row of units, such as "1/s,1".
        boolean named = layout.header().literal()
                && layout.header().line() < row.line()
                && !scan.apart(layout.header().line(), row.line());
        boolean dirty = named
                && row.filled() == layout.width()
                && DIRTY.matcher(row.cell(Math.max(0, xColumn))).matches();
        boolean belowHeader = (layout.start() > 0 || dirty) && block.from == 0 && Cells.numbers(row) > 0;
        boolean belongs = Double.isNaN(misfit.x())
                ? row.filled() == layout.width() && Cells.holdsOnlyValues(row)
                : inOrder(misfit.x(), scan.x(block.from), scan.x(block.from + 1))
                        && (row.filled() >= layout.width() || Cells.holdsOnlyValues(row));
        boolean runTogether = WORDLESS.matcher(row.text()).matches()
                && RUN_TOGETHER.matcher(row.text()).find();
        return belongs || belowHeader || runTogether ? misfit : null;
    }

    /** Whether a row is too short for the table, and has the number of its rows. */
    private boolean isCount(Row row, Block block) {
        return row.filled() < layout.width() && row.cells().contains(Integer.toString(block.size()));
    }

    /** The row below a block, if it looks like the block's own next row, or if rows that go on in order follow it. */
    @Nullable
    Misfit spoiltAfter(Block block) {
        Gap gap = scan.gaps().get(block.to);
        if (gap == null) {
            return null;
        }
        Row row = gap.first().row();
        Gap above = scan.gaps().get(block.from);
        boolean headsNext = block.to < scan.count()
                && above != null
                && row.filled() < layout.width()
                && row.filled() == above.last().row().filled();
        boolean adjacent = !scan.apart(scan.line(block.to - 1), row.line());
        String x = row.cell(Math.max(0, xColumn));
        boolean likeRow = !Double.isNaN(gap.first().x())
                || WORDLESS.matcher(row.text()).matches()
                || (Cells.holdsOnlyValues(row) && (row.filled() == layout.width() || Cells.numbers(row) > 0))
                || (row.filled() == layout.width() && Cells.numbers(row) > 0 && x.matches(".?\\d.*"));
        Misfit numeric = gap.firstNumeric();
        boolean goesOn = goesOn(block, gap.first().x()) || (numeric != null && goesOn(block, numeric.x()));
        return !headsNext && (goesOn || (adjacent && likeRow)) ? gap.first() : null;
    }

    private boolean goesOn(Block block, double x) {
        return inOrder(scan.x(block.to - 2), scan.x(block.to - 1), x);
    }

    IOException spoilt(Misfit misfit) {
        return spoilt(
                misfit, misfit.missing() ? "; --from and --to can keep the range clear of missing values" : PICK_LINES);
    }

    private IOException spoilt(Misfit misfit, String advice) {
        return source.mistake(misfit.line(), misfit.fault() + advice);
    }
}
