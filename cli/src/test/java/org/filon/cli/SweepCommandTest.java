package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.filon.api.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepCommandTest {
    @Test
    void everyPortionHasTheClosedFormOnAnyNumberOfThreads() {
        String command = "sweep --kernel cos --omega 1:20000:20000 --from 0 --to 1 exp(x) --threads ";
        Run run = Run.of(command + 3);
        List<NamedCsvRecord> rows = run.rows();
        assertEquals(20_000, rows.size());
        for (int omega = 1; omega <= rows.size(); omega++) {
            double exact = (Math.E * (Math.cos(omega) + omega * Math.sin(omega)) - 1) / (1 + omega * (double) omega);
            assertEquals(omega, Run.number(rows.get(omega - 1), "omega"));
            assertEquals(exact, Run.value(rows.get(omega - 1)).re(), 1e-12 / omega);
        }
        assertEquals(run, Run.of(command + 1));
    }

    @Test
    void roundFrequenciesStayRound() {
        String command = "sweep --kernel cos --from 0 --to 1 x --omega ";
        assertEquals("0.3", Run.of(command + "0:1:11").column("omega").get(3));
        List<String> hundredths = Run.of(command + "-0.37:3:338").column("omega");
        for (int place = 0; place < 338; place++) {
            assertEquals(Double.parseDouble((place - 37) + "e-2"), Double.parseDouble(hundredths.get(place)));
        }
        assertEquals(
                List.of("-1000.0", "-100.0", "-10.0", "-1.0", "-0.1"),
                Run.of(command + "-1e3:-0.1:5 --log").column("omega"));
    }

    @Test
    void aFailureIsExplainedOnStandardError() {
        Run run = Run.of("sweep --kernel cos --omega 1:2:2 --from -1 --to 1 sqrt(x)");
        assertEquals(1, run.exit());
        assertEquals(List.of("not-finite", "not-finite"), run.column("status"));
        assertTrue(
                run.err().startsWith("filon: 2 of 2 rows failed; the first is not-finite, omega = 1.0: "), run.err());
    }

    @Test
    void samplesOfACubicAreIntegratedExactly() {
        // y = x³ + 2i, on a decreasing grid. ∫ x³ cos(πx) dx from 0 to 2 is 12/π².
        String data = "x;y;im\n2;8;2\n1,5;3,375;2\n1;1;2\n0,5;0,125;2\n0;0;2\n";
        Run run = Run.withInput(data, "sweep --kernel cos --omega 0:pi:2 --data -");
        assertEquals(4, Run.value(run.rows().get(0)).im(), 1e-13);
        assertEquals(12 / (Math.PI * Math.PI), Run.value(run.rows().get(1)).re(), 1e-13);
        assertEquals(
                0.25,
                Run.value(Run.withInput(data, "sweep --kernel cos --omega 0:0:1 --data - --to 1")
                                .rows()
                                .get(0))
                        .re(),
                1e-13);
        assertTrue(Run.withInput(data, "sweep --kernel cos --omega 0:0:1 --data - --to 3")
                .err()
                .contains("within the data"));
    }

    @Test
    void dataOnALogarithmicGridDoNotAliasAndTheErrorCoversTheSpline() {
        StringBuilder data = new StringBuilder("0 1\n");
        for (int step = 0; step <= 400; step++) {
            double x = 40 * Math.pow(10, (step - 400) / 100.0);
            data.append(x).append(' ').append(Math.exp(-x)).append('\n');
        }
        String command = "sweep --kernel linear --omega -2000:2000:41 --data - --threads ";
        Run run = Run.withInput(data.toString(), command + 3);
        assertEquals(0, run.exit());
        assertEquals(41, run.rows().size());
        for (NamedCsvRecord row : run.rows()) {
            Complex exact = Complex.ONE.dividedBy(new Complex(1, -Run.number(row, "omega")));
            assertEquals(0, Run.value(row).minus(exact).abs(), Run.number(row, "error"));
            assertTrue(Run.number(row, "error") < 1e-5 * exact.abs(), row.toString());
        }
        assertEquals(run, Run.withInput(data.toString(), command + 1));
    }

    @Test
    void theResultsNeverReplaceTheData(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("data.csv"), "0,1\n1,2\n");
        Path link = Files.createSymbolicLink(folder.resolve("link.csv"), file);
        Run run = Run.of("sweep --kernel cos --omega 0:1:2 --data", file.toString(), "--output", link.toString());
        assertEquals(2, run.exit());
        assertTrue(run.err().contains("--output and --data name the same file"), run.err());
        assertEquals("0,1\n1,2\n", Files.readString(file));
    }

    @Test
    void aPlotIsWrittenBesideTheRows(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("plot.svg");
        Run run = Run.of("sweep --kernel linear --omega 1:1e4:9 --log --from 0 --to 1 x --plot", file.toString());
        assertEquals(9, run.rows().size());
        assertTrue(Files.readString(file).contains("<title>x from 0 to 1 against linear</title>"));
    }
}
