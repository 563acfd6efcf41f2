package org.filon.engine.sweep;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.filon.api.Status;
import org.filon.engine.amplitude.Sampler;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.quadrature.Goal;
import org.filon.engine.quadrature.Integrator;
import org.filon.engine.quadrature.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * A sweep of an amplitude that is a function. All frequencies are tried at once on the samples in hand. Then a few of
 * those that need more refine the shared interpolants, on the calling thread, and the rest are tried again. So the
 * amplitude is never called from two threads, and the results do not depend on how many there are.
 */
public final class AdaptiveSweeper implements Sweeper {
    private static final int BLOCK = 64;

    private final KernelOnRange kernel;
    private final Sampler sampler;
    private final Integrator integrator;
    private final int threads;

    public AdaptiveSweeper(KernelOnRange kernel, Sampler sampler, Goal goal, int threads) {
        this.kernel = kernel;
        this.sampler = sampler;
        this.threads = threads;
        integrator = new Integrator(sampler, kernel.range(), goal);
    }

    @Override
    public int evaluations() {
        return sampler.evaluations();
    }

    @Override
    public void fill(SweepResults results) {
        int[] pending = IntStream.range(0, results.omega().length).toArray();
        for (int leaders = 2; pending.length > 0; leaders *= 2) {
            boolean[] done = new boolean[pending.length];
            int count = Math.min(leaders, pending.length);
            for (int k = 0; k < count; k++) {
                int place = (int) ((long) k * (pending.length - 1) / Math.max(1, count - 1));
                done[place] = settle(results, pending[place], integrator::integrate);
            }
            int[] indices = pending;
            Blocks.run((indices.length + BLOCK - 1) / BLOCK, threads, () -> block -> {
                for (int place = block * BLOCK; place < Math.min(indices.length, (block + 1) * BLOCK); place++) {
                    done[place] = done[place] || settle(results, indices[place], integrator::tryIntegrate);
                }
            });
            pending = IntStream.range(0, done.length)
                    .filter(place -> !done[place])
                    .map(place -> indices[place])
                    .toArray();
        }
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
