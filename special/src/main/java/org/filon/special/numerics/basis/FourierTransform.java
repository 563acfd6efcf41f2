package org.filon.special.numerics.basis;

import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.filon.special.numerics.Interruption;
import org.jtransforms.fft.DoubleFFT_1D;

/** JTransforms' FFT of one length. Safe to share between threads. */
public final class FourierTransform {
    /** From this many doubles on, JTransforms shares a transform among the threads of a pool of its own. */
    private static final int POOLED = 8192;

    private final DoubleFFT_1D plan;
    private final boolean pooled;

    public FourierTransform(int length) {
        plan = new DoubleFFT_1D(length);
        // A length that is no power of two may be padded to the power of two above its double.
        pooled = (Integer.bitCount(length) == 1 ? 2L * length : 8L * Integer.highestOneBit(length)) >= POOLED;
    }

    /** Transforms real data in place. Term k lands at places 2k and 2k + 1, but the last term at place 1. */
    void real(double[] data) {
        run(() -> plan.realForward(data));
    }

    /** Replaces complex data, real and imaginary parts in turn, by Σⱼ fⱼ exp(−2πijk/length). */
    public void complex(double[] data) {
        run(() -> plan.complexForward(data));
    }

    /**
     * If JTransforms is interrupted while it waits for its pool, it clears the flag and goes on with half-transformed data. So
     * it runs on a thread that no one can interrupt, and the caller waits for that.
     */
    private void run(Runnable transform) {
        if (pooled) {
            FutureTask<Boolean> task = new FutureTask<>(transform, true);
            Thread thread = new Thread(task, "filon-fft");
            thread.setDaemon(true);
            thread.start();
            try {
                task.get();
            } catch (InterruptedException interrupt) {
                Thread.currentThread().interrupt();
            } catch (ExecutionException failure) {
                if (failure.getCause() instanceof Error error) {
                    throw error;
                }
                throw new IllegalStateException(failure);
            }
        } else {
            transform.run();
        }
        Interruption.check();
    }
}
