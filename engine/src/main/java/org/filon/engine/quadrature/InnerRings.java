package org.filon.engine.quadrature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.QRDecomposition;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.basis.Barycentric;
import org.filon.engine.basis.ChebyshevGrid;
import org.filon.engine.basis.GaussGrid;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Continues the rings towards a singular point c of the amplitude, beyond the last one that doubles can resolve. Where f
 * is a sum of m powers of |x − c|, or of powers times logarithms, each ring's values are one linear combination of those
 * of the m rings before it (Prony's method). Unlike {@link Extrapolation} this leaves the kernel out of the model. So it
 * also serves a frequency so high that h stops oscillating only within the last few rings.
 */
final class InnerRings {
    private static final int MOST_POWERS = 3;

    /** The model is fitted this many times, each one ring further out. How the results differ is its error. */
    private static final int FITS = 3;

    /** A model that is right is far better than this. One of 1/(u log u), which diverges, is far worse. */
    private static final double WORST_MODEL = 1e-6;

    /** After this many rings, h has been constant to rounding for long, and any power that grows has shown itself. */
    private static final int CONTINUED = 40;

    private static final Complex GROWS = Complex.real(Double.POSITIVE_INFINITY);
    private static final GaussGrid GAUSS = GaussGrid.of(23);
    private static final ChebyshevGrid FOR_KERNEL = ChebyshevGrid.of(16);

    /** For the last rings, outermost first: f du at each Gauss point, as real and imaginary parts in turn. */
    private final double[][] known = new double[2 * MOST_POWERS + FITS - 1][];

    /** The Chebyshev series of h between c and the last ring. */
    private double[] kernelRe = new double[FOR_KERNEL.nodes().length];

    private double[] kernelIm = new double[kernelRe.length];

    private InnerRings() {}

    /**
     * Returns null if the kernel is singular at c too, or the amplitude is not of that form. The error is infinite if one of
     * the powers cannot be integrated, however faint it still is at the last ring.
     */
    static @Nullable Remainder of(double c, List<Ring> rings, MomentSource kernel) {
        InnerRings inner = new InnerRings();
        int first = rings.size() - inner.known.length;
        if (first < 1) {
            return null;
        }
        Interval last = rings.get(rings.size() - 1).span();
        double edge = last.from() > c ? last.from() - c : last.to() - c;
        for (int k = inner.known.length - 1, scale = 1; k >= 0; k--, scale *= 4) {
            Interval span = rings.get(first + k).span();
            if (Math.abs((span.from() - c) + (span.to() - c)) != 5 * scale * Math.abs(edge)) {
                return null;
            }
            inner.known[k] = sample(rings.get(first + k), c, scale * edge);
        }
        if (kernel.specialPoints().stream()
                .anyMatch(point -> point.isSingular() && Math.abs(point.x() - c) < 4 * Math.abs(edge))) {
            return null;
        }
        double accuracy = inner.expandKernel(kernel, c, edge);
        Remainder best = null;
        for (int powers = 1; powers <= MOST_POWERS; powers++) {
            Complex[] sums = new Complex[FITS];
            for (int back = 0; back < FITS; back++) {
                sums[back] = inner.sum(powers, back);
            }
            if (best == null && Arrays.stream(sums).allMatch(GROWS::equals)) {
                return Remainder.unknown(rings.size());
            }
            Complex value = sums[0];
            double error = Arrays.stream(sums)
                    .mapToDouble(other -> 2 * value.minus(other).abs())
                    .sum();
            double size = Math.max(value.abs(), rings.get(rings.size() - 1).size());
            if (value.isFinite()
                    && error <= WORST_MODEL * size
                    && (best == null || error + accuracy * size < best.error())) {
                best = new Remainder(value, error + accuracy * size, rings.size(), false);
            }
        }
        return best;
    }

    /** Samples the ring that runs from c + edge to c + 4·edge. Offsets from c keep the digits that x would lose. */
    private static double[] sample(Ring ring, double c, double edge) {
        double[] terms = new double[2 * GAUSS.nodes().length];
        for (int j = 0; j < GAUSS.nodes().length; j++) {
            double offset = edge * (2.5 + 1.5 * GAUSS.nodes()[j]);
            for (Interpolant p : ring.panels()) {
                if (p.panel().from() - c <= offset) {
                    Complex value = p.at((offset - (p.panel().from() - c))
                                            / p.panel().halfWidth()
                                    - 1)
                            .times(1.5 * Math.abs(edge) * GAUSS.gaussWeight(j));
                    terms[2 * j] = value.re();
                    terms[2 * j + 1] = value.im();
                }
            }
        }
        return terms;
    }

    /** Interpolates h, with t = −1 at c. Returns the relative error of that. */
    private double expandKernel(MomentSource kernel, double c, double edge) {
        double[] actual = new double[kernelRe.length];
        for (int j = 0; j < actual.length; j++) {
            double x = c + 0.5 * edge * (1 + FOR_KERNEL.nodes()[j]);
            Complex value = kernel.value(x);
            actual[j] = 2 * ((x - c) / edge) - 1;
            kernelRe[j] = value.re();
            kernelIm[j] = value.im();
        }
        double peak = Doubles.peak(kernelRe, kernelIm);
        Barycentric exact = new Barycentric(actual);
        kernelRe = exact.coefficients(kernelRe, FOR_KERNEL);
        kernelIm = exact.coefficients(kernelIm, FOR_KERNEL);
        int length = actual.length;
        double tail = Doubles.largest(kernelRe, length - 2, length) + Doubles.largest(kernelIm, length - 2, length);
        return 4 * (tail / peak + kernel.accuracy(c + edge) + 4 * Doubles.EPSILON);
    }

    /** Returns ∫ f h inside the last ring, by a model that ignores the last few rings; or {@link #GROWS}. */
    private Complex sum(int powers, int back) {
        int end = known.length - back;
        double[] weights = fit(powers, end);
        List<double[]> rings = new ArrayList<>(Arrays.asList(known).subList(0, end));
        Complex sum = Complex.ZERO;
        for (int k = 1 - back; k <= CONTINUED; k++) {
            double[] next = new double[known[0].length];
            for (int i = 0; i < powers; i++) {
                double[] earlier = rings.get(rings.size() - 1 - i);
                for (int at = 0; at < next.length; at++) {
                    next[at] += weights[i] * earlier[at];
                }
            }
            rings.add(next);
            sum = k > 0 ? sum.plus(integral(next, Math.scalb(1.0, -2 * k))) : sum;
        }
        // The rest, R, satisfies R = Σ wᵢ (R + the last i + 1 rings).
        Complex recent = Complex.ZERO;
        Complex rest = Complex.ZERO;
        double shortfall = 1;
        for (int i = 0; i < powers; i++) {
            recent = recent.plus(integral(rings.get(rings.size() - 1 - i), 0));
            rest = rest.plus(recent.times(weights[i]));
            shortfall -= weights[i];
        }
        int length = known[0].length;
        boolean grows = Doubles.largest(rings.get(rings.size() - 1), 0, length)
                > Remainder.SLOWEST_RATIO * Doubles.largest(rings.get(rings.size() - 2), 0, length);
        return grows ? GROWS : sum.plus(rest.times(1 / shortfall));
    }

    /** Fits ring k = Σ wᵢ ring (k − 1 − i) by least squares, over the last few k below the end. */
    private double[] fit(int powers, int end) {
        int length = known[0].length;
        double unit = 1 / Doubles.largest(known[end - 1], 0, length);
        double[][] matrix = new double[powers * length][powers];
        double[] target = new double[matrix.length];
        for (int row = 0; row < matrix.length; row++) {
            int k = end - 1 - row / length;
            target[row] = unit * known[k][row % length];
            for (int i = 0; i < powers; i++) {
                matrix[row][i] = unit * known[k - 1 - i][row % length];
            }
        }
        DecompositionSolver solver = new QRDecomposition(new Array2DRowRealMatrix(matrix, false)).getSolver();
        if (solver.isNonSingular()) {
            return solver.solve(new ArrayRealVector(target, false)).toArray();
        }
        double[] none = new double[powers];
        Arrays.fill(none, Double.NaN);
        return none;
    }

    /** Sums a ring against h. Its inner edge is at this fraction of the last real ring's. */
    private Complex integral(double[] ring, double fraction) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < GAUSS.nodes().length; j++) {
            double t = 2 * fraction * (2.5 + 1.5 * GAUSS.nodes()[j]) - 1;
            Complex kernel = new Complex(
                    PolynomialBasis.CHEBYSHEV.evaluate(kernelRe, t), PolynomialBasis.CHEBYSHEV.evaluate(kernelIm, t));
            sum = sum.plus(new Complex(ring[2 * j], ring[2 * j + 1]).times(kernel));
        }
        return sum;
    }
}
