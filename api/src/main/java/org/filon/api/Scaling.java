package org.filon.api;

/**
 * The law h = ωᵖ g(ωᵠx), as a family of waves {@link WaveFamily#frequencyScaling() declares} it. For ω of either sign and any
 * λ &gt; 0, the wave of λω at x is λᵖ times the wave of ω at λᵠx. J₀(ωx) has p = 0 and q = 1, and exp(iωx²) has q = ½.
 *
 * @param amplitudePower p
 * @param argumentPower q
 */
public record Scaling(double amplitudePower, double argumentPower) {
    /** The law of a function of ωx alone. */
    public static final Scaling DILATION = new Scaling(0, 1);

    /**
     * Checks the powers.
     *
     * @throws IllegalArgumentException unless both are finite
     */
    public Scaling {
        if (!Double.isFinite(amplitudePower) || !Double.isFinite(argumentPower)) {
            throw new IllegalArgumentException(
                    "a scaling needs finite powers, not " + amplitudePower + " and " + argumentPower);
        }
        // Adding zero makes −0 equal to 0.
        amplitudePower += 0.0;
        argumentPower += 0.0;
    }
}
