package org.filon.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.filon.api.Complex;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.scattering.IncidentWave;
import org.filon.scattering.Screen;
import org.filon.scattering.Solution;

/** The modes that time whole jobs, on one thread: the spectrum of measured data, and scattering. */
final class Applications {
    /** The data are exp(−x) on [0, LENGTH]. */
    private static final double LENGTH = 10;

    /** The Nyquist frequency of 10,000 equally spaced samples. */
    private static final double HIGHEST_OMEGA = 1000 * Math.PI;

    /** The trapezoid sum costs the same at each frequency, so it is timed on this many across the range, and scaled. */
    private static final int TRAPEZOID_FREQUENCIES = 100;

    private static final double[] WAVENUMBERS = {1e2, 1e4, 1e6};

    private Applications() {}

    /** A cosine transform of samples, spline included, beside a trapezoid sum with {@link Math#cos}. */
    static void samples(Request request) {
        Filon filon = Filon.load();
        Table table = new Table("grid", "samples", "frequencies", "filon_ms", "trapezoid_ms", "ratio");
        int[][] counts = {{10_000, 10_000}, {1000, 10_000}, {100_000, 10_000}, {10_000, 1000}, {10_000, 100_000}};
        for (boolean even : new boolean[] {true, false}) {
            for (int[] count : counts) {
                double[] x = grid(count[0], LENGTH);
                if (!even) {
                    Arrays.setAll(x, index -> x[index] * (0.5 + 0.5 * x[index] / LENGTH));
                }
                double[] y = Arrays.stream(x).map(each -> Math.exp(-each)).toArray();
                double[] omegas = grid(count[1], HIGHEST_OMEGA);
                Options options = Options.defaults().withThreads(1);
                Supplier<Spectrum> sweep =
                        () -> filon.sweep(Amplitude.samples(x, y), filon.kernel("cos"), 0, LENGTH, options)
                                .at(omegas);
                check(sweep.get());
                double ours = request.stopwatch(2).nanoseconds(sweep) / 1e6;
                double[] few = grid(TRAPEZOID_FREQUENCIES, HIGHEST_OMEGA);
                double plain =
                        request.stopwatch(2).nanoseconds(() -> trapezoid(x, y, few)) / 1e6 * omegas.length / few.length;
                table.row(even ? "even" : "uneven", count[0], count[1], ours, plain, plain / ours);
            }
        }
    }

    /** A solve from nothing, and one more incident wave, at each wavenumber. */
    static void screen(Request request) {
        Filon filon = Filon.load();
        IncidentWave wave = IncidentWave.plane(Math.PI / 4);
        Table table = new Table("k", "unknowns", "residual", "solve_ms", "further_wave_ms", "relative_to_1e2");
        List<Supplier<?>> solves = new ArrayList<>();
        for (double k : WAVENUMBERS) {
            solves.add(() -> Screen.of(filon, k).solve(wave));
        }
        double[] times = request.stopwatch(6).compare(solves);
        for (int index = 0; index < times.length; index++) {
            double k = WAVENUMBERS[index];
            Screen screen = Screen.of(filon, k);
            Solution solution = screen.solve(wave);
            if (!(solution.residual() < 1e-5)) {
                throw new IllegalStateException("the residual at k = " + k + " is " + solution.residual());
            }
            double further = request.stopwatch(1).nanoseconds(() -> screen.solve(wave));
            table.row(
                    k,
                    screen.unknowns(),
                    solution.residual(),
                    times[index] / 1e6,
                    further / 1e6,
                    times[index] / times[0]);
        }
    }

    private static double[] grid(int count, double end) {
        double[] points = new double[count];
        Arrays.setAll(points, index -> end * index / (count - 1));
        return points;
    }

    private static double[] trapezoid(double[] x, double[] y, double[] omegas) {
        double[] sums = new double[omegas.length];
        for (int place = 0; place < omegas.length; place++) {
            double previous = y[0] * Math.cos(omegas[place] * x[0]);
            double sum = 0;
            for (int index = 1; index < x.length; index++) {
                double next = y[index] * Math.cos(omegas[place] * x[index]);
                sum += (x[index] - x[index - 1]) * (previous + next);
                previous = next;
            }
            sums[place] = 0.5 * sum;
        }
        return sums;
    }

    /** Holds a spectrum against the closed form, to well above the spline's error on the coarsest grid. */
    private static void check(Spectrum spectrum) {
        for (int index = 0; index < spectrum.size(); index++) {
            double omega = spectrum.omega(index);
            double exact = Complex.ONE
                    .minus(Complex.polar(Math.exp(-LENGTH), omega * LENGTH))
                    .dividedBy(new Complex(1, -omega))
                    .re();
            if (!(Math.abs(spectrum.get(index).value().re() - exact) < 1e-9)) {
                throw new IllegalStateException(
                        "the samples at omega = " + omega + " give " + spectrum.get(index) + ", not " + exact);
            }
        }
    }
}
