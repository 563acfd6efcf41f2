package org.filon.benchmarks;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;

/**
 * Another library's program for one workload. The peers stay in those programs, and are never linked into Filon. Each
 * prints a line "nanoseconds evaluations", and then lines "omega re im error".
 *
 * @param name the method's name
 * @param program its path below the folder {@code benchmarks}
 * @param arguments what comes before the number of seconds to spend
 */
record Peer(String name, String program, List<String> arguments) {
    /** The time and the number of evaluations of one call, and the results at some frequencies. */
    record Run(double nanoseconds, double evaluations, List<Value> values) {}

    static Peer quadpack(String integral, double omega) {
        return new Peer("gsl-" + integral, "target/gsl-workloads", List.of(integral, "" + omega));
    }

    static Peer halfLine(String name, String workload) {
        return new Peer(name, "target/half-line", List.of(workload, name));
    }

    static Peer scipy(String name, String workload) {
        return new Peer(name, "src/main/python/transforms.py", List.of(workload));
    }

    Run run(Request request) throws IOException {
        Path path = request.root().resolve("benchmarks").resolve(program);
        if (!Files.exists(path)) {
            throw new IllegalArgumentException(
                    "the comparison needs compilers, GSL and Boost; on Debian or Ubuntu, run "
                            + "'apt-get install g++ libgsl-dev libboost-math-dev'. The compiler's message is in " + path
                            + ".log");
        }
        List<String> command = new ArrayList<>();
        if (program.endsWith(".py")) {
            command.add(System.getProperty("filon.python", "python3"));
        }
        command.add(path.toString());
        command.addAll(arguments);
        command.add(request.quick() ? "0.5" : "5");
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<double[]> lines = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8)
                .lines()
                .map(line -> Arrays.stream(line.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toList();
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(path + " failed with exit code " + process.exitValue());
        }
        List<Value> values = lines.stream()
                .skip(1)
                .map(cells -> new Value(cells[0], new Complex(cells[1], cells[2]), cells[3]))
                .toList();
        return new Run(lines.get(0)[0], lines.get(0)[1], values);
    }
}
