package org.filon.engine.spline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.SinusoidMoments;
import org.filon.engine.quadrature.Goal;
import org.filon.engine.quadrature.Outcome;
import org.filon.engine.sweep.Blocks;
import org.filon.engine.sweep.SweepResults;
import org.filon.engine.sweep.Sweeper;
import org.jspecify.annotations.Nullable;

/** Integrates the spline of sampled data: in vector lanes against a plain sinusoid, and by panels otherwise. */
public final class SplineSweeper implements Sweeper {
    /** Enough to share the scalar work on a segment, and few enough for the first-level cache. */
    private static final int LANES = 512;

    private final SampledData data;
    private final List<Projections> projections;
    private final KernelOnRange kernel;
    private final Interval range;
    private final Goal goal;
    private final int threads;
    private final @Nullable Harmonic family;

    /** The samples must cover the kernel's range. */
    public SplineSweeper(SampledData data, KernelOnRange kernel, Goal goal, int threads) {
        this.data = data;
        this.kernel = kernel;
        this.goal = goal;
        this.threads = threads;
        range = kernel.range();
        projections = data.parts().stream()
                .map(part -> new Projections(part, data.knots()))
                .toList();
        family = kernel.plainSinusoids();
    }

    /** Integrates at one finite frequency. Throws {@link IllegalArgumentException} if the kernel refuses it. */
    public Outcome at(double omega) {
        if (family == null) {
            return new PanelSum(data, projections, range, new MomentSource(kernel, omega)).integrate(goal);
        }
        return inLanes(family, new FourierSum(data.knots(), range, family, 1), new double[] {omega})[0].judge(goal);
    }

    @Override
    public int evaluations() {
        return 0;
    }

    @Override
    public List<SweepResults> sweep(double[] omegas) {
        SweepResults results = new SweepResults(omegas, 0, omegas.length);
        fill(results);
        return List.of(results);
    }

    private void fill(SweepResults results) {
        results.explainRoundoff(Total.LIMITED);
        double[] omega = results.omega();
        if (family == null) {
            Blocks.run(omega.length, threads, () -> index -> results.set(index, byPanels(omega[index])));
            return;
        }
        for (int index = 0; index < omega.length; index++) {
            if (!Double.isFinite(omega[index])) {
                results.set(index, byPanels(omega[index]));
            }
        }
        List<int[]> blocks = byOctaves(omega);
        Blocks.run(blocks.size(), threads, () -> laneWorker(family, blocks, results));
    }

    private Outcome byPanels(double omega) {
        MomentSource source;
        try {
            source = new MomentSource(kernel, omega);
        } catch (IllegalArgumentException refusal) {
            return Outcome.refused(refusal);
        }
        return new PanelSum(data, projections, range, source).integrate(goal);
    }

    /** Sorts the places of the finite frequencies into blocks that each lie in one octave. */
    private List<int[]> byOctaves(double[] omega) {
        long[] keys = new long[omega.length];
        int count = 0;
        for (int index = 0; index < omega.length; index++) {
            if (Double.isFinite(omega[index])) {
                keys[count++] = ((long) FourierSum.octave(omega[index], range) << Integer.SIZE) + index;
            }
        }
        Arrays.sort(keys, 0, count);
        List<int[]> blocks = new ArrayList<>();
        for (int start = 0, end = 1; end <= count; end++) {
            if (end == count || end - start == LANES || keys[end] >> Integer.SIZE != keys[start] >> Integer.SIZE) {
                blocks.add(Arrays.stream(keys, start, end)
                        .mapToInt(key -> (int) key)
                        .toArray());
                start = end;
            }
        }
        return blocks;
    }

    private IntConsumer laneWorker(Harmonic sinusoids, List<int[]> blocks, SweepResults results) {
        FourierSum sum = new FourierSum(data.knots(), range, sinusoids, LANES);
        return block -> {
            int[] places = blocks.get(block);
            double[] omega = Arrays.stream(places)
                    .mapToDouble(place -> results.omega()[place])
                    .toArray();
            Total[] totals = inLanes(sinusoids, sum, omega);
            for (int lane = 0; lane < places.length; lane++) {
                results.set(places[lane], totals[lane].judge(goal));
            }
        };
    }

    private Total[] inLanes(Harmonic sinusoids, FourierSum sum, double[] omega) {
        double[] speeds = new double[omega.length];
        Arrays.setAll(speeds, lane -> Math.abs(omega[lane]));
        Total[] totals = new Total[omega.length];
        Arrays.fill(totals, Total.ZERO);
        for (int part = 0; part < data.parts().size(); part++) {
            sum.compute(data.parts().get(part), speeds, speeds.length);
            for (int lane = 0; lane < omega.length; lane++) {
                Total total = sum.total(lane);
                totals[lane] = totals[lane].plus(
                        part,
                        new Total(
                                project(sinusoids, omega[lane], total.value()),
                                project(sinusoids, omega[lane], total.defect()),
                                total.doubt() * SinusoidMoments.height(sinusoids, omega[lane], range)));
            }
        }
        return totals;
    }

    /** Turns the integral of a real function against exp(i|ω|x) into that against the kernel. */
    private static Complex project(Harmonic sinusoids, double omega, Complex integral) {
        return sinusoids
                .cosinePart()
                .times(integral.re())
                .plus(sinusoids.sinePart().times(omega < 0 ? -integral.im() : integral.im()));
    }
}
