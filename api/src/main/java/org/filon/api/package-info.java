/**
 * What a kernel's author implements. Filon computes ∫ f(x) h(x) dx by interpolating the amplitude f in a basis φₙ and
 * summing the coefficients against the moments σₙ = ∫ φₙ h of the kernel h.
 *
 * <p>Only {@link org.filon.api.OscillatoryKernel} is required. {@link org.filon.api.MomentRecurrence} and
 * {@link org.filon.api.InitialMomentProvider} replace the engine's defaults, for speed. Every implementation must be
 * safe to call from several threads.
 */
package org.filon.api;
