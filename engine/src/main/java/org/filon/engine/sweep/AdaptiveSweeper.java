package org.filon.engine.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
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
import org.filon.engine.sweep.fit.CriticalPoints;
import org.filon.engine.sweep.fit.Histogram;
import org.filon.engine.sweep.fit.NodeIntegrals;
import org.filon.engine.sweep.fit.Planner;
import org.filon.engine.sweep.fit.Window;
import org.filon.engine.sweep.fit.Windows;
import org.filon.engine.sweep.matrix.KernelTable;
import org.filon.engine.sweep.matrix.Setting;
import org.filon.engine.sweep.results.Page;
import org.filon.engine.sweep.results.Pass;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.sweep.results.Sweeper;

/**
 * A sweep of amplitudes that are functions. A few {@link Leaders} refine the shared mesh, on the calling thread. The other
 * frequencies are then tried on the samples in hand: by {@link SinusoidLanes}, by {@link Windows}, and last one at a time.
 * Those that need more samples go round again. So the amplitudes are never called from two threads, and the results do
 * not depend on how many there are.
 */
public final class AdaptiveSweeper implements Sweeper {
    /** A thread takes this many single integrals at a time. Fewer frequencies are not worth a pass in lanes. */
    private static final int BLOCK = 32;

    /** Scouts take the lowest and the highest of this many evenly spaced frequencies. */
    private static final int SCOUTED = 33;

    /** Windows are fitted again at most this often after asking for more samples. */
    private static final int MOST_REFITS = 3;

    private final Setting setting;
    private final Sampler sampler;
    private final Integrator integrator;

    /** Keeps nothing of the kernel for other sweeps. */
    public AdaptiveSweeper(KernelOnRange kernel, Sampler sampler, Goal goal, int threads) {
        this(new Setting(kernel, new KernelTable(), goal, threads), sampler);
    }

    public AdaptiveSweeper(Setting setting, Sampler sampler) {
        this.setting = setting;
        this.sampler = sampler;
        integrator = new Integrator(sampler, setting.range(), setting.goal());
    }

    @Override
    public int evaluations() {
        return sampler.evaluations();
    }

    @Override
    public List<SweepResults> sweep(double[] omegas) {
        return sweepAll(omegas).get(0);
    }

    /** Returns the pages of each amplitude. */
    public List<List<SweepResults>> sweepAll(double[] omegas) {
        Leaders leaders = new Leaders(setting, sampler, integrator);
        boolean ready = sampler.evaluations() > 0 || (omegas.length >= BLOCK && leaders.scout(extremes(omegas)));
        Page[] pages = new Page[(omegas.length - 1) / Page.LENGTH + 1];
        Parallel.run(pages.length, setting.threads(), () -> {
            Pass lanes = ready && omegas.length >= BLOCK ? sinusoidLanes() : page -> {};
            return number -> {
                pages[number] = new Page(omegas, number, integrator.amplitudes());
                lanes.settle(pages[number]);
                pages[number].tidy();
            };
        });
        // The samples that every pending frequency has been tried on.
        int tried = ready && settleFromSamples(pages, leaders) ? sampler.evaluations() : -1;
        while (Page.countPending(pages) > 0) {
            leaders.lead(pages);
            Arrays.stream(pages).forEach(Page::tidy);
            if (sampler.evaluations() != tried && Page.countPending(pages) >= BLOCK) {
                Page.settleAll(pages, setting.threads(), this::sinusoidLanes);
            }
            if (sampler.evaluations() != tried && settleFromSamples(pages, leaders)) {
                tried = sampler.evaluations();
            }
        }
        return IntStream.range(0, integrator.amplitudes())
                .mapToObj(amplitude -> results(pages, amplitude))
                .toList();
    }

    /** The windows will reach out to powers of two. The highest frequency comes first, since it needs the fewest rings. */
    private static List<Double> extremes(double[] omegas) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        for (int k = 0; k < SCOUTED; k++) {
            double omega = omegas[(int) (k * (omegas.length - 1L) / (SCOUTED - 1))];
            lowest = omega != 0 && Math.abs(omega) < Math.abs(lowest) ? omega : lowest;
            highest = Double.isFinite(omega) && Math.abs(omega) > Math.abs(highest) ? omega : highest;
        }
        if (highest == 0) {
            return List.of();
        }
        Window sizes = new Window(1, Math.abs(lowest), Math.abs(highest)).widened();
        return List.of(Math.copySign(sizes.high(), highest), Math.copySign(sizes.low(), lowest));
    }

    /** Returns false if a scout has left the mesh half refined, so that the leaders must go on first. */
    private boolean settleFromSamples(Page[] pages, Leaders leaders) {
        boolean refit = true;
        for (int round = 0; refit && round <= MOST_REFITS && Page.countPending(pages) >= Planner.SMALLEST; round++) {
            List<Double> wanting = inWindows(pages, leaders);
            int before = sampler.evaluations();
            if (!leaders.scout(wanting)) {
                return false;
            }
            refit = sampler.evaluations() > before;
        }
        singly(pages);
        return true;
    }

    /** Returns a pass for the amplitudes whose series cover the range, if the kernel is a sinusoid. */
    private Pass sinusoidLanes() {
        Harmonic form = setting.kernel().plainSinusoids();
        if (form == null || integrator.hasOpenEnds()) {
            return page -> {};
        }
        List<List<EndSeries>> amplitudes = new ArrayList<>();
        for (int amplitude = 0; amplitude < integrator.amplitudes(); amplitude++) {
            List<Interpolant> panels = integrator.interpolants(amplitude);
            boolean served = panels.stream().allMatch(EndSeries::serves);
            amplitudes.add(served ? panels.stream().map(EndSeries::new).toList() : List.of());
        }
        return new SinusoidLanes(form, amplitudes, setting.goal());
    }

    private List<Double> inWindows(Page[] pages, Leaders leaders) {
        List<Window> extents = Histogram.extents(pages, setting.threads());
        List<PanelMoments> extremes = extents.stream()
                .flatMap(extent -> IntStream.of(-1, 1).mapToObj(t -> leaders.at(extent.frequency(t))))
                .filter(Objects::nonNull)
                .toList();
        NodeIntegrals nodes = new NodeIntegrals(setting, integrator, extremes);
        if (nodes.amplitudes().stream().allMatch(List::isEmpty)) {
            return List.of();
        }
        Planner planner = new Planner(setting, nodes.amplitudes(), CriticalPoints.of(integrator, setting.range()));
        return new Windows(setting, planner, nodes).settle(pages, extents);
    }

    private void singly(Page[] pages) {
        List<Runnable> blocks = new ArrayList<>();
        for (Page page : pages) {
            for (int from = 0; from < page.pending().length; from += BLOCK) {
                int first = from;
                blocks.add(() -> singly(page, first, Math.min(page.pending().length, first + BLOCK)));
            }
        }
        Parallel.run(
                blocks.size(),
                setting.threads(),
                () -> block -> blocks.get(block).run());
        Arrays.stream(pages).forEach(Page::tidy);
    }

    private void singly(Page page, int from, int to) {
        for (int place = from; place < to; place++) {
            int row = page.pending()[place];
            PanelMoments moments = page.momentsOrRefuse(setting.kernel(), row);
            for (int amplitude = 0; moments != null && amplitude < integrator.amplitudes(); amplitude++) {
                Outcome outcome = page.settled(amplitude)[row] ? null : integrator.tryIntegrate(moments, amplitude);
                if (outcome != null) {
                    page.settle(amplitude, row, outcome);
                }
            }
        }
    }

    private List<SweepResults> results(Page[] pages, int amplitude) {
        List<SweepResults> results =
                Arrays.stream(pages).map(page -> page.results(amplitude)).toList();
        List<Interpolant> panels = integrator.interpolants(amplitude);
        if (!panels.isEmpty() && panels.stream().allMatch(p -> p.peak() == 0)) {
            results.forEach(page -> page.explainSuccess(Outcome.ALL_ZERO));
        }
        return results;
    }
}
