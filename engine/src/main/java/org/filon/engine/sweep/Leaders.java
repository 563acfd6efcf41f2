package org.filon.engine.sweep;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.filon.api.Basis;
import org.filon.api.Status;
import org.filon.engine.amplitude.Sampler;
import org.filon.engine.panel.PanelMoments;
import org.filon.engine.quadrature.Approximation;
import org.filon.engine.quadrature.Integrator;
import org.filon.engine.quadrature.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the frequencies that refine the shared mesh, and shares the budget out among them. One frequency, such as a
 * resonance, can need more samples than there are, and leaves half-finished panels that the others cannot use. So each
 * leader gets a ration, the easiest go first, and the other frequencies get their turn whenever one has spent much.
 */
final class Leaders {
    /** A scout aims this much below the tolerance, so that few other frequencies need more samples. */
    private static final double MARGIN = 1e-3;

    /** Spending less than one part in this many of the budget starves nobody. That is also the first ration. */
    private static final int SMALL_PART = 32;

    /** A first mesh that is cut short is lost. This many samples lay one of up to 64 panels, at the lowest degrees. */
    private static final int LEAST_RATION = 2048;

    private static final int PANELS_IN_LEAST_RATION = 64;

    /** This many pending frequencies are ranked at first, and twice as many each time. */
    private static final int FIRST_RANKED = 8;

    private final Setting setting;
    private final Sampler sampler;
    private final Integrator integrator;

    /** Serves ω = 0 on an infinite range. That needs other panels, which later calls must not have to refine. */
    private final Integrator atRest;

    private final int small;
    private final Map<Place, Integer> failures = new HashMap<>();
    private final Map<Double, @Nullable PanelMoments> scouted = new HashMap<>();
    private long ration;
    private int ranked = FIRST_RANKED;

    private record Place(Page page, int row, int amplitude) {
        double omega() {
            return page.omega()[row];
        }
    }

    /** An integral that is pending, and the ratio of its error to its tolerance. */
    private record Candidate(Place place, PanelMoments moments, int failures, double shortfall) {}

    /** It serves one call of a sweep. */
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

    /** Refines the mesh beyond the tolerance at some frequencies, for a small part of the budget. Says if that sufficed. */
    boolean scout(List<Double> omegas) {
        sampler.ration(small);
        for (double omega : omegas) {
            PanelMoments moments = at(omega);
            for (int amplitude = 0; moments != null && amplitude < integrator.amplitudes(); amplitude++) {
                if (integrator.integrate(moments, amplitude, MARGIN).status() == Status.BUDGET) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Settles at least one pending integral, with as many new samples as it needs. The pages must be tidy. */
    void lead(Page[] pages) {
        int start = sampler.evaluations();
        boolean settled = false;
        while (!settled) {
            List<Candidate> candidates = rank(pages);
            settled = candidates.isEmpty();
            for (Candidate candidate : candidates) {
                if (!settle(candidate)) {
                    failures.merge(candidate.place, 1, Integer::sum);
                    ration *= 2;
                    break;
                }
                settled = true;
                if (sampler.evaluations() - start > small) {
                    break;
                }
            }
        }
        ranked = (int) Math.min(2L * ranked, Page.LENGTH);
    }

    private boolean settle(Candidate candidate) {
        Place place = candidate.place;
        sampler.ration((int) Math.min(ration, Integer.MAX_VALUE));
        Outcome outcome = isAside(place.omega())
                ? atRest.integrate(candidate.moments, place.amplitude, 1)
                : integrator.integrate(candidate.moments, place.amplitude, 1);
        if (outcome.status() == Status.BUDGET && sampler.isRationed()) {
            return false;
        }
        place.page.settle(place.amplitude, place.row, outcome);
        return true;
    }

    private boolean isAside(double omega) {
        return omega == 0 && !setting.range().isFinite();
    }

    /** Returns evenly spread pending integrals, the easiest first. Of equals, the highest frequency reaches least far. */
    private List<Candidate> rank(Page[] pages) {
        List<Candidate> candidates = new ArrayList<>();
        List<Candidate> aside = new ArrayList<>();
        long total = Page.countPending(pages);
        int count = (int) Math.min(total, ranked);
        int number = 0;
        long before = 0;
        for (int k = 0; k < count; k++) {
            long index = k * (total - 1) / Math.max(1, count - 1);
            for (; index >= before + pages[number].pending().length; number++) {
                before += pages[number].pending().length;
            }
            int row = pages[number].pending()[(int) (index - before)];
            add(pages[number], row, isAside(pages[number].omega()[row]) ? aside : candidates);
        }
        candidates.sort(Comparator.comparingInt(Candidate::failures)
                .thenComparingDouble(Candidate::shortfall)
                .thenComparingDouble(candidate -> -Math.abs(candidate.place.omega())));
        return candidates.isEmpty() ? aside : candidates;
    }

    private void add(Page page, int row, List<Candidate> candidates) {
        PanelMoments moments = page.momentsOrRefuse(setting.kernel(), row);
        for (int amplitude = 0; moments != null && amplitude < integrator.amplitudes(); amplitude++) {
            if (!page.settled(amplitude)[row]) {
                Place place = new Place(page, row, amplitude);
                Approximation integral = (isAside(place.omega()) ? atRest : integrator).approximate(moments, amplitude, 1);
                double shortfall = integral.reducible() / setting.goal().tolerance(Math.hypot(integral.re(), integral.im()));
                candidates.add(new Candidate(place, moments, failures.getOrDefault(place, 0), shortfall));
            }
        }
    }
}
