/** Fits of an integral across bands of frequencies, from its values at a few. Start at {@link org.filon.engine.sweep.fit.BandFits}. */
package org.filon.engine.sweep.fit;
