package org.filon.api;

import java.util.Optional;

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

    /**
     * Says that h is A cos kωx + B sin kωx for every x and every finite ω. A table is then transformed without moments,
     * and if k is 1 a sweep of a function is faster too. Each wave should {@link Wave#asSinusoid() say so} too.
     *
     * @return the wave at ω = 1; empty by default
     */
    default Optional<Harmonic> asSinusoid() {
        return Optional.empty();
    }
}
