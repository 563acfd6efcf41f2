package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.filon.api.Complex;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the command line against true values; reference/README.md says how they were made. */
class ReferenceTablesTest {
    private static final Map<String, String> KERNELS = Map.ofEntries(
            Map.entry("linear", "exp(i*omega*x)"),
            Map.entry("cos", "cos(omega*x)"),
            Map.entry("sin", "sin(omega*x)"),
            Map.entry("quadratic", "exp(i*omega*x^2)"),
            Map.entry("monomial", "exp(i*omega*x^r)"),
            Map.entry("algebraic", "abs(x-c)^alpha*exp(i*omega*x)"),
            Map.entry("signed-algebraic", "sign(x-c)*abs(x-c)^alpha*exp(i*omega*x)"),
            Map.entry("bessel-j", "besselj(nu,omega*x)"),
            Map.entry("bessel-y", "bessely(nu,omega*x)"),
            Map.entry("spherical-j", "sphericalj(nu,omega*x)"),
            Map.entry("cosine-phase", "exp(i*omega*cos(x))"),
            Map.entry("hankel", "hankel1(nu,omega*abs(x-c))*exp(i*omega*beta*x)"));

    private static final Set<String> FAILURES = Set.of("budget", "diverges", "not-finite");
    private static final Set<String> MAY_FAIL = Set.of("underflow", "shifted-phase", "reflected-gamma", "log-power");

    private static String table(String name) throws IOException {
        try (InputStream bytes = ReferenceTablesTest.class.getResourceAsStream("/reference/" + name + ".csv")) {
            return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    @TestFactory
    Stream<DynamicTest> smoothIntegrals() throws IOException {
        return integrals("1e-13", 0.05, "core", "polynomial", "singular", "hankel", "bessel");
    }

    @TestFactory
    Stream<DynamicTest> hardIntegrals() throws IOException {
        return integrals("1e-11", 0.05, "rough", "infinite", "phase", "field", "edges");
    }

    @TestFactory
    Stream<DynamicTest> wholeIntegrands() throws IOException {
        return Stream.of(
                        integrals("1e-11", 1e-2, "whole", "reports"),
                        integrals("1e-11 --abel", 1e-2, "abel"),
                        integrals("1e-11", 1e-6, "literature"))
                .flatMap(tests -> tests);
    }

    /** The tables' tolerance is 1e-12 of the natural size, so nine digits are a thousand times that. */
    @ParameterizedTest
    @ValueSource(strings = {"core", "bessel", "hankel"})
    void splitIntegralsHoldAsWholeIntegrands(String name) throws IOException {
        StringBuilder batch = new StringBuilder("omega,a,b,f,ref_re,ref_im,tolerance\n");
        for (NamedCsvRecord row : CsvReader.builder().ofNamedCsvRecord(table(name))) {
            String f = "(" + row.getField("f") + ")*" + KERNELS.get(row.getField("kernel"));
            for (String parameter : List.of("alpha", "beta", "c", "nu", "r")) {
                f = parameter + "=0"
                        + row.findField(parameter)
                                .map(text -> text.isEmpty() ? "" : "+" + text)
                                .orElse("") + ";" + f;
            }
            for (String column : List.of("omega", "a", "b", "f", "ref_re", "ref_im")) {
                batch.append(column.equals("f") ? '"' + f + '"' : row.getField(column))
                        .append(',');
            }
            batch.append(row.getField("tolerance")).append('\n');
        }
        Run run = Run.withInput(batch.toString(), "batch - --rtol 1e-11");
        assertEquals(0, run.exit(), run.err());
        assertEquals(table(name).lines().count() - 1, run.rows().size());
        for (NamedCsvRecord row : run.rows()) {
            double distance = Run.value(row).minus(reference(row)).abs();
            assertTrue(
                    distance <= 1000 * Run.number(row, "tolerance"),
                    () -> "off by " + distance + ": " + row.getFields());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"1e-4", "1e-8", "1e-12"})
    void estimatesCoverTheErrorsOfRandomIntegrals(String rtol) throws IOException {
        Run run = Run.withInput(table("random"), "batch - --rtol " + rtol);
        assertEquals(0, run.exit(), run.err());
        assertEquals(table("random").lines().count() - 1, run.rows().size());
        for (NamedCsvRecord row : run.rows()) {
            double distance = Run.value(row).minus(reference(row)).abs();
            assertTrue(
                    Run.number(row, "error") >= distance - Run.number(row, "tolerance") / 20,
                    () -> "off by " + distance + ": " + row.getFields());
        }
    }

    /** Only the kinds that doubles can hardly hold may fail, and a value that comes with a failure must still be covered. */
    @ParameterizedTest
    @ValueSource(strings = {"1e-3", "1e-6", "1e-10"})
    void misleadingIntegralsAreNeverWrong(String rtol) throws IOException {
        Run run = Run.withInput(table("honest"), "batch - --rtol " + rtol);
        assertEquals(table("honest").lines().count() - 1, run.rows().size(), run.err());
        for (NamedCsvRecord row : run.rows()) {
            String text = String.join(",", row.getFields());
            boolean failed = FAILURES.contains(row.getField("status"));
            if (row.getField("ref_re").isEmpty()) {
                assertTrue(failed, "it has no value: " + text);
                continue;
            }
            double distance = Run.value(row).minus(reference(row)).abs();
            double allowed = Run.number(row, "error") + Run.number(row, "tolerance");
            if (failed) {
                assertTrue(MAY_FAIL.contains(row.getField("what")) && !(distance > allowed), text);
            } else {
                assertTrue(distance <= allowed && allowed < reference(row).abs(), "off by " + distance + ": " + text);
            }
        }
    }

    /** The reference columns pass through the batch, so each row of its output can be judged alone. The slack is the share of a tolerance by which a reference itself may be off. */
    private static Stream<DynamicTest> integrals(String rtol, double slack, String... names) throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (String name : names) {
            String table = table(name);
            Run run = Run.withInput(table, "batch - --rtol " + rtol);
            assertEquals(table.lines().count() - 1, run.rows().size(), run.err());
            for (NamedCsvRecord row : run.rows()) {
                tests.add(dynamicTest(name + ", line " + row.getStartingLineNumber(), () -> judge(row, slack)));
            }
        }
        return tests.stream();
    }

    private static void judge(NamedCsvRecord row, double slack) {
        String text = String.join(",", row.getFields());
        String status = row.getField("status");
        if (row.getField("ref_re").isEmpty()) {
            assertTrue(FAILURES.contains(status), "it has no value: " + text);
            return;
        }
        assertTrue(Set.of("ok", "roundoff").contains(status), text);
        double distance = Run.value(row).minus(reference(row)).abs();
        double tolerance = Run.number(row, "tolerance");
        double estimate = Run.number(row, "error");
        assertTrue(distance <= tolerance, "off by " + distance + ": " + text);
        assertTrue(
                estimate >= distance - slack * tolerance, "the estimate is below the error " + distance + ": " + text);
        assertTrue(estimate <= 100 * tolerance, "the estimate is too cautious: " + text);
    }

    @TestFactory
    Stream<DynamicTest> moments() throws IOException {
        Map<String, List<NamedCsvRecord>> groups = new LinkedHashMap<>();
        for (NamedCsvRecord row : CsvReader.builder().ofNamedCsvRecord(table("moments"))) {
            String command =
                    "moments --kernel " + row.getField("kernel") + " --basis " + row.getField("basis") + " --omega "
                            + row.getField("omega") + " --from " + row.getField("a") + " --to " + row.getField("b");
            for (String parameter : List.of("r", "alpha", "beta")) {
                command += row.getField(parameter).isEmpty() ? "" : " -P " + parameter + "=" + row.getField(parameter);
            }
            groups.computeIfAbsent(command, key -> new ArrayList<>()).add(row);
        }
        return groups.entrySet().stream()
                .map(group -> dynamicTest(group.getKey(), () -> judge(group.getKey(), group.getValue())));
    }

    private static void judge(String command, List<NamedCsvRecord> rows) {
        int highest = rows.stream()
                .mapToInt(row -> Math.abs(Integer.parseInt(row.getField("n"))))
                .max()
                .orElseThrow();
        Run run = Run.of(command + " --count " + (highest + 1));
        assertEquals(0, run.exit(), command + ": " + run.err());
        Map<String, Complex> moments = new HashMap<>();
        run.rows().forEach(row -> moments.put(row.getField("n"), Run.value(row)));
        for (NamedCsvRecord row : rows) {
            String n = row.getField("n");
            assertEquals(
                    0,
                    moments.get(n).minus(reference(row)).abs(),
                    Run.number(row, "tolerance"),
                    command + ", n = " + n);
        }
    }

    private static Complex reference(NamedCsvRecord row) {
        return new Complex(Run.number(row, "ref_re"), Run.number(row, "ref_im"));
    }
}
