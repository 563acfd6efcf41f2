package org.filon.special.numerics.basis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The zeros of T_N, from left to right, for N a multiple of 8. Unlike the points of a {@link ChebyshevGrid}, they keep clear
 * of a panel's ends, where a kernel may be singular. Immutable.
 */
public final class ChebyshevZeros {
    /** The most points. */
    public static final int MOST = 48;

    private static final int STEP = 8;
    private static final List<ChebyshevZeros> ALL = IntStream.rangeClosed(1, MOST / STEP)
            .mapToObj(k -> new ChebyshevZeros(STEP * k))
            .toList();

    private final double[] nodes;
    private final LinearMap toWeights;
    private final LinearMap toCoefficients;

    /** The matrix has the entries (2/N) Tₙ(tⱼ), halved for n = 0. */
    private ChebyshevZeros(int count) {
        nodes = new double[count];
        Arrays.setAll(nodes, j -> chebyshevAt(1, j, count));
        toCoefficients = new LinearMap(count, count, (n, j) -> (n == 0 ? 1 : 2) * chebyshevAt(n, j, count) / count);
        toWeights = new LinearMap(count, count, (j, n) -> toCoefficients.entry(n, j));
    }

    /** Returns Tₙ(tⱼ) = cos(nθⱼ), with the angle reduced exactly. */
    private static double chebyshevAt(int n, int j, int count) {
        int reduced = Math.abs((n * (2 * (count - j) - 1) + 2 * count) % (4 * count) - 2 * count);
        return Math.sin(Math.PI * (count - reduced) / (2 * count));
    }

    public static ChebyshevZeros atLeast(int count) {
        return ALL.get(Math.max(0, count - 1) / STEP);
    }

    public double[] nodes() {
        return nodes;
    }

    /** Returns the Chebyshev coefficients of the polynomial with these values. */
    public double[] coefficients(double[] values) {
        return toCoefficients.apply(values);
    }

    /** Returns the weights of the rule that has these first Chebyshev moments. */
    public double[] weights(double[] moments) {
        return toWeights.apply(moments);
    }
}
