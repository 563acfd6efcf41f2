package org.filon.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.filon.engine.Integral;
import org.filon.engine.Spectrum;

/**
 * A call to time, and the means to check it.
 *
 * @param call does all the work, at frequencies that it has not had before
 * @param omegas the frequencies of the check
 * @param results does the same work at those frequencies
 * @param truth the right value at any frequency
 */
record Job(Supplier<Object> call, double[] omegas, Supplier<List<Integral>> results, DoubleFunction<Value> truth) {
    /** As many as the peers' programs print. */
    private static final int SINGLE_CHECKS = 32;

    /** Single integrals at frequencies in [ω, 2ω). */
    static Job single(Problem problem, double omega, DoubleFunction<Value> truth) {
        Frequencies frequencies = new Frequencies(omega);
        double[] omegas = new double[SINGLE_CHECKS];
        Arrays.setAll(omegas, index -> omega * (1 + (double) index / SINGLE_CHECKS));
        return new Job(
                () -> problem.integrate(frequencies.next()),
                omegas,
                () -> Arrays.stream(omegas).mapToObj(problem::integrate).toList(),
                truth);
    }

    /** A whole sweep, checked at every stride-th frequency. */
    static Job sweep(Function<double[], Spectrum> sweep, double[] grid, int stride, DoubleFunction<Value> truth) {
        Supplier<double[]> shifted = Frequencies.shifting(grid);
        int[] checked = IntStream.iterate(0, index -> index < grid.length, index -> index + stride)
                .toArray();
        return new Job(
                () -> sweep.apply(shifted.get()),
                Arrays.stream(checked).mapToDouble(index -> grid[index]).toArray(),
                () -> Arrays.stream(checked).mapToObj(sweep.apply(grid)::get).toList(),
                truth);
    }

    /** Gives the results, after holding each against the truth. */
    List<Integral> check(String subject) {
        List<Integral> integrals = results.get();
        for (int index = 0; index < omegas.length; index++) {
            truth.apply(omegas[index]).check(subject, integrals.get(index));
        }
        return integrals;
    }

    /** Gives the largest error among some values, over the largest true value. */
    double relativeError(List<Value> values) {
        double worst = 0;
        double peak = 0;
        for (Value value : values) {
            Value right = truth.apply(value.omega());
            worst = Math.max(worst, value.value().minus(right.value()).abs());
            peak = Math.max(peak, right.value().abs());
        }
        return worst / peak;
    }
}
