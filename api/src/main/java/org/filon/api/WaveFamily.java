package org.filon.api;

/** A kernel with its parameters and range fixed, and its frequency still free. A sweep shares it between threads. */
@FunctionalInterface
public interface WaveFamily {
    /**
     * Fixes the frequency.
     *
     * @param omega a finite frequency
     * @return the function h at that frequency
     * @throws IllegalArgumentException if ω is outside the kernel's domain; the message is for users
     */
    Wave at(double omega);
}
