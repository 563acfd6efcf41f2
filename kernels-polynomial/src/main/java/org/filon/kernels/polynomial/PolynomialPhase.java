package org.filon.kernels.polynomial;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Interval;
import org.filon.special.numerics.DerivativeRoots;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.ExactPolynomial;

/** A polynomial phase g, with the points where its derivatives vanish. It does not depend on ω. Immutable. */
final class PolynomialPhase {

    private final ExactPolynomial polynomial;
    private final double origin;
    private final double unit;
    private final DerivativeRoots roots;
    private final double noise;

    private PolynomialPhase(
            ExactPolynomial polynomial, double origin, double unit, DerivativeRoots roots, double noise) {
        this.polynomial = polynomial;
        this.origin = origin;
        this.unit = unit;
        this.roots = roots;
        this.noise = noise;
    }

    /** The exact phase with these coefficients, of which the last is not zero unless it is the only one. */
    static PolynomialPhase of(double[] coefficients) {
        ExactPolynomial polynomial = ExactPolynomial.of(coefficients);
        return new PolynomialPhase(polynomial, 0, 1, new DerivativeRoots(polynomial), 0);
    }

    /** A phase that is within the noise of a polynomial of t, as t runs from −1 to 1 across the interval. */
    static PolynomialPhase approximating(ExactPolynomial polynomial, Interval interval, double noise) {
        // A power of two as the unit keeps t exact, and the coefficients in range on an interval of any width.
        double unit = Math.scalb(1.0, Math.getExponent(interval.halfWidth()));
        DD half = DD.ofDifference(interval.to(), interval.from()).divide(2 * unit);
        ExactPolynomial rescaled = polynomial
                .scaled(half.reciprocal())
                .shifted(DD.ofDifference(interval.middle(), interval.from())
                        .divide(unit)
                        .subtract(half));
        // The margin keeps a root at an end from being lost to rounding.
        DerivativeRoots roots = new DerivativeRoots(rescaled, half.hi() * (1 + 1e-9));
        return new PolynomialPhase(rescaled, interval.middle(), unit, roots, noise);
    }

    /** This phase plus the line that gives it g's own values, which are within its noise, at both ends. */
    PolynomialPhase through(DoubleUnaryOperator g, Interval interval) {
        double first = defect(g, interval.from());
        double slope = (defect(g, interval.to()) - first) / ((interval.to() - interval.from()) / unit);
        ExactPolynomial corrected = polynomial.plus(first + slope * ((origin - interval.from()) / unit), slope);
        return new PolynomialPhase(corrected, origin, unit, roots, noise);
    }

    /** The same, plus the parabola that gives it g's own value at a stationary point well inside too. */
    PolynomialPhase through(DoubleUnaryOperator g, Interval interval, double point) {
        PolynomialPhase atEnds = through(g, interval);
        double from = (interval.from() - origin) / unit;
        double to = (interval.to() - origin) / unit;
        double t = (point - origin) / unit;
        double height = atEnds.defect(g, point) / ((t - from) * (t - to));
        ExactPolynomial corrected = atEnds.polynomial.plus(height * from * to, -height * (from + to), height);
        double largest = 0.25 * Math.abs(height) * (to - from) * (to - from);
        return new PolynomialPhase(corrected, origin, unit, roots, noise + largest);
    }

    /** It is zero where g has no value. */
    private double defect(DoubleUnaryOperator g, double x) {
        double value = g.applyAsDouble(x);
        return Double.isFinite(value) ? about(x).at(0).negate().add(value).hi() : 0;
    }

    /** The unit of length of {@link #about}. */
    double unit() {
        return unit;
    }

    /** g(x + unit · t) as a polynomial of t. */
    ExactPolynomial about(double x) {
        DD offset = DD.ofDifference(x, origin);
        return polynomial.shifted(unit == 1 ? offset : offset.divide(unit));
    }

    /** A bound on the absolute error of g(x). */
    double error(double x) {
        return noise
                + 2
                        * polynomial.degree()
                        * Doubles.EPSILON
                        * Doubles.EPSILON
                        * polynomial.magnitude((x - origin) / unit);
    }

    /** The real roots of the derivative of this order, increasing. */
    double[] roots(int order) {
        return inX(roots.of(order));
    }

    /** The zeros and local minima of |g′|, increasing. */
    double[] slowPoints() {
        return inX(roots.slowPoints());
    }

    private double[] inX(double[] points) {
        double[] mapped = new double[points.length];
        for (int index = 0; index < points.length; index++) {
            mapped[index] = origin + unit * points[index];
        }
        return mapped;
    }
}
