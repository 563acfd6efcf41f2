package org.filon.engine.moments;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.engine.basis.ChebyshevGrid;
import org.filon.engine.basis.SeriesTail;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.filon.special.arithmetic.Fma;
import org.jspecify.annotations.Nullable;

/** One {@link Piece} of a panel, with its factor and its change of variable expanded in Chebyshev series. */
final class HandOver {
    private static final int LOWEST_FACTOR_DEGREE = 16;

    /** Beyond this degree it is cheaper to split the panel. */
    private static final int HIGHEST_FACTOR_DEGREE = 128;

    /** From this degree on, a series that has not reached rounding is taken to have met the factor's noise. */
    private static final int NOISY_DEGREE = 64;

    /** The terms beyond a resolved series, and their aliases, sum to at most this many times its last. */
    private static final double TAIL_MARGIN = 4;

    /** A change of variable that needs a degree above this, plus four for each of the panel's, is not smooth enough. */
    private static final int HIGHEST_POSITION_DEGREE = 256;

    /** A factor whose last coefficients stall below this, relative to its size, is resolved down to its own noise. */
    private static final double NOISE = 1e-13;

    private final Piece piece;
    private final Assembly assembly;
    private double[] factorRe = {1};
    private double[] factorIm = {0};
    private double factorPeak = 1;
    private double error;
    private double @Nullable [] points;
    private int count;

    private HandOver(Piece piece, Assembly assembly) {
        this.piece = piece;
        this.assembly = assembly;
        error = piece.accuracy();
    }

    /** Expands a piece of a part of the assembly's panel. Returns null if it is not smooth enough. */
    static @Nullable HandOver expand(Piece piece, Interval part, Assembly assembly) {
        HandOver expanded = new HandOver(piece, assembly);
        if (piece.factor().isPresent() && !expanded.expandFactor(piece.factor().get())) {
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
        return count + factorRe.length - 1;
    }

    private boolean expandFactor(DoubleFunction<Complex> factor) {
        double[] re = {};
        double[] im = {};
        for (int degree = LOWEST_FACTOR_DEGREE; degree <= HIGHEST_FACTOR_DEGREE; degree *= 2) {
            ChebyshevGrid grid = ChebyshevGrid.of(degree);
            int step = re.length == 0 ? 1 : 2;
            re = Doubles.spread(re, new double[degree + 1]);
            im = Doubles.spread(im, new double[degree + 1]);
            for (int j = step - 1; j <= degree; j += step) {
                Complex value = factor.apply(offset(grid.nodes()[j]));
                re[j] = value.re();
                im[j] = value.im();
            }
            factorPeak = Doubles.peak(re, im);
            factorRe = step == 1 ? grid.coefficients(re) : grid.coefficients(re, factorRe);
            factorIm = step == 1 ? grid.coefficients(im) : grid.coefficients(im, factorIm);
            if (!Double.isFinite(factorPeak)) {
                return true;
            }
            double tail = SeriesTail.top(factorRe, factorIm, degree + 1);
            double enough = degree >= NOISY_DEGREE ? NOISE : 4 * Doubles.EPSILON;
            if (tail <= Math.max(enough, 0.25 * piece.accuracy()) * factorPeak) {
                chopFactor(tail);
                return true;
            }
        }
        return false;
    }

    private void chopFactor(double tail) {
        int length = factorRe.length;
        double dropped = 0;
        double noise = Math.max(0.5 * Doubles.EPSILON, piece.accuracy() / 8) * factorPeak;
        while (length > 1 && Doubles.size(factorRe[length - 1], factorIm[length - 1]) <= noise) {
            length--;
            dropped += Doubles.size(factorRe[length], factorIm[length]);
        }
        factorRe = Arrays.copyOf(factorRe, length);
        factorIm = Arrays.copyOf(factorIm, length);
        // Most of what is dropped is the samples' own noise. The true series beneath it falls geometrically.
        error += factorPeak == 0 ? 0 : (Math.min(dropped, TAIL_MARGIN * noise) + TAIL_MARGIN * tail) / factorPeak;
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
                composed[j] = chebyshev(highest, t[j]) + t[j];
            }
            double[] sizes = grid.coefficients(composed);
            Arrays.setAll(sizes, n -> Math.abs(sizes[n]));
            // Beside an end of the panel, the rounding of t alone moves Tₙ by n² ulps.
            double noise = (4 + 2.0 * highest * (highest + 8)) * Doubles.EPSILON;
            if (!(SeriesTail.window(sizes, degree) > noise)) {
                points = t;
                count = SeriesTail.significant(sizes, noise / 8, 2);
                // The lower polynomials need the digits that the highest can spare.
                count = Math.min(degree + 1, count + count / 8 + 2);
                return true;
            }
        }
        return false;
    }

    /** Folds the factor into the simpler wave's moments, by 2 T_k Tₙ = T_{n+k} + T_{|n−k|}, and adds them up. */
    void add(MomentVector simpler) {
        MomentVector folded = new MomentVector(count);
        double scale = factorPeak * simpler.scale();
        int top = factorRe.length - 1;
        double[] factor = new double[3 * factorRe.length];
        for (int k = 0; k <= top; k++) {
            factor[3 * k] = 0.5 * factorRe[k];
            factor[3 * k + 1] = 0.5 * factorIm[k];
            factor[3 * k + 2] = Doubles.size(factorRe[k], factorIm[k]);
        }
        double[] re = simpler.re();
        double[] im = simpler.im();
        double[] errors = simpler.error();
        for (int n = 0; n < count; n++) {
            double sumRe = 0;
            double sumIm = 0;
            double sumError = 0;
            for (int k = top; k >= 0; k--) {
                int mirror = Math.abs(n - k);
                double pairRe = re[n + k] + re[mirror];
                double pairIm = im[n + k] + im[mirror];
                sumError += factor[3 * k + 2] * errors[n + k];
                sumRe += Fma.plain(factor[3 * k], pairRe, -factor[3 * k + 1] * pairIm);
                sumIm += Fma.plain(factor[3 * k], pairIm, factor[3 * k + 1] * pairRe);
            }
            folded.re()[n] = sumRe;
            folded.im()[n] = sumIm;
            folded.error()[n] = sumError + error * scale;
        }
        folded.setScale(scale);
        if (points == null) {
            assembly.add(piece.interval(), folded);
        } else {
            assembly.add(points, folded, Math.min(2, (double) count / assembly.count()));
        }
    }

    private double offset(double t) {
        return piece.interval().halfWidth() * (1 + t);
    }

    /** Returns Tₙ(t) in log n steps, from T₂ₖ = 2Tₖ² − 1 and T₂ₖ₊₁ = 2TₖTₖ₊₁ − t. */
    private static double chebyshev(int n, double t) {
        double lower = 1;
        double upper = t;
        for (int bit = Integer.highestOneBit(n); bit > 0; bit >>= 1) {
            double between = Fma.exact(2 * lower, upper, -t);
            if ((n & bit) == 0) {
                lower = Fma.exact(2 * lower, lower, -1);
                upper = between;
            } else {
                upper = Fma.exact(2 * upper, upper, -1);
                lower = between;
            }
        }
        return lower;
    }
}
