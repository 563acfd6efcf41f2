package org.filon.engine.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.amplitude.Sampler;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.quadrature.Goal;
import org.filon.engine.quadrature.Integrator;
import org.filon.engine.quadrature.Outcome;
import org.filon.special.Sinusoid;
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
    public void fill(SweepResults results) {
        int[] pending = new int[results.omega().length];
        for (int index = 0; index < pending.length; index++) {
            pending[index] = index;
        }
        if (pending.length >= FrequencyWindows.SMALLEST && sampler.evaluations() == 0) {
            for (int index : new int[] {0, pending.length - 1}) {
                settle(
                        new SweepResults(new double[] {results.omega()[index]}),
                        0,
                        source -> integrator.integrate(source, MARGIN));
            }
        }
        for (int leaders = 2; ; leaders *= 2) {
            pending = inLanes(results, pending);
            Interval span = integrator.span();
            if (span != null && pending.length >= FrequencyWindows.SMALLEST) {
                pending = run(
                        results,
                        pending,
                        FrequencyWindows.BLOCK,
                        () -> new FrequencyWindows(kernel, integrator, span, goal));
            }
            if (sampler.evaluations() > 0) {
                pending = run(results, pending, SINGLY, () -> this::singly);
            }
            int count = Math.min(leaders, pending.length);
            if (count == 0) {
                return;
            }
            for (int k = 0; k < count; k++) {
                int place = (int) ((long) k * (pending.length - 1) / Math.max(1, count - 1));
                settle(results, pending[place], source -> integrator.integrate(source, 1));
                pending[place] = -1;
            }
            pending = unsettled(pending);
        }
    }

    private int[] inLanes(SweepResults results, int[] pending) {
        if (!(kernel.waves() instanceof Sinusoid.Family family)
                || kernel.recurrence() != null
                || kernel.initialMoments() != null
                || pending.length < SINGLY) {
            return pending;
        }
        List<EndSeries> panels = new ArrayList<>();
        for (Interpolant p : integrator.closedPanels()) {
            EndSeries series = EndSeries.of(p);
            if (series == null) {
                return pending;
            }
            panels.add(series);
        }
        double lowest =
                panels.stream().mapToDouble(EndSeries::lowestFrequency).max().orElse(Double.NaN);
        return panels.isEmpty()
                ? pending
                : run(results, pending, SinusoidLanes.LANES, () -> new SinusoidLanes(family, panels, lowest, goal));
    }

    private void singly(SweepResults results, int[] indices, int from, int to) {
        for (int place = from; place < to; place++) {
            if (settle(results, indices[place], integrator::tryIntegrate)) {
                indices[place] = -1;
            }
        }
    }

    /** Runs a pass over blocks of the pending frequencies, and returns those that are still pending. */
    private int[] run(SweepResults results, int[] pending, int block, Supplier<Pass> passes) {
        Blocks.run((pending.length + block - 1) / block, threads, () -> {
            Pass pass = passes.get();
            return number -> pass.settle(
                    results, pending, number * block, (int) Math.min(pending.length, (number + 1L) * block));
        });
        return unsettled(pending);
    }

    private static int[] unsettled(int[] indices) {
        int count = 0;
        for (int index : indices) {
            if (index >= 0) {
                indices[count++] = index;
            }
        }
        return Arrays.copyOf(indices, count);
    }

    private boolean settle(SweepResults results, int index, Function<MomentSource, @Nullable Outcome> method) {
        MomentSource source;
        try {
            source = new MomentSource(kernel, results.omega()[index]);
        } catch (IllegalArgumentException refusal) {
            results.set(index, Outcome.failed(Status.INVALID, String.valueOf(refusal.getMessage())));
            return true;
        }
        Outcome outcome = method.apply(source);
        if (outcome != null) {
            results.set(index, outcome);
        }
        return outcome != null;
    }
}
