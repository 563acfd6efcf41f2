package org.filon.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.filon.api.Parameter;
import org.filon.cli.formula.Constants;
import org.filon.cli.output.Csv;
import org.filon.cli.table.BatchTable;
import org.filon.cli.table.Row;
import org.filon.cli.table.TableSource;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.formula.Formula;
import org.filon.formula.Integrand;
import org.jspecify.annotations.Nullable;

/** What the rows of a batch mean: it turns each into a row of output. {@link #run} is safe on several threads. */
final class Batch {
    /** The output for some rows. It has the first failure among them, if any, their notes, and the line of the last row. */
    @SuppressWarnings("ArrayRecordComponent")
    record Portion(byte[] bytes, Failures failures, List<String> notes, long lastLine) {}

    private static final String AUTO = "auto";

    private final Filon filon;
    private final Options options;
    private final BatchTable table;
    private final List<String> columns;
    private final Set<String> kernels = new HashSet<>();
    private final Set<String> lists = new HashSet<>();

    /**
     * The parameters that only kernels which give way declare. A file may be older than those kernels, so a column of such
     * a name is read on their rows alone, and passes through on the others.
     */
    private final Set<String> sharedNames = new HashSet<>();

    /** Where the columns kernel and omega are, or -1. */
    private final int kernelColumn;

    private final int omegaColumn;

    /** Where the results of an earlier run start, which this one replaces; or -1. */
    private final int earlierResults;

    Batch(Filon filon, Options options, TableSource source) throws IOException {
        Set<String> parameters = new HashSet<>();
        for (Kernel kernel : filon.kernels()) {
            kernels.add(kernel.name());
            for (Parameter parameter : kernel.parameters()) {
                String name = parameter.name().toLowerCase(Locale.ROOT);
                (kernel.givesWay() ? sharedNames : parameters).add(name);
                if (parameter.kind() == Parameter.Kind.LIST) {
                    lists.add(name);
                }
            }
        }
        sharedNames.removeAll(parameters);
        sharedNames.removeAll(BatchTable.STANDARD);
        this.filon = filon;
        this.options = options;
        this.table = new BatchTable(
                source,
                parameters,
                lists,
                name -> name.equalsIgnoreCase(AUTO) || kernels.contains(name.toLowerCase(Locale.ROOT)));
        this.columns = table.columns();
        this.kernelColumn = columns.indexOf("kernel");
        this.omegaColumn = columns.indexOf("omega");
        if (kernelColumn < 0) {
            sharedNames.clear();
        }
        this.earlierResults = Collections.lastIndexOfSubList(
                columns.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList(), Integrals.COLUMNS);
    }

    @Nullable
    Row next() throws IOException {
        return table.next();
    }

    /** Gives the header of the output, and names the columns that are not read. */
    byte[] header(Streams streams) {
        Csv csv = new Csv();
        List<String> passing = new ArrayList<>();
        for (int column = 0; column < columns.size(); column++) {
            if (isKept(column)) {
                String name = columns.get(column);
                String kept = name;
                // No column is lost, and none shares its name with a result.
                while (Integrals.COLUMNS.contains(kept) || (!kept.equals(name) && columns.contains(kept))) {
                    kept = "input_" + kept;
                }
                csv.text(kept);
                if (sharedNames.contains(name.toLowerCase(Locale.ROOT))) {
                    streams.note("the column " + name + " passes through on rows whose kernel has no such parameter");
                } else if (!table.isRead(column)) {
                    passing.add(
                            name.isEmpty()
                                    ? "number " + (column + 1)
                                    : kept.equals(name) ? name : name + " (as " + kept + ")");
                }
            }
        }
        if (kernelColumn < 0 && omegaColumn >= 0) {
            streams.note("there is no kernel column, so each f is a whole integrand");
        }
        if (!passing.isEmpty()) {
            streams.note("these columns are no kernel's parameters, and pass through: " + String.join(", ", passing));
        }
        return csv.texts(Integrals.COLUMNS).endRow().bytes();
    }

    Portion run(List<Row> rows) {
        Csv csv = new Csv();
        Failures failures = new Failures();
        Map<List<Object>, Integrand> known = new HashMap<>();
        List<String> notes = new ArrayList<>();
        for (Row row : rows) {
            String[] cells = new String[columns.size()];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = row.cell(column);
            }
            Integral integral = integrate(row, cells, known, note -> notes.add("line " + row.line() + ": " + note));
            for (int column = 0; column < cells.length; column++) {
                if (isKept(column)) {
                    csv.text(cells[column]);
                }
            }
            Integrals.append(csv, integral).endRow();
            failures.count(integral, () -> integral.message().startsWith("line ") ? "" : "line " + row.line() + ": ");
        }
        return new Portion(
                csv.bytes(), failures, notes, rows.get(rows.size() - 1).line());
    }

    private boolean isKept(int column) {
        return earlierResults < 0 || column < earlierResults || column >= earlierResults + Integrals.COLUMNS.size();
    }

    /**
     * Integrates a row, and leaves its cells as they were understood, so that the output reads back the same way. Rows that
     * have the same formula and kernel share an integrand, which is then analysed once.
     */
    private Integral integrate(Row row, String[] cells, Map<List<Object>, Integrand> known, Consumer<String> notes) {
        if (row.fault() != null) {
            // The cells may not fit the columns, so they go into the message, and a second run refuses the row too.
            cells[kernelColumn >= 0 ? kernelColumn : columns.indexOf("f")] = "";
            return Integrals.invalid("line " + row.line() + ": " + row.fault() + ": " + row.text());
        }
        try {
            for (int column = 0; column < cells.length; column++) {
                if (table.isRead(column) && column != kernelColumn) {
                    boolean list = lists.contains(columns.get(column));
                    cells[column] = list ? table.plainList(cells[column]) : table.plain(cells[column]);
                    if (!list && table.isDoubtful(row.cell(column), cells[column])) {
                        notes.accept("a comma in " + columns.get(column) + " is read as a decimal mark, which gives "
                                + TableSource.quote(cells[column])
                                + "; if it should separate arguments, that function takes only one");
                    }
                }
            }
            Kernel kernel = kernel(cells);
            String omega = omegaColumn < 0 ? "" : cells[omegaColumn];
            double frequency = omega.isBlank() && kernel == null ? Double.NaN : Constants.value("omega", omega);
            double a = Constants.limit("a", cells[columns.indexOf("a")]);
            double b = Constants.limit("b", cells[columns.indexOf("b")]);
            String text = cells[columns.indexOf("f")];
            Integrand f = known.computeIfAbsent(Arrays.asList(text, kernel), key -> {
                Formula formula = Formula.parse("f", text);
                formula.notes().forEach(notes);
                Integrand whole = Integrand.of(filon, formula);
                return kernel == null ? whole : whole.times(kernel);
            });
            if (kernelColumn < 0 && !omega.isBlank()) {
                requireNoStrayKernel(cells, text);
            }
            return (Double.isNaN(frequency) ? f : f.with("omega", frequency)).integrate(a, b, options);
        } catch (IllegalArgumentException e) {
            return Integrals.invalid("line " + row.line() + ": " + e.getMessage());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return Integrals.invalid("line " + row.line() + ": " + Integrals.describeFault(e));
        }
    }

    /** Under a misspelt or foreign heading a kernel would pass through, and its amplitude be integrated alone. */
    private void requireNoStrayKernel(String[] cells, String f) {
        for (int column = 0; column < cells.length; column++) {
            if (!table.isRead(column)
                    && kernels.contains(cells[column].strip().toLowerCase(Locale.ROOT))
                    && !Formula.parse("f", f).uses("omega")) {
                throw new IllegalArgumentException("omega plays no part in f, and the column " + columns.get(column)
                        + " names a kernel; call that column kernel, or leave omega empty");
            }
        }
    }

    /** Returns a row's kernel with its parameters, or null if the row is a whole integrand. */
    private @Nullable Kernel kernel(String[] cells) {
        if (kernelColumn < 0) {
            return null;
        }
        // A plugin may have taken the name.
        boolean auto = !kernels.contains(AUTO) && cells[kernelColumn].strip().equalsIgnoreCase(AUTO);
        Kernel kernel = auto ? null : filon.kernel(cells[kernelColumn]);
        cells[kernelColumn] = kernel == null ? AUTO : kernel.name();
        for (int column = 0; column < cells.length; column++) {
            String name = columns.get(column);
            if (!cells[column].isEmpty() && table.isRead(column) && !BatchTable.STANDARD.contains(name)) {
                if (kernel == null) {
                    throw new IllegalArgumentException("a whole integrand has no parameter " + name
                            + "; define it in f, as in " + name + "=2; ...");
                }
                kernel = KernelChoice.with(kernel, name, cells[column]);
            }
        }
        return kernel == null ? null : withSharedColumns(kernel, cells);
    }

    /** Sets those of the {@link #sharedNames} that this kernel declares. */
    private Kernel withSharedColumns(Kernel kernel, String[] cells) {
        Kernel result = kernel;
        Set<String> seen = new HashSet<>();
        for (int column = 0; column < cells.length; column++) {
            String name = columns.get(column).toLowerCase(Locale.ROOT);
            if (sharedNames.contains(name)
                    && !cells[column].isEmpty()
                    && kernel.parameters().stream()
                            .anyMatch(parameter -> parameter.name().equalsIgnoreCase(name))) {
                if (!seen.add(name)) {
                    throw new IllegalArgumentException("two columns give the parameter " + name + "; rename one");
                }
                cells[column] = lists.contains(name) ? table.plainList(cells[column]) : table.plain(cells[column]);
                result = KernelChoice.with(result, name, cells[column]);
            }
        }
        return result;
    }
}
