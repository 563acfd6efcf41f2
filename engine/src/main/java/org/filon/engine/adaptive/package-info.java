/**
 * Adaptive Filon quadrature: interpolants summed against moments, with error estimates that decide what to refine.
 * {@link org.filon.engine.adaptive.Integrator} is the way in.
 */
package org.filon.engine.adaptive;
