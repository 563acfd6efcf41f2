package org.filon.engine;

import org.filon.api.Status;

/**
 * One amplitude, kernel and range, ready for any frequencies. It keeps the amplitude's samples between calls, so that a
 * sweep too long for memory can be taken in portions. The evaluation budget is for all the calls together. Use it from
 * one thread at a time.
 */
@SuppressWarnings("DoNotCallSuggester")
public final class Sweep {
    Sweep() {}

    /**
     * Integrates at each frequency. One that the kernel refuses gets {@link Status#INVALID}, and does not stop the rest.
     *
     * @param omegas the frequencies, in any order
     * @return the integrals
     * @throws java.util.concurrent.CancellationException if the thread is interrupted; its flag stays set
     */
    public Spectrum at(double... omegas) {
        throw new UnsupportedOperationException();
    }
}
