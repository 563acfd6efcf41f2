package org.filon.api;

/**
 * The function A cos kx + B sin kx, as a wave {@link Wave#asSinusoid() declares} it. All four numbers are taken as exact.
 *
 * @param cosinePart A
 * @param sinePart B
 * @param rate k, rounded to a double
 * @param rateLow what the rounding left of k; zero unless k is an exact sum or product, such as ω(1 + β)
 */
public record Harmonic(Complex cosinePart, Complex sinePart, double rate, double rateLow) {}
