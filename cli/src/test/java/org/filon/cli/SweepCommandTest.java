package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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
    void aPlotIsWrittenBesideTheRows(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("plot.svg");
        Run run = Run.of("sweep --kernel linear --omega 1:1e4:9 --log --from 0 --to 1 x --plot", file.toString());
        assertEquals(9, run.rows().size());
        assertTrue(Files.readString(file).contains("<title>x from 0 to 1 against linear</title>"));
    }
}
