package org.filon.engine.spline;

import java.util.Arrays;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.engine.support.Doubles;
import org.filon.engine.support.Interruption;
import org.filon.engine.sweep.LanePhase;

/**
 * Integrates a spline against exp(iωx), for the frequencies of one octave B ≤ ω &lt; 2B at once. Short segments are
 * gathered into runs, each with one {@link RunSeries}. Long ones are integrated by parts,
 *
 * <pre>∫ p exp(iωx) dx = −exp(iωx) Σ p⁽ᵏ⁾(x) (i/ω)ᵏ⁺¹,</pre>
 *
 * so that a knot between two of them adds only the jump of S‴. The result at one frequency does not depend on which
 * others are taken with it. One thread may use an instance.
 */
final class FourierSum {
    /** A longer run would save little time, and its sums would gather rounding errors. */
    private static final int MOST_IN_A_RUN = 128;

    private final Knots knots;
    private final Interval range;
    private final LanePhase phase;
    private final LaneSum value;
    private final LaneSum defect;
    private final double[] ratio;
    private final double[] ratioSquare;
    private final double[] inverse;
    private final double[] inverseSquare;
    private final Segment segment = new Segment();
    private final RunSeries series = new RunSeries();
    private final double[] valueJumps = new double[Segment.TERMS];
    private final double[] defectJumps = new double[Segment.TERMS];
    private final double[] derivatives = new double[Segment.TERMS];

    private double[] omega = {};
    private int count;
    private double base;
    private int terms;

    /** The error estimate is flat + falling · B/ω + steep · (B/ω)². */
    private double flat;

    private double falling;
    private double steep;

    /** The largest |S| so far plus its variation, and ∫ |S|: either bounds a partial sum. */
    private double variation;

    private double mass;

    FourierSum(Knots knots, Interval range, Harmonic family, int lanes) {
        this.knots = knots;
        this.range = range;
        phase = new LanePhase(lanes);
        value = new LaneSum(family, phase, lanes);
        defect = new LaneSum(family, phase, lanes);
        ratio = new double[lanes];
        ratioSquare = new double[lanes];
        inverse = new double[lanes];
        inverseSquare = new double[lanes];
    }

    /** Returns the exponent of B. All frequencies at which the whole range is short, zero too, share the lowest octave. */
    static int octave(double omega, Interval range) {
        int lowest = Math.max(Double.MIN_EXPONENT, -3 - Math.max(-1000, Math.getExponent(range.halfWidth())));
        return Math.max(lowest, Math.getExponent(omega));
    }

    /** Integrates at the first few of these frequencies, which are not negative and share an octave. */
    void compute(Spline spline, double[] frequencies, int lanes) {
        start(frequencies, lanes);
        int first = knots.intervalAbove(range.from());
        int last = knots.intervalBelow(range.to());
        boolean joined = false;
        for (int i = first; i <= last; ) {
            if ((terms++ & 1023) == 0) {
                Interruption.check();
            }
            if (isLong(i)) {
                boolean joinsNext = i < last && isLong(i + 1);
                read(spline, i++);
                addByParts(joined, joinsNext);
                joined = joinsNext;
            } else {
                i = addRun(spline, i, last);
            }
        }
    }

    /** Returns the result of {@link #compute} at one frequency, without the part that the kernel lacks. */
    Total total(int lane) {
        double largestSum = Math.min(mass, 2 * variation / omega[lane]);
        double rounding = Doubles.EPSILON * (4 + Math.sqrt(terms)) * (variation == 0 ? 0 : largestSum);
        double doubt = flat + (falling + steep * inverse[lane]) * inverse[lane];
        return new Total(value.get(lane), defect.get(lane), doubt + rounding);
    }

    private void start(double[] frequencies, int lanes) {
        omega = frequencies;
        count = lanes;
        base = Math.scalb(1.0, octave(omega[0], range));
        for (int k = 0; k < count; k++) {
            ratio[k] = omega[k] / base;
            ratioSquare[k] = -ratio[k] * ratio[k];
            // Only the lowest octave has ω < B, and it has no long segments.
            inverse[k] = 1 / Math.max(1, ratio[k]);
            inverseSquare[k] = -inverse[k] * inverse[k];
        }
        value.start(count);
        defect.start(count);
        terms = 0;
        flat = 0;
        falling = 0;
        steep = 0;
        variation = 0;
        mass = 0;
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

    private void read(Spline spline, int i) {
        spline.read(i, from(i), to(i), segment);
        double[] cubic = segment.cubic;
        double width = segment.to - segment.from;
        double change = Math.abs(cubic[1]) + Doubles.size(cubic[2], cubic[3]);
        variation = Math.max(variation + 2 * change, Math.abs(cubic[0]));
        mass += width * (Math.abs(cubic[0]) + change);
        // A bump of height d has an integral of at most d · min(width, 2/ω), and if it is smooth, 16d/(width · ω²).
        if (base * width > 8) {
            falling += 2 * (segment.doubt - segment.smoothDoubt) / base;
            steep += 16 * segment.smoothDoubt / base / (base * width);
        } else if (base * width > 2) {
            falling += 2 * segment.doubt / base;
        } else {
            flat += segment.doubt * width;
        }
    }

    /** Adds a run that starts at interval first, and returns the interval after it. */
    private int addRun(Spline spline, int first, int last) {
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
            read(spline, i);
            series.add(segment, centre, base);
        }
        series.finish();
        phase.compute(omega, count, centre, 2 * base);
        value.addSeries(series.value, ratio, ratioSquare);
        defect.addSeries(series.defect, ratio, ratioSquare);
        return end;
    }

    /** Adds the left end of the segment. Its right end waits in the jumps if the next segment is long too. */
    private void addByParts(boolean joinsPrevious, boolean joinsNext) {
        addEnd(segment.cubic, -1, valueJumps);
        addEnd(segment.defect, -1, defectJumps);
        if (joinsPrevious) {
            Arrays.fill(valueJumps, 0, 3, 0);
        }
        flush(segment.from);
        falling += 4 * Doubles.EPSILON * addEnd(segment.cubic, 1, valueJumps);
        addEnd(segment.defect, 1, defectJumps);
        if (!joinsNext) {
            flush(segment.to);
        }
    }

    /** Subtracts t p⁽ᵏ⁾/Bᵏ⁺¹ at the end t = ±1 from the jumps, and returns the sizes of the derivatives' terms. */
    private double addEnd(double[] p, double t, double[] jumps) {
        System.arraycopy(p, 0, derivatives, 0, Segment.TERMS);
        double step = 2 / (base * (segment.to - segment.from));
        double factor = t / base;
        double sizes = 0;
        for (int k = 0; k < Segment.TERMS; factor *= ++k * step) {
            for (int j = Segment.TERMS - 2; j >= k; j--) {
                derivatives[j] += t * derivatives[j + 1];
            }
            jumps[k] -= factor * derivatives[k];
            sizes += k > 0 ? Math.abs(factor * derivatives[k]) : 0;
        }
        return sizes;
    }

    private void flush(double x) {
        phase.compute(omega, count, x, 2 * base);
        value.addJumps(valueJumps, inverse, inverseSquare);
        defect.addJumps(defectJumps, inverse, inverseSquare);
        Arrays.fill(valueJumps, 0);
        Arrays.fill(defectJumps, 0);
    }
}
