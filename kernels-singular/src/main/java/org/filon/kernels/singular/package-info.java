/**
 * Kernels w(x) exp(iωx) with a singular weight w. Near a singular point their moments come from the ODE, started by
 * closed forms. Away from it the weight is a smooth factor of a sinusoid.
 */
package org.filon.kernels.singular;
