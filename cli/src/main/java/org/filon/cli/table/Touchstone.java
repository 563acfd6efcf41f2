package org.filon.cli.table;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.filon.cli.table.DataColumns.Choice;
import org.filon.cli.table.DataColumns.Function;
import org.filon.cli.table.Samples.Series;
import org.jspecify.annotations.Nullable;

/**
 * Touchstone, where the frequency is followed by pairs of numbers. Its option line, such as "# GHz S MA R 50", says
 * whether a pair is a real and an imaginary part (RI), or an angle in degrees after a magnitude (MA, the default) or
 * after 20 log₁₀ of it (DB). The frequency keeps the file's unit.
 */
record Touchstone(TableSource source, long line, Pairs pairs) implements Convention {
    enum Pairs {
        RI,
        MA,
        DB
    }

    private static final Pattern OPTIONS = Pattern.compile(
            "(?i)\\h*+#(\\h*+([kmgt]?hz|[syzgh]|ri|ma|db|r(\\h++[\\d.e+-]++){1,99})\\b){0,4}\\h*+(!.*)?");
    private static final Pattern EXTENSION = Pattern.compile("(?i).*\\.([syzgh]\\d+p|ts)(\\.gz)?");

    /** Gives null for a file of another kind. */
    static @Nullable Touchstone of(TableSource source, List<Line> head) {
        boolean named = EXTENSION.matcher(source.name()).matches();
        for (Line line : head) {
            if (OPTIONS.matcher(line.text()).matches()) {
                List<String> words = List.of(line.text()
                        .replaceAll("#|!.*", "")
                        .strip()
                        .toUpperCase(Locale.ROOT)
                        .split("\\h+", -1));
                // Fewer words might be a header, such as "# Hz dB" or "# s mA".
                boolean certain = words.size() >= 4
                        || (words.size() == 3 && words.stream().anyMatch(word -> word.endsWith("HZ")));
                if (named || certain) {
                    Pairs pairs = words.contains("RI") ? Pairs.RI : words.contains("DB") ? Pairs.DB : Pairs.MA;
                    return new Touchstone(source, line.number(), pairs);
                }
            }
        }
        return null;
    }

    @Override
    public void check(DataLayout layout) throws IOException {
        if (layout.width() % 2 == 0) {
            throw source.mistake(
                    line,
                    "this is Touchstone with several lines to a frequency, which is not read; export one or two ports");
        }
    }

    @Override
    public List<Series> decode(List<Series> written, Choice choice) throws IOException {
        if (pairs == Pairs.RI) {
            return written;
        }
        String meaning = "this is Touchstone with " + (pairs == Pairs.DB ? "decibels" : "magnitudes") + " and angles";
        for (int index = 0; index < written.size(); index++) {
            Function columns = choice.functions().get(index);
            double[] re = written.get(index).re();
            double[] im = written.get(index).im();
            if (im == null) {
                source.note(meaning + ", and column " + (columns.re() + 1) + " is read as it stands");
                continue;
            } else if (columns.re() % 2 == 0 || columns.im() != columns.re() + 1) {
                throw source.mistake(line, meaning + ", so RE,IM must be one of its pairs, such as 2,3");
            }
            source.note(meaning + ", which are turned into complex values");
            for (int row = 0; row < re.length; row++) {
                double size = pairs == Pairs.DB ? Math.pow(10, re[row] / 20) : re[row];
                double angle = Math.toRadians(im[row]);
                re[row] = size * Math.cos(angle);
                im[row] = size * Math.sin(angle);
            }
        }
        return written;
    }
}
