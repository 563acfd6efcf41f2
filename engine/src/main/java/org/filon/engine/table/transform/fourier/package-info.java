/** Piecewise polynomials against sinusoids, by a non-uniform FFT or by direct sums. Start at {@link org.filon.engine.table.transform.fourier.SinusoidSums}. */
package org.filon.engine.table.transform.fourier;
