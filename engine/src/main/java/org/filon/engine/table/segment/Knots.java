package org.filon.engine.table.segment;

import java.util.Arrays;

/** The increasing points at which a piecewise polynomial changes. Interval i runs from knot i to knot i + 1. */
public final class Knots {
    private final double[] x;

    /** Keeps the array, in which no number may be −0. */
    public Knots(double[] x) {
        this.x = x;
    }

    public int count() {
        return x.length;
    }

    public double at(int i) {
        return x[i];
    }

    public double width(int i) {
        return x[i + 1] - x[i];
    }

    /** Returns the first interval that holds points above this one, or the last if there is none. */
    public int intervalAbove(double point) {
        int place = search(point);
        return Math.min(place >= 0 ? place : -place - 2, x.length - 2);
    }

    /** Returns the last interval that holds points below this one, which is above the first knot. */
    public int intervalBelow(double point) {
        int place = search(point);
        return place >= 0 ? place - 1 : -place - 2;
    }

    /** Maps a point to the t that runs from −1 to 1 across interval i, exactly at the ends. */
    public double local(int i, double point) {
        return ((point - x[i]) + (point - x[i + 1])) / width(i);
    }

    /** The search tells −0 from 0, so neither the knots nor the point may be −0. */
    private int search(double point) {
        return Arrays.binarySearch(x, point + 0.0);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Knots knots && Arrays.equals(x, knots.x);
    }

    @Override
    public int hashCode() {
        return 31 * x.length + Double.hashCode(x[x.length / 2]);
    }
}
