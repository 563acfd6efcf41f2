package org.filon.benchmarks;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.filon.engine.Filon;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.Options;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** A workload as JMH runs it. For JMH's profilers, start {@code org.openjdk.jmh.Main} with the jars in target/lib. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and calls prepare
public class WorkloadBenchmark {
    /** As many as the peers' programs make. */
    private static final int ROUNDS = 5;

    @Param("cos")
    public String workload;

    private Supplier<Object> call;

    @Setup
    public void prepare() {
        call = Timed.all().stream()
                .filter(each -> each.label().equals(workload))
                .findFirst()
                .orElseThrow()
                .call(Filon.load());
    }

    @Benchmark
    public Object call() {
        return call.get();
    }

    /** Gives the nanoseconds of a call in the fastest round, in a JVM of its own. */
    static double time(Request request, Timed timed, String... jvmOptions) {
        TimeValue round = TimeValue.milliseconds(request.quick() ? 200 : 1000);
        Options options = new OptionsBuilder()
                .include(WorkloadBenchmark.class.getName())
                .param("workload", timed.label())
                .forks(1)
                .jvmArgsAppend(jvmOptions)
                .warmupIterations(2 * ROUNDS)
                .warmupTime(round)
                .measurementIterations(request.quick() ? 3 : ROUNDS)
                .measurementTime(round)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT)
                .build();
        try {
            return new Runner(options)
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getMin();
        } catch (RunnerException e) {
            throw new IllegalStateException("JMH could not run " + timed.label() + ": " + e.getMessage(), e);
        }
    }
}
