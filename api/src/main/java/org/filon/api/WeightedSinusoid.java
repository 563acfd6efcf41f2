package org.filon.api;

/**
 * The function w(x) (A cos kωx + B sin kωx), as a family of waves {@link WaveFamily#asWeightedSinusoids() declares} it.
 *
 * @param weight w, which does not depend on ω. Only its values and their accuracy are used.
 * @param sinusoid A, B and k
 */
public record WeightedSinusoid(Wave weight, Harmonic sinusoid) {}
