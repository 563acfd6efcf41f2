package org.filon.engine.table.transform.fourier;

import org.filon.api.Interval;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.engine.table.segment.RemainderBound;
import org.filon.engine.table.segment.Segment;

/**
 * The intervals of a range, grouped by width to within an eighth. A sum over the intervals that depends on the frequency
 * through ω · width alone then takes a few terms, however many the intervals are. Immutable.
 */
final class WidthClasses {
    /** A class is the exponent of a width and the first three bits of its mantissa. */
    private static final int DROPPED_BITS = 49;

    /** Forty octaves below the whole range. Narrower intervals join the last class. */
    private static final int CLASSES = 8 * 40;

    private final Knots knots;
    private final Interval range;
    private final int first;
    private final int last;
    private final long widest;
    private final int[] counts = new int[CLASSES];
    private final double[] lengths = new double[CLASSES];

    WidthClasses(Knots knots, Interval range) {
        this.knots = knots;
        this.range = range;
        first = knots.intervalAbove(range.from());
        last = knots.intervalBelow(range.to());
        widest = Double.doubleToRawLongBits(range.to() - range.from()) >>> DROPPED_BITS;
        for (int i = first; i <= last; i++) {
            double width = to(i) - from(i);
            counts[classOf(width)]++;
            lengths[classOf(width)] += width;
        }
    }

    private double from(int i) {
        return i == first ? range.from() : knots.at(i);
    }

    private double to(int i) {
        return i == last ? range.to() : knots.at(i + 1);
    }

    private int classOf(double width) {
        return (int) Math.min(CLASSES - 1, widest - (Double.doubleToRawLongBits(width) >>> DROPPED_BITS));
    }

    int intervals() {
        return last - first + 1;
    }

    /** Returns the work of {@link FourierSum} in each lane of an octave, counting a long segment as 1 and a run as 2. */
    double terms(double base) {
        double terms = 0;
        for (int k = 0; k < CLASSES; k++) {
            terms += base * lengths[k] > counts[k]
                    ? counts[k]
                    : 2 * Math.max(base * lengths[k] / RunSeries.REACH, (double) counts[k] / FourierSum.MOST_IN_A_RUN);
        }
        return terms;
    }

    /**
     * What one pass over a polynomial's segments finds.
     *
     * @param remainders bounds on the integral of its remainder, for each octave
     * @param defectShare the sum of the defects' sizes over that of the values', each times its width
     */
    record Bounds(RemainderBound[] remainders, double defectShare) {}

    /** Surveys a polynomial for the octaves that start at these bases. */
    Bounds survey(PiecewisePolynomial polynomial, double[] bases) {
        double[] areas = new double[CLASSES];
        double[] smoothAreas = new double[CLASSES];
        Segment segment = new Segment();
        double ofValue = 0;
        double ofDefect = 0;
        for (int i = first; i <= last; i++) {
            polynomial.read(i, from(i), to(i), segment);
            double width = segment.width();
            areas[classOf(width)] += width * segment.remainder;
            smoothAreas[classOf(width)] += width * segment.smoothRemainder;
            ofValue += width * Segment.size(segment.value);
            ofDefect += width * Segment.size(segment.defect);
        }
        RemainderBound[] bounds = new RemainderBound[bases.length];
        for (int octave = 0; octave < bases.length; octave++) {
            bounds[octave] = new RemainderBound(bases[octave]);
            for (int k = 0; k < CLASSES; k++) {
                if (counts[k] > 0) {
                    double width = lengths[k] / counts[k];
                    bounds[octave].add(width, areas[k] / width, smoothAreas[k] / width);
                }
            }
        }
        return new Bounds(bounds, ofDefect / ofValue);
    }
}
