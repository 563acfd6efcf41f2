/** The moments of a mesh at many frequencies, as a matrix. They serve the nodes of fits, and {@link org.filon.engine.sweep.matrix.PreparedMesh prepared transforms}. */
package org.filon.engine.sweep.matrix;
