package org.filon.api;

import java.util.OptionalDouble;

/** The first moments of a panel, each with a bound on its absolute error that enters the error estimate. Immutable. */
public final class InitialMoments {
    private final OptionalDouble centre;
    private final Complex[] values;
    private final double[] errors;

    private InitialMoments(OptionalDouble centre, Complex[] values, double[] errors) {
        if (values.length != errors.length) {
            throw new IllegalArgumentException(values.length + " initial moments have " + errors.length + " errors");
        }
        this.centre = centre;
        this.values = values.clone();
        this.errors = errors.clone();
    }

    /**
     * Gives moments of powers, which serve both polynomial bases.
     *
     * @param centre any point; digits are lost if it is many panel widths away
     * @param values ∫ (x − centre)ᵏ h dx over the panel, for k = 0, 1, …
     * @param errors a bound for each
     * @return the moments
     * @throws IllegalArgumentException if the lengths differ
     */
    public static InitialMoments ofPowers(double centre, Complex[] values, double[] errors) {
        return new InitialMoments(OptionalDouble.of(centre), values, errors);
    }

    /**
     * Gives moments in the basis of the request.
     *
     * @param values σ₀, σ₁, σ₂, …; in the Fourier basis σ₀, σ₁, σ₋₁, σ₂, σ₋₂, …
     * @param errors a bound for each
     * @return the moments
     * @throws IllegalArgumentException if the lengths differ
     */
    public static InitialMoments inBasis(Complex[] values, double[] errors) {
        return new InitialMoments(OptionalDouble.empty(), values, errors);
    }

    /** {@return the centre of the powers; empty for moments in the request's basis} */
    public OptionalDouble centre() {
        return centre;
    }

    /** {@return how many moments there are} */
    public int count() {
        return values.length;
    }

    /** {@return the moment at this place} */
    public Complex value(int index) {
        return values[index];
    }

    /** {@return the error bound at this place} */
    public double error(int index) {
        return errors[index];
    }
}
