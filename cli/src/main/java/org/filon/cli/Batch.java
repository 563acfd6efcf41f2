package org.filon.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.filon.api.Parameter;
import org.filon.cli.formula.Formula;
import org.filon.cli.output.Csv;
import org.filon.cli.table.BatchTable;
import org.filon.cli.table.Row;
import org.filon.cli.table.TableSource;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.jspecify.annotations.Nullable;

/** What the rows of a batch mean: it turns each into a row of output. {@link #run} is safe on several threads. */
final class Batch {
    /** The output for some rows. It has the first failure among them, if any, and the line of the last row. */
    @SuppressWarnings("ArrayRecordComponent")
    record Portion(byte[] bytes, Failures failures, long lastLine) {}

    private final Filon filon;
    private final Options options;
    private final BatchTable table;
    private final List<String> columns;
    private final Set<String> lists = new HashSet<>();

    /**
     * The parameters that only kernels which give way declare. A file may be older than those kernels, so a column of such
     * a name is read on their rows alone, and passes through on the others.
     */
    private final Set<String> sharedNames = new HashSet<>();

    /** Where the columns of {@link BatchTable#REQUIRED} are. */
    private final int[] required;

    /** Where the results of an earlier run start, which this one replaces; or -1. */
    private final int earlierResults;

    Batch(Filon filon, Options options, TableSource source) throws IOException {
        Set<String> kernels = new HashSet<>();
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
        sharedNames.removeAll(BatchTable.REQUIRED);
        this.filon = filon;
        this.options = options;
        this.table = new BatchTable(source, parameters, lists, name -> kernels.contains(name.toLowerCase(Locale.ROOT)));
        this.columns = table.columns();
        this.required = BatchTable.REQUIRED.stream().mapToInt(columns::indexOf).toArray();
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
        if (!passing.isEmpty()) {
            streams.note("these columns are no kernel's parameters, and pass through: " + String.join(", ", passing));
        }
        return csv.texts(Integrals.COLUMNS).endRow().bytes();
    }

    Portion run(List<Row> rows) {
        Csv csv = new Csv();
        Failures failures = new Failures();
        for (Row row : rows) {
            String[] cells = new String[columns.size()];
            for (int column = 0; column < cells.length; column++) {
                cells[column] = row.cell(column);
            }
            Integral integral = integrate(row, cells);
            for (int column = 0; column < cells.length; column++) {
                if (isKept(column)) {
                    csv.text(cells[column]);
                }
            }
            Integrals.append(csv, integral);
            failures.count(integral, () -> integral.message().startsWith("line ") ? "" : "line " + row.line() + ": ");
        }
        return new Portion(csv.bytes(), failures, rows.get(rows.size() - 1).line());
    }

    private boolean isKept(int column) {
        return earlierResults < 0 || column < earlierResults || column >= earlierResults + Integrals.COLUMNS.size();
    }

    /** Integrates a row, and leaves its cells as they were understood, so that the output reads back the same way. */
    private Integral integrate(Row row, String[] cells) {
        if (row.fault() != null) {
            // The cells may not fit the columns, so they go into the message, and a second run refuses the row too.
            cells[required[0]] = "";
            return Integrals.invalid("line " + row.line() + ": " + row.fault() + ": " + row.text());
        }
        try {
            for (int column = 0; column < cells.length; column++) {
                if (table.isRead(column) && column != required[0]) {
                    boolean list = lists.contains(columns.get(column));
                    cells[column] = list ? table.plainList(cells[column]) : table.plain(cells[column]);
                }
            }
            Kernel kernel = filon.kernel(cells[required[0]]);
            cells[required[0]] = kernel.name();
            for (int column = 0; column < cells.length; column++) {
                if (!cells[column].isEmpty()
                        && table.isRead(column)
                        && !BatchTable.REQUIRED.contains(columns.get(column))) {
                    kernel = KernelChoice.with(kernel, columns.get(column), cells[column]);
                }
            }
            kernel = withSharedColumns(kernel, cells);
            double omega = Formula.constant("omega", cells[required[1]]);
            double a = Formula.limit("a", cells[required[2]]);
            double b = Formula.limit("b", cells[required[3]]);
            return filon.integrate(
                    Integrals.amplitude(Formula.parse("f", cells[required[4]])), kernel, omega, a, b, options);
        } catch (IllegalArgumentException e) {
            return Integrals.invalid("line " + row.line() + ": " + e.getMessage());
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError e) {
            return Integrals.invalid("line " + row.line() + ": " + Integrals.describeFault(e));
        }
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
