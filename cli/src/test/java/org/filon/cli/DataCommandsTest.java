package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What sweep and integrate do with a table, with listed frequencies, and with a swept parameter. */
class DataCommandsTest {
    /** 1, x and x², with error bars. Three samples give Simpson's rule, with the weights 1/3, 4/3 and 1/3. */
    private static final String POWERS = "t,one,=t,square,bar\n0,1,0,0,3\n1,1,1,1,1.5\n2,1,2,4,18\n";

    private static void assertValues(Run run, double tolerance, double... expected) {
        assertEquals(0, run.exit(), run.err());
        List<NamedCsvRecord> rows = run.rows();
        assertEquals(expected.length, rows.size());
        for (int index = 0; index < expected.length; index++) {
            assertEquals(expected[index], Run.number(rows.get(index), "re"), tolerance, run.out());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--kernel cos --omega 0,pi", "--omega 0,pi y*cos(omega*x)", "-P w=0,pi y*cos(w*x)"})
    void severalColumnsGiveARowEach(String words) {
        Run run = Run.withInput(POWERS, "sweep --data - --columns t,2:square " + words);
        assertValues(run, 1e-12, 2, 2, 8.0 / 3, 0, 0, 4 / (Math.PI * Math.PI));
        assertEquals(List.of("one", "'=t", "square"), run.column("column").subList(3, 6));
    }

    @ParameterizedTest
    @CsvSource({
        "sweep --kernel cos --omega 0, 1",
        "sweep --omega 0 2*y*cos(omega*x), 2",
        "sweep -P a=3:3:1 a*y+x, 3",
        "integrate --format csv, 1"
    })
    void errorBarsGiveAStandardDeviation(String words, double factor) {
        Run run = Run.withInput(POWERS, words + " --data - --columns 1,2 --columns 1,4 --sigma bar");
        assertEquals(2, run.rows().size(), run.err());
        run.rows().forEach(row -> assertEquals(factor * Math.sqrt(1 + 4 + 36), Run.number(row, "sigma"), 1e-9));
    }

    @Test
    void integrateAddsTheSameFieldsInEveryFormat() {
        String command = "integrate --data - --columns 1,2:3 --sigma 5 --format ";
        List<String> lines =
                Run.withInput(POWERS, command + "json").out().lines().toList();
        assertTrue(lines.get(1).matches("\\{\"re\": .*, \"sigma\": 6.4\\d+, \"column\": \"=t\"}"), lines.toString());
        assertTrue(Run.withInput(POWERS, command + "text").out().matches("(?s)column +one\nvalue.*\nsigma +6.4.*"));
    }

    @Test
    void tailsReachZeroAndInfinity() {
        String table = IntStream.rangeClosed(-120, 120)
                .mapToDouble(step -> Math.pow(10, step / 40.0))
                .mapToObj(x -> x + " " + x / Math.pow(1 + x * x, 2) + "\n")
                .collect(Collectors.joining());
        Run run = Run.withInput(table, "sweep --kernel sin --omega 0.5,2 --data - --tails power --from 0 --to inf");
        assertValues(run, 1e-6, Math.PI / 8 * Math.exp(-0.5), Math.PI / 2 * Math.exp(-2));
    }

    @Test
    void aResultWithNoCorrectDigitEarnsAWarning() {
        String noise = "0 1\n1 -2\n2 3\n3 -1\n4 -2\n5 2\n6 0\n";
        for (String command : List.of("sweep --kernel cos --omega 0,1 --data -", "integrate --data -")) {
            Run run = Run.withInput(noise, command);
            assertEquals(0, run.exit());
            assertTrue(run.err().matches("(?s).*warning: .*no correct digit.*"), run.err());
            assertFalse(Run.withInput("0 0\n1 1\n2 8\n3 27\n4 64\n5 125\n6 216\n", command)
                    .err()
                    .contains("warning"));
        }
    }

    @Test
    void frequenciesComeFromAListOrAFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("omegas"), "# omega\n3\n1\n2\n");
        Run listed = Run.of("sweep --from 0 --to inf exp(-x)*cos(omega*x) --omega", "3, max(0,1), 1 + 1");
        assertValues(listed, 1e-10, 0.1, 0.5, 0.2);
        assertEquals(listed, Run.of("sweep --from 0 --to inf exp(-x)*cos(omega*x) --omega", "@" + file));
        Run clash = Run.of("sweep --kernel cos --from 0 --to 1 x --omega", "@" + file, "--output", file.toString());
        assertTrue(clash.err().contains("name the same file"), clash.err());
    }

    @Test
    void frequenciesOnOneLineAreNotDroppedInSilence() {
        Run run = Run.withInput("1 2 3\n", "sweep --kernel cos --from 0 --to 1 x --omega @-");
        assertEquals(List.of("1.0"), run.column("omega"));
        assertTrue(run.err().contains("only the first number"), run.err());
    }

    /** The transform of 1/(1 + x²) is π exp(−ω)/2, which at ω = 50 is far below the samples' error. */
    @Test
    void eachRowKeepsItsOwnMessage() {
        String table = IntStream.rangeClosed(0, 200)
                .mapToObj(k -> k / 4.0 + " " + 1 / (1 + k * k / 16.0) + "\n")
                .collect(Collectors.joining());
        Run run = Run.withInput(table, "sweep --omega 50,1 --data - --tails power --to inf 2*y*cos(omega*x)");
        assertValues(run, 1e-3, 0, Math.PI / Math.E);
        assertTrue(run.err().contains("where the status is roundoff, the samples limit"), run.err());
        assertTrue(run.err().contains("omega = 50.0: no digit is certain"), run.err());
    }

    @Test
    void aSweptParameterNamesTheFirstColumnAndMayFailAlone(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("plot.svg");
        String command = "sweep --kernel algebraic --omega 0 -P alpha=-1:1:3 --from 0 --to 1 2+alpha --threads";
        Run run = Run.of(command, "3", "--plot", plot.toString());
        assertEquals(List.of("-1.0", "0.0", "1.0"), run.column("alpha"));
        assertEquals(List.of("invalid", "ok", "ok"), run.column("status"));
        assertEquals(1.5, Run.number(run.rows().get(2), "re"), 1e-12);
        assertTrue(run.err().contains("the first is invalid, alpha = -1.0: "), run.err());
        assertTrue(Files.readString(plot).contains(">alpha</text>"));
        assertEquals(run, Run.of(command, "1"));
    }

    @Test
    void aListParameterIsNotSwept() {
        Run run = Run.of("sweep --kernel polynomial -P coefficients=0,1 --omega pi/2 --from 0 --to 1 1");
        assertValues(run, 1e-12, 2 / Math.PI);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep --omega 1 --data - | nothing depends on omega",
                "sweep --kernel cos --data - | a sweep needs --omega",
                "sweep --kernel cos --omega 1 --data - x | the formula has no y",
                "sweep --kernel cos --omega 0,1 --log --data - | none of them zero",
                "sweep --omega 1,2 -P a=1,2 --data - a*y | takes one --omega",
                "sweep -P b=1,2 -P a=1,2 --data - a*b*y | only one parameter",
                "sweep -P b=1,2 --data - y | constant",
                "sweep -P b=1,2 --data - a*b*y | unknown name 'a'",
                "sweep -P omega=1,2 --data - omega*y | with --omega, not with -P",
                "sweep --kernel cos --omega @ --data - | a file's name",
                "sweep --kernel cauchy -P c=1,2 --data - | --omega W is required",
                "integrate --data - --tails power | --tails needs a limit",
                "integrate --data - --to 3 | unless --tails power",
                "integrate --data - --x (x-1)^2 | --x gives",
                "integrate --data - --x 1/x | line 1: x comes to Infinity",
                "integrate --data - --lines 3 | --lines needs FIRST:LAST",
                "integrate --data - --lines 9: | nothing on the lines",
                "integrate --data - --block 0 | counts from 1",
                "integrate --data - --columns 1,2 --sigma 2 | also read as x or y",
                "integrate --data - --kernel cos --omega 1 --nodes 3 | takes no --data",
                "integrate --from 0 --to 1 x --sigma 3 | --sigma goes with --data",
                "integrate --from 0 x | --to is missing"
            })
    void refusesBadUsage(String command, String cause) {
        Run run = Run.withInput("0 0\n1 1\n2 4\n", command);
        assertEquals(2, run.exit());
        assertEquals("", run.out());
        assertTrue(run.err().contains(cause), run.err());
    }
}
