package org.filon.engine.spline;

import org.filon.engine.piecewise.Knots;

/**
 * Newton's form of the polynomial through the samples nearest to an interval, in the t that runs from −1 to 1 across it.
 * The nodes are the interval's ends, and then samples from the two sides in turn. One thread may use an instance.
 */
final class Stencil {
    static final int MOST_NODES = 10;

    /** The fewest nodes that show both the quintic and two terms beyond it. */
    static final int ENOUGH_NODES = 8;

    /**
     * Nodes lie at least this part of the interval's width apart, and samples between them are passed over. Where the step
     * grows suddenly, a polynomial through a dense cluster would carry its noise across the wide interval, magnified by the
     * ratio of the steps to the power of its degree.
     */
    private static final double LEAST_GAP = 0.25;

    /** Where no sample is passed over, this many intervals share one table of divided differences. */
    private static final int TILE = 128;

    /** The table's unit of length must be within this factor of an interval's, or its differences could leave the doubles. */
    private static final double WIDEST_SCALING = 0x1p16;

    private static final int REACH = MOST_NODES / 2 - 1;

    final double[] nodes = new double[MOST_NODES];

    /** The coefficient of (t − t₀) ⋯ (t − tₖ₋₁), for k from 1 on. */
    final double[] coefficients = new double[MOST_NODES];

    int size;

    private final Knots knots;
    private final double[] y;
    private final double[][] differences;
    private int firstInTable = -TILE - MOST_NODES;
    private double unit;

    Stencil(Knots knots, double[] y) {
        this.knots = knots;
        this.y = y;
        differences = new double[MOST_NODES][y.length < MOST_NODES ? 0 : Math.min(y.length, TILE + MOST_NODES - 1)];
    }

    /** Moves to interval i. */
    void moveTo(int i) {
        if (!(isRegular(i) && readTable(i))) {
            double gap = LEAST_GAP * knots.width(i);
            while (gather(i, gap) < Math.min(ENOUGH_NODES, y.length)) {
                gap *= LEAST_GAP;
            }
            for (int level = 1; level < size; level++) {
                for (int k = size - 1; k >= level; k--) {
                    coefficients[k] = (coefficients[k] - coefficients[k - 1]) / (nodes[k] - nodes[k - level]);
                }
            }
        }
    }

    private boolean isRegular(int i) {
        if (i < REACH || i + 1 + REACH >= y.length) {
            return false;
        }
        double gap = LEAST_GAP * knots.width(i);
        for (int j = i - REACH; j <= i + REACH; j++) {
            if (knots.width(j) < gap) {
                return false;
            }
        }
        return true;
    }

    private boolean readTable(int i) {
        if (i - REACH >= firstInTable + TILE) {
            fillTable(i - REACH, 0.5 * knots.width(i));
        }
        double halfWidth = 0.5 * knots.width(i);
        double scaling = halfWidth / unit;
        double inverse = 1 / halfWidth;
        double power = 1;
        size = MOST_NODES;
        nodes[0] = -1;
        for (int k = 1; k < MOST_NODES; k++) {
            power *= scaling;
            coefficients[k] = power * differences[k][i - k / 2 - firstInTable];
            nodes[k] = k % 2 == 0
                    ? (knots.at(i - k / 2) - knots.at(i)) * inverse - 1
                    : (knots.at(i + 1 + k / 2) - knots.at(i + 1)) * inverse + 1;
        }
        return scaling < WIDEST_SCALING
                && scaling > 1 / WIDEST_SCALING
                && Double.isFinite(coefficients[MOST_NODES - 1] * inverse);
    }

    private void fillTable(int first, double length) {
        firstInTable = first;
        unit = length;
        int count = Math.min(differences[0].length, y.length - first);
        System.arraycopy(y, first, differences[0], 0, count);
        for (int level = 1; level < MOST_NODES; level++) {
            double[] lower = differences[level - 1];
            double[] row = differences[level];
            for (int j = 0; j < count - level; j++) {
                row[j] = (lower[j + 1] - lower[j]) * (unit / (knots.at(first + j + level) - knots.at(first + j)));
            }
        }
    }

    /** Lists nodes that are at least a gap apart, with their values, and returns how many there are. */
    private int gather(int i, double gap) {
        int left = i;
        int right = i + 1;
        for (size = 0; size < MOST_NODES && (left >= 0 || right < y.length); size++) {
            boolean onLeft = right == y.length || (size % 2 == 0 && left >= 0);
            int j = onLeft ? left : right;
            nodes[size] = knots.local(i, knots.at(j));
            coefficients[size] = y[j] - y[i];
            if (onLeft) {
                left = below(j, knots.at(j) - gap);
            } else {
                right = above(j, knots.at(j) + gap);
            }
        }
        return size;
    }

    /** Returns the last sample before j that is not above a point, or −1. */
    private int below(int j, double point) {
        return j == 0 || knots.at(j - 1) <= point ? j - 1 : point < knots.at(0) ? -1 : knots.intervalAbove(point);
    }

    /** Returns the first sample after j that is not below a point, or the number of samples. */
    private int above(int j, double point) {
        if (j + 1 == y.length || knots.at(j + 1) >= point) {
            return j + 1;
        }
        return point > knots.at(y.length - 1) ? y.length : knots.intervalBelow(point) + 1;
    }
}
