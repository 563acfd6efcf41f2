package org.filon.benchmarks;

/** Frequencies in [base, 2 base) that never repeat, so that nothing which depends on ω can be kept between calls. */
final class Frequencies {
    /** Steps of the golden ratio fill an interval evenly, however many are taken. */
    private static final double STEP = 0.6180339887498949;

    private final double base;
    private double share;

    Frequencies(double base) {
        this.base = base;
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
