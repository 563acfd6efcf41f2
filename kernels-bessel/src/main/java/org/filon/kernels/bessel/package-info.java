/** The kernels J(ωx), Y(ωx) and j(ωx) of real order, and exp(iω cos x), whose moments are Bessel functions. */
package org.filon.kernels.bessel;
