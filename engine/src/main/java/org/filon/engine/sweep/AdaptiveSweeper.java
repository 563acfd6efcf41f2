package org.filon.engine.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.amplitude.Sampler;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.quadrature.Goal;
import org.filon.engine.quadrature.Integrator;
import org.filon.engine.quadrature.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A sweep of an amplitude that is a function. A few frequencies lead: they refine the shared interpolants, on the calling
 * thread. The others are then tried on the samples in hand, by the fastest {@link Pass} that settles them, and those that
 * need more samples go round again. So the amplitude is never called from two threads, and the results do not depend on
 * how many there are.
 */
public final class AdaptiveSweeper implements Sweeper {
    private static final int SINGLY = 32;

    /** The first leaders aim this much below the tolerance, so that few others need more samples. */
    private static final double MARGIN = 1e-2;

    private final KernelOnRange kernel;
    private final Sampler sampler;
    private final Goal goal;
    private final Integrator integrator;
    private final int threads;

    public AdaptiveSweeper(KernelOnRange kernel, Sampler sampler, Goal goal, int threads) {
        this.kernel = kernel;
        this.sampler = sampler;
        this.goal = goal;
        this.threads = threads;
        integrator = new Integrator(sampler, kernel.range(), goal);
    }

    @Override
    public int evaluations() {
        return sampler.evaluations();
    }

    @Override
    public List<SweepResults> sweep(double[] omegas) {
        if (omegas.length >= FrequencyWindows.SMALLEST && sampler.evaluations() == 0) {
            int fastest = Math.abs(omegas[0]) > Math.abs(omegas[omegas.length - 1]) ? 0 : omegas.length - 1;
            for (int index : kernel.range().isFinite() ? new int[] {0, omegas.length - 1} : new int[] {fastest}) {
                settle(new SweepResults(omegas, index, index + 1), 0, source -> integrator.integrate(source, MARGIN));
            }
        }
        Page[] pages = new Page[(omegas.length - 1) / Page.LENGTH + 1];
        for (int leaders = 2; ; leaders *= 2) {
            inLanes(pages, omegas);
            List<Share> shares = shares(pages, SINGLY);
            if (sampler.evaluations() > 0) {
                Blocks.run(shares.size(), threads, () -> number -> singly(shares.get(number)));
            }
            Arrays.stream(pages).forEach(Page::tidy);
            List<Share> pending = shares(pages, 1);
            if (pending.isEmpty()) {
                return Arrays.stream(pages).map(Page::results).toList();
            }
            lead(pending, leaders);
            Arrays.stream(pages).forEach(Page::tidy);
        }
    }

    /** Some of the pending frequencies of a page. */
    private record Share(Page page, int from, int to) {
        /** The size of the first of them. */
        double speed() {
            return Math.abs(page.results().omega()[page.pending()[from]]);
        }
    }

    private static List<Share> shares(Page[] pages, int length) {
        List<Share> shares = new ArrayList<>();
        for (Page page : pages) {
            for (int from = 0; from < page.pending().length; from += length) {
                shares.add(new Share(page, from, Math.min(page.pending().length, from + length)));
            }
        }
        return shares;
    }

    /**
     * Settles some evenly spread frequencies, from the highest down, with as many new samples as they need. On an infinite
     * range the lowest reach furthest out and may spend the whole budget, so they wait until the others are done.
     */
    private void lead(List<Share> pending, int most) {
        pending.sort(Comparator.comparingDouble(Share::speed).reversed());
        boolean finite = kernel.range().isFinite();
        int count = Math.min(most, finite ? pending.size() : (pending.size() + 1) / 2);
        long reach = finite ? pending.size() - 1 : (pending.size() - 1) * (count - 1L) / count;
        for (int k = 0; k < count; k++) {
            Share leader = pending.get((int) (k * reach / Math.max(1, count - 1)));
            // With no oscillation the tail needs other panels, which later calls must not have to refine.
            Integrator chosen = finite || leader.speed() > 0 || pending.size() > 1
                    ? integrator
                    : new Integrator(sampler, kernel.range(), goal);
            settle(leader.page.results(), leader.page.pending()[leader.from], source -> chosen.integrate(source, 1));
            leader.page.pending()[leader.from] = -1;
        }
    }

    /** Runs the passes that work in vector lanes over every page, and makes the pages that are missing. */
    private void inLanes(Page[] pages, double[] omegas) {
        List<Supplier<Pass>> passes = new ArrayList<>();
        Harmonic family = kernel.plainSinusoids();
        if (omegas.length >= SINGLY && family != null) {
            List<Interpolant> closed = integrator.closedPanels();
            if (!closed.isEmpty() && closed.stream().allMatch(EndSeries::serves)) {
                List<EndSeries> panels = closed.stream().map(EndSeries::new).toList();
                passes.add(() -> new SinusoidLanes(family, panels, goal));
            }
        }
        Interval span = integrator.span();
        if (span != null && omegas.length >= FrequencyWindows.SMALLEST) {
            passes.add(() -> new FrequencyWindows(kernel, integrator, span, goal));
        }
        Blocks.run(pages.length, threads, () -> {
            List<Pass> own = passes.stream().map(Supplier::get).toList();
            return number -> {
                Page page = pages[number] != null ? pages[number] : new Page(omegas, number);
                pages[number] = page;
                for (Pass pass : own) {
                    pass.settle(page.results(), page.pending());
                    page.tidy();
                }
            };
        });
    }

    private void singly(Share share) {
        int[] indices = share.page.pending();
        for (int place = share.from; place < share.to; place++) {
            if (settle(share.page.results(), indices[place], integrator::tryIntegrate)) {
                indices[place] = -1;
            }
        }
    }

    private boolean settle(SweepResults results, int index, Function<MomentSource, @Nullable Outcome> method) {
        MomentSource source;
        try {
            source = new MomentSource(kernel, results.omega()[index]);
        } catch (IllegalArgumentException refusal) {
            results.set(index, Outcome.refused(refusal));
            return true;
        }
        Outcome outcome = method.apply(source);
        if (outcome != null) {
            results.set(index, outcome);
        }
        return outcome != null;
    }
}
