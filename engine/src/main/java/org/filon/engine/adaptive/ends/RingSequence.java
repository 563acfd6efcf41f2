package org.filon.engine.adaptive.ends;

import org.filon.api.Complex;
import org.jspecify.annotations.Nullable;

/** Something that is known on each ring, and whose {@link LinearPrediction} gives the integral beyond the rings. */
interface RingSequence {
    /** Returns a ring's vector, or null if it has none. */
    double @Nullable [] term(int ring);

    /** Returns the error of one entry of that vector. */
    double noise(int ring);

    /** How many rings must be fitted together to determine this many weights. */
    int ringsToFit(int order);

    /** Returns the integral beyond a ring, if the later terms follow these weights; NaN if it then diverges. */
    Complex beyond(int ring, double[] weights);

    /** Returns what the errors of the kernel add to such a value. */
    double errorOfKernel(Complex value);
}
