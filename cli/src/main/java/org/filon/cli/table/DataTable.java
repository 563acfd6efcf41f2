package org.filon.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.filon.cli.table.Blocks.Block;
import org.filon.cli.table.DataColumns.Choice;
import org.filon.cli.table.Gap.Misfit;
import org.jspecify.annotations.Nullable;

/** Reads the samples of a data file. Whatever it leaves out is either an error or named in a note. */
public final class DataTable {
    private final TableSource source;
    private final DataRequest request;
    private final DataLayout layout;
    private final Choice choice;
    private final Convention convention;
    private final Scan scan;

    private DataTable(TableSource source, DataRequest request) throws IOException {
        this.source = source;
        this.request = request;
        Capacity capacity = new Capacity(source, request.lines().equals(LineRange.ALL));
        Lines lines = new Lines(source);
        convention = Convention.of(source, lines.head());
        List<Line> above = lines.skipTo(request.lines().first());
        lines.stopAfter(request.lines().last());
        layout = DataLayout.of(source, above, lines.head(), request);
        convention.check(layout);
        choice = DataColumns.choose(source, layout, request);
        scan = new Scan(source, layout, choice, capacity);
        scan.read(lines);
    }

    /**
     * Reads the whole file.
     *
     * @param source the file
     * @param request which of its samples are wanted
     * @return the samples
     * @throws IOException if the file cannot be read, is ambiguous, or has a bad row; the message names the line
     */
    public static Samples read(TableSource source, DataRequest request) throws IOException {
        return new DataTable(source, request).samples();
    }

    /**
     * Reads the first column of a file, as numbers in any order.
     *
     * @param source the file
     * @return one or more numbers
     * @throws IOException if the file cannot be read, or has a bad row among the others
     */
    public static double[] firstColumn(TableSource source) throws IOException {
        DataTable table = new DataTable(source, DataRequest.whole("0,1"));
        Scan scan = table.scan;
        for (Map.Entry<Integer, Gap> entry : scan.gaps().entrySet()) {
            Misfit misfit = entry.getValue().worst();
            if ((entry.getKey() > 0 && entry.getKey() < scan.count()) || scan.count() == 0) {
                throw source.mistake(misfit.line(), misfit.fault());
            }
        }
        if (scan.count() == 1 && table.layout.numericColumns(0).size() > 1) {
            source.note("only the first number of its one row is read; to use them all, give each a line");
        }
        table.noteSkipped(new Block(0, scan.count()), new Block(0, scan.count()));
        Samples.Series numbers = scan.series(0, scan.count()).get(0);
        if (numbers.im() != null) {
            throw source.mistake("its first column is not real");
        }
        return numbers.re();
    }

    private Samples samples() throws IOException {
        Blocks blocks = new Blocks(source, layout, scan, choice.x());
        Block block = blocks.choose(request.block());
        Block run = runOverRange(blocks, block);
        noteSkipped(run, blocks.areSeveral() ? block : new Block(0, scan.count()));
        noteCounting(run);
        double[] x = new double[run.size()];
        for (int index = 0; index < x.length; index++) {
            x[index] = x(run.from() + index);
            requireOrder(x, index, run.from() + index);
        }
        boolean named = choice.x() != DataColumns.NONE
                && request.transform() == null
                && layout.header().isNamed(choice.x());
        return new Samples(
                named ? layout.header().label(choice.x()) : "x",
                x,
                convention.decode(scan.series(run.from(), run.to()), choice));
    }

    private double x(int index) {
        double x = convention.xFactor() * scan.x(index);
        DoubleUnaryOperator transform = request.transform();
        return transform == null ? x : transform.applyAsDouble(x);
    }

    private void requireOrder(double[] x, int index, int sample) throws IOException {
        if (!Double.isFinite(x[index])) {
            throw source.mistake(
                    scan.line(sample), "x comes to " + x[index] + "; --lines FIRST:LAST can leave out this row");
        } else if (index > 0 && (x[index] == x[index - 1] || (x[index] > x[index - 1]) != (x[1] > x[0]))) {
            throw source.mistake(
                    scan.line(sample),
                    "--x gives " + x[index] + ", after " + x[index - 1]
                            + "; it must increase throughout, or decrease throughout");
        }
    }

    /** Finds the stretch of a block, with no missing values in it, that holds the range. */
    private Block runOverRange(Blocks blocks, Block block) throws IOException {
        double sign = x(block.to() - 1) < x(block.from()) ? -1 : 1;
        // In the file's own direction, the range runs from start to end.
        double start = Math.min(sign * request.low(), sign * request.high());
        double end = Math.max(sign * request.low(), sign * request.high());
        int from = block.from();
        int to = block.to();
        Misfit before = blocks.spoiltBefore(block);
        Misfit after = blocks.spoiltAfter(block);
        for (Map.Entry<Integer, Gap> hole :
                scan.gaps().subMap(block.from(), false, block.to(), false).entrySet()) {
            if (sign * x(hole.getKey()) > start) {
                to = hole.getKey();
                after = hole.getValue().first();
                break;
            }
            from = hole.getKey();
            before = hole.getValue().last();
        }
        if (before != null && (start < sign * x(from) || to - from < 2)) {
            throw blocks.spoilt(before);
        } else if (after != null && (end > sign * x(to - 1) || to - from < 2)) {
            throw blocks.spoilt(after);
        }
        return new Block(from, to);
    }

    /** Names what lies around the samples that are read, within some of the file's samples and the gaps beside them. */
    private void noteSkipped(Block run, Block within) {
        List<String> parts = new ArrayList<>();
        boolean first = within.from() == 0;
        boolean last = within.to() == scan.count();
        LineRange above = span(first, within.from(), run.from(), first || run.from() > within.from());
        if (above != null) {
            parts.add(above + " above the table" + quotation(above, run.from()));
        }
        List<Long> comments = scan.comments().stream()
                .filter(line -> line > scan.line(run.from()) && line < scan.line(run.to() - 1))
                .toList();
        if (!comments.isEmpty()) {
            parts.add((comments.size() == 1 ? "a comment on" : comments.size() + " comments from") + " line "
                    + comments.get(0));
        }
        LineRange below = span(last || run.to() < within.to(), run.to(), within.to(), last);
        if (below != null) {
            parts.add(below + " below the table" + quotation(below, run.to()));
        }
        if (!parts.isEmpty()) {
            source.note("skipped " + String.join("; ", parts));
        }
    }

    /** The lines of the samples from one index up to another, and of the gaps at either end if asked; or null. */
    private @Nullable LineRange span(boolean gapBefore, int from, int to, boolean gapAfter) {
        List<LineRange> pieces = new ArrayList<>();
        LineRange before = gapBefore ? skippedAt(from) : null;
        LineRange after = gapAfter ? skippedAt(to) : null;
        if (before != null) {
            pieces.add(before);
        }
        if (from < to) {
            pieces.add(new LineRange(scan.line(from), scan.line(to - 1)));
        }
        if (after != null) {
            pieces.add(after);
        }
        return pieces.isEmpty()
                ? null
                : new LineRange(
                        pieces.get(0).first(), pieces.get(pieces.size() - 1).last());
    }

    private @Nullable LineRange skippedAt(int index) {
        Gap gap = scan.gaps().get(index);
        return gap == null ? null : gap.skipped();
    }

    /** Quotes a single skipped line. Of several, it points out one that may start another table. */
    private String quotation(LineRange lines, int index) {
        Gap gap = scan.gaps().get(index);
        if (gap == null) {
            return "";
        } else if (lines.first() != lines.last()) {
            Misfit numeric = gap.firstNumeric();
            return numeric == null || numeric.missing() ? "" : ", where line " + numeric.line() + " has numbers too";
        }
        Misfit misfit = gap.first().line() == lines.first() ? gap.first() : gap.last();
        return misfit.line() == lines.first()
                ? ", " + TableSource.quote(misfit.row().text().strip())
                : "";
    }

    /** An instrument may number its samples, and give their spacing in a line that is not read. */
    private void noteCounting(Block run) {
        double first = scan.x(run.from());
        boolean counts = (first == 0 || first == 1)
                && IntStream.range(0, run.size()).allMatch(index -> scan.x(run.from() + index) == first + index)
                && layout.rows().stream()
                        .allMatch(row -> choice.x() == DataColumns.NONE
                                || row.cell(choice.x()).matches("\\d+"));
        if (counts && request.transform() == null && convention.xFactor() == 1) {
            source.note("x only counts the rows; if their spacing is not 1, scale it, as in --x '0.01*x'");
        }
    }
}
