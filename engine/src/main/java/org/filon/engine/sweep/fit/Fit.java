package org.filon.engine.sweep.fit;

import java.util.List;

/** A way of finding the envelopes of some carriers on a band, from the integral at a few nodes. */
sealed interface Fit permits Interpolation, Regression {
    List<Carrier> carriers();

    /** The frequencies at which the integral is needed, in decreasing order of size. */
    double[] nodes();

    /**
     * Fits the values at the nodes, and may overwrite them.
     *
     * @param noise how large their errors may be
     */
    Envelopes fit(double[] re, double[] im, double noise);

    /**
     * The Chebyshev series, in the band's t, of each carrier's envelope.
     *
     * @param error how far the sum may be, anywhere in the band, from the function that the nodes sample
     */
    record Envelopes(double[][] re, double[][] im, double error) {}
}
