package org.filon.engine;

import java.util.List;
import org.filon.api.Status;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.support.Refusal;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.sweep.results.Sweeper;
import org.jspecify.annotations.Nullable;

/**
 * One amplitude, kernel and range, ready for any frequencies. It keeps the amplitude's samples between calls, so that a
 * sweep too long for memory can be taken in portions. The evaluation budget is for all the calls together. Use it from
 * one thread at a time.
 */
public final class Sweep {
    private final @Nullable Sweeper sweeper;
    private final boolean reversed;

    /** An empty range has no sweeper. */
    Sweep(@Nullable Sweeper sweeper, boolean reversed) {
        this.sweeper = sweeper;
        this.reversed = reversed;
    }

    /**
     * Integrates at each frequency. One that the kernel refuses gets {@link Status#INVALID}, and does not stop the rest.
     *
     * @param omegas the frequencies, in any order
     * @return the integrals
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; its flag stays set
     */
    public Spectrum at(double... omegas) {
        if (sweeper == null || omegas.length == 0) {
            return zeros(omegas, sweeper == null ? 0 : sweeper.evaluations());
        }
        return new Spectrum(sweeper.sweep(omegas), reversed, sweeper.evaluations());
    }

    /** Returns the integrals over an empty range. */
    static Spectrum zeros(double[] omegas, int evaluations) {
        SweepResults zeros = new SweepResults(omegas, 0, omegas.length);
        for (int index = 0; index < omegas.length; index++) {
            try {
                KernelOnRange.requireFrequency(omegas[index]);
            } catch (Refusal refusal) {
                zeros.set(index, Outcome.refused(refusal));
            }
        }
        return new Spectrum(List.of(zeros), false, evaluations);
    }
}
