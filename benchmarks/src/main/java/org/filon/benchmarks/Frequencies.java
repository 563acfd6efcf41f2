package org.filon.benchmarks;

import java.util.Arrays;
import java.util.function.Supplier;

/** Frequencies in [base, 2 base) that never repeat, so that nothing which depends on ω can be kept between calls. */
final class Frequencies {
    /** Steps of the golden ratio fill an interval evenly, however many are taken. */
    private static final double STEP = 0.6180339887498949;

    private final double base;
    private double share;

    Frequencies(double base) {
        this.base = base;
    }

    /** Gives numbers in constant ratio, with exactly these ends. */
    static double[] logarithmic(double first, double last, int count) {
        double[] grid = new double[count];
        Arrays.setAll(grid, index -> first * Math.pow(last / first, (double) index / (count - 1)));
        grid[count - 1] = last;
        return grid;
    }

    /** Gives a grid again and again, each time lowered by another share of up to three per cent. */
    static Supplier<double[]> shifting(double[] grid) {
        Frequencies shares = new Frequencies(1);
        double[] shifted = new double[grid.length];
        return () -> {
            double factor = 1 - 0.03 * shares.nextShare();
            Arrays.setAll(shifted, index -> factor * grid[index]);
            return shifted;
        };
    }

    double next() {
        return base * (1 + nextShare());
    }

    /** Fills an array with equally spaced frequencies, shifted anew at each call. */
    double[] nextGrid(double[] omegas) {
        double spacing = base / omegas.length;
        double omega = base + spacing * nextShare();
        for (int index = 0; index < omegas.length; index++, omega += spacing) {
            omegas[index] = omega;
        }
        return omegas;
    }

    private double nextShare() {
        share += STEP;
        share -= share >= 1 ? 1 : 0;
        return share;
    }
}
