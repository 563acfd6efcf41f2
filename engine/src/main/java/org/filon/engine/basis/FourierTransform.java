package org.filon.engine.basis;

import org.filon.engine.support.Interruption;
import org.jtransforms.fft.DoubleFFT_1D;

/** JTransforms' FFT of one length. Safe to share between threads. */
public final class FourierTransform {
    private final DoubleFFT_1D plan;

    public FourierTransform(int length) {
        plan = new DoubleFFT_1D(length);
    }

    /** Transforms real data in place. Term k lands at places 2k and 2k + 1, but the last term at place 1. */
    void real(double[] data) {
        plan.realForward(data);
        // A long transform waits on a pool, and an interrupt makes it return early with no exception.
        Interruption.check();
    }

    /** Replaces complex data, real and imaginary parts in turn, by Σⱼ fⱼ exp(−2πijk/length). */
    public void complex(double[] data) {
        plan.complexForward(data);
        Interruption.check();
    }
}
