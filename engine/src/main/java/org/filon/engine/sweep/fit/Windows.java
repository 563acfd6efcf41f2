package org.filon.engine.sweep.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Refusal;
import org.filon.engine.sweep.fit.Planner.Plan;
import org.filon.engine.sweep.matrix.Setting;
import org.filon.engine.sweep.results.Approximations;
import org.filon.engine.sweep.results.Page;
import org.jspecify.annotations.Nullable;

/**
 * Settles frequencies by fitting the integral across windows of them, for any kernel. On a window it is a sum of
 * {@link Carriers}, each times an envelope that is smooth in log ω, so a few dozen integrals give all the others. A window
 * whose fit does not converge is refined while that can pay. No new samples of f are taken.
 */
public final class Windows {
    private final Setting setting;
    private final Planner planner;
    private final NodeIntegrals nodes;
    private final int threads;

    /** A plan, with the integrals at every second one of its nodes if those are in hand. */
    private record Task(Plan plan, Approximations @Nullable [] coarse) {}

    /** What came of a plan, and each amplitude's integrals at its nodes. */
    private record Attempt(Plan plan, Approximations[] integrals, FittedWindow fitted) {}

    public Windows(Setting setting, Planner planner, NodeIntegrals nodes) {
        this.setting = setting;
        this.planner = planner;
        this.nodes = nodes;
        threads = setting.threads();
    }

    /**
     * Settles what it can.
     *
     * @param extents a window for each sign, which holds the frequencies
     * @return frequencies at which more samples of f would let it settle many more
     */
    public List<Double> settle(Page[] pages, List<Window> extents) {
        Histogram all = new Histogram(pages);
        List<Plan> aboutZero = planner.aboutZero(extents, all);
        List<Double> wanting = carryOut(aboutZero, pages);
        Histogram rest = aboutZero.isEmpty() ? all : new Histogram(pages);
        List<Plan> others = new ArrayList<>();
        for (Window extent : aboutZero.isEmpty() ? extents : Histogram.extents(pages, threads)) {
            others.addAll(planner.first(extent, rest));
        }
        wanting.addAll(carryOut(others, pages));
        return wanting.stream().distinct().toList();
    }

    /** Carries plans out, and those that follow from their failures. Returns the frequencies that want samples. */
    private List<Double> carryOut(List<Plan> plans, Page[] pages) {
        List<Double> wanting = new ArrayList<>();
        List<Task> tasks = new ArrayList<>();
        plans.forEach(plan -> tasks.add(new Task(plan, null)));
        while (!tasks.isEmpty()) {
            Attempt[] attempts = new Attempt[tasks.size()];
            // A few windows share their nodes out, and many are shared out themselves.
            int inner = attempts.length < 2 * threads ? threads : 1;
            Parallel.run(attempts.length, threads / inner, () -> k -> attempts[k] = attempt(tasks.get(k), inner));
            List<FittedWindow> fitted =
                    Arrays.stream(attempts).map(Attempt::fitted).toList();
            Page.settleAll(pages, threads, () -> new ExpansionLanes(fitted, setting.goal()));
            Histogram left = new Histogram(pages);
            tasks.clear();
            for (Attempt attempt : attempts) {
                Window window = attempt.plan.window();
                List<FittedIntegral> expansions = attempt.fitted.expansions();
                if (expansions.isEmpty() || !expansions.stream().allMatch(FittedIntegral::isConverged)) {
                    for (Plan plan : planner.after(attempt.plan, left)) {
                        tasks.add(new Task(
                                plan,
                                plan.window().equals(window) && !expansions.isEmpty() ? attempt.integrals : null));
                    }
                } else if (left.count(window) > attempt.integrals[0].re().length) {
                    expansions.stream()
                            .map(FittedIntegral::worstNode)
                            .filter(Double::isFinite)
                            .forEach(wanting::add);
                }
            }
        }
        return wanting;
    }

    /** A window in which the kernel refuses a node has no expansions. Single integrals then say which rows it refuses. */
    private Attempt attempt(Task task, int threads) {
        try {
            return fit(task, threads);
        } catch (Refusal refusal) {
            FittedWindow none = new FittedWindow(task.plan.window(), List.of(Carrier.ONE), List.of(), List.of());
            return new Attempt(task.plan, new Approximations[0], none);
        }
    }

    private Attempt fit(Task task, int threads) {
        Plan plan = task.plan;
        Window window = plan.window();
        Fit fit = plan.fit().get();
        double[] omegas = fit.nodes();
        Approximations[] coarse = task.coarse;
        if (coarse != null) {
            omegas = new double[omegas.length / 2];
            Arrays.setAll(omegas, j -> fit.nodes()[2 * j + 1]);
        }
        boolean recurs = plan.degree() > 0 && window.isDyadic();
        Approximations[] integrals = nodes.at(
                omegas, recurs ? new NodeIntegrals.NodeSet(window, plan.degree(), coarse != null) : null, threads);
        double[] t = new double[fit.nodes().length];
        window.coordinates(fit.nodes(), t.length, t);
        List<FittedIntegral> expansions = new ArrayList<>();
        for (int k = 0; k < integrals.length; k++) {
            integrals[k] = coarse == null ? integrals[k] : coarse[k].interleaved(integrals[k]);
            FittedIntegral expansion = FittedIntegral.of(window, fit, t, integrals[k], k, setting.goal());
            if (expansion != null) {
                expansions.add(expansion);
            }
        }
        List<SmoothMap> checks = setting.frequencyMaps().stream()
                .map(g -> new SmoothMap(window, g))
                .toList();
        return new Attempt(plan, integrals, new FittedWindow(window, fit.carriers(), expansions, checks));
    }
}
