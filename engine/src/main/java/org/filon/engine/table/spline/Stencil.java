package org.filon.engine.table.spline;

import org.filon.engine.table.segment.Knots;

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
    private static final int ROW = TILE + MOST_NODES - 1;

    final double[] nodes = new double[MOST_NODES];

    /** The coefficient of (t − t₀) ⋯ (t − tₖ₋₁), for k from 1 on. */
    final double[] coefficients = new double[MOST_NODES];

    int size;

    private final Knots knots;
    private final double[] y;

    /** One row for each order. */
    private final double[] differences;

    private int firstInTable = -TILE - MOST_NODES;
    private double inverseUnit;

    Stencil(Knots knots, double[] y) {
        this.knots = knots;
        this.y = y;
        differences = new double[y.length < MOST_NODES ? 0 : MOST_NODES * ROW];
    }

    /** Moves to interval i, on plain axes. Nodes come closer together where there would not be enough otherwise. */
    void moveTo(int i) {
        if (!readTable(i)) {
            double gap = LEAST_GAP;
            while (gather(i, gap, Axes.PLAIN) < Math.min(ENOUGH_NODES, y.length) && gap > 0) {
                gap *= LEAST_GAP;
            }
            divide();
        }
    }

    /** Moves to interval i on any axes, and returns whether there are enough nodes on them. */
    boolean moveTo(int i, Axes axes) {
        gather(i, LEAST_GAP, axes);
        divide();
        return size >= ENOUGH_NODES;
    }

    private void divide() {
        for (int level = 1; level < size; level++) {
            for (int k = size - 1; k >= level; k--) {
                coefficients[k] = (coefficients[k] - coefficients[k - 1]) / (nodes[k] - nodes[k - level]);
            }
        }
    }

    /** Whether the interval has no node beyond it on one side. */
    boolean isOneSided() {
        return size < 4 || nodes[2] > 0 || nodes[3] < 0;
    }

    /** Sums Newton's series from its linear term up to a degree. */
    double evaluate(int degree, double t) {
        double sum = 0;
        for (int k = degree; k >= 1; k--) {
            sum = (sum + coefficients[k]) * (t - nodes[k - 1]);
        }
        return sum;
    }

    /** Writes Σ cₖ (t − t₂) ⋯ (t − tₖ₋₁), for k from 2 to a degree of at most 7, in powers of t. */
    void expand(int degree, double[] into) {
        double c0 = 0;
        double c1 = 0;
        double c2 = 0;
        double c3 = 0;
        double c4 = 0;
        double c5 = 0;
        for (int k = degree; k >= 2; k--) {
            double t = nodes[k];
            c5 = c4 - t * c5;
            c4 = c3 - t * c4;
            c3 = c2 - t * c3;
            c2 = c1 - t * c2;
            c1 = c0 - t * c1;
            c0 = coefficients[k] - t * c0;
        }
        into[0] = c0;
        into[1] = c1;
        into[2] = c2;
        into[3] = c3;
        into[4] = c4;
        into[5] = c5;
    }

    /** Reads the stencil from the table, unless a sample would be passed over or the table's numbers do not serve. */
    private boolean readTable(int i) {
        if (i < REACH || i + 1 + REACH >= y.length) {
            return false;
        }
        double halfWidth = 0.5 * knots.width(i);
        if (i - REACH >= firstInTable + TILE) {
            fillTable(i - REACH, halfWidth);
        }
        double inverse = 1 / halfWidth;
        double scaling = halfWidth * inverseUnit;
        double power = scaling;
        int at = i - firstInTable;
        double left = -1;
        double right = 1;
        size = MOST_NODES;
        nodes[0] = left;
        nodes[1] = right;
        coefficients[1] = power * differences[ROW + at];
        for (int k = 1; k <= REACH; k++) {
            double before = (knots.at(i - k) - knots.at(i)) * inverse - 1;
            double after = (knots.at(i + 1 + k) - knots.at(i + 1)) * inverse + 1;
            if (!(left - before >= 2 * LEAST_GAP && after - right >= 2 * LEAST_GAP)) {
                return false;
            }
            left = before;
            right = after;
            nodes[2 * k] = left;
            nodes[2 * k + 1] = right;
            power *= scaling;
            coefficients[2 * k] = power * differences[2 * k * ROW + at - k];
            power *= scaling;
            coefficients[2 * k + 1] = power * differences[(2 * k + 1) * ROW + at - k];
        }
        return scaling < WIDEST_SCALING
                && scaling > 1 / WIDEST_SCALING
                && Double.isFinite(coefficients[MOST_NODES - 1]);
    }

    private void fillTable(int first, double unit) {
        firstInTable = first;
        inverseUnit = 1 / unit;
        int count = Math.min(ROW, y.length - first);
        System.arraycopy(y, first, differences, 0, count);
        for (int level = 1; level < MOST_NODES; level++) {
            int lower = (level - 1) * ROW;
            for (int j = 0; j < count - level; j++) {
                double length = (knots.at(first + j + level) - knots.at(first + j)) * inverseUnit;
                differences[lower + ROW + j] = (differences[lower + j + 1] - differences[lower + j]) / length;
            }
        }
    }

    /** Lists nodes that are at least a gap of so many widths apart, with their values, and returns how many there are. */
    private int gather(int i, double gap, Axes axes) {
        int left = i;
        int right = i + 1;
        for (size = 0; size < MOST_NODES && (left >= 0 || right < y.length); ) {
            boolean onLeft = right == y.length || (size % 2 == 0 && left >= 0);
            int j = onLeft ? left : right;
            nodes[size] = axes.abscissa(knots, i, knots.at(j));
            coefficients[size] = axes.ordinate(y[i], y[j]);
            // A side ends where log x does. Where log y does there may be a jump, which must not be hidden.
            boolean exists = !axes.logX || Double.isFinite(nodes[size]);
            if (exists && axes.logY && !Double.isFinite(coefficients[size])) {
                size = 0;
                break;
            }
            size += exists ? 1 : 0;
            if (onLeft) {
                left = exists ? below(j, axes.advance(knots, i, knots.at(j), -gap)) : -1;
            } else {
                right = exists ? above(j, axes.advance(knots, i, knots.at(j), gap)) : y.length;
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
