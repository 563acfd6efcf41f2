package org.filon.search;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The frequencies of a sweep, and the rows of it that are judged. They have at most 24 bits, so that their products with
 * the constants of an angle are exact.
 */
record Grid(double[] omegas, int[] rows) {
    /** {@return an even or logarithmic grid, with enough frequencies for a sweep to fit them} */
    static Grid within(Known.Band band, int judged, Dice dice) {
        int count = dice.integer(100, 160);
        // Half of the grids start low, where neither a wave nor its amplitude dominates.
        double latest = band.highest() / 4;
        double first = dice.magnitude(band.lowest(), dice.chance(0.5) ? latest : Math.min(latest, 10));
        double last = Math.min(band.highest(), first * dice.magnitude(4, 1000));
        double step = Dice.rounded((last - first) / count, 6);
        boolean even = dice.chance(0.5);
        double[] omegas = IntStream.range(0, count)
                .mapToDouble(k -> even ? first + k * step : first * Math.pow(last / first, (double) k / count))
                .map(omega -> Dice.rounded(omega, 24))
                .toArray();
        int stride = count / judged;
        return new Grid(
                omegas,
                IntStream.range(0, judged)
                        .map(k -> k * stride + dice.integer(0, stride - 1))
                        .toArray());
    }

    double[] judged() {
        return Arrays.stream(rows).mapToDouble(row -> omegas[row]).toArray();
    }

    /** {@return the grid of the judged frequencies alone} */
    Grid few() {
        return new Grid(judged(), IntStream.range(0, rows.length).toArray());
    }

    @Override
    public String toString() {
        return omegas.length + " frequencies from " + omegas[0] + " to " + omegas[omegas.length - 1];
    }
}
