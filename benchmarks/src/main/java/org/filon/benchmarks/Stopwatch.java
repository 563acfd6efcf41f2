package org.filon.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Measures calls within this JVM, for surveys of hundreds of cases, where a JMH fork for each would take an hour. The
 * compiler has then seen every kernel, as in a host that uses them all, so times run somewhat above JMH's.
 */
final class Stopwatch {
    private static final int ROUNDS = 8;

    private final double roundNanoseconds;

    /** Holds each result, so that the compiler cannot drop the work. */
    @SuppressWarnings("UnusedVariable")
    private @Nullable Object latest;

    /** Makes a stopwatch that spends about so many seconds on each measurement. */
    Stopwatch(double seconds) {
        roundNanoseconds = 1e9 * seconds / ROUNDS;
    }

    /** Gives the mean time of a call in the fastest round. The earlier rounds serve as warm-up. */
    double nanoseconds(Supplier<?> call) {
        return compare(List.of(call))[0];
    }

    /**
     * Gives each call's mean time in its fastest round. The calls take turns, so that a cold compiler or a busy spell of
     * the machine does not fall on one of them alone.
     */
    double[] compare(List<Supplier<?>> calls) {
        double[] fastest = new double[calls.size()];
        Arrays.fill(fastest, Double.POSITIVE_INFINITY);
        for (int round = 0; round < ROUNDS; round++) {
            for (int index = 0; index < fastest.length; index++) {
                long start = System.nanoTime();
                long count = round(calls.get(index));
                fastest[index] = Math.min(fastest[index], (double) (System.nanoTime() - start) / count);
            }
        }
        return fastest;
    }

    /** Gives the mean number of bytes that a call allocates on this thread, once warm. */
    double bytes(Supplier<?> call) {
        nanoseconds(call);
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long start = threads.getCurrentThreadAllocatedBytes();
        long calls = round(call);
        return (double) (threads.getCurrentThreadAllocatedBytes() - start) / calls;
    }

    /** Calls in growing batches, so that reading the clock costs nothing, and returns the number of calls. */
    private long round(Supplier<?> call) {
        long start = System.nanoTime();
        long calls = 0;
        do {
            for (long end = calls + 1 + calls / 8; calls < end; calls++) {
                latest = call.get();
            }
        } while (System.nanoTime() - start < roundNanoseconds);
        return calls;
    }
}
