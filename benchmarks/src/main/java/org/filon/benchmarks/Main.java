package org.filon.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads the arguments of {@code benchmarks/run}, and starts a mode. */
public final class Main {
    private static final String USAGE = """
            Usage: benchmarks/run [--quick] [MODE] [NAME]...

            Each mode prints a CSV table. Names choose some of its workloads, kernels or figures.
            --quick spends less time on each.

              (no mode)      Filon under JMH beside GSL, on the workloads cos-easy, cos-low, cos, sweep,
                             signed-algebraic, quadratic, bessel-j and hankel. The name polynomial adds
                             a phase of degree 6, beside GSL's time for quadratic.
              --allocation   Bytes allocated for an integral of each workload.
              --frequencies  Each kernel's time from omega = 1e-3 to 1e12.
              --sweeps       Each kernel's time for a frequency of a sweep, beside a single call.
              --threads      Each kernel's sweep on one thread and on two.
              --samples      The cosine transform of measured data, beside a trapezoid sum.
              --screen       The scattering solver at k = 1e2, 1e4 and 1e6.
              --experiments  Redraws the figures growth, order, cost and beam in docs/images.

            The exit code is 1 if a value is wrong, and 2 for bad usage or a missing tool.
            """;

    private Main() {}

    public static void main(String[] arguments) {
        List<String> names = new ArrayList<>(List.of(arguments));
        boolean quick = names.removeIf("--quick"::equals);
        String mode =
                names.stream().filter(name -> name.startsWith("-")).findFirst().orElse("");
        names.remove(mode);
        try {
            run(mode, new Request(Path.of(System.getProperty("filon.root", ".")), List.copyOf(names), quick));
        } catch (IllegalArgumentException | IllegalStateException | IOException e) {
            System.err.println("benchmarks: " + e.getMessage());
            System.exit(e instanceof IllegalStateException ? 1 : 2);
        }
    }

    private static void run(String mode, Request request) throws IOException {
        if (List.of("--samples", "--screen").contains(mode) && !request.names().isEmpty()) {
            throw new IllegalArgumentException(
                    mode + " takes no names, but was given " + request.names().get(0));
        }
        switch (mode) {
            case "" -> Comparison.run(request);
            case "--allocation" -> Surveys.allocation(request);
            case "--frequencies" -> Surveys.frequencies(request);
            case "--sweeps" -> Surveys.sweeps(request);
            case "--threads" -> Surveys.threads(request);
            case "--samples" -> Applications.samples(request);
            case "--screen" -> Applications.screen(request);
            case "--experiments" -> Experiments.run(request);
            case "--help", "-h" -> System.out.print(USAGE);
            default -> throw new IllegalArgumentException("unknown option " + mode + "\n" + USAGE);
        }
    }
}
