package org.filon.engine.moments;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.engine.moments.chebyshev.Assembly;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.engine.moments.chebyshev.ModulatedWeight;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/** One {@link Piece} of a panel, with its factor and its change of variable expanded in Chebyshev series. */
final class HandOver {

    /** A change of variable that needs a degree above this, plus four for each of the panel's, is not smooth enough. */
    private static final int HIGHEST_POSITION_DEGREE = 256;

    private final Piece piece;
    private final Assembly assembly;
    private final Envelope factor;
    private double @Nullable [] points;
    private int count;

    private HandOver(Piece piece, Assembly assembly) {
        this.piece = piece;
        this.assembly = assembly;
        factor = piece.factor()
                .map(function -> Envelope.sampling(t -> function.apply(offset(t)), 0.5 * piece.accuracy()))
                .orElse(Envelope.ONE);
    }

    /** Expands a piece of a part of the assembly's panel. Returns null if it is not smooth enough. */
    static @Nullable HandOver expand(Piece piece, Interval part, Assembly assembly) {
        HandOver expanded = new HandOver(piece, assembly);
        if (expanded.factor.isFinite() && !expanded.factor.isResolved()) {
            return null;
        }
        if (piece.position().isPresent()) {
            return expanded.expandPosition(piece.position().get(), part) ? expanded : null;
        }
        expanded.count = assembly.countFor(piece.interval());
        return expanded;
    }

    Piece piece() {
        return piece;
    }

    /** How many moments of the simpler wave are needed. */
    int simplerCount() {
        return count + factor.length() - 1;
    }

    /** Samples x(y) until the panel's highest polynomial, as a function of y, is resolved. */
    private boolean expandPosition(DoubleUnaryOperator position, Interval part) {
        int highest = assembly.count() - 1;
        double[] t = {};
        // On a grid coarser than Tₙ needs even under a linear map, it would alias and look resolved.
        double covered = Math.abs(position.applyAsDouble(offset(1)) - position.applyAsDouble(0));
        double least = highest * Math.sqrt(0.5 * covered / assembly.panel().halfWidth()) + 4;
        int lowest = Math.max(32, 2 * Integer.highestOneBit((int) Math.min(least, highest + 4)));
        for (int degree = lowest; degree <= HIGHEST_POSITION_DEGREE + 4 * highest; degree *= 2) {
            ChebyshevGrid grid = ChebyshevGrid.of(degree);
            int step = t.length == 0 ? 1 : 2;
            t = Doubles.spread(t, new double[degree + 1]);
            for (int j = step - 1; j <= degree; j += step) {
                t[j] = assembly.local(part, position.applyAsDouble(offset(grid.nodes()[j])));
            }
            double[] composed = new double[degree + 1];
            for (int j = 0; j <= degree; j++) {
                composed[j] = Chebyshev.polynomial(highest, t[j]) + t[j];
            }
            double[] sizes = grid.coefficients(composed);
            Arrays.setAll(sizes, n -> Math.abs(sizes[n]));
            // Beside an end of the panel, the rounding of t alone moves Tₙ by n² ulps.
            double noise = (4 + 2.0 * highest * (highest + 8)) * Doubles.EPSILON;
            if (!(SeriesTail.largestOfFour(sizes, degree) > noise)) {
                points = t;
                count = SeriesTail.significant(sizes, noise / 8, 2);
                // The lower polynomials need the digits that the highest can spare.
                count = Math.min(degree + 1, count + count / 8 + 2);
                return true;
            }
        }
        return false;
    }

    /** Multiplies the simpler wave's moments by the factor, and adds them to the panel's. */
    void add(MomentVector simpler) {
        MomentVector product = new ModulatedWeight(
                        factor, any -> simpler, factor.peak() * simpler.scale(), piece.accuracy(), null)
                .moments(count);
        if (points == null) {
            assembly.add(piece.interval(), product);
        } else {
            assembly.add(points, product, Math.min(2, (double) count / assembly.count()));
        }
    }

    private double offset(double t) {
        return piece.interval().halfWidth() * (1 + t);
    }
}
