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

              (no mode)      Both of the next two tables. The second then goes to standard error.
              --quadpack     Filon under JMH beside GSL, on the workloads cos-easy, cos-low, cos, sweep,
                             signed-algebraic, quadratic, bessel-j and hankel. The name polynomial adds
                             a phase of degree 6, beside GSL's time for quadratic.
              --peers        The same beside the fastest peers, with both sides' errors, on half-exp,
                             half-lorentz, half-sinc, half-root, table, table-uneven, table-large,
                             hankel-log, hankel-table, bessel-pair, plugin and plugin-1e9.
              --without-fma  Each of those workloads with and without the fused multiply-add.
              --allocation   Bytes allocated for an integral of each workload of --quadpack.
              --frequencies  Each kernel's time from omega = 1e-3 to 1e12.
              --sweeps       Each kernel's time for a frequency of a dense sweep, beside a single call.
              --log-sweeps   The same for 10,000 logarithmic frequencies from 1 to 1e6.
              --threads      Each kernel's sweep on one thread and on two.
              --million      A million samples at a million frequencies, in a heap of 512 MB.
              --amplitudes   The workload hankel-log with 100 amplitudes at once.
              --formulas     A parsed formula beside the same integral split by hand: cos and bessel-j.
              --composed     Families of integrals with several oscillating factors, beside GSL's bessel-j.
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
        if (List.of("--million", "--amplitudes", "--screen").contains(mode)
                && !request.names().isEmpty()) {
            throw new IllegalArgumentException(
                    mode + " takes no names, but was given " + request.names().get(0));
        }
        switch (mode) {
            case "" -> Comparison.run(request);
            case "--quadpack" -> Comparison.quadpack(request);
            case "--peers" -> Comparison.fastest(request);
            case "--without-fma" -> Comparison.withoutFma(request);
            case "--allocation" -> Surveys.allocation(request);
            case "--frequencies" -> Surveys.frequencies(request);
            case "--sweeps" -> Surveys.sweeps(request);
            case "--log-sweeps" -> Surveys.logarithmicSweeps(request);
            case "--threads" -> Surveys.threads(request);
            case "--million" -> Applications.million(request);
            case "--amplitudes" -> Applications.amplitudes(request);
            case "--formulas" -> Formulas.parsed(request);
            case "--composed" -> Formulas.composed(request);
            case "--screen" -> Applications.screen(request);
            case "--experiments" -> Experiments.run(request);
            case "--help", "-h" -> System.out.print(USAGE);
            default -> throw new IllegalArgumentException("unknown option " + mode + "\n" + USAGE);
        }
    }
}
