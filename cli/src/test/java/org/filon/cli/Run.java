package org.filon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;

/** One run of the command, within this process. */
record Run(int exit, String out, String err) {
    /** Runs the words of a line, and then further arguments that may hold spaces. */
    static Run of(String line, String... more) {
        return withInput("", line, more);
    }

    static Run withInput(String input, String line, String... more) {
        List<String> arguments = new ArrayList<>(List.of(line.split(" ")));
        arguments.addAll(List.of(more));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Streams streams = new Streams(
                new ByteArrayInputStream(input.getBytes(UTF_8)), out, new PrintStream(err, true, UTF_8), false);
        int exit = Main.run(streams, arguments.toArray(String[]::new));
        return new Run(exit, out.toString(UTF_8), err.toString(UTF_8));
    }

    List<NamedCsvRecord> rows() {
        return CsvReader.builder().ofNamedCsvRecord(out).stream().toList();
    }

    List<String> column(String name) {
        return rows().stream().map(row -> row.getField(name)).toList();
    }

    static double number(NamedCsvRecord row, String column) {
        return Double.parseDouble(row.getField(column));
    }

    static Complex value(NamedCsvRecord row) {
        return new Complex(number(row, "re"), number(row, "im"));
    }
}
