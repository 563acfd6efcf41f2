package org.filon.engine.sweep.results;

/**
 * Some rows of a page, with their integrals as a pass has summed them. Each integral is scale · (re + i·im). Its error is
 * |scale| times the one that the pass states for its part of the band.
 */
public record Lanes(int[] rows, double[] omega, double[] re, double[] im, double[] scale, int[] parts) {
    public Lanes(int most) {
        this(new int[most], new double[most], new double[most], new double[most], new double[most], new int[most]);
    }

    public static void multiply(double[] values, double[] factors, int count) {
        for (int k = 0; k < count; k++) {
            values[k] *= factors[k];
        }
    }
}
