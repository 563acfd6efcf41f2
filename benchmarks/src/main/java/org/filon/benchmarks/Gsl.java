package org.filon.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;

/**
 * One run of {@code gsl_workloads.c}. GSL stays in that separate program, and is never linked into Filon.
 *
 * @param nanoseconds the time of one integral
 * @param values its results at some frequencies
 */
record Gsl(double nanoseconds, List<Value> values) {
    record Value(double omega, Complex value, double error) {}

    static Gsl run(Path program, Workload workload, double seconds) throws IOException {
        if (!Files.isExecutable(program)) {
            throw new IllegalArgumentException("the comparison needs a C compiler and GSL; on Debian or Ubuntu, run "
                    + "'apt-get install gcc libgsl-dev'. The compiler's message is in " + program + ".log");
        }
        Process process = new ProcessBuilder(program.toString(), workload.baseline, "" + workload.omega, "" + seconds)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .toList();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(program + " failed with exit code " + process.exitValue());
        }
        return new Gsl(
                Double.parseDouble(lines.get(0)),
                lines.stream().skip(1).map(Gsl::value).toList());
    }

    private static Value value(String line) {
        double[] cells =
                Arrays.stream(line.split(" ")).mapToDouble(Double::parseDouble).toArray();
        return new Value(cells[0], new Complex(cells[1], cells[2]), cells[3]);
    }
}
