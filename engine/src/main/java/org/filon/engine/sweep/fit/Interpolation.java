package org.filon.engine.sweep.fit;

import java.util.Arrays;
import java.util.List;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Barycentric;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/**
 * Interpolates the integral at Chebyshev points, with 1 as the only carrier. That serves where the others turn only a
 * few dozen times across the band, and where there are none, as for a smooth amplitude on a half-line.
 */
final class Interpolation implements Fit {
    /** The nodes are put back on the grid where rounding moves their t by more than this many ulps. */
    private static final double VISIBLE_ROUNDING = 8;

    /** Noise of standard deviation σ gives last coefficients near 2σ/√N, and errors of up to 6σ. */
    private static final double NOISE_OVER_TOP = 3;

    /** Terms that fall like 1/n², as at a cusp, sum to N times the last. Aliasing doubles that, and so does safety. */
    private static final double SLOW_TAIL = 4;

    /** Terms up to this many times the last few are part of the same noise, and are not summed. */
    private static final double PLATEAU = 2;

    private final ChebyshevGrid grid;
    private final double[] nodes;
    private final @Nullable Barycentric rounded;

    Interpolation(Band band, int degree) {
        grid = ChebyshevGrid.of(degree);
        nodes = new double[degree + 1];
        Arrays.setAll(nodes, j -> band.frequency(grid.nodes()[j]));
        if (band.halfLength() * VISIBLE_ROUNDING < 1) {
            double[] actual = new double[nodes.length];
            band.coordinates(nodes, nodes.length, actual);
            rounded = new Barycentric(actual);
        } else {
            rounded = null;
        }
    }

    @Override
    public List<Carrier> carriers() {
        return List.of(Carrier.ONE);
    }

    @Override
    public double[] nodes() {
        return nodes;
    }

    @Override
    public Envelopes fit(double[] re, double[] im, double noise) {
        int degree = nodes.length - 1;
        double[] seriesRe = coefficients(re);
        double[] seriesIm = Doubles.largest(im, 0, im.length) == 0 ? im : coefficients(im);
        double[] sizes = new double[degree + 1];
        double sum = 0;
        for (int n = 0; n <= degree; n++) {
            sizes[n] = Doubles.size(seriesRe[n], seriesIm[n]);
            sum += sizes[n];
        }
        SeriesTail tail = SeriesTail.of(sizes, Doubles.peak(re, im), noise);
        // In a thin ellipse of analyticity, a converged series falls too slowly to count as geometric.
        double last = Math.max(tail.top(), SeriesTail.largestOfFour(sizes, degree - SeriesTail.GROUP));
        double truncation = Math.min(tail.deviation(), SLOW_TAIL * degree * last);
        // A faint carrier that is missing looks like noise, and may hide under a tail that is still falling.
        double error = truncation + NOISE_OVER_TOP * Math.sqrt(degree) * tail.top() + 2 * Doubles.EPSILON * sum;
        int length = SeriesTail.significant(sizes, Math.max(PLATEAU * tail.top(), Doubles.EPSILON * sum / degree), 1);
        double dropped = 0;
        for (int n = length; n <= degree; n++) {
            dropped += sizes[n];
        }
        return new Envelopes(
                new double[][] {Arrays.copyOf(seriesRe, length)},
                new double[][] {Arrays.copyOf(seriesIm, length)},
                error + dropped);
    }

    private double[] coefficients(double[] values) {
        return rounded == null ? grid.coefficients(values) : rounded.coefficients(values, grid);
    }
}
