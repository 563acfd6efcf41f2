package org.filon.engine.table.spline;

import java.util.ArrayList;
import java.util.List;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.engine.table.segment.Segment;

/** A piecewise polynomial whose segments are stored as they are. */
public record Pieces(Knots knots, Rows rows) implements PiecewisePolynomial {
    /** A piece's numbers are its value's and its defect's coefficients, its remainder, and the smooth part of that. */
    static final int STRIDE = 2 * Segment.TERMS + 2;

    /** A table of numbers that grows by pages, so that it is never copied. Rows that were not set are zero. */
    public static final class Rows {
        private static final int PAGE = 256;

        private final int width;
        private final List<double[]> pages = new ArrayList<>();

        Rows(int width) {
            this.width = width;
        }

        void set(int row, double[] numbers) {
            while (pages.size() <= row / PAGE) {
                pages.add(new double[PAGE * width]);
            }
            System.arraycopy(numbers, 0, pages.get(row / PAGE), row % PAGE * width, width);
        }

        public double get(int row, int column) {
            return row / PAGE < pages.size() ? pages.get(row / PAGE)[row % PAGE * width + column] : 0;
        }
    }

    @Override
    public void read(int i, double from, double to, Segment into) {
        for (int k = 0; k < Segment.TERMS; k++) {
            into.value[k] = rows.get(i, k);
            into.defect[k] = rows.get(i, Segment.TERMS + k);
        }
        into.remainder = rows.get(i, STRIDE - 2);
        into.smoothRemainder = rows.get(i, STRIDE - 1);
        into.restrict(knots, i, from, to);
    }

    @Override
    public boolean isCubicSpline() {
        return false;
    }
}
