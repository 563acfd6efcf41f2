package org.filon.engine.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.filon.api.Harmonic;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Integrator;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.panel.PanelMoments;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Route;
import org.filon.engine.sweep.fit.Band;
import org.filon.engine.sweep.fit.BandFits;
import org.filon.engine.sweep.fit.BandPlanner;
import org.filon.engine.sweep.fit.CriticalPoints;
import org.filon.engine.sweep.fit.Histogram;
import org.filon.engine.sweep.fit.NodeIntegrals;
import org.filon.engine.sweep.matrix.KernelCache;
import org.filon.engine.sweep.matrix.SweepContext;
import org.filon.engine.sweep.results.Chunk;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.sweep.results.Sweeper;

/**
 * A sweep of amplitudes that are functions. The {@link MeshRefiner} samples them for a few frequencies, on the calling thread.
 * The others are then tried on the samples in hand: by {@link SinusoidLanes}, by {@link BandFits}, and last one at a time. Those
 * that need more samples go round again. So the amplitudes are never called from two threads, and the results do not depend on
 * how many there are.
 */
public final class AdaptiveSweeper implements Sweeper {
    /** A thread takes this many single integrals at a time. Fewer frequencies are not worth a pass in lanes. */
    private static final int BLOCK = 32;

    /** The mesh is refined ahead at the lowest and the highest of this many evenly spaced frequencies. */
    private static final int PROBED = 33;

    /** Bands are fitted again at most this often after asking for more samples. */
    private static final int MOST_REFITS = 3;

    private final SweepContext context;
    private final Sampler sampler;
    private final Integrator integrator;

    /** Keeps nothing of the kernel for other sweeps. */
    public AdaptiveSweeper(KernelOnRange kernel, Sampler sampler, Goal goal, int threads) {
        this(new SweepContext(kernel, new KernelCache(), goal, threads), sampler);
    }

    public AdaptiveSweeper(SweepContext context, Sampler sampler) {
        this.context = context;
        this.sampler = sampler;
        integrator = new Integrator(sampler, context.range(), context.goal());
    }

    @Override
    public int evaluations() {
        return sampler.evaluations();
    }

    @Override
    public List<SweepResults> sweep(double[] omegas) {
        return sweepAll(omegas).get(0);
    }

    /** Returns the chunks of each amplitude. */
    public List<List<SweepResults>> sweepAll(double[] omegas) {
        MeshRefiner refiner = new MeshRefiner(context, sampler, integrator);
        boolean ready = sampler.evaluations() > 0 || (omegas.length >= BLOCK && refiner.refineAhead(extremes(omegas)));
        Chunk[] chunks = new Chunk[(omegas.length - 1) / Chunk.LENGTH + 1];
        Parallel.run(chunks.length, context.threads(), () -> {
            Consumer<Chunk> lanes = ready && omegas.length >= BLOCK ? sinusoidLanes() : chunk -> {};
            return number -> {
                chunks[number] = new Chunk(omegas, number, integrator.amplitudes());
                lanes.accept(chunks[number]);
                chunks[number].dropSettled();
            };
        });
        // The samples that every pending frequency has been tried on.
        int tried = ready && settleFromSamples(chunks, refiner) ? sampler.evaluations() : -1;
        while (Chunk.countPending(chunks) > 0) {
            refiner.refineForPending(chunks);
            Arrays.stream(chunks).forEach(Chunk::dropSettled);
            if (sampler.evaluations() != tried && Chunk.countPending(chunks) >= BLOCK) {
                Chunk.settleAll(chunks, context.threads(), this::sinusoidLanes);
            }
            if (sampler.evaluations() != tried && settleFromSamples(chunks, refiner)) {
                tried = sampler.evaluations();
            }
        }
        return IntStream.range(0, integrator.amplitudes())
                .mapToObj(amplitude -> results(chunks, amplitude))
                .toList();
    }

    /** The bands will reach out to powers of two. The highest frequency comes first, since it needs the fewest layers. */
    private static List<Double> extremes(double[] omegas) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        for (int k = 0; k < PROBED; k++) {
            double omega = omegas[(int) (k * (omegas.length - 1L) / (PROBED - 1))];
            lowest = omega != 0 && Math.abs(omega) < Math.abs(lowest) ? omega : lowest;
            highest = Double.isFinite(omega) && Math.abs(omega) > Math.abs(highest) ? omega : highest;
        }
        if (highest == 0) {
            return List.of();
        }
        Band sizes = new Band(1, Math.abs(lowest), Math.abs(highest)).widened();
        return List.of(Math.copySign(sizes.high(), highest), Math.copySign(sizes.low(), lowest));
    }

    /** Returns false if refining ahead has left the mesh half done, so that the pending rows must refine it first. */
    private boolean settleFromSamples(Chunk[] chunks, MeshRefiner refiner) {
        boolean refit = true;
        for (int round = 0;
                refit && round <= MOST_REFITS && Chunk.countPending(chunks) >= BandPlanner.SMALLEST;
                round++) {
            List<Double> wanting = inBands(chunks, refiner);
            int before = sampler.evaluations();
            if (!refiner.refineAhead(wanting)) {
                return false;
            }
            refit = sampler.evaluations() > before;
        }
        singly(chunks);
        return true;
    }

    /** Returns the route for the amplitudes whose series cover the range, if the kernel is a sinusoid. */
    private Consumer<Chunk> sinusoidLanes() {
        Harmonic form = context.kernel().plainSinusoids();
        if (form == null || integrator.hasOpenEnds()) {
            return chunk -> {};
        }
        List<List<EndSeries>> amplitudes = new ArrayList<>();
        for (int amplitude = 0; amplitude < integrator.amplitudes(); amplitude++) {
            List<Interpolant> panels = integrator.interpolants(amplitude);
            boolean served = panels.stream().allMatch(EndSeries::serves);
            amplitudes.add(served ? panels.stream().map(EndSeries::new).toList() : List.of());
        }
        return new SinusoidLanes(form, amplitudes, context.goal());
    }

    private List<Double> inBands(Chunk[] chunks, MeshRefiner refiner) {
        List<Band> extents = Histogram.extents(chunks, context.threads());
        List<PanelMoments> extremes = extents.stream()
                .flatMap(extent -> IntStream.of(-1, 1).mapToObj(t -> refiner.at(extent.frequency(t))))
                .filter(Objects::nonNull)
                .toList();
        NodeIntegrals nodes = new NodeIntegrals(context, integrator, extremes);
        if (nodes.amplitudes().stream().allMatch(List::isEmpty)) {
            return List.of();
        }
        BandPlanner planner =
                new BandPlanner(context, nodes.amplitudes(), CriticalPoints.of(integrator, context.range()));
        return new BandFits(context, planner, nodes).settle(chunks, extents);
    }

    private void singly(Chunk[] chunks) {
        List<Runnable> blocks = new ArrayList<>();
        for (Chunk chunk : chunks) {
            for (int from = 0; from < chunk.pending().length; from += BLOCK) {
                int first = from;
                blocks.add(() -> singly(chunk, first, Math.min(chunk.pending().length, first + BLOCK)));
            }
        }
        Parallel.run(
                blocks.size(),
                context.threads(),
                () -> block -> blocks.get(block).run());
        Arrays.stream(chunks).forEach(Chunk::dropSettled);
    }

    private void singly(Chunk chunk, int from, int to) {
        for (int place = from; place < to; place++) {
            int row = chunk.pending()[place];
            PanelMoments moments = context.at(chunk, row);
            for (int amplitude = 0; moments != null && amplitude < integrator.amplitudes(); amplitude++) {
                Outcome outcome = chunk.settled(amplitude)[row] ? null : integrator.tryIntegrate(moments, amplitude);
                if (outcome != null) {
                    Route.ONE_BY_ONE.count();
                    chunk.settle(amplitude, row, outcome);
                }
            }
        }
    }

    private List<SweepResults> results(Chunk[] chunks, int amplitude) {
        List<SweepResults> results =
                Arrays.stream(chunks).map(chunk -> chunk.results(amplitude)).toList();
        List<Interpolant> panels = integrator.interpolants(amplitude);
        if (!panels.isEmpty() && panels.stream().allMatch(p -> p.peak() == 0)) {
            results.forEach(chunk -> chunk.explainSuccess(Outcome.ALL_ZERO));
        }
        return results;
    }
}
