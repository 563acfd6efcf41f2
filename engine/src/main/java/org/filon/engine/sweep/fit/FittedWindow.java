package org.filon.engine.sweep.fit;

import java.util.List;

/**
 * A window, with the expansions of the amplitudes that are finite on it.
 *
 * @param carriers those of every expansion; the first is 1
 * @param checks what a frequency must pass for the expansions to hold there
 */
record FittedWindow(Window window, List<Carrier> carriers, List<FittedIntegral> expansions, List<SmoothMap> checks) {}
