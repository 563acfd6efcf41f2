/**
 * Amplitudes at many frequencies, on several threads and in vector lanes. {@link org.filon.engine.sweep.AdaptiveSweeper}
 * is the way in for a sweep, and {@link org.filon.engine.sweep.matrix.PreparedMesh} for a prepared transform.
 */
package org.filon.engine.sweep;
