package org.filon.engine.table.spline;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.table.segment.Segment;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.ChangeOfBasis;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.filon.special.numerics.basis.LinearMap;

/**
 * The quintic that approximates G(x, S(x)) on a part of one interval of a table, from its values at eight Chebyshev points.
 * T₆ and T₇ are replaced by T₄ and T₅, which keeps the values at the ends, and what that changes is the approximation's error.
 * The spline's own error is multiplied by ∂G/∂y, which is taken as a quadratic.
 */
final class MappedSegment {
    private static final int POINTS = 8;
    private static final ChebyshevGrid GRID = ChebyshevGrid.of(POINTS - 1);

    /** Takes the values to the six coefficients of the quintic, and then those of T₆ and T₇. */
    private static final LinearMap ANALYSIS = LinearMap.of(POINTS, values -> {
        double[] series = GRID.coefficients(values);
        series[4] += series[6];
        series[5] += series[7];
        System.arraycopy(ChangeOfBasis.toPowers(series, Segment.TERMS), 0, series, 0, Segment.TERMS);
        return series;
    });

    /** The points at which ∂G/∂y is taken: both ends, so that it is continuous, and one near the middle. */
    private static final int[] SLOPE_POINTS = {0, POINTS / 2, POINTS - 1};

    /** The least step in y for ∂G/∂y, relative to y and to its standard deviation. It leaves nine digits and four. */
    private static final double LEAST_STEP = 1e-7;

    private static final double LEAST_STEP_IN_DEVIATIONS = 1e-4;

    /** The longest step, relative to y. A longer one would say nothing of G near the spline. */
    private static final double LONGEST_STEP = 0.25;

    /** Up to this ratio of |x G′| to |G|, rounding the points moves G by less than an ulp. */
    private static final double ROUNDED_POINTS = 1;

    /** A segment is rough, as at a kink or a jump, if its error is above this part of its size. */
    private static final double ROUGH = 1e-3;

    /** So is its error if it is above this part of the two terms before, however small: x^0.98 is nearly a line, but not smooth. */
    private static final double SLOW_FALL = 0.1;

    /**
     * A jump of 1 leaves last coefficients whose change is at least a quarter of that. A smooth error T₇ − T₅ is three times as
     * steep at its ends as the bound on a smooth bump of its height allows.
     */
    private static final double SAFETY = 4;

    final double from;
    final double to;

    /** The rows of {@link StoredSegments} for the real and the imaginary part of G. */
    final double[][] rows = new double[2][StoredSegments.STRIDE];

    /** For each part of y, the three coefficients of the real part of ∂G/∂y, and then those of its imaginary part. */
    final double[] slopes;

    /** The largest size of G at the inner points, and at all of them. */
    final double innerPeak;

    final double peak;

    /** The error of the approximation, and the least that it can be, given the rounding of y. */
    final double error;

    final double noise;

    /** What the spline's error changes G by. */
    final double inherited;

    /**
     * Samples interval i between two points.
     *
     * @param ends where the ends are sampled, which may be just inside
     * @param unbroken the part of the range between break points that holds the segment
     */
    MappedSegment(SampledData data, int i, double from, double to, double[] ends, Interval unbroken) {
        this.from = from;
        this.to = to;
        double[] x = new double[POINTS];
        Complex[] y = new Complex[POINTS];
        double[][] g = new double[2][POINTS];
        double largest = 0;
        for (int j = 0; j < POINTS; j++) {
            x[j] = j == 0 ? ends[1] : j == POINTS - 1 ? ends[0] : Doubles.global(from, to, GRID.nodes()[j]);
            y[j] = data.unmapped(i, x[j]);
            Complex value = data.mapped(x[j], y[j]);
            g[0][j] = value.re();
            g[1][j] = value.im();
            largest = j % (POINTS - 1) == 0 ? largest : Math.max(largest, Doubles.size(value));
        }
        innerPeak = largest;
        peak = Doubles.peak(g[0], g[1]);
        double[] errors = {approximate(x, g[0], rows[0]), approximate(x, g[1], rows[1])};
        error = errors[0] + errors[1];
        for (int side = 0; side < 2; side++) {
            // The leading coefficients of T₄ and T₅ are 8 and 16.
            double before = Math.abs(rows[side][4]) / 8 + Math.abs(rows[side][5]) / 16;
            boolean smooth = !isRough() && errors[side] <= SLOW_FALL * before;
            boolean rounding = errors[side] <= Segment.ROUNDING * peak;
            add(rows[side], SAFETY * errors[side], smooth || rounding);
        }
        slopes = new double[6 * data.parts().size()];
        double ofSpline = 0;
        double ofRounding = 0;
        for (int part = 0; part < data.parts().size() && Double.isFinite(peak); part++) {
            Segment segment = read(data.parts().get(part), i, unbroken);
            double height = Segment.size(segment.defect) + segment.remainder;
            double[] sigma = data.deviations();
            double size = Segment.size(segment.value);
            double step = size == 0 ? height : Math.min(Math.max(height, LEAST_STEP * size), LONGEST_STEP * size);
            step = Math.max(step, sigma == null ? 0 : LEAST_STEP_IN_DEVIATIONS * Math.max(sigma[i], sigma[i + 1]));
            if (step > 0) {
                differentiate(data, part, step, x, y, g);
                double steepest = inherit(segment, part, 0) + inherit(segment, part, 1);
                ofSpline += steepest * height;
                ofRounding += steepest * size;
            }
        }
        inherited = ofSpline;
        noise = Segment.ROUNDING * ofRounding;
    }

    /** The remainder stays smooth on a part of an interval, as long as the other parts go on from it. */
    private Segment read(Spline spline, int i, Interval unbroken) {
        Segment segment = new Segment();
        double left = spline.knots().at(i);
        double right = spline.knots().at(i + 1);
        spline.read(i, unbroken.from() < left && right < unbroken.to(), segment);
        double smooth = unbroken.contains(left) && unbroken.contains(right) ? segment.smoothRemainder : 0;
        double rough = segment.remainder - smooth;
        segment.restrict(spline.knots(), i, from, to);
        segment.smoothRemainder = isRough() ? 0 : Math.max(0, segment.remainder - rough);
        return segment;
    }

    /** Adds a relative error of the values of G to the remainder. */
    void allowFor(double accuracy) {
        add(rows[0], accuracy * peak, false);
    }

    /** Returns how many times this called G. */
    int calls() {
        return POINTS + slopes.length / 2;
    }

    boolean isFinite() {
        return Double.isFinite(peak + error + inherited);
    }

    boolean isRough() {
        return error > ROUGH * peak;
    }

    /** Writes the quintic and its rounding, and returns its error. The values are moved back from the rounded points. */
    private double approximate(double[] x, double[] values, double[] row) {
        if (Doubles.largest(values, 0, POINTS) == 0) {
            return 0;
        }
        double error = fit(values, row);
        if (Math.abs(row[1]) * Doubles.size(from, to) > ROUNDED_POINTS * Math.abs(row[0]) * (to - from)) {
            double[] corrected = values.clone();
            for (int j = 1; j < POINTS - 1; j++) {
                double t = GRID.nodes()[j];
                double slope = (((5 * row[5] * t + 4 * row[4]) * t + 3 * row[3]) * t + 2 * row[2]) * t + row[1];
                corrected[j] -= slope * (((x[j] - from) + (x[j] - to)) / (to - from) - t);
            }
            error = fit(corrected, row);
        }
        add(row, Segment.ROUNDING * Segment.size(row), false);
        return error;
    }

    private static double fit(double[] values, double[] row) {
        double[] terms = ANALYSIS.apply(values, values[POINTS / 2]);
        System.arraycopy(terms, 0, row, 0, Segment.TERMS);
        row[0] += values[POINTS / 2];
        return 2 * Doubles.size(terms[6], terms[7]);
    }

    private static void add(double[] row, double remainder, boolean smooth) {
        row[StoredSegments.STRIDE - 2] += remainder;
        row[StoredSegments.STRIDE - 1] += smooth ? remainder : 0;
    }

    /** Takes secants over the size of the spline's error, which stay right where G is not smooth in y, as √y is at 0. */
    private void differentiate(SampledData data, int part, double step, double[] x, Complex[] y, double[][] g) {
        double[][] secants = new double[2][SLOPE_POINTS.length];
        for (int k = 0; k < SLOPE_POINTS.length; k++) {
            int j = SLOPE_POINTS[k];
            double change = step;
            Complex moved = data.mapped(x[j], SampledData.moved(y[j], part, change));
            if (!moved.isFinite()) {
                change = -step;
                moved = data.mapped(x[j], SampledData.moved(y[j], part, change));
            }
            secants[0][k] = (moved.re() - g[0][j]) / change;
            secants[1][k] = (moved.im() - g[1][j]) / change;
        }
        double t = GRID.nodes()[SLOPE_POINTS[1]];
        for (int side = 0; side < 2; side++) {
            double mean = 0.5 * (secants[side][0] + secants[side][2]);
            double rise = 0.5 * (secants[side][0] - secants[side][2]);
            double bend = (secants[side][1] - mean - rise * t) / (t * t - 1);
            slopes[6 * part + 3 * side] = mean - bend;
            slopes[6 * part + 3 * side + 1] = rise;
            slopes[6 * part + 3 * side + 2] = bend;
        }
    }

    /** Passes the error of one part of y to one side of G. Returns a bound on that derivative. */
    private double inherit(Segment segment, int part, int side) {
        int at = 6 * part + 3 * side;
        double steepest = Doubles.size(slopes[at], slopes[at + 1]) + Math.abs(slopes[at + 2]);
        if (steepest == 0) {
            return 0;
        }
        double[] product = new double[Segment.TERMS + 2];
        for (int k = 0; k < 3; k++) {
            for (int n = 0; n < Segment.TERMS; n++) {
                product[k + n] += slopes[at + k] * segment.defect[n];
            }
        }
        // The two highest powers are (t² − 1) t⁴ and (t² − 1) t⁵, which are economised, plus t⁴ and t⁵.
        double[] factor = new double[Segment.TERMS];
        System.arraycopy(product, Segment.TERMS, factor, 4, 2);
        product[4] += factor[4];
        product[5] += factor[5];
        double[] row = rows[side];
        add(row, LocalFit.economise(factor) + steepest * segment.smoothRemainder, true);
        add(row, steepest * (segment.remainder - segment.smoothRemainder), false);
        for (int n = 0; n < Segment.TERMS; n++) {
            row[Segment.TERMS + n] += product[n] + (n >= 2 ? factor[n - 2] : 0) - factor[n];
        }
        return steepest;
    }

    /** Whether the imaginary part of G, or its error, is anything but zero. */
    boolean isComplex() {
        return Doubles.largest(rows[1], 0, StoredSegments.STRIDE) != 0;
    }
}
