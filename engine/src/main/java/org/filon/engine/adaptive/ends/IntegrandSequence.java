package org.filon.engine.adaptive.ends;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.jspecify.annotations.Nullable;

/**
 * Predicts the product f·h. Let S_k be the integral with a {@link SmoothCutoff} across ring k. A ring's term is S_k −
 * S_{k−1} and the two bumps, none of which sees the waves.
 */
record IntegrandSequence(List<Ring> rings, MeshIntegrand integrand, boolean rightwards) implements RingSequence {
    /** The bound on the rounding of a window is about this many times its usual size. */
    private static final double CAUTION = 16;

    /** The numbers in a term of a real problem. */
    private static final int WINDOWS = 3;

    SmoothCutoff cutoff(int ring) {
        return rings.get(ring).cutoff(integrand, rightwards);
    }

    /** Returns S_k less the sum of the whole rings up to k. */
    Complex faded(int ring) {
        return cutoff(ring).step().minus(rings.get(ring).value());
    }

    /** Returns S_k − S_{k−1}. */
    Complex increment(int ring) {
        return cutoff(ring).step().minus(faded(ring - 1));
    }

    @Override
    public double @Nullable [] term(int ring) {
        if (ring == 0) {
            return null;
        }
        Complex increment = increment(ring);
        Complex even = cutoff(ring).even();
        Complex odd = cutoff(ring).odd();
        return new double[] {increment.re(), increment.im(), even.re(), even.im(), odd.re(), odd.im()};
    }

    @Override
    public double noise(int ring) {
        return (cutoff(ring).rounding() + cutoff(ring - 1).rounding()) / CAUTION;
    }

    @Override
    public int ringsToFit(int order) {
        return order / WINDOWS + 1;
    }

    @Override
    public Complex beyond(int ring, double[] weights) {
        if (!LinearPrediction.converges(weights, 1)) {
            return Remainder.NO_VALUE;
        }
        Complex[] recent = new Complex[weights.length];
        Arrays.setAll(recent, i -> increment(ring - i));
        return faded(ring).plus(LinearPrediction.sum(weights, 1, recent));
    }

    @Override
    public double errorOfKernel(Complex value) {
        // The rings' own errors include those of their moments.
        return 0;
    }
}
