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

/** A workload as JMH runs it. For JMH's profilers, start {@code org.openjdk.jmh.Main} with the jars in target/lib. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@SuppressWarnings("NullAway.Init") // JMH sets the parameter, and calls prepare
public class WorkloadBenchmark {
    @Param
    public Workload workload;

    private Supplier<Object> call;

    @Setup
    public void prepare() {
        call = workload.call(Filon.load());
    }

    @Benchmark
    public Object call() {
        return call.get();
    }
}
