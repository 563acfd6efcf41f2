package org.filon.api;

import java.util.List;
import java.util.Optional;

/**
 * A kernel with its parameters and range fixed, and its frequency still free. A sweep shares it between threads.
 *
 * <p>The default methods declare how the waves depend on ω. The engine takes a declaration on trust, and the test kit checks
 * it. A family that declares nothing gets the same results by slower routes.
 */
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

    /**
     * Says that h is a sum of sinusoids in ωx, each times a weight, for every finite ω. That is one term for w(x) exp(iωx), and
     * two for its real part if w is complex. The weights then join a table's data, which are transformed by the FFT.
     *
     * @return the terms; none by default
     */
    default List<WeightedSinusoid> asWeightedSinusoids() {
        return List.of();
    }

    /**
     * Says that h = ωᵖ g(ωᵠx), and that every positive multiple of a valid ω is valid. If h depends on ωx alone, one table of g
     * then serves all the frequencies of a table's transform.
     *
     * @return p and q; by default empty, unless the waves are {@link #asSinusoid() sinusoids}
     */
    default Optional<Scaling> frequencyScaling() {
        return asSinusoid().map(form -> Scaling.DILATION);
    }

    /**
     * Says how the phase of h depends on ω. A sweep is then fitted with those exponentials, and not with values of h.
     *
     * @param x a point of the range, other than a singular one
     * @param sign that of ω: 1 or −1
     * @return the phases; empty where h is of another form, as where it grows or decays exponentially with ω. By default it is
     *     empty, unless the waves are {@link #asSinusoid() sinusoids}.
     */
    default Optional<Phases> phasesAt(double x, int sign) {
        return asSinusoid().map(form -> {
            // A cos θ + B sin θ = ½ (A − iB) exp(iθ) + ½ (A + iB) exp(−iθ).
            Complex turned = form.sinePart().times(Complex.I);
            double theta = form.rate() * x;
            if (form.cosinePart().plus(turned).abs() == 0) {
                return Phases.linear(theta);
            }
            return form.cosinePart().minus(turned).abs() == 0 ? Phases.linear(-theta) : Phases.linear(theta, -theta);
        });
    }
}
