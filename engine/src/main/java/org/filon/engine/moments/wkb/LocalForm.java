package org.filon.engine.moments.wkb;

import java.util.function.Function;
import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;

/**
 * A way to write one factor as a sum of modes on one part.
 *
 * @param turns the κ of a sinusoid exp(iκt) that is as hard to resolve as the envelopes' own oscillation
 * @param leastDegree the degree of a grid that the envelopes need, whatever their turns
 * @param modes gives the modes at any nodes of the part
 */
record LocalForm(double turns, int leastDegree, Function<Nodes, Modes> modes) {
    /** The degree that a constant envelope gets. */
    static final int CONSTANT = 8;

    /** The degree for an envelope of which nothing is known, except that it is smooth. */
    static final int SMOOTH = 32;

    /** The form of a factor that has no finite values. */
    static final LocalForm NOT_FINITE = constant(Doubles.NOT_A_NUMBER);

    static LocalForm constant(Complex value) {
        return new LocalForm(0, CONSTANT, nodes -> Modes.of(value));
    }
}
