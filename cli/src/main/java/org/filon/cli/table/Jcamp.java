package org.filon.cli.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.filon.cli.table.DataColumns.Choice;
import org.filon.cli.table.Samples.Series;
import org.jspecify.annotations.Nullable;

/**
 * JCAMP-DX, whose labels look like comments. A file with one x and one y to a line is read, with its scale factors. The
 * packed, compressed and compound forms are refused.
 */
record Jcamp(TableSource source, double xFactor, double yFactor) implements Convention {
    private static final Pattern LABEL = Pattern.compile("\\h*+##([^=]{1,40})=(.*)");
    private static final String NUMBER = "[+-]?(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?\\d++)?";
    private static final Pattern POINT = Pattern.compile(NUMBER + "(?:\\h*+,\\h*+|\\h++)" + NUMBER);
    private static final List<String> TABLES = List.of("XYDATA", "XYPOINTS", "PEAKTABLE");
    private static final List<String> COMPOUND = List.of("BLOCKS", "NTUPLES", "DATATABLE");

    /** Gives null for a file of another kind. */
    static @Nullable Jcamp of(TableSource source, List<Line> head) throws IOException {
        Map<String, String> labels = new HashMap<>();
        boolean inTable = false;
        for (Line line : head) {
            // $$ starts a comment.
            String text = line.text().split("\\$\\$", -1)[0].strip();
            Matcher label = LABEL.matcher(text);
            if (label.matches()) {
                String name = label.group(1).replaceAll("[ _/-]", "").toUpperCase(Locale.ROOT);
                inTable = TABLES.contains(name);
                if (labels.put(name, label.group(2).strip()) != null && inTable) {
                    throw refusal(source, line.number(), "several spectra");
                }
            } else if (inTable && !text.isEmpty() && !POINT.matcher(text).matches()) {
                throw refusal(source, line.number(), "packed or compressed rows");
            }
        }
        if (!labels.containsKey("JCAMPDX") && TABLES.stream().noneMatch(labels::containsKey)) {
            return null;
        } else if (COMPOUND.stream().anyMatch(labels::containsKey)) {
            throw refusal(source, head.get(0).number(), "several spectra");
        } else if (TABLES.stream().noneMatch(labels::containsKey)
                && head.stream()
                        .noneMatch(line -> POINT.matcher(line.text().strip()).matches())) {
            throw refusal(source, head.get(0).number(), "no table in its first " + Lines.HEAD_LINES + " lines");
        }
        return new Jcamp(source, factor(source, labels, "XFACTOR"), factor(source, labels, "YFACTOR"));
    }

    private static double factor(TableSource source, Map<String, String> labels, String name) throws IOException {
        String text = labels.getOrDefault(name, "1");
        double factor = text.matches(NUMBER) ? Double.parseDouble(text) : 0;
        if (factor == 0 || Double.isInfinite(factor)) {
            throw source.mistake(
                    "the JCAMP-DX label " + name + " is " + TableSource.quote(text) + ", which is no factor");
        }
        return factor;
    }

    private static IOException refusal(TableSource source, long line, String form) {
        return source.mistake(
                line,
                "this is JCAMP-DX with " + form + ", which is not read; export it with one x and one y to a line");
    }

    @Override
    public void check(DataLayout layout) throws IOException {
        if (layout.width() != 2) {
            throw refusal(source, layout.rows().get(0).line(), "packed rows");
        }
    }

    @Override
    public List<Series> decode(List<Series> written, Choice choice) throws IOException {
        if (xFactor != 1 || yFactor != 1) {
            if (choice.x() != 0) {
                throw source.mistake("in JCAMP-DX the columns are x and y; leave out --columns");
            }
            source.note("this is JCAMP-DX, so x is multiplied by " + xFactor + " and y by " + yFactor);
            written.forEach(y -> Arrays.setAll(y.re(), index -> yFactor * y.re()[index]));
        }
        return written;
    }
}
