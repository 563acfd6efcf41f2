/** Amplitudes known only by samples: their cubic spline, its error, and its integrals against a kernel. */
package org.filon.engine.spline;
