package org.filon.kernels.hankel;

import org.filon.api.Complex;

/** The integrals of a function and of its product with the variable, each with a bound on its absolute error. */
record PowerMoments(Complex zeroth, Complex first, double zerothError, double firstError) {
    static final PowerMoments ZERO = new PowerMoments(Complex.ZERO, Complex.ZERO, 0, 0);

    PowerMoments plus(PowerMoments other) {
        return new PowerMoments(
                zeroth.plus(other.zeroth),
                first.plus(other.first),
                zerothError + other.zerothError,
                firstError + other.firstError);
    }

    /** Multiplies the first integral by the factor and the stretch, and the zeroth by the factor alone. */
    PowerMoments times(Complex factor, double stretch) {
        double size = factor.abs();
        return new PowerMoments(
                zeroth.times(factor),
                first.times(factor).times(stretch),
                zerothError * size,
                firstError * size * Math.abs(stretch));
    }

    /** Adds a relative error to each. */
    PowerMoments within(double accuracy) {
        return new PowerMoments(
                zeroth, first, zerothError + accuracy * zeroth.abs(), firstError + accuracy * first.abs());
    }
}
