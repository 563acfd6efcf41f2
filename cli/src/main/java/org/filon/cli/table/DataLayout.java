package org.filon.cli.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The shape of a data file's rows, as its first lines show.
 *
 * @param separator what stands between cells
 * @param header the names of the columns
 * @param rows the first rows of data
 * @param width how many cells most of them have
 * @param start the line of a header that names x and y, above which no row is data; or 0
 */
record DataLayout(Separator separator, Header header, List<Row> rows, int width, long start) {
    /** The other marks of a comment. Unlike #, they might start a label, so a row that can be read is no comment. */
    private static final Pattern REMARK = Pattern.compile("\\h*+(!|%|@|//|;)");

    /** A mark that stands alone starts no label, so such a line has no say in the layout. */
    private static final Pattern SPACED_REMARK = Pattern.compile("\\h*+(!|%|@|//) ");

    private static final Pattern STARTS_WITH_NUMBER = Pattern.compile("(?s)[^\\p{L}\\d]*+\\d.*");

    /**
     * Finds the layout.
     *
     * @param above lines that are not rows, but may have the names
     * @param head the first lines on which rows are looked for
     */
    static DataLayout of(TableSource source, List<Line> above, List<Line> head, DataRequest request)
            throws IOException {
        boolean single = request.countsRows() && isOneColumn(source, head);
        int least = request.countsRows() ? 1 : 2;
        Separator separator = Separator.COMMA;
        List<Row> rows = List.of();
        long best = 0;
        for (Separator candidate : single ? List.of(Separator.TAB) : List.of(Separator.values())) {
            List<Row> split = new Rows(Lines.replay(source, head), candidate, 1, Line::isComment).all();
            split.removeIf(row -> SPACED_REMARK.matcher(row.text()).lookingAt());
            long score = score(split, candidate, least);
            if (score > best) {
                best = score;
                separator = candidate;
                rows = split;
            }
        }
        if (rows.isEmpty()) {
            throw source.mistake(noTable(head, request));
        }
        int width = usualWidth(rows, least);
        long start = start(rows, width);
        rows.removeIf(row -> row.line() <= start);
        long first = firstLine(rows, width, least);
        boolean spaced = separator == Separator.SPACES;
        rows.removeIf(row -> row.line() < first || Cells.numbers(row) < least || (spaced && row.filled() < width));
        if (rows.isEmpty()) {
            throw source.mistake(start, "found no row with two numbers, x and y, below this header");
        }
        List<Line> candidates = Stream.concat(above.stream(), head.stream())
                .filter(line -> line.number() < first)
                .toList();
        Header header = Header.find(candidates, separator, width, DataColumns.wantedNames(request));
        return new DataLayout(separator, header, rows, width, start);
    }

    private static String noTable(List<Line> head, DataRequest request) {
        boolean cut = !request.lines().equals(LineRange.ALL);
        if (head.isEmpty()) {
            return cut ? "there is nothing on the lines that --lines names" : "it is empty";
        }
        String advice = loneNumbers(head).size() > 1
                ? "for a single column of y, give --columns 0,1, and its spacing as in --x '0.01*x'"
                : "if the table starts further down, give --lines FIRST:";
        return "found no row with two numbers, x and y, in the first " + Lines.HEAD_LINES + " lines"
                + (cut ? " that --lines names; " : "; ") + advice;
    }

    private static List<String> loneNumbers(List<Line> head) {
        return head.stream()
                .map(line -> line.text().strip().replaceAll("^\"|\"$", ""))
                .filter(text -> text.indexOf(' ') < 0 && text.indexOf('\t') < 0 && Cells.isNumber(text))
                .toList();
    }

    private static boolean isOneColumn(TableSource source, List<Line> head) throws IOException {
        List<String> numbers = loneNumbers(head);
        long rows = head.stream().filter(line -> !line.isComment()).count();
        if (2L * numbers.size() < rows || numbers.isEmpty()) {
            return false;
        }
        String withComma =
                numbers.stream().filter(text -> text.contains(",")).findFirst().orElse(null);
        if (withComma != null && source.decimal() == null) {
            throw source.mistake(TableSource.quote(withComma)
                    + " may be one number or two; give --decimal comma for one, or --decimal point for two");
        }
        return withComma == null || source.decimal() == DecimalMark.COMMA;
    }

    /** Whether a row has the names of the columns. One that has them only for want of better might be a spoilt row. */
    boolean isHeader(Row row) {
        return row.line() == start
                || (row.line() == header.line()
                        && row.cells().stream().noneMatch(STARTS_WITH_NUMBER.asMatchPredicate()));
    }

    static boolean isRemark(Row row, Separator separator) {
        return REMARK.matcher(row.text()).lookingAt()
                && !(separator == Separator.SEMICOLON && row.cell(0).isEmpty());
    }

    /**
     * The best separator gives the most rows with enough numbers, and then the fewest cells with anything else. Where
     * one number is enough, a row with several counts double.
     */
    private static long score(List<Row> rows, Separator separator, int least) {
        long score = 0;
        for (Row row : rows) {
            int numbers = Cells.numbers(row);
            if (numbers >= least && !(separator == Separator.COMMA && hasDecimalCommas(row))) {
                score += 2L * Lines.HEAD_LINES * Math.min(numbers, 2) - (numbers < row.filled() ? 1 : 0);
            }
        }
        return score;
    }

    /** Whether a row is like 1,5 2,5, which has two numbers however it is split. */
    private static boolean hasDecimalCommas(Row row) {
        List<String> words = Separator.SPACES.split(row.text());
        return words.size() > 1 && words.stream().allMatch(Numerals::isNumber);
    }

    private static int usualWidth(List<Row> rows, int least) {
        Map<Integer, Integer> counts = new HashMap<>();
        int usual = 0;
        for (Row row : rows) {
            if (Cells.numbers(row) >= least
                    && counts.merge(row.filled(), 1, Integer::sum) > counts.getOrDefault(usual, 0)) {
                usual = row.filled();
            }
        }
        return usual;
    }

    /** Above a header that names x and y there may be settings, with numbers in them, but no row of numbers only. */
    private static long start(List<Row> rows, int width) {
        for (Row row : rows.subList(0, rows.size() - 1)) {
            if (Cells.numbers(row) == width) {
                break;
            } else if (Header.namesXAndY(Header.keys(row.cells()))) {
                return row.line();
            }
        }
        return 0;
    }

    /** Finds the first row of the usual width, unless text follows it and another comes later. */
    private static long firstLine(List<Row> rows, int width, int least) {
        long line = Long.MAX_VALUE;
        for (int index = 0; index < rows.size(); index++) {
            Row row = rows.get(index);
            if (row.filled() == width && Cells.numbers(row) >= least) {
                line = row.line();
                if (index + 1 == rows.size() || Cells.numbers(rows.get(index + 1)) > 0) {
                    break;
                }
            }
        }
        return line;
    }

    /** The columns in which more than this share of the first rows have a number. */
    List<Integer> numericColumns(double share) {
        int[] counts = new int[width];
        for (Row row : rows) {
            for (int column = 0; column < Math.min(width, row.cells().size()); column++) {
                counts[column] += Cells.isNumber(row.cell(column)) ? 1 : 0;
            }
        }
        return new ArrayList<>(IntStream.range(0, width)
                .filter(column -> counts[column] > share * rows.size())
                .boxed()
                .toList());
    }

    /** How many lines on from one row the next usually is: 2 in a file with a blank line after each row. */
    long spacing() {
        return IntStream.range(1, rows.size())
                .mapToLong(index -> rows.get(index).line() - rows.get(index - 1).line())
                .min()
                .orElse(1);
    }
}
