package org.filon.benchmarks;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.formula.Integrand;

/** The modes that time whole integrands. Each formula is parsed and split once, outside the time. */
final class Formulas {
    private static final double OMEGA = 1e3;

    /** The formula of {@link Problem#amplitude}. */
    private static final String AMPLITUDE = "(x/(1+x^2) + 1/(1+x^4))";

    private static final String TABLE = "cli/src/test/resources/reference/whole.csv";

    /** The families of that table whose integrands need composed kernels. */
    private static final List<String> FAMILIES =
            List.of("schafheitlin", "resonance", "two-shells", "lommel", "sincs", "lossy", "curved", "airy");

    private record Row(String family, String formula, Supplier<Integral> call) {}

    private record Timing(Row row, double nanoseconds) {}

    private Formulas() {}

    /** A formula beside the same integral split by hand, with a new frequency for each call. */
    static void parsed(Request request) {
        Filon filon = Filon.load();
        Table table = new Table("kernel", "by_hand_ns", "formula_ns", "times_as_long");
        for (String kernel : request.among(List.of("cos", "bessel-j"))) {
            Problem split = Problem.of(filon, kernel);
            Integrand whole =
                    Integrand.of(filon, AMPLITUDE + (kernel.equals("cos") ? "*cos(omega*x)" : "*besselj(0,omega*x)"));
            Value.of(OMEGA, split.integrate(OMEGA))
                    .check(kernel, whole.with("omega", OMEGA).integrate(split.a(), split.b()));
            Frequencies frequencies = new Frequencies(OMEGA);
            double[] times = request.stopwatch(6)
                    .compare(List.of(
                            () -> split.integrate(frequencies.next()),
                            () -> whole.with("omega", frequencies.next()).integrate(split.a(), split.b())));
            table.row(kernel, times[0], times[1], times[1] / times[0]);
        }
    }

    /** Integrals with several oscillating factors, as multiples of GSL's time for the workload bessel-j. */
    static void composed(Request request) throws IOException {
        List<String> families = request.among(FAMILIES);
        List<Row> rows = read(request, families);
        double gsl = Workload.BESSEL_J.peer().run(request).nanoseconds();
        double[] times = request.stopwatch(0.6)
                .compare(rows.stream().<Supplier<?>>map(Row::call).toList());
        List<Timing> timings = new ArrayList<>();
        for (int index = 0; index < times.length; index++) {
            timings.add(new Timing(rows.get(index), times[index]));
        }
        timings.sort(Comparator.comparingDouble(Timing::nanoseconds));
        Table table = new Table("family", "rows", "gsl_ns", "median_over_gsl", "worst_over_gsl", "worst");
        for (String family : families) {
            summarise(
                    table,
                    family,
                    gsl,
                    timings.stream()
                            .filter(timing -> timing.row().family().equals(family))
                            .toList());
        }
        summarise(table, "all", gsl, timings);
    }

    private static void summarise(Table table, String family, double gsl, List<Timing> sorted) {
        Timing worst = sorted.get(sorted.size() - 1);
        double median = sorted.get(sorted.size() / 2).nanoseconds();
        table.row(
                family,
                sorted.size(),
                gsl,
                median / gsl,
                worst.nanoseconds() / gsl,
                '"' + worst.row().formula() + '"');
    }

    /** Reads the families' rows, and holds each to its true value. */
    private static List<Row> read(Request request, List<String> families) throws IOException {
        Filon filon = Filon.load();
        List<Row> rows = new ArrayList<>();
        try (CsvReader<NamedCsvRecord> table =
                CsvReader.builder().ofNamedCsvRecord(request.root().resolve(TABLE))) {
            for (NamedCsvRecord cells : table) {
                if (families.contains(cells.getField("what"))) {
                    Integrand integrand = Integrand.of(filon, cells.getField("f"));
                    double a = number(cells, "a");
                    double b = number(cells, "b");
                    Row row = new Row(cells.getField("what"), cells.getField("f"), () -> integrand.integrate(a, b));
                    Complex truth = new Complex(number(cells, "ref_re"), number(cells, "ref_im"));
                    new Value(Double.NaN, truth, number(cells, "tolerance"))
                            .check(row.formula(), row.call().get());
                    rows.add(row);
                }
            }
        }
        return rows;
    }

    private static double number(NamedCsvRecord cells, String column) {
        return Double.parseDouble(cells.getField(column).replace("inf", "Infinity"));
    }
}
