package org.filon.engine.sweep.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.engine.support.Parallel;
import org.filon.engine.sweep.fit.BandPlanner.Plan;
import org.filon.engine.sweep.matrix.SweepContext;
import org.filon.engine.sweep.results.Approximations;
import org.filon.engine.sweep.results.Chunk;
import org.jspecify.annotations.Nullable;

/**
 * Settles frequencies by fitting the integral across bands of them, for any kernel. On a band it is a sum of
 * {@link Carriers}, each times an envelope that is smooth in log ω, so a few dozen integrals give all the others. A band
 * whose fit does not converge is refined while that can pay. No new samples of f are taken.
 */
public final class BandFits {
    private final SweepContext context;
    private final BandPlanner planner;
    private final NodeIntegrals nodes;
    private final int threads;

    /** A plan, with the integrals at every second one of its nodes if those are in hand. */
    private record Task(Plan plan, Approximations @Nullable [] coarse) {}

    /** What came of a plan, and each amplitude's integrals at its nodes. */
    private record Attempt(Plan plan, Approximations[] integrals, FittedBand fitted) {}

    public BandFits(SweepContext context, BandPlanner planner, NodeIntegrals nodes) {
        this.context = context;
        this.planner = planner;
        this.nodes = nodes;
        threads = context.threads();
    }

    /**
     * Settles what it can.
     *
     * @param extents a band for each sign, which holds the frequencies
     * @return frequencies at which more samples of f would let it settle many more
     */
    public List<Double> settle(Chunk[] chunks, List<Band> extents) {
        Histogram all = new Histogram(chunks);
        List<Double> wanting = new ArrayList<>();
        List<Task> tasks = new ArrayList<>();
        extents.forEach(extent -> planner.first(extent, all).forEach(plan -> tasks.add(new Task(plan, null))));

        while (!tasks.isEmpty()) {
            Attempt[] attempts = new Attempt[tasks.size()];
            // A few bands share their nodes out, and many are shared out themselves.
            int inner = attempts.length < 2 * threads ? threads : 1;
            Parallel.run(attempts.length, threads / inner, () -> k -> attempts[k] = attempt(tasks.get(k), inner));
            List<FittedBand> fitted =
                    Arrays.stream(attempts).map(Attempt::fitted).toList();
            Chunk.settleAll(chunks, threads, () -> new FitLanes(fitted, context.goal()));
            Histogram left = new Histogram(chunks);
            tasks.clear();
            for (Attempt attempt : attempts) {
                Band band = attempt.plan.band();
                List<FittedIntegral> fits = attempt.fitted.fits();
                if (fits.isEmpty() || !fits.stream().allMatch(FittedIntegral::isConverged)) {
                    for (Plan plan : planner.after(attempt.plan, left)) {
                        tasks.add(
                                new Task(plan, plan.band().equals(band) && !fits.isEmpty() ? attempt.integrals : null));
                    }
                } else if (left.count(band) > attempt.integrals[0].re().length) {
                    fits.stream()
                            .map(FittedIntegral::worstNode)
                            .filter(Double::isFinite)
                            .forEach(wanting::add);
                }
            }
        }
        return wanting.stream().distinct().toList();
    }

    /** A band in which the kernel refuses a node has no fits. Single integrals then say which rows it refuses. */
    private Attempt attempt(Task task, int threads) {
        Attempt attempt = SweepContext.probe(() -> fit(task, threads));
        FittedBand none = new FittedBand(task.plan.band(), List.of(Carrier.ONE), List.of(), List.of());
        return attempt != null ? attempt : new Attempt(task.plan, new Approximations[0], none);
    }

    private Attempt fit(Task task, int threads) {
        Plan plan = task.plan;
        Band band = plan.band();
        Fit fit = plan.fit().get();
        double[] omegas = fit.nodes();
        Approximations[] coarse = task.coarse;
        if (coarse != null) {
            omegas = new double[omegas.length / 2];
            Arrays.setAll(omegas, j -> fit.nodes()[2 * j + 1]);
        }
        boolean recurs = plan.degree() > 0 && band.isDyadic();
        Approximations[] integrals = nodes.at(
                omegas, recurs ? new NodeIntegrals.NodeSet(band, plan.degree(), coarse != null) : null, threads);
        double[] t = new double[fit.nodes().length];
        band.coordinates(fit.nodes(), t.length, t);
        List<FittedIntegral> fits = new ArrayList<>();
        for (int k = 0; k < integrals.length; k++) {
            integrals[k] = coarse == null ? integrals[k] : coarse[k].interleaved(integrals[k]);
            FittedIntegral integral = FittedIntegral.of(band, fit, t, integrals[k], k, context.goal());
            if (integral != null) {
                fits.add(integral);
            }
        }
        List<SmoothnessCheck> checks = context.frequencyMaps().stream()
                .map(g -> new SmoothnessCheck(band, g))
                .toList();
        return new Attempt(plan, integrals, new FittedBand(band, fit.carriers(), fits, checks));
    }
}
