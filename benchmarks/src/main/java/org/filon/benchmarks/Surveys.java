package org.filon.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Spectrum;

/** The modes that go through every workload or every kernel. */
final class Surveys {
    /** The frequency that others are compared with. */
    private static final double OMEGA = 1e3;

    private static final int SWEEP_LENGTH = 20_000;

    /** Its results still fit the young generation of the heap that benchmarks/run sets. */
    private static final int LONGEST_SWEEP = 1_000_000;

    private static final int LOWEST_POWER = -3;
    private static final int HIGHEST_POWER = 12;

    private Surveys() {}

    /** The bytes allocated for one integral. */
    static void allocation(Request request) {
        Filon filon = Filon.load();
        Table table = new Table("workload", "bytes");
        for (Workload workload : request.choose(List.of(Workload.values()))) {
            table.row(workload.label(), request.stopwatch(4).bytes(workload.call(filon)) / workload.integralsPerCall());
        }
    }

    /** The time of a call in each decade of ω, and its ratio to that at 1e3. */
    static void frequencies(Request request) {
        List<Problem> problems = Problem.all(Filon.load(), request.names());
        Table table = new Table("kernel", "omega", "ns", "relative_to_1e3");
        for (Problem problem : problems) {
            List<Supplier<?>> calls = new ArrayList<>();
            for (int power = LOWEST_POWER; power <= HIGHEST_POWER; power++) {
                calls.add(singleCall(problem, Math.pow(10, power)));
            }
            double[] times = request.stopwatch(1).compare(calls);
            double reference = times[(int) Math.log10(OMEGA) - LOWEST_POWER];
            for (int index = 0; index < times.length; index++) {
                table.row(
                        problem.kernel().name(), "1e" + (LOWEST_POWER + index), times[index], times[index] / reference);
            }
        }
    }

    /** The time for each frequency of a sweep on one thread, beside that of a single call. */
    static void sweeps(Request request) {
        List<Problem> problems = Problem.all(Filon.load(), request.names());
        Table table = new Table("kernel", "single_ns", "sweep_ns", "ratio");
        for (Problem problem : problems) {
            double[] times = request.stopwatch(6)
                    .compare(List.of(singleCall(problem, OMEGA), sweepCall(problem, SWEEP_LENGTH, 1)));
            double swept = times[1] / SWEEP_LENGTH;
            table.row(problem.kernel().name(), times[0], swept, times[0] / swept);
        }
    }

    /** The same for 10,000 logarithmic frequencies from 1 to 1e6, beside single calls across that grid. */
    static void logarithmicSweeps(Request request) {
        double[] grid = Frequencies.logarithmic(1, 1e6, 10_000);
        int stride = 99;
        Table table = new Table("kernel", "single_ns", "sweep_ns", "ratio");
        for (Problem problem : Problem.all(Filon.load(), request.names())) {
            Job job = Job.sweep(
                    omegas -> problem.sweep(omegas, 1),
                    grid,
                    stride,
                    omega -> Value.of(omega, problem.integrate(omega)));
            job.check(problem.kernel().name());
            Supplier<double[]> few = Frequencies.shifting(job.omegas());
            Supplier<?> singles =
                    () -> Arrays.stream(few.get()).mapToObj(problem::integrate).toList();
            double[] times = request.stopwatch(3).compare(List.of(singles, job.call()));
            double single = times[0] / job.omegas().length;
            double swept = times[1] / grid.length;
            table.row(problem.kernel().name(), single, swept, single / swept);
        }
    }

    /** The time for each frequency of a sweep on one thread and on two. */
    static void threads(Request request) {
        List<Problem> problems = Problem.all(Filon.load(), request.names());
        Table table = new Table("kernel", "frequencies", "one_thread_ns", "two_threads_ns", "ratio");
        for (Problem problem : problems) {
            // A sweep of about a tenth of a second, so that starting the threads does not count.
            double rough = request.stopwatch(2).nanoseconds(sweepCall(problem, SWEEP_LENGTH, 1));
            int length = (int) Math.min(LONGEST_SWEEP, SWEEP_LENGTH * Math.max(1, 1e8 / rough));
            double[] times =
                    request.stopwatch(4).compare(List.of(sweepCall(problem, length, 1), sweepCall(problem, length, 2)));
            table.row(problem.kernel().name(), length, times[0] / length, times[1] / length, times[0] / times[1]);
        }
    }

    private static Supplier<Integral> singleCall(Problem problem, double omega) {
        Frequencies frequencies = new Frequencies(omega);
        return () -> problem.integrate(frequencies.next());
    }

    /** Gives a whole sweep, from sampling f on, after checking that none of it fails and that single calls agree. */
    private static Supplier<Spectrum> sweepCall(Problem problem, int length, int threads) {
        Frequencies frequencies = new Frequencies(OMEGA);
        double[] omegas = new double[length];
        Spectrum spectrum = problem.sweep(frequencies.nextGrid(omegas), threads);
        for (int index = 0; index < length; index++) {
            Integral swept = spectrum.get(index);
            Integral single = index % (length / 16) == 0 ? problem.integrate(omegas[index]) : swept;
            Value.of(omegas[index], single).check("a sweep of " + problem.kernel(), swept);
        }
        // Filling the array anew would be serial work of the caller's. No sweep keeps anything for the next.
        return () -> problem.sweep(omegas, threads);
    }
}
