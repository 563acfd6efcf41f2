package org.filon.engine;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.rule.Weights;
import org.filon.engine.support.Heap;
import org.filon.special.numerics.basis.PolynomialBasis;

/**
 * A prepared rule ∫ f h dx ≈ Σ wⱼ f(xⱼ), for one kernel, frequency and range. It integrates the interpolant of f at its
 * nodes, so with n nodes it is exact for polynomials of degree below n, or in the Fourier basis for exp(ikx) with |k|
 * below n/2.
 *
 * <p>Applying it is a dot product, with <b>no error estimate</b> and no status: an amplitude that the nodes do not
 * resolve gives a wrong number, and a NaN gives NaN. Immutable; get one from {@link Filon#rule}.
 */
public final class Rule {
    private static final int MOST_NODES = 1_000_000;

    /** Gauss points and their weights cost the square of their number. */
    private static final int MOST_GAUSS_NODES = 4096;

    /** Nearly all of it is for the FFT, which pads a length with a large prime factor to between two and four times that. */
    private static final int BYTES_FOR_A_NODE = 400;

    private final double[] nodes;
    private final double[] weightsRe;
    private final double[] weightsIm;

    private Rule(Weights weights) {
        nodes = weights.nodes();
        weightsRe = weights.re();
        weightsIm = weights.im();
    }

    static Rule prepare(Kernel kernel, double omega, double a, double b, int count, Basis basis) {
        int most = basis == Basis.LEGENDRE ? MOST_GAUSS_NODES : MOST_NODES;
        String name = basis.name().toLowerCase(Locale.ROOT);
        if (count < 2 || count > most) {
            throw new IllegalArgumentException("a " + name + " rule has from 2 to " + most + " nodes, not " + count);
        }
        requireHeap(count);
        if (isEmpty(kernel, omega, a, b)) {
            return new Rule(Weights.zero(a, count));
        }
        Interval range = Limits.range(a, b);
        MomentSource source = kernel.integrable(omega, range);
        Weights weights;
        if (basis == Basis.FOURIER) {
            source.overPeriod(range).requireUsable();
            weights = Weights.periodic(source, range, count);
        } else {
            weights = Weights.polynomial(source, range, PolynomialBasis.of(basis), count);
        }
        return new Rule(a < b ? weights : weights.reversed());
    }

    /** Refuses a rule whose transform cannot fit in memory. */
    static void requireHeap(int nodes) {
        Heap.require((long) nodes * BYTES_FOR_A_NODE, nodes + " nodes");
    }

    /** Checks what every rule needs, and returns whether the range is empty. */
    static boolean isEmpty(Kernel kernel, double omega, double a, double b) {
        KernelOnRange.requireFrequency(omega);
        kernel.requireArguments();
        if (!Double.isFinite(a) || !Double.isFinite(b)) {
            throw new IllegalArgumentException("a rule needs finite limits, not " + a + " and " + b);
        }
        return a == b;
    }

    /** {@return the nodes xⱼ, in order from a towards b} */
    public double[] nodes() {
        return nodes.clone();
    }

    /** {@return the weights wⱼ, in the order of the nodes} */
    public Complex[] weights() {
        Complex[] weights = new Complex[nodes.length];
        Arrays.setAll(weights, j -> new Complex(weightsRe[j], weightsIm[j]));
        return weights;
    }

    /** {@return Σ wⱼ f(xⱼ) for a real f} */
    public Complex apply(DoubleUnaryOperator f) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < nodes.length; j++) {
            double value = f.applyAsDouble(nodes[j]);
            re += weightsRe[j] * value;
            im += weightsIm[j] * value;
        }
        return new Complex(re, im);
    }

    /** {@return Σ wⱼ f(xⱼ)} */
    public Complex apply(Amplitude f) {
        double re = 0;
        double im = 0;
        for (int j = 0; j < nodes.length; j++) {
            Complex value = f.source().at(nodes[j]);
            re += weightsRe[j] * value.re() - weightsIm[j] * value.im();
            im += weightsRe[j] * value.im() + weightsIm[j] * value.re();
        }
        return new Complex(re, im);
    }

    /**
     * Applies the rule to real values.
     *
     * @param values f at each of the {@link #nodes()}
     * @return Σ wⱼ f(xⱼ)
     * @throws IllegalArgumentException unless there is one value for each node
     */
    public Complex apply(double[] values) {
        requireOneForEachNode(values);
        double re = 0;
        double im = 0;
        for (int j = 0; j < values.length; j++) {
            re += weightsRe[j] * values[j];
            im += weightsIm[j] * values[j];
        }
        return new Complex(re, im);
    }

    /**
     * Applies the rule to complex values.
     *
     * @param re the real part of f at each of the {@link #nodes()}
     * @param im the imaginary part
     * @return Σ wⱼ f(xⱼ)
     * @throws IllegalArgumentException unless there is one value for each node
     */
    public Complex apply(double[] re, double[] im) {
        requireOneForEachNode(re);
        requireOneForEachNode(im);
        double sumRe = 0;
        double sumIm = 0;
        for (int j = 0; j < re.length; j++) {
            sumRe += weightsRe[j] * re[j] - weightsIm[j] * im[j];
            sumIm += weightsRe[j] * im[j] + weightsIm[j] * re[j];
        }
        return new Complex(sumRe, sumIm);
    }

    private void requireOneForEachNode(double[] values) {
        if (values.length != nodes.length) {
            throw new IllegalArgumentException(
                    "the rule has " + nodes.length + " nodes, but was given " + values.length + " values");
        }
    }
}
