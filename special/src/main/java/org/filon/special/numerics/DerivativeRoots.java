package org.filon.special.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * The real roots of a polynomial's derivatives in an interval. Each derivative is monotone between the roots of the
 * next (Rolle), so no root is missed, however close to another it lies.
 */
public final class DerivativeRoots {
    private static final double[] NONE = {};

    private final List<ExactPolynomial> derivatives = new ArrayList<>();
    private final double[][] roots;

    /** Finds the roots with |t| &lt; radius, up to the first derivative that plainly has none. */
    public DerivativeRoots(ExactPolynomial polynomial, double radius) {
        derivatives.add(polynomial);
        ExactPolynomial last = polynomial;
        do {
            last = last.derivative();
            derivatives.add(last);
        } while (last.degree() > 0
                && (derivatives.size() <= 2 || last.magnitude(radius) >= 2 * Math.abs(last.coefficient(0))));
        roots = new double[derivatives.size()][];
        Arrays.fill(roots, NONE);
        for (int order = roots.length - 2; order >= 1; order--) {
            roots[order] = between(order, radius);
        }
    }

    /** Finds all the roots of a polynomial whose last coefficient is not zero, unless it is the only one. */
    public DerivativeRoots(ExactPolynomial polynomial) {
        this(polynomial, radiusOfAll(polynomial));
    }

    /** A radius beyond every root of every derivative, by Fujiwara's bound and the Gauss–Lucas theorem. */
    private static double radiusOfAll(ExactPolynomial polynomial) {
        int degree = polynomial.degree();
        double logLeading = Math.log(Math.abs(polynomial.coefficient(degree)));
        double logRadius = Double.NEGATIVE_INFINITY;
        for (int k = 1; k < degree; k++) {
            logRadius =
                    Math.max(logRadius, (Math.log(Math.abs(polynomial.coefficient(k))) - logLeading) / (degree - k));
        }
        return Math.min(Double.MAX_VALUE / 4, Double.isFinite(logRadius) ? 2.5 * Math.exp(logRadius) : 1);
    }

    /** The roots of the derivative of this order, increasing. */
    public double[] of(int order) {
        return order < roots.length ? roots[order].clone() : NONE;
    }

    /** The zeros and local minima of |g′|, increasing. A minimum marks a pair of complex zeros near the axis. */
    public double[] slowPoints() {
        DoubleStream minima = Arrays.stream(of(2))
                .filter(t -> sign(1, t)
                                * Math.signum(
                                        derivatives.get(2).derivative().at(t).hi())
                        >= 0);
        return DoubleStream.concat(Arrays.stream(of(1)), minima)
                .sorted()
                .distinct()
                .toArray();
    }

    private double[] between(int order, double radius) {
        double[] turns = roots[order + 1];
        double[] found = new double[turns.length + 1];
        int count = 0;
        double left = -radius;
        double leftSign = sign(order, left);
        for (int index = 0; index <= turns.length; index++) {
            double right = index < turns.length ? turns[index] : radius;
            double rightSign = sign(order, right);
            if (rightSign == 0) {
                found[count++] = right;
            } else if (leftSign * rightSign < 0) {
                found[count++] = Roots.zero(t -> value(order, t), left, right);
            }
            left = right;
            leftSign = rightSign;
        }
        return Arrays.copyOf(found, count);
    }

    private double sign(int order, double t) {
        return Math.signum(value(order, t));
    }

    /** The derivative at t; where it overflows, an infinity with the sign of its leading term. */
    private double value(int order, double t) {
        ExactPolynomial derivative = derivatives.get(order);
        double value = derivative.at(t).hi();
        int degree = derivative.degree();
        return Double.isNaN(value)
                ? Double.POSITIVE_INFINITY * derivative.coefficient(degree) * (degree % 2 == 0 ? 1 : t)
                : value;
    }
}
