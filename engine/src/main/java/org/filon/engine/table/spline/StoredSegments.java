package org.filon.engine.table.spline;

import java.util.ArrayList;
import java.util.List;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.engine.table.segment.Segment;

/** A piecewise polynomial whose segments are stored as they are. */
public record StoredSegments(Knots knots, Rows rows) implements PiecewisePolynomial {
    /** A segment's numbers are its value's and its defect's coefficients, its remainder, and the smooth part of that. */
    static final int STRIDE = 2 * Segment.TERMS + 2;

    /** A table of numbers that grows by chunks, so that it is never copied. Rows that were not set are zero. */
    public static final class Rows {
        private static final int CHUNK = 256;

        private final int width;
        private final List<double[]> chunks = new ArrayList<>();

        Rows(int width) {
            this.width = width;
        }

        void set(int row, double[] numbers) {
            while (chunks.size() <= row / CHUNK) {
                chunks.add(new double[CHUNK * width]);
            }
            System.arraycopy(numbers, 0, chunks.get(row / CHUNK), row % CHUNK * width, width);
        }

        public double get(int row, int column) {
            return row / CHUNK < chunks.size() ? chunks.get(row / CHUNK)[row % CHUNK * width + column] : 0;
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
