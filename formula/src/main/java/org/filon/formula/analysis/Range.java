package org.filon.formula.analysis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** A range of x, left end first, with the grids on which a formula is looked at. Its ends may be infinite. */
public record Range(double from, double to) {
    /** An infinite range is looked at out to here. */
    static final double FAR = 0x1p200;

    /** The equal steps across a finite range. */
    private static final int STEPS = 32;

    /** A function has died away once it is this small beside its size a hundred times nearer. No usual power does. */
    private static final double DEAD = 1e-18;

    public boolean isFinite() {
        return Double.isFinite(from) && Double.isFinite(to);
    }

    public boolean contains(double x) {
        return from <= x && x <= to;
    }

    public boolean surrounds(double x) {
        return from < x && x < to;
    }

    /** Returns the distance from a point to the end on the side +1 or −1. */
    public double room(double x, int side) {
        return side > 0 ? to - x : x - from;
    }

    /** Returns the point that an infinite range is measured from: zero, or the end that is nearest to it. */
    double origin() {
        return Math.max(from, Math.min(to, 0));
    }

    /** Returns a point inside that is unlikely to be special. */
    public double typical() {
        if (isFinite()) {
            return 0.4531 * from + 0.5469 * to;
        }
        double end = Double.isFinite(from) ? from : Double.isFinite(to) ? to : 0;
        return end + (Double.isFinite(to) ? -0.5469 : 0.5469) * Math.max(1, Math.abs(end));
    }

    /** Returns the range with its infinite ends drawn in to {@link #FAR}. */
    Range bounded() {
        return new Range(Math.max(from, Math.min(-FAR, 2 * to)), Math.min(to, Math.max(FAR, 2 * from)));
    }

    /** Returns points that are evenly spaced, and geometric towards the ends, zero and infinity; with extra ones, in order. */
    double[] grid(double... extra) {
        DoubleStream.Builder points = DoubleStream.builder();
        Arrays.stream(extra).forEach(points::add);
        double unit = isFinite() ? 0.5 * to - 0.5 * from : Math.max(1, Math.abs(origin()));
        if (isFinite()) {
            Arrays.stream(even(STEPS)).forEach(points::add);
        } else {
            // The steps are shortest at everyday scales.
            for (double distance = 0x1p-8; distance <= FAR; distance *= distance < 0x1p24 ? 2 : 16) {
                points.add(origin() + distance).add(origin() - distance);
            }
        }
        for (double centre : surrounds(0) ? new double[] {from, 0, to} : new double[] {from, to}) {
            points.add(centre);
            for (double distance = unit / STEPS; distance > 0x1p-64 * unit; distance /= 16) {
                if (distance > 16 * Math.ulp(centre)) {
                    points.add(centre + distance).add(centre - distance);
                }
            }
        }
        return within(points.build().toArray());
    }

    /** Returns the ends of so many equal steps across a finite range. */
    double[] even(int steps) {
        double[] points = new double[steps + 1];
        Arrays.setAll(points, k -> from * ((steps - k) / (double) steps) + to * (k / (double) steps));
        return points;
    }

    /** Returns the finite ones of some points that lie in the range, in order and each once. */
    public double[] within(double... points) {
        double[] sorted = points.clone();
        Arrays.sort(sorted);
        int count = 0;
        for (double x : sorted) {
            if (Double.isFinite(x) && contains(x) && (count == 0 || x != sorted[count - 1])) {
                sorted[count++] = x + 0.0;
            }
        }
        return Arrays.copyOf(sorted, count);
    }

    /** Returns the range with each infinite end drawn in to where a modulus has died away, if it does. */
    Range whileAlive(DoubleUnaryOperator modulus, double... landmarks) {
        if (isFinite()) {
            return this;
        }
        double[] grid = grid(landmarks);
        return new Range(
                Double.isFinite(from) ? from : reach(modulus, grid, -1),
                Double.isFinite(to) ? to : reach(modulus, grid, 1));
    }

    private double reach(DoubleUnaryOperator modulus, double[] grid, int side) {
        double[] distances = Arrays.stream(grid)
                .map(x -> side * (x - origin()))
                .filter(distance -> distance > 0)
                .sorted()
                .toArray();
        double[] sizes = new double[distances.length];
        int lastAlive = -1;
        for (int j = 0; j < sizes.length; j++) {
            sizes[j] = modulus.applyAsDouble(origin() + side * distances[j]);
            boolean alive = sizes[j] != 0;
            for (int k = j - 1; k >= 0 && 100 * distances[k] >= distances[j]; k--) {
                alive &= !(sizes[j] < DEAD * sizes[k]);
            }
            lastAlive = alive ? j : lastAlive;
        }
        boolean known = lastAlive >= 0 && lastAlive + 1 < sizes.length;
        return known ? origin() + side * distances[lastAlive + 1] : side * Double.POSITIVE_INFINITY;
    }
}
