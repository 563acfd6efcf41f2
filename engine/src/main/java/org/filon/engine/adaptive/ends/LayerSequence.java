package org.filon.engine.adaptive.ends;

import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/** Something that is known on each layer, and whose {@link LinearPrediction} gives the integral beyond the layers. */
interface LayerSequence {
    /** Returns a layer's vector, or null if it has none. */
    double @Nullable [] term(int layer);

    /** Returns the error of one entry of that vector. */
    double noise(int layer);

    /** How many layers must be fitted together to determine this many weights. */
    int layersToFit(int order);

    /** Returns the integral beyond a layer, if the later terms follow these weights. */
    Tail beyond(int layer, double[] weights);

    /** An integral beyond the layers, with what the errors of the kernel add to it. */
    record Tail(Complex value, double errorOfKernel) {
        static final Tail DIVERGES = new Tail(Doubles.NOT_A_NUMBER, Double.NaN);
    }
}
