package org.filon.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.sweep.AdaptiveSweeper;
import org.filon.engine.sweep.matrix.SweepContext;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.table.SplineSweeper;
import org.filon.engine.table.spline.SampledData;
import org.jspecify.annotations.Nullable;

/**
 * A {@link Sweep} of several {@link Amplitudes} at once. It keeps their samples between calls, and the evaluation budget is
 * for all the calls together. Get one from {@link Filon#sweep(Amplitudes, Kernel, double, double)}, and use it from one
 * thread at a time.
 */
public final class Sweeps {
    private final int size;
    private final boolean reversed;
    private final List<Group> groups = new ArrayList<>();

    /** The amplitudes at some places, which share their work: the functions, or the tables. */
    private record Group(
            List<Integer> places, Function<double[], List<List<SweepResults>>> chunks, IntSupplier evaluations) {}

    /** An empty range has no context. */
    Sweeps(Amplitudes f, @Nullable SweepContext context, double a, double b, int budget) {
        size = f.size();
        reversed = a > b;
        List<Integer> ofFunctions = new ArrayList<>();
        List<Integer> ofTables = new ArrayList<>();
        List<SampledData> tables = new ArrayList<>();
        for (int place = 0; place < size; place++) {
            Amplitude member = f.member(place);
            SampledData table = member == null ? null : member.dataOver(a, b);
            (table == null ? ofFunctions : ofTables).add(place);
            if (table != null) {
                tables.add(table);
            }
        }
        if (context != null && !ofFunctions.isEmpty()) {
            AdaptiveSweeper sweeper = new AdaptiveSweeper(context, new Sampler(f.functions(ofFunctions), budget));
            groups.add(new Group(ofFunctions, sweeper::sweepAll, sweeper::evaluations));
        }
        if (context != null && !tables.isEmpty()) {
            groups.add(new Group(
                    ofTables,
                    SplineSweeper.columns(tables, context.kernel(), context.goal(), context.threads(), budget),
                    () -> 0));
        }
    }

    /**
     * Integrates each amplitude at each frequency, as {@link Sweep#at} does for one.
     *
     * @param omegas the frequencies, in any order
     * @return a spectrum for each amplitude, in their order
     */
    public List<Spectrum> at(double... omegas) {
        if (groups.isEmpty() || omegas.length == 0) {
            int evaluations = groups.stream()
                    .mapToInt(group -> group.evaluations.getAsInt())
                    .sum();
            return Collections.nCopies(size, Sweep.zeros(omegas, evaluations));
        }
        Spectrum[] spectra = new Spectrum[size];
        for (Group group : groups) {
            List<List<SweepResults>> chunks = group.chunks.apply(omegas);
            for (int k = 0; k < chunks.size(); k++) {
                spectra[group.places.get(k)] = new Spectrum(chunks.get(k), reversed, group.evaluations.getAsInt());
            }
        }
        return List.copyOf(Arrays.asList(spectra));
    }
}
