package org.filon.kernels.bessel;

import java.util.List;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.api.Wave;
import org.filon.special.Sinusoid;

/** When a panel may be handed over as a sinusoid times an envelope. */
final class Envelopes {
    /** With its ends in this ratio, a panel resolves a factor that is singular at 0 by 33 Chebyshev points. */
    static final double END_RATIO = 4.01;

    /** The largest change of a factor's logarithm, phase included, across a panel that is handed over. */
    static final double VARIATION = 12;

    static final Wave CONSTANT = Sinusoid.exponential(0, 0);

    /** Not far below this, a factor's samples are subnormal, and too noisy for any polynomial to resolve. */
    private static final double UNDERFLOW = 1e-303;

    private Envelopes() {}

    /**
     * Hands over a panel on which h has all but underflowed, as a constant with no certain digit. It serves waves that
     * are monotone in size wherever they are that small.
     *
     * @return one piece, or none if h is larger at either end
     */
    static List<Piece> underflowed(DoubleFunction<Complex> h, Interval panel) {
        double atEnd = h.apply(panel.to()).abs();
        double bound = atEnd < UNDERFLOW ? Math.max(atEnd, h.apply(panel.from()).abs()) : atEnd;
        return bound < UNDERFLOW
                ? List.of(Piece.of(CONSTANT, panel)
                        .withFactor(offset -> Complex.real(bound))
                        .withAccuracy(2))
                : List.of();
    }
}
