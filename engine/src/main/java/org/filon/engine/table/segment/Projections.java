package org.filon.engine.table.segment;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.filon.api.Interval;
import org.filon.special.numerics.basis.ChangeOfBasis;

/**
 * A piecewise polynomial with its projections on a binary tree of blocks of intervals, each made when it is first wanted.
 * A block's length is a power of two that divides its first interval's number. Threads may share it.
 */
public final class Projections {
    /** The moments for one projection cost as much as those of about half as many intervals. */
    public static final int SHORTEST = 16;

    /** Up to this length, a block is projected from its intervals, which costs little more than joining its halves. */
    private static final int LONGEST_LEAF = 64;

    private final PiecewisePolynomial polynomial;

    /** A projection, with the Legendre coefficients of the value and the defect on its panel. */
    public record Legendre(Projection projection, double[] value, double[] defect) {}

    /** By the middle knot, which no two blocks share. */
    private final Map<Integer, Legendre> known = new ConcurrentHashMap<>();

    public Projections(PiecewisePolynomial polynomial) {
        this.polynomial = polynomial;
    }

    PiecewisePolynomial polynomial() {
        return polynomial;
    }

    public Legendre of(int first, int length) {
        int middle = first + length / 2;
        Legendre series = known.get(middle);
        if (series == null) {
            Interval panel = new Interval(
                    polynomial.knots().at(first), polynomial.knots().at(first + length));
            // A race only makes the same projection twice.
            Projection projection = length <= LONGEST_LEAF
                    ? Projection.of(polynomial, panel, panel.from(), panel.to())
                    : Projection.joining(
                            panel, List.of(of(first, length / 2).projection, of(middle, length / 2).projection));
            series = new Legendre(projection, legendre(projection.value, panel), legendre(projection.defect, panel));
            known.put(middle, series);
        }
        return series;
    }

    private static double[] legendre(double[] chebyshevMoments, Interval panel) {
        double[] coefficients = ChangeOfBasis.toLegendreMoments(chebyshevMoments);
        for (int n = 0; n < coefficients.length; n++) {
            coefficients[n] *= (n + 0.5) / panel.halfWidth();
        }
        return coefficients;
    }
}
