package org.filon.api;

/**
 * The homogeneous linear equation a₀(x) h + a₁(x) h′ + … + a_d(x) h⁽ᵈ⁾ = 0, of order d from 1 to 4. Immutable.
 *
 * <p>The coefficients are polynomials in u = x − centre. For a {@link #periodic} equation they are polynomials in u =
 * exp(i(x − centre)); multiply the equation by a power of u to clear negative powers.
 */
public final class Ode {
    private static final int HIGHEST_ORDER = 4;

    private final Polynomial[] coefficients;
    private final double centre;
    private final boolean periodic;

    private Ode(Polynomial[] coefficients, double centre, boolean periodic) {
        int order = coefficients.length - 1;
        if (order < 1 || order > HIGHEST_ORDER) {
            throw new IllegalArgumentException("an ODE's order must be from 1 to 4, but is " + order);
        }
        if (coefficients[order].degree() < 0) {
            throw new IllegalArgumentException("the coefficient of an ODE's highest derivative must not be zero");
        }
        this.coefficients = coefficients;
        this.centre = centre;
        this.periodic = periodic;
    }

    /**
     * Makes an equation with polynomial coefficients. Airy's h″ + ω³x h = 0 is {@code Ode.of(Polynomial.real(0, ω³),
     * Polynomial.real(0), Polynomial.real(1))}.
     *
     * @param coefficients a₀ to a_d, in powers of x
     * @return the equation
     * @throws IllegalArgumentException if the order is not from 1 to 4, or a_d is zero
     */
    public static Ode of(Polynomial... coefficients) {
        return new Ode(coefficients.clone(), 0, false);
    }

    /**
     * Makes an equation with trigonometric coefficients, for a wave of period 2π. The equation h′ + iω sin(x) h = 0 of
     * exp(iω cos x), times u, has a₀ = ω(u² − 1)/2 and a₁ = u.
     *
     * @param coefficients a₀ to a_d, in powers of u = exp(ix)
     * @return the equation
     * @throws IllegalArgumentException if the order is not from 1 to 4, or a_d is zero
     */
    public static Ode periodic(Polynomial... coefficients) {
        return new Ode(coefficients.clone(), 0, true);
    }

    /** {@return the equation with the same polynomials, read as functions of x − centre in place of x} */
    public Ode about(double centre) {
        return new Ode(coefficients, centre, periodic);
    }

    /** {@return the order d} */
    public int order() {
        return coefficients.length - 1;
    }

    /** {@return the polynomial that multiplies this derivative of h} */
    public Polynomial coefficient(int derivative) {
        return coefficients[derivative];
    }

    /** {@return the point that the coefficients are expanded about} */
    public double centre() {
        return centre;
    }

    /** {@return whether the coefficients are trigonometric} */
    public boolean isPeriodic() {
        return periodic;
    }

    /** {@return the value at x of the coefficient of this derivative} */
    public Complex coefficientAt(int derivative, double x) {
        return coefficients[derivative].at(periodic ? Complex.polar(1, x - centre) : Complex.real(x - centre));
    }

    /**
     * Says how fast the solutions oscillate or grow near x: the largest |a_k / a_d|^(1/(d−k)). No root of the
     * characteristic polynomial exceeds twice that (Fujiwara's bound).
     *
     * @param x a point where a_d is not zero
     * @return the rate, in radians per unit of x
     */
    public double rate(double x) {
        int order = order();
        double leading = coefficientAt(order, x).abs();
        double rate = 0;
        for (int k = 0; k < order; k++) {
            double ratio = coefficientAt(k, x).abs() / leading;
            int root = order - k;
            rate = Math.max(rate, root == 1 ? ratio : root == 2 ? Math.sqrt(ratio) : Math.pow(ratio, 1.0 / root));
        }
        return rate;
    }
}
