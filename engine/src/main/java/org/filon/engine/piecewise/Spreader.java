package org.filon.engine.piecewise;

import java.util.Arrays;
import org.filon.api.Interval;
import org.filon.engine.basis.GaussGrid;
import org.filon.engine.support.Interruption;
import org.filon.special.arithmetic.Fma;

/**
 * Spreads a piecewise polynomial p onto a grid of step Δ: bₗ = ∫ p(x) φ(x/Δ − l) dx, for the {@link Window} φ. Gauss rules
 * replace p by point masses. In each cell of the grid φ is a polynomial, so the masses there count only through their power
 * sums. One thread may use an instance.
 */
final class Spreader {
    /** The cells that are spread at once: enough for vector lanes, and few enough for the first-level cache. */
    static final int CELLS = 256;

    /** The grid points that those cells reach. */
    static final int POINTS = CELLS + Window.WIDTH - 1;

    /** A longer segment is cut up, which costs few more points and keeps the rounding of their places small. */
    private static final double MOST_CELLS_IN_A_SEGMENT = 4;

    /** The masses that are summed at once. Longer sums would gather rounding errors. */
    private static final int BATCH = 1024;

    private final PiecewisePolynomial polynomial;
    private final double step;
    private final double fastest;
    private final boolean differentiate;
    private final Segment segment = new Segment();

    /** The masses in hand, from left to right: each one's cell, its t in that cell, and its value and defect. */
    private final int[] cell = new int[2 * BATCH];

    private final double[] place = new double[2 * BATCH];
    private final double[][] masses = new double[2][2 * BATCH];
    private int count;

    /** For the value and the defect, each power of t, and each cell. */
    private final double[][][] sums = new double[2][Window.TERMS][CELLS];

    private final double[] even = new double[CELLS];
    private final double[] odd = new double[CELLS];
    private double origin;
    private double totalMass;

    /**
     * Prepares for frequencies up to the fastest.
     *
     * @param differentiate whether to spread p′, with a point mass for each jump of p, in place of p
     */
    Spreader(PiecewisePolynomial polynomial, double step, double fastest, boolean differentiate) {
        this.polynomial = polynomial;
        this.step = step;
        this.fastest = fastest;
        this.differentiate = differentiate;
    }

    /**
     * Spreads the part of a range that lies in some cells, and returns the sum of the sizes of its masses.
     *
     * @param firstCell the number of the first; cell j runs from jΔ to (j + 1)Δ, and these products must be exact
     * @param grid gets the bₗ of the value and of the defect, from l = firstCell + 1 − w/2 on
     */
    double spread(Interval range, long firstCell, double[][] grid) {
        origin = firstCell * step;
        double from = Math.max(range.from(), origin);
        double end = Math.min(range.to(), (firstCell + CELLS) * step);
        totalMass = 0;
        Knots knots = polynomial.knots();
        int i = knots.intervalAbove(from);
        double value = 0;
        double defect = 0;
        if (differentiate && from > range.from()) {
            int before = knots.intervalBelow(from);
            polynomial.read(before, knots.at(before), from, segment);
            value = Segment.evaluate(segment.value, 1);
            defect = Segment.evaluate(segment.defect, 1);
        }
        while (from < end) {
            double knot = knots.at(i + 1);
            double to = knot < end ? knot : end;
            to = to - from > MOST_CELLS_IN_A_SEGMENT * step ? from + MOST_CELLS_IN_A_SEGMENT * step : to;
            polynomial.read(i, from, to, segment);
            if (differentiate) {
                // Inside an interval, and all along a spline, a jump would be rounding alone.
                if (from == range.from() || (from == knots.at(i) && !polynomial.isCubicSpline())) {
                    addMass(
                            from,
                            Segment.evaluate(segment.value, -1) - value,
                            Segment.evaluate(segment.defect, -1) - defect);
                }
                value = Segment.evaluate(segment.value, 1);
                defect = Segment.evaluate(segment.defect, 1);
                differentiate(segment.value);
                differentiate(segment.defect);
            }
            addSegment(differentiate ? 1 : 0.5 * segment.width());
            from = to;
            i += to == knot ? 1 : 0;
        }
        if (differentiate && end == range.to()) {
            addMass(end, -value, -defect);
        }
        sumPowers();
        convolve(sums[0], grid[0]);
        convolve(sums[1], grid[1]);
        return totalMass;
    }

    private static void differentiate(double[] p) {
        for (int k = 0; k < Segment.TERMS; k++) {
            p[k] = k + 1 < Segment.TERMS ? (k + 1) * p[k + 1] : 0;
        }
    }

    private void addSegment(double measure) {
        double halfWidth = 0.5 * segment.width();
        GaussGrid gauss = GaussRules.of(fastest * halfWidth, polynomial);
        double[] t = gauss.nodes();
        // Counting from the segment's own cell keeps the rounding of a place below an ulp of a few cells.
        int home = (int) ((segment.from - origin) / step);
        double scale = halfWidth / step;
        double shift = (segment.from - (origin + home * step)) / step + scale;
        double[] values = masses[0];
        double[] defects = masses[1];
        int at = count;
        for (int j = t.length - 1; j >= 0; j--, at++) {
            double u = Fma.plain(scale, t[j], shift);
            int offset = Math.min((int) u, CELLS - 1 - home);
            double weight = measure * gauss.gaussWeight(j);
            cell[at] = home + offset;
            place[at] = 2 * (u - offset) - 1;
            values[at] = weight * Segment.evaluate(segment.value, t[j]);
            defects[at] = weight * Segment.evaluate(segment.defect, t[j]);
        }
        count = at;
        totalMass += 2 * measure * Segment.size(segment.value);
        if (count >= BATCH) {
            sumPowers();
        }
    }

    private void addMass(double x, double value, double defect) {
        int home = Math.min(CELLS - 1, (int) ((x - origin) / step));
        cell[count] = home;
        place[count] = 2 * ((x - (origin + home * step)) / step) - 1;
        masses[0][count] = value;
        masses[1][count++] = defect;
        totalMass += Math.abs(value);
    }

    private void sumPowers() {
        Interruption.check();
        for (int start = 0, end = 1; end <= count; end++) {
            if (end == count || cell[end] != cell[start]) {
                sumPowers(masses[0], start, end, sums[0]);
                sumPowers(masses[1], start, end, sums[1]);
                start = end;
            }
        }
        count = 0;
    }

    /** Adds Σ mass · tⁿ over the masses of one cell. Named sums stay in registers, as an array would not. */
    private void sumPowers(double[] mass, int start, int end, double[][] into) {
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
        int j = cell[start];
        into[0][j] += s0;
        into[1][j] += s1;
        into[2][j] += s2;
        into[3][j] += s3;
        into[4][j] += s4;
        into[5][j] += s5;
        into[6][j] += s6;
        into[7][j] += s7;
        into[8][j] += s8;
        into[9][j] += s9;
        into[10][j] += s10;
        into[11][j] += s11;
        into[12][j] += s12;
        into[13][j] += s13;
    }

    /** Turns the power sums into grid values, and clears them. */
    private void convolve(double[][] powers, double[] grid) {
        Arrays.fill(grid, 0);
        for (int l = Window.WIDTH / 2 - 1; l >= 0; l--) {
            combine(Window.piece(l), powers, 0, even);
            combine(Window.piece(l), powers, 1, odd);
            int after = Window.WIDTH / 2 + l;
            int before = Window.WIDTH / 2 - 1 - l;
            for (int j = 0; j < CELLS; j++) {
                grid[j + after] += even[j] + odd[j];
                grid[j + before] += even[j] - odd[j];
            }
        }
        for (double[] power : powers) {
            Arrays.fill(power, 0);
        }
    }

    /** Sums the even or the odd terms in every cell. The JIT vectorises only short loops. */
    private static void combine(double[] c, double[][] powers, int parity, double[] into) {
        Arrays.fill(into, 0);
        addThree(c, powers, parity + 8, into);
        addThree(c, powers, parity + 2, into);
        double c0 = c[parity];
        double[] p0 = powers[parity];
        for (int j = 0; j < CELLS; j++) {
            into[j] = Fma.plain(c0, p0[j], into[j]);
        }
    }

    private static void addThree(double[] c, double[][] powers, int first, double[] into) {
        double c0 = c[first];
        double c1 = c[first + 2];
        double c2 = c[first + 4];
        double[] p0 = powers[first];
        double[] p1 = powers[first + 2];
        double[] p2 = powers[first + 4];
        for (int j = 0; j < CELLS; j++) {
            into[j] = Fma.plain(c0, p0[j], Fma.plain(c1, p1[j], Fma.plain(c2, p2[j], into[j])));
        }
    }
}
