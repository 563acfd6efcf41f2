package org.filon.api;

import java.util.Arrays;
import java.util.List;

/**
 * How h oscillates with ω at one point, as a family of waves {@link WaveFamily#phasesAt declares} it:
 *
 * <pre>h = Σ Aₖ exp(iθₖ sgn(ω) |ω|ˢ).</pre>
 *
 * The envelopes Aₖ oscillate in neither x nor ω, and behave like powers of ω as that grows. J_ν(ωx) has s = 1 and θ = ±x.
 *
 * @param power s, above zero
 * @param coefficients each θₖ, with a zero for a part of h that does not oscillate
 * @param lag about the radians that an envelope turns before it settles, which is πν/2 for J_ν. It only guides the cost.
 */
public record Phases(double power, List<Double> coefficients, double lag) {
    /**
     * Checks the power, and copies the list.
     *
     * @throws IllegalArgumentException unless the power is finite and above zero
     */
    public Phases {
        if (!(power > 0 && Double.isFinite(power))) {
            throw new IllegalArgumentException("the power of omega in a phase must be above 0, not " + power);
        }
        coefficients = List.copyOf(coefficients);
    }

    /** {@return the phases ωθₖ, with no lag} */
    public static Phases linear(double... coefficients) {
        return new Phases(1, Arrays.stream(coefficients).boxed().toList(), 0);
    }
}
