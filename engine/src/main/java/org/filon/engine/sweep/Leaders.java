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
import org.filon.engine.sweep.matrix.Setting;
import org.filon.engine.sweep.results.Page;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the frequencies that refine the shared mesh, and shares the budget out among them. One frequency, such as a
 * resonance, can need more samples than there are. So the leaders take turns, with rations that double whenever one runs
 * out, and all the other frequencies are tried after a leader that has spent much. An instance serves one call of a sweep.
 */
final class Leaders {
    /** A scout aims this much below the tolerance, so that few other frequencies need more samples. */
    private static final double MARGIN = 1e-3;

    /** Spending less than one part in this many of the budget starves nobody. That is also the first ration. */
    private static final int SMALL_PART = 32;

    /** A first mesh that is cut short is lost. This many samples lay one of so many panels, at the lowest degrees. */
    private static final int LEAST_RATION = 2048;

    private static final int PANELS_IN_LEAST_RATION = 64;

    /** This many pending frequencies lead at first, and twice as many each time that samples were cheap. */
    private static final int FIRST_LEADERS = 8;

    private final Setting setting;
    private final Sampler sampler;
    private final Integrator integrator;

    /** Serves ω = 0 on an infinite range. That needs other panels, which later calls must not have to refine. */
    private final Integrator atRest;

    private final int small;
    private final Map<Double, @Nullable PanelMoments> scouted = new HashMap<>();
    private long ration;

    /** Whether a ration has run out. No samples are then spent beyond the tolerance. */
    private boolean dear;

    private int leaders = FIRST_LEADERS;

    /** A pending row, with the kernel at its frequency. */
    private record Leader(Page page, int row, PanelMoments moments) {
        double speed() {
            return Math.abs(page.omega()[row]);
        }
    }

    Leaders(Setting setting, Sampler sampler, Integrator integrator) {
        this.setting = setting;
        this.sampler = sampler;
        this.integrator = integrator;
        atRest = new Integrator(sampler, setting.range(), setting.goal());
        sampler.ration(Integer.MAX_VALUE);
        long least = LEAST_RATION * (1L + setting.goal().breaks().length / PANELS_IN_LEAST_RATION);
        // A Fourier series is sampled once and for all.
        int parts = setting.goal().basis() == Basis.FOURIER ? 1 : SMALL_PART;
        small = (int) Math.min(Integer.MAX_VALUE, Math.max(least, sampler.remaining() / parts));
        ration = small;
    }

    /** Returns the kernel at a frequency, with any moments that a scout has computed there; null if it is refused. */
    @Nullable
    PanelMoments at(double omega) {
        return scouted.computeIfAbsent(omega, setting::at);
    }

    /** Refines the mesh beyond the tolerance at some frequencies, if that is cheap. Returns false if it is left half done. */
    boolean scout(List<Double> omegas) {
        if (dear) {
            return true;
        }
        sampler.ration(small);
        for (double omega : omegas) {
            PanelMoments moments = at(omega);
            for (int amplitude = 0; moments != null && amplitude < integrator.amplitudes() && !dear; amplitude++) {
                if (amplitude == 0 || !isServed(moments, amplitude)) {
                    dear = ranOut(integrator.integrate(moments, amplitude, MARGIN), moments);
                }
            }
        }
        return !dear;
    }

    /**
     * Settles at least one pending integral, with as many new samples as it needs. After one that has spent much, the
     * other frequencies get their turn. The pages must be tidy.
     */
    void lead(Page[] pages) {
        List<Leader> chosen = choose(pages);
        int start = sampler.evaluations();
        int settled = 0;
        while (settled == 0 && !chosen.isEmpty()) {
            for (Leader leader : chosen) {
                settled += settle(leader);
                if (settled > 0 && sampler.evaluations() - start > small) {
                    return;
                }
            }
        }
        leaders = Math.min(2 * leaders, Page.LENGTH);
    }

    /** Returns how many amplitudes it has settled. */
    private int settle(Leader leader) {
        int settled = 0;
        for (int amplitude = 0; amplitude < integrator.amplitudes(); amplitude++) {
            if (!leader.page.settled(amplitude)[leader.row]) {
                sampler.ration((int) ration);
                Outcome outcome = (isAtRest(leader) ? atRest : integrator).integrate(leader.moments, amplitude, 1);
                if (!ranOut(outcome, leader.moments)) {
                    leader.page.settle(amplitude, leader.row, outcome);
                    settled++;
                } else {
                    dear = true;
                    ration = Math.min(2 * ration, Integer.MAX_VALUE);
                }
            }
        }
        return settled;
    }

    /** Whether the mesh that other amplitudes have made is already good enough for one. Asking that costs far less. */
    private boolean isServed(PanelMoments moments, int amplitude) {
        Approximation sum = integrator.approximate(moments, amplitude, MARGIN);
        return Page.verdict(setting.goal().times(MARGIN), sum.re(), sum.im(), sum.fixed(), sum.reducible()) != null;
    }

    /** Whether the ration, and not the budget, has ended an integral. Its status then says nothing. */
    private boolean ranOut(Outcome outcome, PanelMoments moments) {
        return sampler.hasHeldBack()
                || (outcome.status() == Status.BUDGET
                        && sampler.isRationed()
                        && !moments.kernel().exhausted());
    }

    private boolean isAtRest(Leader leader) {
        return leader.speed() == 0 && !setting.range().isFinite();
    }

    /** Returns evenly spread pending rows, from the highest frequency down, since that reaches least far. */
    private List<Leader> choose(Page[] pages) {
        List<Leader> chosen = new ArrayList<>();
        long total = Page.countPending(pages);
        int count = (int) Math.min(total, leaders);
        int number = 0;
        long before = 0;
        for (int k = 0; k < count; k++) {
            long index = k * (total - 1) / Math.max(1, count - 1);
            for (; index >= before + pages[number].pending().length; number++) {
                before += pages[number].pending().length;
            }
            int row = pages[number].pending()[(int) (index - before)];
            PanelMoments moments = pages[number].momentsOrRefuse(setting.kernel(), row);
            if (moments != null) {
                chosen.add(new Leader(pages[number], row, moments));
            }
        }
        chosen.sort(Comparator.comparingDouble(Leader::speed).reversed());
        return chosen.stream().allMatch(this::isAtRest)
                ? chosen
                : chosen.stream().filter(leader -> !isAtRest(leader)).toList();
    }
}
