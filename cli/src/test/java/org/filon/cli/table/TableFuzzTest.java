package org.filon.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.filon.cli.output.Csv;
import org.junit.jupiter.api.Test;

/** Damaged tables end in a result or in an IOException that names the file; any other exception fails these tests. */
class TableFuzzTest {
    private static final int TRIALS = Integer.getInteger("trials", 4000);
    private static final String[] PIECES = {
        ",", ";", "\t", " ", "  ", "\n", "\r", "\"", "\"\"", "#", "'", "=", "-", ".", "1", "000", "e", "x", "y", "im",
        "|", "\u2212", "\ufeff", "\u00a0", "(", ")", "\u2003", "\f", "!", "j", "nan", "&", "%"
    };
    private static final String[] FORMS = {
        "x,y\n0,1.5\n1,2e3\n2.5,\"-3\"\n4,1\n",
        "Run 7\n6,0,0,1\n4\n#L r,G\n0,1.5\n! paused\n1,2\n2,3\n3,4\n&\nsaved: today\n",
        "0,2\n1,0.5,3\n2,1.5,4\n100,2\n1,0.5,5\n2,1.5,nan\n",
        "(0+0j),(1.5-2j)\n(1+0j),2j\n(2+0j),(1e3+1e-3j)\n",
        "##JCAMP-DX=4.24\n##YFACTOR=0.5\n##XYPOINTS=(XY..XY)\n0,1\n1,2\n2,3\n##END=\n",
        "# GHz S DB R 50\n! f,a,b\n0,-3,90\n1,-4,80\n2,-5,70\n"
    };
    private static final String[] ABOVE = {"", "x,y\n", "# a title\n", "Run 7\n1,2,3,4\n\n", "99\n# Q S\n", "t,v\ns,V\n"
    };
    private static final String[] BELOW = {"", "&\n", "\nsaved: today\n", "# end\n", "END\nsum 12 of 13\n"};

    private final Random random = new Random(7);

    private TableSource damaged(String clean) {
        StringBuilder text = new StringBuilder(clean.replace(",", PIECES[random.nextInt(5)]));
        for (int edit = random.nextInt(7); edit > 0; edit--) {
            int place = random.nextInt(text.length() + 1);
            text.replace(place, place + random.nextInt(3), PIECES[random.nextInt(PIECES.length)]);
        }
        byte[] bytes = text.toString().getBytes(UTF_8);
        if (random.nextInt(10) == 0) {
            bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
        }
        return source(random.nextInt(10) == 0 ? Arrays.copyOf(bytes, random.nextInt(bytes.length)) : bytes);
    }

    private static TableSource source(byte[] bytes) {
        return new TableSource("table", new ByteArrayInputStream(bytes), null, null, note -> {});
    }

    private static BatchTable batch(TableSource source) throws IOException {
        return new BatchTable(source, Set.of("alpha"), Set.of(), "cos"::equals);
    }

    @Test
    void data() {
        int read = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            try {
                DataRequest request = trial % 5 == 0 ? DataRequest.whole("0,2") : DataRequest.whole();
                Samples samples = DataTable.read(damaged(FORMS[random.nextInt(FORMS.length)]), request);
                double[] y = samples.series().get(0).re();
                assertEquals(samples.x().length, y.length);
                assertTrue(Arrays.stream(samples.x()).allMatch(Double::isFinite));
                assertTrue(Arrays.stream(y).allMatch(Double::isFinite));
                read++;
            } catch (IOException e) {
                assertTrue(e.getMessage().matches("(?s)table(, line \\d+)?: .{10,}"), e.getMessage());
            }
        }
        assertTrue(read > TRIALS / 10);
    }

    /** One row of a table among notes is damaged. No other row may be lost, and that one not without its line. */
    @Test
    void aSpoiltRowNeverCutsATableInSilence() {
        int refused = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            String separator = PIECES[random.nextInt(4)];
            String above = ABOVE[random.nextInt(ABOVE.length)].replace(",", separator);
            int count = 4 + random.nextInt(5);
            int spoilt = random.nextInt(count);
            StringBuilder text = new StringBuilder(above);
            for (int row = 0; row < count; row++) {
                StringBuilder line =
                        new StringBuilder((10.25 + row) + separator + (trial % 3 == 0 ? "(1.5+2j)" : "1.5"));
                for (int edit = row == spoilt ? 1 + random.nextInt(3) : 0; edit > 0; edit--) {
                    int place = random.nextInt(line.length() + 1);
                    line.replace(
                            place,
                            place + random.nextInt(6),
                            PIECES[random.nextInt(PIECES.length)].replaceAll("[\\r\\n]", ""));
                }
                // A row that is wiped out leaves nothing to notice.
                text.append(line.toString().matches("[\\h\\f\\ufeff,;\"]*") ? "?" : line)
                        .append('\n');
            }
            text.append(BELOW[random.nextInt(BELOW.length)]);
            List<String> notes = new ArrayList<>();
            TableSource source = new TableSource(
                    "table", new ByteArrayInputStream(text.toString().getBytes(UTF_8)), null, null, notes::add);
            try {
                int read = DataTable.read(source, DataRequest.whole("1,2")).x().length;
                String row =
                        text.toString().lines().toList().get((int) above.lines().count() + spoilt);
                boolean atEdge = spoilt == 0 || spoilt == count - 1;
                // At either end, a comment or a row of names is what it seems to be.
                boolean innocent =
                        atEdge && (row.matches("\\W*?[#%!@;/].*") || (spoilt == 0 && !row.matches("(?s).*\\b\\d.*")));
                boolean named = notes.stream().anyMatch(note -> note.contains(atEdge ? "skipped" : "comment"));
                assertTrue(read == count || (read == count - 1 && (named || innocent)), text + "gave " + read + notes);
            } catch (IOException e) {
                refused++;
            }
        }
        assertTrue(refused > TRIALS / 2);
    }

    @Test
    void batch() {
        int read = 0;
        for (int trial = 0; trial < TRIALS; trial++) {
            try {
                BatchTable table =
                        batch(damaged("kernel,omega,a,b,f,alpha,note\ncos,1,0,1,x,,\"a, b\"\ncos,2.5,0,1,\"x\",1,c\n"));
                for (Row row = table.next(); row != null; row = table.next()) {
                    assertTrue(
                            row.fault() != null
                                    || row.filled() <= table.columns().size(),
                            row.text());
                    read++;
                }
            } catch (IOException e) {
                assertTrue(e.getMessage().matches("(?s)table(, line \\d+)?: .{10,}"), e.getMessage());
            }
        }
        assertTrue(read > TRIALS / 2);
    }

    @Test
    void anyCellThatIsWrittenReadsBack() throws IOException {
        for (int trial = 0; trial < TRIALS / 4; trial++) {
            StringBuilder middle = new StringBuilder();
            random.ints(4, 0, PIECES.length).forEach(piece -> middle.append(PIECES[piece]));
            String cell = "=-#\"x".charAt(random.nextInt(5)) + middle.toString().replaceAll("[\r\ufeff]", "") + "z";
            List<String> cells = List.of(cell, "cos", "1", "0", "1", cell);
            Csv csv = new Csv()
                    .text("note")
                    .texts(BatchTable.STANDARD)
                    .endRow()
                    .texts(cells)
                    .endRow();
            assertEquals(cells, batch(source(csv.bytes())).next().cells());
        }
    }
}
