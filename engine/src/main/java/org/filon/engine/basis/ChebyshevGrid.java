package org.filon.engine.basis;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The Clenshaw–Curtis points tⱼ = cos(jπ/N), j = 0, …, N. The transform is the DCT-I,
 *
 * <pre>cₙ = (2/N) Σ″ fⱼ cos(njπ/N),</pre>
 *
 * with the first and last terms of the sum halved, and c₀ and c_N too. It is its own transpose.
 */
public final class ChebyshevGrid implements Grid {
    /** Grids up to this degree are kept. Larger ones are rare, and would make the cache unbounded. */
    private static final int LARGEST_KEPT = 1024;

    private static final @Nullable ChebyshevGrid[] KEPT = new ChebyshevGrid[LARGEST_KEPT + 1];

    /** Up to this degree, folding by symmetry beats the FFT. */
    private static final int LARGEST_FOLDED = 64;

    private final int degree;
    private final double[] nodes;
    private final @Nullable FoldedCosineTransform folded;
    private final @Nullable FourierTransform fourier;

    private ChebyshevGrid(int degree) {
        this.degree = degree;
        nodes = new double[degree + 1];
        for (int j = 0; j <= degree; j++) {
            // As a sine, the points are exactly symmetric and the middle one is exactly zero.
            nodes[j] = Math.sin(Math.PI * (degree - 2 * j) / (2 * degree));
        }
        boolean folds = degree <= LARGEST_FOLDED && degree % 8 == 0;
        folded = folds ? new FoldedCosineTransform(nodes) : null;
        fourier = folds ? null : new FourierTransform(2 * degree);
    }

    /** Returns the grid of a degree of at least 1. */
    public static ChebyshevGrid of(int degree) {
        if (degree > LARGEST_KEPT) {
            return new ChebyshevGrid(degree);
        }
        // A race only makes a grid twice: its fields are final.
        ChebyshevGrid grid = KEPT[degree];
        if (grid == null) {
            grid = new ChebyshevGrid(degree);
            KEPT[degree] = grid;
        }
        return grid;
    }

    @Override
    public double[] nodes() {
        return nodes;
    }

    @Override
    public double[] coefficients(double[] values) {
        if (folded != null) {
            return folded.apply(values);
        }
        double[] mirrored = new double[2 * degree];
        System.arraycopy(values, 0, mirrored, 0, degree + 1);
        for (int j = 1; j < degree; j++) {
            mirrored[2 * degree - j] = values[j];
        }
        Objects.requireNonNull(fourier).real(mirrored);
        double[] coefficients = new double[degree + 1];
        for (int n = 1; n < degree; n++) {
            coefficients[n] = mirrored[2 * n] / degree;
        }
        coefficients[0] = mirrored[0] / (2 * degree);
        coefficients[degree] = mirrored[1] / (2 * degree);
        return coefficients;
    }

    @Override
    public double[] weights(double[] moments) {
        return coefficients(moments);
    }
}
