package org.filon.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.filon.engine.Amplitudes;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.engine.Spectrum;
import org.filon.scattering.IncidentWave;
import org.filon.scattering.Screen;
import org.filon.scattering.Solution;

/** The modes that time whole jobs, on one thread: large transforms, and scattering. */
final class Applications {
    private static final int AMPLITUDES = 100;
    private static final double[] WAVENUMBERS = {1e2, 1e4, 1e6};

    private Applications() {}

    /** A million samples at a million frequencies, beside a tenth of each, in the heap that benchmarks/run sets. */
    static void million(Request request) {
        Filon filon = Filon.load();
        Job large = PeerWorkload.TABLE_LARGE.job(filon);
        Job million = Transforms.table(filon, 1_000_000, true);
        million.check("a million samples");
        double[] times = request.stopwatch(8).compare(List.of(large.call(), million.call()));
        new Table("heap_mb", "table_large_ms", "million_ms", "times_as_long")
                .row(Runtime.getRuntime().maxMemory() >> 20, times[0] / 1e6, times[1] / 1e6, times[1] / times[0]);
    }

    /** The workload hankel-log with the amplitudes x exp(−cx) for c from 1 to 2, beside the first alone. */
    static void amplitudes(Request request) {
        Filon filon = Filon.load();
        Amplitudes all = Amplitudes.real(AMPLITUDES, x -> {
            double[] values = new double[AMPLITUDES];
            Arrays.setAll(values, index -> x * Math.exp(-decay(index) * x));
            return values;
        });
        Kernel kernel = filon.kernel("bessel-j");
        Supplier<double[]> omegas = Frequencies.shifting(Transforms.hankelFrequencies());
        Supplier<List<Spectrum>> sweep =
                () -> filon.sweep(all, kernel, 0, Double.POSITIVE_INFINITY, Transforms.ONE_THREAD)
                        .at(omegas.get());
        List<Spectrum> spectra = sweep.get();
        for (int index = 0; index < AMPLITUDES; index++) {
            Spectrum spectrum = spectra.get(index);
            for (int row = 0; row < spectrum.size(); row++) {
                Transforms.hankelOfExponential(decay(index), spectrum.omega(row))
                        .check("amplitude " + index, spectrum.get(row));
            }
        }
        double[] times = request.stopwatch(8).compare(List.of(PeerWorkload.HANKEL_LOG.call(filon), sweep));
        double further = (times[1] - times[0]) / (AMPLITUDES - 1);
        new Table("first_ms", "all_ms", "further_ms", "further_over_first")
                .row(times[0] / 1e6, times[1] / 1e6, further / 1e6, further / times[0]);
    }

    private static double decay(int index) {
        return 1 + index / (AMPLITUDES - 1.0);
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
}
