package org.filon.engine.adaptive.ends;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.jspecify.annotations.Nullable;

/**
 * Predicts the product f·h. Let S_k be the integral with a {@link SmoothCutoff} across layer k. A layer's term is S_k −
 * S_{k−1} and the two bumps, none of which sees the waves.
 */
record IntegrandSequence(List<Layer> layers, MeshIntegrand integrand, boolean rightwards) implements LayerSequence {
    /** The bound on the rounding of a window is about this many times its usual size. */
    private static final double CAUTION = 16;

    /** The numbers in a term of a real problem. */
    private static final int WINDOWS = 3;

    SmoothCutoff cutoff(int layer) {
        return layers.get(layer).cutoff(integrand, rightwards);
    }

    /** Returns S_k less the sum of the whole layers up to k. */
    Complex faded(int layer) {
        return cutoff(layer).step().minus(layers.get(layer).value());
    }

    /** Returns S_k − S_{k−1}. */
    Complex increment(int layer) {
        return cutoff(layer).step().minus(faded(layer - 1));
    }

    @Override
    public double @Nullable [] term(int layer) {
        if (layer == 0) {
            return null;
        }
        Complex increment = increment(layer);
        Complex even = cutoff(layer).even();
        Complex odd = cutoff(layer).odd();
        return new double[] {increment.re(), increment.im(), even.re(), even.im(), odd.re(), odd.im()};
    }

    @Override
    public double noise(int layer) {
        return (cutoff(layer).rounding() + cutoff(layer - 1).rounding()) / CAUTION;
    }

    @Override
    public int layersToFit(int order) {
        return order / WINDOWS + 1;
    }

    @Override
    public Tail beyond(int layer, double[] weights) {
        if (!LinearPrediction.converges(weights, 1)) {
            return Tail.DIVERGES;
        }
        Complex[] recent = new Complex[weights.length];
        Arrays.setAll(recent, i -> increment(layer - i));
        // The layers' own errors include those of their moments.
        return new Tail(faded(layer).plus(LinearPrediction.sum(weights, 1, recent)), 0);
    }
}
