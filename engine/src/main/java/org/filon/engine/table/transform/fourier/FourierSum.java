package org.filon.engine.table.transform.fourier;

import java.util.Arrays;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.engine.support.LanePhase;
import org.filon.engine.support.Route;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.engine.table.segment.RemainderBound;
import org.filon.engine.table.segment.Segment;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Interruption;

/**
 * Integrates a piecewise polynomial against exp(iωx), in vector lanes, for frequencies of one octave B ≤ ω &lt; 2B. Short
 * segments are gathered into runs, each with one {@link RunSeries}. Long ones are integrated by parts,
 *
 * <pre>∫ p exp(iωx) dx = −exp(iωx) Σ p⁽ᵏ⁾(x) (i/ω)ᵏ⁺¹,</pre>
 *
 * so that a knot between two of them adds only the jumps of the derivatives. One thread may use an instance.
 */
public final class FourierSum {
    /** Enough to share the scalar work on a segment, and few enough for the first-level cache. */
    public static final int LANES = 512;

    /** A longer run would save little time, and its sums would gather rounding errors. */
    static final int MOST_IN_A_RUN = 128;

    private static final int TERMS_BETWEEN_CHECKS = 1024;

    private final Knots knots;
    private final Interval range;
    private final LanePhase phase;
    private final LaneSum value;
    private final LaneSum defect;
    private final double[] omega;
    private final double[] omegaLow;
    private final double[] ratio;
    private final double[] ratioSquare;
    private final double[] inverse;
    private final double[] inverseSquare;
    private final Segment segment = new Segment();
    private final RunSeries series = new RunSeries();
    private final double[] valueJumps = new double[Segment.TERMS];
    private final double[] defectJumps = new double[Segment.TERMS];
    private final double[] derivatives = new double[Segment.TERMS];

    private int count;
    private double base;
    private boolean exact;
    private RemainderBound remainders = new RemainderBound(1);

    /** The largest |p| so far plus its variation, and ∫ |p|: either bounds a partial sum. */
    private double variation;

    private double mass;

    /** The parts of exp(iωx) that the kernel lacks are not computed. */
    FourierSum(Knots knots, Interval range, Harmonic form, int lanes) {
        this.knots = knots;
        this.range = range;
        phase = new LanePhase(lanes);
        value = new LaneSum(form, phase, lanes);
        defect = new LaneSum(form, phase, lanes);
        omega = new double[lanes];
        omegaLow = new double[lanes];
        ratio = new double[lanes];
        ratioSquare = new double[lanes];
        inverse = new double[lanes];
        inverseSquare = new double[lanes];
    }

    /** Returns the exponent of the lowest octave, in which the whole range is short. */
    static int lowestOctave(Interval range) {
        return Math.max(Double.MIN_EXPONENT, -3 - Math.max(-1000, Math.getExponent(range.halfWidth())));
    }

    /** Takes the frequencies at these places, whose sizes lie in the octave that starts at the base. */
    void choose(Rates rates, int[] places, double octaveBase) {
        count = places.length;
        base = octaveBase;
        exact = rates.areExact();
        rates.read(places, omega, omegaLow);
        for (int k = 0; k < count; k++) {
            ratio[k] = omega[k] / base;
            ratioSquare[k] = -ratio[k] * ratio[k];
            // Only the lowest octave has ω < B, and it has no long segments.
            inverse[k] = 1 / Math.max(1, ratio[k]);
            inverseSquare[k] = -inverse[k] * inverse[k];
        }
    }

    /** Integrates at the frequencies that were chosen from these places. */
    void integrate(PiecewisePolynomial polynomial, int[] places, SinusoidSums.Receiver receiver) {
        Route.FOURIER_SUM.count(count);
        value.start(count);
        defect.start(count);
        remainders = new RemainderBound(base);
        variation = 0;
        mass = 0;
        int terms = 0;
        int longestRun = 0;
        int last = knots.intervalBelow(range.to());
        boolean joined = false;
        for (int i = knots.intervalAbove(range.from()); i <= last; ) {
            if (terms++ % TERMS_BETWEEN_CHECKS == 0) {
                Interruption.check();
            }
            if (isLong(i)) {
                boolean joinsNext = i < last && isLong(i + 1);
                read(polynomial, i++);
                addByParts(joined && polynomial.isCubicSpline(), joinsNext);
                joined = joinsNext;
            } else {
                int end = addRun(polynomial, i, last);
                longestRun = Math.max(longestRun, end - i);
                i = end;
            }
        }
        // The terms of a run can be all alike, and then so are their rounding errors, which add up.
        double rounding =
                variation == 0 ? 0 : Segment.ROUNDING + Doubles.EPSILON * (Math.sqrt(terms) + 0.5 * longestRun);
        for (int k = 0; k < count; k++) {
            double largestSum = mass * omega[k] <= 2 * variation ? mass : 2 * variation / omega[k];
            double bound = remainders.at(omega[k]) + rounding * largestSum;
            receiver.accept(places[k], value.re(k), value.im(k), defect.re(k), defect.im(k), bound);
        }
    }

    private double from(int i) {
        return Math.max(range.from(), knots.at(i));
    }

    private double to(int i) {
        return Math.min(range.to(), knots.at(i + 1));
    }

    /** Below one radian, integration by parts would cancel. */
    private boolean isLong(int i) {
        return base * (to(i) - from(i)) > 1;
    }

    private void read(PiecewisePolynomial polynomial, int i) {
        polynomial.read(i, from(i), to(i), segment);
        double size = Segment.size(segment.value);
        double middle = Math.abs(segment.value[0]);
        variation = Math.max(variation + 2 * (size - middle), middle);
        mass += segment.width() * size;
        remainders.add(segment.width(), segment.remainder, segment.smoothRemainder);
    }

    /** Adds a run that starts at interval first, and returns the interval after it. */
    private int addRun(PiecewisePolynomial polynomial, int first, int last) {
        int end = first + 1;
        while (end <= last
                && end - first < MOST_IN_A_RUN
                && !isLong(end)
                && base * (to(end) - from(first)) <= RunSeries.REACH) {
            end++;
        }
        double centre = 0.5 * from(first) + 0.5 * to(end - 1);
        series.clear();
        for (int i = first; i < end; i++) {
            read(polynomial, i);
            series.add(segment, polynomial.isCubicSpline(), centre, base);
        }
        series.finish();
        computePhase(centre);
        value.addSeries(series.value, ratio, ratioSquare);
        defect.addSeries(series.defect, ratio, ratioSquare);
        return end;
    }

    /** Adds the left end of the segment. Its right end waits in the jumps if the next segment is long too. */
    private void addByParts(boolean joinsSmoothly, boolean joinsNext) {
        addEnd(segment.value, -1, valueJumps);
        addEnd(segment.defect, -1, defectJumps);
        if (joinsSmoothly) {
            Arrays.fill(valueJumps, 0, 3, 0);
        }
        flush(segment.from);
        addEnd(segment.defect, 1, defectJumps);
        addEnd(segment.value, 1, valueJumps);
        derivatives[0] = 0;
        remainders.addStep(Segment.ROUNDING * Segment.size(derivatives));
        if (!joinsNext) {
            flush(segment.to);
        }
    }

    /** Subtracts t p⁽ᵏ⁾/Bᵏ⁺¹ at the end t = ±1 from the jumps. */
    private void addEnd(double[] p, double t, double[] jumps) {
        segment.derivatives(p, t, 1 / base, derivatives);
        double factor = t / base;
        for (int k = 0; k < Segment.TERMS; k++) {
            jumps[k] -= factor * derivatives[k];
        }
    }

    private void flush(double x) {
        computePhase(x);
        value.addJumps(valueJumps, inverse, inverseSquare);
        defect.addJumps(defectJumps, inverse, inverseSquare);
        Arrays.fill(valueJumps, 0);
        Arrays.fill(defectJumps, 0);
    }

    private void computePhase(double x) {
        if (exact) {
            phase.compute(omega, count, x, 2 * base);
        } else {
            phase.compute(omega, omegaLow, count, x, 0, 2 * base);
        }
    }
}
