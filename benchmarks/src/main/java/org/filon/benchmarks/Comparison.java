package org.filon.benchmarks;

import java.io.IOException;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Spectrum;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Filon under JMH beside GSL. Each side's time is that of its fastest round, since noise only ever adds time. */
final class Comparison {
    /** As many as GSL's program makes. */
    private static final int ROUNDS = 5;

    /** Neither library's rounding of the phase comes near this, and the integrals are 1e-3 or more in size. */
    private static final double ROUNDING = 1e-13;

    private Comparison() {}

    static void run(Request request) throws IOException {
        var workloads = Workload.all(request.names());
        Filon filon = Filon.load();
        double seconds = request.quick() ? 1.5 : 5;
        Table table = new Table("workload", "filon_ns", "gsl_ns", "ratio");
        for (Workload workload : workloads) {
            Gsl gsl = Gsl.run(request.root().resolve("benchmarks/target/gsl-workloads"), workload, seconds);
            check(filon, workload, gsl);
            double time = timeCall(workload, seconds) / workload.integralsPerCall();
            table.row(workload.label(), time, gsl.nanoseconds(), gsl.nanoseconds() / time);
        }
    }

    /** Holds Filon's values against GSL's, to within their two error estimates. */
    private static void check(Filon filon, Workload workload, Gsl gsl) {
        Problem problem = workload == Workload.POLYNOMIAL
                ? new Problem(
                        filon, filon.kernel("polynomial").with("coefficients", 0, 0, 1), Problem::amplitude, -1, 1)
                : workload.problem(filon);
        Spectrum spectrum = problem.sweep(
                gsl.values().stream().mapToDouble(Gsl.Value::omega).toArray(), 1);
        for (int index = 0; index < spectrum.size(); index++) {
            Gsl.Value theirs = gsl.values().get(index);
            Integral ours = workload == Workload.SWEEP ? spectrum.get(index) : problem.integrate(theirs.omega());
            double gap = ours.value().minus(theirs.value()).abs();
            if (ours.status().isFailure() || !(gap <= ours.error() + theirs.error() + ROUNDING)) {
                throw new IllegalStateException(workload.label() + ": Filon gives " + ours + " but GSL " + theirs);
            }
        }
    }

    private static double timeCall(Workload workload, double seconds) {
        TimeValue round = TimeValue.milliseconds((long) (1000 * seconds / ROUNDS));
        Options options = new OptionsBuilder()
                .include(WorkloadBenchmark.class.getName())
                .param("workload", workload.name())
                .forks(1)
                .warmupIterations(2 * ROUNDS)
                .warmupTime(round)
                .measurementIterations(ROUNDS)
                .measurementTime(round)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            RunResult result = new Runner(options).runSingle();
            return result.getPrimaryResult().getStatistics().getMin();
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH could not run " + workload.label() + ": " + e.getMessage(), e);
        }
    }
}
