/**
 * Kernels exp(iωg(x)) with a real phase g. The sinusoids and the monomials have closed forms. A polynomial is cut into
 * pieces that a change of variable turns into those, and any other phase is first replaced by local polynomials.
 */
package org.filon.kernels.polynomial;
