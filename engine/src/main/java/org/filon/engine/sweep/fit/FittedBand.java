package org.filon.engine.sweep.fit;

import java.util.List;

/**
 * A band, with the fits of the amplitudes that are finite on it.
 *
 * @param carriers those of every integral; the first is 1
 * @param checks what a frequency must pass for the fits to hold there
 */
record FittedBand(Band band, List<Carrier> carriers, List<FittedIntegral> fits, List<SmoothnessCheck> checks) {}
