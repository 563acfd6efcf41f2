package org.filon.cli.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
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
        "|", "\u2212", "\ufeff", "\u00a0", "(", ")", "\u2003", "\f"
    };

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
                double[][] columns = DataTable.read(damaged("x,y\n0,1.5\n1,2e3\n2.5,\"-3\"\n4,1\n"), List.of());
                assertEquals(columns[0].length, columns[1].length);
                assertTrue(
                        Arrays.stream(columns).flatMapToDouble(Arrays::stream).allMatch(Double::isFinite));
                read++;
            } catch (IOException e) {
                assertTrue(e.getMessage().matches("(?s)table(, line \\d+)?: .{10,}"), e.getMessage());
            }
        }
        assertTrue(read > TRIALS / 10);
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
                    .texts(BatchTable.REQUIRED)
                    .endRow()
                    .texts(cells)
                    .endRow();
            assertEquals(cells, batch(source(csv.bytes())).next().cells());
        }
    }
}
