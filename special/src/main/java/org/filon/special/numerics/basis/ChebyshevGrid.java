package org.filon.special.numerics.basis;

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
    private final @Nullable FoldedCosineTransform onAll;
    private final @Nullable FoldedCosineTransform onOdd;
    private final @Nullable FourierTransform fourier;

    private ChebyshevGrid(int degree) {
        this.degree = degree;
        nodes = new double[degree + 1];
        for (int j = 0; j <= degree; j++) {
            // As a sine, the points are exactly symmetric and the middle one is exactly zero.
            nodes[j] = Math.sin(Math.PI * (degree - 2 * j) / (2 * degree));
        }
        boolean folds = degree <= LARGEST_FOLDED && degree % FoldedCosineTransform.BLOCK == 0;
        boolean nests = folds && degree % (4 * FoldedCosineTransform.BLOCK) == 0;
        onAll = folds && !nests ? FoldedCosineTransform.onAll(nodes) : null;
        onOdd = nests ? FoldedCosineTransform.onOdd(nodes) : null;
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
        return degree == CosineTransform16.DEGREE ? CosineTransform16.of(values) : transform(values);
    }

    private double[] transform(double[] values) {
        if (onAll != null) {
            double[] coefficients = onAll.apply(values);
            double last = 0.5 * (values[degree] - values[0]);
            for (int j = 0; j < degree; j += 2) {
                last += values[j] - values[j + 1];
            }
            coefficients[degree] = last / degree;
            return coefficients;
        }
        if (onOdd != null) {
            double[] even = new double[degree / 2 + 1];
            for (int j = 0; j < even.length; j++) {
                even[j] = values[2 * j];
            }
            return coefficients(values, of(degree / 2).coefficients(even));
        }
        return throughFourier(values);
    }

    /** On the points of even index T_{N−n} looks like Tₙ, and on the others like −Tₙ. */
    @Override
    public double[] coefficients(double[] values, double[] ofHalfDegree) {
        if (onOdd == null) {
            return coefficients(values);
        }
        double[] coefficients = onOdd.apply(values);
        int half = degree / 2;
        for (int n = 0; n < half; n++) {
            double difference = coefficients[n];
            coefficients[n] = 0.5 * (ofHalfDegree[n] + difference);
            coefficients[degree - n] = 0.5 * (ofHalfDegree[n] - difference);
        }
        coefficients[half] = ofHalfDegree[half];
        return coefficients;
    }

    private double[] throughFourier(double[] values) {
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
