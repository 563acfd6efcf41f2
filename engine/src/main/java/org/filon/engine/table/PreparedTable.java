package org.filon.engine.table;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.support.Refusal;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.table.spline.Abscissae;
import org.filon.engine.table.spline.SampledData;
import org.filon.engine.table.transform.TransformPlan;
import org.jspecify.annotations.Nullable;

/** The transform of any samples on one grid, with its plan and its moments made once. Threads may share it. */
public final class PreparedTable {
    /** Moments are kept in up to this part of the heap. Those that do not fit are computed afresh each time. */
    private static final double HEAP_SHARE = 0.25;

    /** The evaluations for an interval on which the kernel is not integrable, as in a single integral. */
    private static final int BUDGET = 100_000;

    private final Abscissae grid;
    private final KernelOnRange kernel;
    private final Goal goal;
    private final int threads;
    private final double[] omegas;
    private final Map<SplineSweeper.Stretch, TransformPlan> plans = new ConcurrentHashMap<>();

    /** Throws {@link Refusal} if x is no grid for samples, or does not cover the kernel's range. */
    public PreparedTable(double[] x, KernelOnRange kernel, Goal goal, int threads, double[] omegas) {
        this.kernel = kernel;
        this.goal = goal;
        this.threads = threads;
        this.omegas = omegas.clone();
        grid = Abscissae.of(x);
        apply(new double[x.length], null);
    }

    /** Integrates samples that are given in the order of x. Throws {@link Refusal} for a wrong one. */
    public List<SweepResults> apply(double[] re, double @Nullable [] im) {
        SampledData data = new SampledData(grid, re, im);
        data.requireCovered(kernel.range().from());
        data.requireCovered(kernel.range().to());
        SplineSweeper sweeper = new SplineSweeper(data, kernel, goal, threads, BUDGET);
        long bytes = (long) (HEAP_SHARE * Runtime.getRuntime().maxMemory());
        return SplineSweeper.sweep(
                List.of(sweeper),
                omegas,
                false,
                stretch -> plans.computeIfAbsent(stretch, key -> sweeper.plan(key, omegas, bytes)));
    }
}
