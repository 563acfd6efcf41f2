package org.filon.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.filon.cli.output.OrderedWork;
import org.filon.cli.output.Output;
import org.filon.cli.output.Progress;
import org.filon.cli.table.Row;
import org.filon.cli.table.TableSource;
import org.filon.engine.Options;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** A table of integrals, streamed through every core in its own order. */
@Command(
        name = "batch",
        description = {
            "Integrate each row of a table, and print it with re,im,error,evaluations,status,message.",
            "The columns are a,b,f, and if needed kernel, omega and one for each parameter.",
            "With no kernel column, or the kernel auto, f is the whole integrand.",
            "An empty cell means the default, and other columns pass through."
        },
        footer = {
            "  printf 'a,b,f\\n0,1,sin(1e6*x)/(1+x^2)\\n' | filon batch -",
            "  printf 'kernel,omega,a,b,f\\ncos,1000,0,1,exp(-x)\\n' | filon batch -"
        })
final class BatchCommand extends Subcommand {
    /** Tasks start small, so that a short table of slow rows uses every core, and grow to this many rows. */
    private static final int MOST_TASK_ROWS = 128;

    /** With the number of tasks in hand, this bounds the memory. */
    private static final int MOST_TASK_CHARACTERS = 1 << 15;

    /** A mistake in every row of a long table must not bury the other messages. */
    private static final int MOST_NOTES = 10;

    @Parameters(paramLabel = "FILE", description = "The table, or - for standard input.")
    private Path file = Path.of("-");

    @Mixin
    private Accuracy accuracy = new Accuracy();

    @Mixin
    private TableOptions table = new TableOptions();

    BatchCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        Options options = accuracy.options();
        Failures failures = new Failures();
        AtomicLong notes = new AtomicLong();
        TableSource source = table.open(file, streams);
        try (Output output = openOutput()) {
            Batch batch = new Batch(loadFilon(), options, source);
            output.write(batch.header(streams));
            try (Progress progress = streams.progress("lines", countLines());
                    OrderedWork<Batch.Portion> work = new OrderedWork<>(options.threads(), portion -> {
                        progress.write(output, portion.bytes(), portion.lastLine());
                        failures.add(portion.failures());
                        portion.notes().stream()
                                .filter(note -> notes.incrementAndGet() <= MOST_NOTES)
                                .forEach(streams::note);
                    })) {
                submitRows(batch, work);
            }
            output.commit();
        } finally {
            source.bytes().close();
        }
        if (notes.get() > MOST_NOTES) {
            streams.note("there were " + (notes.get() - MOST_NOTES) + " more notes like these");
        }
        return failures.report(streams);
    }

    private static void submitRows(Batch batch, OrderedWork<Batch.Portion> work) throws IOException {
        long submitted = 0;
        for (boolean more = true; more; ) {
            List<Row> rows = new ArrayList<>();
            long size = Math.min(MOST_TASK_ROWS, 1 + submitted / 64);
            IOException unreadable = null;
            try {
                more = fill(rows, size, batch);
            } catch (IOException e) {
                unreadable = e;
            }
            if (!rows.isEmpty()) {
                work.submit(() -> batch.run(rows));
                submitted += rows.size();
            }
            if (unreadable != null) {
                // The rows above the trouble still get their results.
                work.finish();
                throw unreadable;
            }
        }
        work.finish();
    }

    /** Reads the rows of a task, and tells whether there may be more. */
    private static boolean fill(List<Row> rows, long size, Batch batch) throws IOException {
        int characters = 0;
        while (rows.size() < size && characters < MOST_TASK_CHARACTERS) {
            Row row = batch.next();
            if (row == null) {
                return false;
            }
            rows.add(row);
            characters += row.text().length();
        }
        return true;
    }

    /** The length of the progress bar. */
    private long countLines() throws IOException {
        if (!streams.errIsTerminal() || TableOptions.isStandardInput(file) || !Files.isRegularFile(file)) {
            return Progress.UNKNOWN;
        }
        long lines = 0;
        byte[] buffer = new byte[1 << 16];
        try (InputStream bytes = Files.newInputStream(file)) {
            for (int count = bytes.read(buffer); count > 0; count = bytes.read(buffer)) {
                for (int index = 0; index < count; index++) {
                    lines += buffer[index] == '\n' ? 1 : 0;
                }
            }
        }
        return lines > 0 ? lines : Progress.UNKNOWN;
    }
}
