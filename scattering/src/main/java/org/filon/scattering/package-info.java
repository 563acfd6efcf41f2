/**
 * Scattering of a time-harmonic wave by the sound-soft screen from (−1, 0) to (1, 0). Start at {@link
 * org.filon.scattering.Screen}.
 *
 * <p>The time factor is exp(−iωt), and angles are in radians from the x axis. The total field u = uᵢ + uₛ vanishes on
 * the screen. The scattered field is uₛ = −Sφ, where Sφ(p) = (i/4) ∫ H₀⁽¹⁾(k|p − (s, 0)|) φ(s) ds over the screen, and
 * the density φ is ∂u/∂y above the screen less ∂u/∂y below it.
 */
package org.filon.scattering;
