package org.filon.engine.moments.wkb;

import org.filon.api.Complex;

/**
 * An oscillation exp(iθ(t)) on a part, where θ is real, smooth and not linear. θ itself may be too large for a double to
 * hold to a radian. So it is known by its derivative, and by the oscillation's values at the ends, which come from the
 * wave and are as exact as it is.
 *
 * @param rate θ′ at the nodes
 * @param rateError the error of θ′
 * @param phaseError the error that ∫ θ′ has inside the part
 * @param left exp(iθ(−1))
 * @param right exp(iθ(1))
 * @param endError the error of those two
 */
record PhaseFunction(
        double[] rate, double rateError, double phaseError, Complex left, Complex right, double endError) {}
