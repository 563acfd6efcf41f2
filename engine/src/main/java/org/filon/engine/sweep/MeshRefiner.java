package org.filon.engine.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.filon.api.Basis;
import org.filon.api.Status;
import org.filon.engine.adaptive.Approximation;
import org.filon.engine.adaptive.Integrator;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.panel.PanelMoments;
import org.filon.engine.support.Route;
import org.filon.engine.sweep.matrix.SweepContext;
import org.filon.engine.sweep.results.Chunk;
import org.jspecify.annotations.Nullable;

/**
 * Refines the mesh that a sweep's frequencies share, at a few of them, and shares the budget out among those. One frequency, such
 * as a resonance, can need more samples than there are. So they take turns, with quotas that double whenever one runs out, and
 * all the other frequencies are tried after one that has spent much. An instance serves one call of a sweep.
 */
final class MeshRefiner {

    /** Spending less than one part in this many of the budget starves nobody. That is also the first quota. */
    private static final int SMALL_PART = 32;

    /** A first mesh that is cut short is lost. This many samples lay one of so many panels, at the lowest degrees. */
    private static final int LEAST_QUOTA = 2048;

    private static final int PANELS_IN_LEAST_QUOTA = 64;

    /** This many pending frequencies refine at first, and twice as many each time that samples were cheap. */
    private static final int FIRST_CANDIDATES = 8;

    private final SweepContext context;
    private final Sampler sampler;
    private final Integrator integrator;

    /** Serves ω = 0 on an infinite range. That needs other panels, which later calls must not have to refine. */
    private final Integrator atRest;

    private final int small;
    private final Map<Double, @Nullable PanelMoments> probed = new HashMap<>();
    private long quota;

    /** Whether a quota has run out. No samples are then spent beyond the tolerance. */
    private boolean quotaRanOut;

    private int candidates = FIRST_CANDIDATES;

    /** A pending row, with the kernel at its frequency. */
    private record Candidate(Chunk chunk, int row, PanelMoments moments) {
        double speed() {
            return Math.abs(chunk.omega()[row]);
        }
    }

    MeshRefiner(SweepContext context, Sampler sampler, Integrator integrator) {
        this.context = context;
        this.sampler = sampler;
        this.integrator = integrator;
        atRest = new Integrator(sampler, context.range(), context.goal());
        sampler.setQuota(Integer.MAX_VALUE);
        long least = LEAST_QUOTA * (1L + context.goal().breaks().length / PANELS_IN_LEAST_QUOTA);
        // A Fourier series is sampled once and for all.
        int parts = context.goal().basis() == Basis.FOURIER ? 1 : SMALL_PART;
        small = (int) Math.min(Integer.MAX_VALUE, Math.max(least, sampler.remaining() / parts));
        quota = small;
    }

    /** Returns the kernel at a frequency, with any moments that were computed there; null if it is refused. */
    @Nullable
    PanelMoments at(double omega) {
        return probed.computeIfAbsent(omega, context::probe);
    }

    /** Refines the mesh beyond the tolerance at some frequencies, if that is cheap. Returns false if it is left half done. */
    boolean refineAhead(List<Double> omegas) {
        if (quotaRanOut) {
            return true;
        }
        sampler.setQuota(small);
        for (double omega : omegas) {
            PanelMoments moments = at(omega);
            for (int amplitude = 0;
                    moments != null && amplitude < integrator.amplitudes() && !quotaRanOut;
                    amplitude++) {
                if (amplitude == 0 || !isServed(moments, amplitude)) {
                    quotaRanOut = ranOut(integrator.integrate(moments, amplitude, SweepContext.MARGIN), moments);
                }
            }
        }
        return !quotaRanOut;
    }

    /**
     * Settles at least one pending integral, with as many new samples as it needs. After one that has spent much, the
     * other frequencies get their turn. The settled rows must have been dropped.
     */
    void refineForPending(Chunk[] chunks) {
        List<Candidate> chosen = choose(chunks);
        int start = sampler.evaluations();
        int settled = 0;
        while (settled == 0 && !chosen.isEmpty()) {
            for (Candidate candidate : chosen) {
                settled += settle(candidate);
                if (settled > 0 && sampler.evaluations() - start > small) {
                    return;
                }
            }
        }
        candidates = Math.min(2 * candidates, Chunk.LENGTH);
    }

    /** Returns how many amplitudes it has settled. */
    private int settle(Candidate candidate) {
        int settled = 0;
        for (int amplitude = 0; amplitude < integrator.amplitudes(); amplitude++) {
            if (!candidate.chunk.settled(amplitude)[candidate.row]) {
                sampler.setQuota((int) quota);
                Outcome outcome =
                        (isAtRest(candidate) ? atRest : integrator).integrate(candidate.moments, amplitude, 1);
                if (!ranOut(outcome, candidate.moments)) {
                    candidate.chunk.settle(amplitude, candidate.row, outcome);
                    Route.ONE_BY_ONE.count();
                    settled++;
                } else {
                    quotaRanOut = true;
                    quota = Math.min(2 * quota, Integer.MAX_VALUE);
                }
            }
        }
        return settled;
    }

    /** Whether the mesh that other amplitudes have made is already good enough for one. Asking that costs far less. */
    private boolean isServed(PanelMoments moments, int amplitude) {
        Approximation sum = integrator.approximate(moments, amplitude, SweepContext.MARGIN);
        return context.goal().times(SweepContext.MARGIN).verdict(sum.re(), sum.im(), sum.fixed(), sum.reducible())
                != null;
    }

    /** Whether the quota, and not the budget, has ended an integral. Its status then says nothing. */
    private boolean ranOut(Outcome outcome, PanelMoments moments) {
        return sampler.hasHeldBack()
                || (outcome.status() == Status.BUDGET
                        && sampler.hasQuota()
                        && !moments.kernel().exhausted());
    }

    private boolean isAtRest(Candidate candidate) {
        return candidate.speed() == 0 && !context.range().isFinite();
    }

    /** Returns evenly spread pending rows, from the highest frequency down, since that reaches least far. */
    private List<Candidate> choose(Chunk[] chunks) {
        List<Candidate> chosen = new ArrayList<>();
        long total = Chunk.countPending(chunks);
        int count = (int) Math.min(total, candidates);
        int number = 0;
        long before = 0;
        for (int k = 0; k < count; k++) {
            long index = k * (total - 1) / Math.max(1, count - 1);
            for (; index >= before + chunks[number].pending().length; number++) {
                before += chunks[number].pending().length;
            }
            int row = chunks[number].pending()[(int) (index - before)];
            PanelMoments moments = context.at(chunks[number], row);
            if (moments != null) {
                chosen.add(new Candidate(chunks[number], row, moments));
            }
        }
        chosen.sort(Comparator.comparingDouble(Candidate::speed).reversed());
        return chosen.stream().allMatch(this::isAtRest)
                ? chosen
                : chosen.stream().filter(candidate -> !isAtRest(candidate)).toList();
    }
}
