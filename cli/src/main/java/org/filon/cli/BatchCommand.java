package org.filon.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.filon.cli.formula.Formula;
import org.filon.cli.output.Csv;
import org.filon.cli.output.Output;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A table of integrals. */
@Command(name = "batch", description = "Integrate each row of a table.", footer = "  filon batch integrals.csv")
final class BatchCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "The table, or - for standard input.")
    private String file = "";

    @Mixin
    private Accuracy accuracy = new Accuracy();

    BatchCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        Filon filon = loadFilon();
        boolean failed = false;
        try (Output output = openOutput();
                var reader = CsvReader.builder()
                        .ofCsvRecord(file.equals("-") ? streams.in() : Files.newInputStream(Path.of(file)))) {
            var rows = reader.iterator();
            List<String> header = rows.next().getFields();
            output.write(
                    new Csv().texts(header).texts(Integrals.COLUMNS).endRow().bytes());
            while (rows.hasNext()) {
                List<String> cells = rows.next().getFields();
                Integral integral = integrate(filon, header, cells);
                failed |= integral.status().isFailure();
                output.write(Integrals.append(new Csv().texts(cells), integral).bytes());
            }
            output.commit();
        }
        return failed ? FAILED_INTEGRAL : SUCCESS;
    }

    private Integral integrate(Filon filon, List<String> header, List<String> cells) {
        try {
            Kernel kernel = filon.kernel(cells.get(header.indexOf("kernel")));
            for (int column = 0; column < header.size(); column++) {
                String name = header.get(column);
                if (!cells.get(column).isEmpty()
                        && !Set.of("kernel", "omega", "a", "b", "f", "what", "ref_re", "ref_im", "tolerance")
                                .contains(name)) {
                    kernel = KernelChoice.with(kernel, name, cells.get(column));
                }
            }
            return filon.integrate(
                    Integrals.amplitude(Formula.parse("f", cells.get(header.indexOf("f")))),
                    kernel,
                    Formula.constant("omega", cells.get(header.indexOf("omega"))),
                    Formula.limit("a", cells.get(header.indexOf("a"))),
                    Formula.limit("b", cells.get(header.indexOf("b"))),
                    accuracy.options());
        } catch (RuntimeException e) {
            return Integrals.invalid(e.toString());
        }
    }
}
