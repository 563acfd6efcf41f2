package org.filon.engine.adaptive;

/**
 * An integral as the samples in hand give it, before any tolerance is applied.
 *
 * @param fixed the part of its error that no more samples would remove
 * @param reducible the rest
 * @param remainder the size, with its error, of what was added for the parts of the range that no panel covers
 */
public record Approximation(double re, double im, double fixed, double reducible, double remainder) {
    /** Stands for an integral of which nothing is known, or that has no value. */
    public static final Approximation NONE =
            new Approximation(Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN);
}
