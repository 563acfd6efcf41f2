package org.filon.engine.spline;

import java.util.Arrays;

/** The increasing abscissae of the samples. Interval i runs from knot i to knot i + 1. */
final class Knots {
    private final double[] x;

    Knots(double[] x) {
        this.x = x;
    }

    int count() {
        return x.length;
    }

    double at(int i) {
        return x[i];
    }

    double width(int i) {
        return x[i + 1] - x[i];
    }

    /** Returns the first interval that holds points above this one, or the last if there is none. */
    int intervalAbove(double point) {
        int place = search(point);
        return Math.min(place >= 0 ? place : -place - 2, x.length - 2);
    }

    /** Returns the last interval that holds points below this one, which is above the first knot. */
    int intervalBelow(double point) {
        int place = search(point);
        return place >= 0 ? place - 1 : -place - 2;
    }

    /** Maps a point to the t that runs from −1 to 1 across interval i, exactly at the ends. */
    double local(int i, double point) {
        return ((point - x[i]) + (point - x[i + 1])) / width(i);
    }

    /** The search tells −0 from 0, so neither the knots nor the point may be −0. */
    private int search(double point) {
        return Arrays.binarySearch(x, point + 0.0);
    }
}
