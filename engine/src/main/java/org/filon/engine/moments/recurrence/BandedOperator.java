package org.filon.engine.moments.recurrence;

/**
 * The operator Σᵢ cᵢ(t) Wᵢ in a basis, where Wᵢ = (1 − t²)ⁱ dⁱ/dtⁱ. It takes φₙ to a sum of φₙ₋reach, …, φₙ₊reach. With E
 * = (1 − t²) d/dt, the Wᵢ follow from Wᵢ₊₁ = (E + 2it) Wᵢ.
 */
interface BandedOperator {
    /** Writes the 2·reach + 1 complex coefficients of the image of φₙ. */
    void write(int n, double[] into);
}
