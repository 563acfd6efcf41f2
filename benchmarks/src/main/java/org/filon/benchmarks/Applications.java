package org.filon.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.filon.engine.Filon;
import org.filon.scattering.IncidentWave;
import org.filon.scattering.Screen;
import org.filon.scattering.Solution;

/** The modes that time whole jobs, on one thread: large transforms, and scattering. */
final class Applications {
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
