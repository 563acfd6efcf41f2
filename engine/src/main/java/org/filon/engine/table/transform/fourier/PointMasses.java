package org.filon.engine.table.transform.fourier;

import org.filon.engine.table.segment.GaussMasses;
import org.filon.special.numerics.Fma;

/**
 * Spreads point masses onto a lattice: bₗ = Σ mass · φ(u − l), for the {@link FftWindow} φ and positions u in steps. In each cell φ
 * is a polynomial, so the masses there count only through their power sums. One thread may use an instance.
 */
final class PointMasses {
    /** The masses that are summed at once. Longer sums would gather rounding errors. */
    private static final int BATCH = 512;

    /** The bₗ of the value and of the defect in turn, from l = 1 − w/2 on. */
    private final double[] grid;

    private final int cells;

    /** The masses in hand, from left to right: each one's cell, its t in that cell, and its value and defect. */
    private final int[] cell = new int[2 * BATCH];

    private final double[] place = new double[2 * BATCH];
    private final double[] values = new double[2 * BATCH];
    private final double[] defects = new double[2 * BATCH];
    private int count;

    PointMasses(int cells) {
        this.cells = cells;
        grid = new double[2 * (cells + FftWindow.WIDTH - 1)];
    }

    /** Returns the grid with all masses so far. The caller may add to it or clear it. */
    double[] flush() {
        for (int start = 0, end = 1; end <= count; end++) {
            if (end == count || cell[end] != cell[start]) {
                spread(values, start, end, 2 * cell[start]);
                spread(defects, start, end, 2 * cell[start] + 1);
                start = end;
            }
        }
        count = 0;
        return grid;
    }

    /** Adds a mass at a few steps beyond the left end of a cell. One that rounding puts outside joins the nearest cell. */
    void add(int home, double u, double value, double defect) {
        int offset = Math.min((int) u, cells - 1 - home);
        cell[count] = home + offset;
        place[count] = 2 * (u - offset) - 1;
        values[count] = value;
        defects[count++] = defect;
    }

    /**
     * Adds the first masses of a segment.
     *
     * @param start its left end, in steps beyond that of a cell
     * @param length its length in steps
     */
    void add(GaussMasses masses, int points, int home, double start, double length) {
        double half = 0.5 * length;
        for (int j = points - 1; j >= 0; j--) {
            add(home, Fma.plain(half, masses.t[j], start + half), masses.value[j], masses.defect[j]);
        }
        makeRoom();
    }

    /** Leaves room for another segment's masses. */
    void makeRoom() {
        if (count >= BATCH) {
            flush();
        }
    }

    /** Spreads the masses of one cell. Its sums Σ mass · tⁿ have names so as to stay in registers. */
    private void spread(double[] mass, int start, int end, int at) {
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = 0;
        double s5 = 0;
        double s6 = 0;
        double s7 = 0;
        double s8 = 0;
        double s9 = 0;
        double s10 = 0;
        double s11 = 0;
        double s12 = 0;
        double s13 = 0;
        for (int k = start; k < end; k++) {
            double t = place[k];
            double term = mass[k];
            s0 += term;
            s1 += term *= t;
            s2 += term *= t;
            s3 += term *= t;
            s4 += term *= t;
            s5 += term *= t;
            s6 += term *= t;
            s7 += term *= t;
            s8 += term *= t;
            s9 += term *= t;
            s10 += term *= t;
            s11 += term *= t;
            s12 += term *= t;
            s13 += term * t;
        }
        for (int l = 0; l < FftWindow.WIDTH / 2; l++) {
            double[] c = FftWindow.piece(l);
            double odd = Fma.plain(c[7], s7, Fma.plain(c[9], s9, Fma.plain(c[11], s11, c[13] * s13)));
            double even = Fma.plain(c[6], s6, Fma.plain(c[8], s8, Fma.plain(c[10], s10, c[12] * s12)));
            odd = Fma.plain(c[1], s1, Fma.plain(c[3], s3, Fma.plain(c[5], s5, odd)));
            even = Fma.plain(c[0], s0, Fma.plain(c[2], s2, Fma.plain(c[4], s4, even)));
            grid[at + FftWindow.WIDTH + 2 * l] += even + odd;
            grid[at + FftWindow.WIDTH - 2 - 2 * l] += even - odd;
        }
    }
}
