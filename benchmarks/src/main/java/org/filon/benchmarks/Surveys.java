package org.filon.benchmarks;

import java.util.List;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Spectrum;

/** The modes that go through every workload or every kernel. */
final class Surveys {
    /** The frequency that others are compared with. */
    private static final double OMEGA = 1e3;

    private static final int SWEEP_LENGTH = 20_000;

    private Surveys() {}

    /** The bytes allocated for one integral. */
    static void allocation(Request request) {
        Filon filon = Filon.load();
        Table table = new Table("workload", "bytes");
        for (Workload workload : Workload.all(request.names())) {
            table.row(workload.label(), request.stopwatch(4).bytes(workload.call(filon)) / workload.integralsPerCall());
        }
    }

    /** The time of a call in each decade of ω, and its ratio to that at 1e3. */
    static void frequencies(Request request) {
        List<Problem> problems = Problem.all(Filon.load(), request.names());
        Table table = new Table("kernel", "omega", "ns", "relative_to_1e3");
        for (Problem problem : problems) {
            // Each decade may take its own path through the code, and all are to be compiled before any is timed.
            for (int power = -3; power <= 12; power++) {
                timeCall(request.stopwatch(0.2), problem, Math.pow(10, power));
            }
            double reference = timeCall(request.stopwatch(0.8), problem, OMEGA);
            for (int power = -3; power <= 12; power++) {
                double omega = Math.pow(10, power);
                double time = omega == OMEGA ? reference : timeCall(request.stopwatch(0.4), problem, omega);
                table.row(problem.kernel(), "1e" + power, time, time / reference);
            }
        }
    }

    /** The time for each frequency of a sweep on one thread, beside that of a single call. */
    static void sweeps(Request request) {
        List<Problem> problems = Problem.all(Filon.load(), request.names());
        Table table = new Table("kernel", "single_ns", "sweep_ns", "ratio");
        for (Problem problem : problems) {
            double single = timeCall(request.stopwatch(3), problem, OMEGA);
            double swept = timeSweep(request.stopwatch(3), problem, SWEEP_LENGTH, 1);
            table.row(problem.kernel(), single, swept, single / swept);
        }
    }

    /** The time for each frequency of a sweep on one thread and on two. */
    static void threads(Request request) {
        List<Problem> problems = Problem.all(Filon.load(), request.names());
        Table table = new Table("kernel", "frequencies", "one_thread_ns", "two_threads_ns", "ratio");
        for (Problem problem : problems) {
            // A sweep of about a tenth of a second, so that starting the threads does not count.
            double rough = timeSweep(request.stopwatch(1), problem, SWEEP_LENGTH / 10, 1);
            int length = (int) Math.min(1e6, Math.max(SWEEP_LENGTH / 10.0, 1e8 / rough));
            double one = timeSweep(request.stopwatch(3), problem, length, 1);
            double two = timeSweep(request.stopwatch(3), problem, length, 2);
            table.row(problem.kernel(), length, one, two, one / two);
        }
    }

    private static double timeCall(Stopwatch stopwatch, Problem problem, double omega) {
        Frequencies frequencies = new Frequencies(omega);
        return stopwatch.nanoseconds(() -> problem.integrate(frequencies.next()));
    }

    private static double timeSweep(Stopwatch stopwatch, Problem problem, int length, int threads) {
        Frequencies frequencies = new Frequencies(OMEGA);
        double[] omegas = new double[length];
        Spectrum spectrum = problem.sweep(frequencies.nextGrid(omegas), threads);
        for (int index = 0; index < length; index += length / 16) {
            Integral swept = spectrum.get(index);
            Integral single = problem.integrate(omegas[index]);
            if (!(swept.value().minus(single.value()).abs() <= swept.error() + single.error())) {
                throw new IllegalStateException(problem.kernel() + " at omega = " + omegas[index] + ": a sweep gives "
                        + swept + " but a single call " + single);
            }
        }
        return stopwatch.nanoseconds(() -> problem.sweep(frequencies.nextGrid(omegas), threads)) / length;
    }
}
