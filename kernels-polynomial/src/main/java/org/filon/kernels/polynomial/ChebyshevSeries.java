package org.filon.kernels.polynomial;

import org.filon.api.Interval;
import org.filon.special.arithmetic.Fma;

/** A polynomial Σ aₖ Tₖ that stands for a user's phase on an interval, with a bound on the difference. Immutable. */
final class ChebyshevSeries {
    private final double[] coefficients;
    private final Interval interval;
    private final double noise;

    ChebyshevSeries(double[] coefficients, Interval interval, double noise) {
        this.coefficients = coefficients;
        this.interval = interval;
        this.noise = noise;
    }

    double noise() {
        return noise;
    }

    /** a₀. */
    double mean() {
        return coefficients[0];
    }

    /** The other terms at a distance from the interval's left end, by Clenshaw's recurrence. */
    double departure(double offset) {
        double t = offset / interval.halfWidth() - 1;
        double above = 0;
        double current = 0;
        for (int k = coefficients.length - 1; k >= 1; k--) {
            double next = Fma.plain(2 * t, current, coefficients[k] - above);
            above = current;
            current = next;
        }
        return Fma.plain(t, current, -above);
    }

    /** The same polynomial in double-double form and with its stationary points, which a fast wave needs. */
    PolynomialPhase toPhase() {
        return PolynomialPhase.approximating(Taylor.ofChebyshev(coefficients), interval, noise);
    }
}
