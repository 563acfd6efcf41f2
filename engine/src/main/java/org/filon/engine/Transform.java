package org.filon.engine;

import java.util.List;
import java.util.Objects;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.adaptive.amplitude.Source;
import org.filon.engine.sweep.results.SweepResults;
import org.jspecify.annotations.Nullable;

/**
 * An integral transform with its kernel, range, frequencies and nodes fixed, for a loop that applies it to many amplitudes.
 * Each application costs about a product of a matrix and a vector, and gives error estimates. Immutable, and safe to share
 * between threads; get one from {@link Filon#transform}.
 *
 * <p>The nodes are never refined. Where they do not resolve an amplitude, the estimate says so, and the status is
 * {@link Status#BUDGET}, or {@link Status#ROUNDOFF} on a table's grid. A feature that falls between them is not seen.
 */
public final class Transform {
    private final double[] nodes;
    private final Product product;
    private final boolean reversed;

    /** Integrates from left to right, given finite values at the nodes. */
    interface Product {
        List<SweepResults> apply(double[] re, double @Nullable [] im);
    }

    Transform(double[] nodes, Product product, boolean reversed) {
        this.nodes = nodes;
        this.product = product;
        this.reversed = reversed;
    }

    /** {@return the points at which the amplitude is needed, in a new array} */
    public double[] nodes() {
        return nodes.clone();
    }

    /**
     * Transforms a real amplitude.
     *
     * @param values its value at each of the {@link #nodes}
     * @return the integrals at the frequencies; their count of evaluations is zero
     * @throws IllegalArgumentException if there is not one finite value for each node
     */
    public Spectrum apply(double[] values) {
        return apply(values, null, 0);
    }

    /** {@return the transform of a complex amplitude, given as for {@link #apply(double[])} by its two parts} */
    public Spectrum apply(double[] re, double[] im) {
        return apply(re, Objects.requireNonNull(im, "im"), 0);
    }

    /** {@return the transform of an amplitude, which is evaluated at the nodes and must be finite there} */
    public Spectrum apply(Amplitude f) {
        Source source = f.source();
        double[] re = new double[nodes.length];
        double[] im = new double[nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            Complex value = source.at(nodes[j]);
            re[j] = value.re();
            im[j] = value.im();
        }
        return apply(re, source.parts() == 1 ? null : im, nodes.length);
    }

    private Spectrum apply(double[] re, double @Nullable [] im, int evaluations) {
        requireValues(re);
        if (im != null) {
            requireValues(im);
        }
        return new Spectrum(product.apply(re, im), reversed, evaluations);
    }

    private void requireValues(double[] values) {
        if (values.length != nodes.length) {
            throw new IllegalArgumentException(
                    "the transform has " + nodes.length + " nodes, but was given " + values.length + " values");
        }
        for (int j = 0; j < values.length; j++) {
            if (!Double.isFinite(values[j])) {
                throw new IllegalArgumentException(
                        "the value at node " + j + ", x = " + nodes[j] + ", must be finite, not " + values[j]);
            }
        }
    }
}
