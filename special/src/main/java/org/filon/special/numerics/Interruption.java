package org.filon.special.numerics;

import java.util.concurrent.CancellationException;

/** Lets long work be cancelled. */
public final class Interruption {
    private Interruption() {}

    /** Throws {@link CancellationException} if this thread is interrupted, and leaves its flag set. */
    public static void check() {
        if (Thread.currentThread().isInterrupted()) {
            throw new CancellationException("the integration was interrupted");
        }
    }
}
