package org.filon.scattering;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/**
 * The screen as seen from a point off its line. With u the offset along the screen from the point's foot and r = √(u² +
 * y²), the variable σ is log(r + u), counted from an edge. Then r ± u are multiples of exp(±σ) and dd = r dσ, so nothing
 * turns sharply in σ however near the screen the point is. Each formula below is free of cancellation.
 */
final class Sightline {
    /** r at the edge. */
    final DD start;

    private final double foot;
    private final double y;

    /** r + u and r − u at the edge. Their product is y². */
    private final double plus;

    private final double minus;

    Sightline(Edge edge, double x, double y) {
        DD exactFoot = DD.ofSum(1, edge.direction * x);
        this.start = exactFoot.square().add(DD.ofSquare(y)).sqrt();
        this.foot = exactFoot.hi();
        this.y = y;
        this.plus = sum(-foot);
        this.minus = sum(foot);
    }

    /** Gives σ at a distance from the edge. */
    double variable(double distance) {
        double u = distance - foot;
        return Math.log1p(distance * (sum(u) + plus) / ((Math.hypot(u, y) + start.hi()) * plus));
    }

    /** Gives the distance d from the edge. */
    double distance(double sigma) {
        return 0.5 * (plus * Math.expm1(sigma) - minus * Math.expm1(-sigma));
    }

    /** Gives r. */
    double range(double sigma) {
        double growth = Math.exp(sigma);
        return 0.5 * (plus * growth + minus / growth);
    }

    /** Gives r + βd as a function of σ, less its value at the edge, for |β| ≤ 1. */
    DoubleUnaryOperator phase(double beta) {
        // It is a(exp σ − 1) + b(exp(−σ) − 1).
        double a = 0.5 * (1 + beta) * plus;
        double b = 0.5 * (1 - beta) * minus;
        return sigma -> {
            double sinh = Math.sinh(0.5 * sigma);
            return Math.abs(a - b) * Math.expm1(a >= b ? sigma : -sigma) + 4 * Math.min(a, b) * sinh * sinh;
        };
    }

    /** Gives r + u. */
    private double sum(double u) {
        double r = Math.hypot(u, y);
        return u >= 0 ? r + u : y * y / (r - u);
    }
}
