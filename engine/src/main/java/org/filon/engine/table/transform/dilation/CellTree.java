package org.filon.engine.interpolant.transform.dilation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.filon.api.Interval;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Octaves;
import org.filon.engine.table.segment.Projection;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Interruption;
import org.filon.special.numerics.basis.ChebyshevZeros;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/**
 * Divides a range for the kernel g(ωx) and each octave of frequencies, by halving [0, 2ᵉ]. A cell is far for an octave if
 * the {@link FarWaves} holds on it and its intervals are long enough to integrate by parts. It is near if Chebyshev points
 * resolve g on it. Otherwise it is halved. Cells and octaves both have powers of two for ends, so the same few cells of z
 * come up again and again. Immutable once made.
 */
final class CellTree {
    /** The radians in an interval from which integrating by parts is faster than points, and does not cancel much. */
    static final double LONG = 0.5;

    /** No cell of more radians can be resolved. */
    private static final double MOST_RADIANS = 48;

    /** So many of the last coefficients must be below the interpolant's error. */
    private static final int TAIL = 3;

    /** Rounding is relative to the largest |g| on a cell, which may be at most this times its size near either end. */
    private static final double MOST_VARIATION = 64;

    /**
     * What g needs on a cell.
     *
     * @param accuracy the error of interpolating it at the points, relative to its largest size
     */
    record Resolution(ChebyshevZeros points, double accuracy) {}

    /**
     * A cell.
     *
     * @param firstNear the number of the first octave for which it is near
     * @param near its resolution in that octave and the following ones for which it is
     * @param halves those that meet the range, if some octave needs them
     */
    record Cell(Interval panel, int firstNear, List<Resolution> near, List<Cell> halves) {}

    /** A part of the range that lies in far cells for the octave of this number and all above it. */
    record Stretch(double from, double to, int firstOctave) {}

    /** An octave of frequencies, with about the most radians in a unit of z that its near cells meet. */
    record OctaveRate(Octaves.Octave octave, double rate) {}

    private static final Resolution UNRESOLVED = new Resolution(ChebyshevZeros.atLeast(1), Double.NaN);

    private final Knots knots;
    private final Interval range;
    private final KernelInterpolant interpolant;
    private final @Nullable FarWaves far;
    private final List<OctaveRate> rates;
    private final Map<Interval, Resolution> resolutions = new HashMap<>();
    private final List<Stretch> stretches = new ArrayList<>();
    private final Cell root;
    private boolean failed;

    CellTree(
            Knots knots,
            Interval range,
            KernelInterpolant interpolant,
            @Nullable FarWaves far,
            List<OctaveRate> rates) {
        this.knots = knots;
        this.range = range;
        this.interpolant = interpolant;
        this.far = far;
        this.rates = rates;
        root = divide(new Interval(0, Math.scalb(2.0, Math.getExponent(Math.nextDown(range.to())))), 0, rates.size());
    }

    /** Whether g could not be tabulated or resolved somewhere. */
    boolean failed() {
        return failed;
    }

    Cell root() {
        return root;
    }

    /** The far parts, from left to right. */
    List<Stretch> stretches() {
        return stretches;
    }

    /** Whether g is smooth and not small at 0, so that a cell there is near once it is short enough. */
    static boolean reachesOrigin(KernelInterpolant interpolant, double rate) {
        Resolution resolution = resolve(interpolant, new Interval(0, Math.scalb(1.0, -2 - Math.getExponent(rate))));
        return resolution != null && resolution.accuracy >= 0;
    }

    /** Divides a cell for the octaves from first up to end. Those below are near on a larger cell, and those above far. */
    private Cell divide(Interval panel, int first, int end) {
        Interruption.check();
        double from = Math.max(panel.from(), range.from());
        double to = Math.min(panel.to(), range.to());
        int firstFar = firstFar(from, to, first, end);
        List<Resolution> near = new ArrayList<>();
        while (first + near.size() < firstFar) {
            Resolution resolution = resolution(panel, rates.get(first + near.size()));
            if (!(resolution.accuracy >= 0)) {
                break;
            }
            near.add(resolution);
        }
        List<Cell> halves = new ArrayList<>();
        failed |= !Doubles.canSplit(panel);
        if (first + near.size() < firstFar && !failed) {
            if (from < panel.middle()) {
                halves.add(divide(new Interval(panel.from(), panel.middle()), first + near.size(), firstFar));
            }
            if (to > panel.middle()) {
                halves.add(divide(new Interval(panel.middle(), panel.to()), first + near.size(), firstFar));
            }
        } else if (firstFar < rates.size()) {
            Stretch last = stretches.isEmpty() ? null : stretches.get(stretches.size() - 1);
            if (last != null && last.to == from && last.firstOctave == firstFar) {
                from = stretches.remove(stretches.size() - 1).from;
            }
            stretches.add(new Stretch(from, to, firstFar));
        }
        return new Cell(panel, first, near, halves);
    }

    private int firstFar(double from, double to, int first, int end) {
        if (far == null || rates.get(end - 1).octave.base() * from < far.start()) {
            return end;
        }
        double narrowest = Double.POSITIVE_INFINITY;
        for (int i = knots.intervalAbove(from), last = knots.intervalBelow(to); i <= last; i++) {
            narrowest = Math.min(narrowest, knots.width(i));
        }
        double least = Math.max(far.start() / from, LONG / (far.slowest() * narrowest));
        int firstFar = end;
        while (firstFar > first && rates.get(firstFar - 1).octave.base() >= least) {
            firstFar--;
        }
        return firstFar;
    }

    /** Takes the worse of what the two ends of the octave need. */
    private Resolution resolution(Interval panel, OctaveRate octave) {
        double base = octave.octave().base();
        if (failed || 4 * base * panel.halfWidth() * octave.rate > MOST_RADIANS) {
            return UNRESOLVED;
        }
        Resolution top = known(2 * base * panel.from(), 2 * base * panel.to());
        Resolution bottom = top.accuracy >= 0 ? known(base * panel.from(), base * panel.to()) : top;
        double first = panel.from()
                + panel.halfWidth()
                        * (1 + ChebyshevZeros.atLeast(Projection.TERMS).nodes()[0]);
        failed |= bottom.accuracy >= 0 && !interpolant.cover(base * first, 2 * base * panel.to());
        return new Resolution(
                top.points.nodes().length > bottom.points.nodes().length ? top.points : bottom.points,
                Math.max(top.accuracy, bottom.accuracy));
    }

    private Resolution known(double from, double to) {
        Resolution resolution =
                from < to ? resolutions.computeIfAbsent(new Interval(from, to), z -> resolve(interpolant, z)) : null;
        failed |= resolution == null;
        return resolution == null ? UNRESOLVED : resolution;
    }

    /** Reads the Chebyshev series of g on a cell of z. Returns null if the interpolant cannot cover it. */
    private static @Nullable Resolution resolve(KernelInterpolant interpolant, Interval cell) {
        ChebyshevZeros points = ChebyshevZeros.atLeast(Projection.TERMS);
        double[] t = points.nodes();
        if (!interpolant.cover(Doubles.global(cell, t[0]), cell.to())) {
            return null;
        }
        double[] re = new double[t.length];
        double[] im = new double[t.length];
        double[] sizes = new double[t.length];
        double error = 0;
        for (int j = 0; j < t.length; j++) {
            double offset = cell.halfWidth() * (1 + t[j]);
            re[j] = interpolant.at(false, cell.from(), offset);
            im[j] = interpolant.at(true, cell.from(), offset);
            sizes[j] = Doubles.size(re[j], im[j]);
            error = Math.max(error, interpolant.error(cell.from() + offset));
        }
        double peak = Doubles.largest(sizes, 0, t.length);
        // A quarter of the points span enough radians to see past a zero. At the origin a zero is what is looked for.
        double left = Doubles.largest(sizes, 0, cell.from() == 0 ? 1 : t.length / 4);
        double right = Doubles.largest(sizes, t.length - t.length / 4, t.length);
        error += 2 * Doubles.EPSILON * peak;
        re = points.coefficients(re);
        im = interpolant.isComplex() ? points.coefficients(im) : im;
        for (int n = 0; n < t.length; n++) {
            sizes[n] = Doubles.size(re[n], im[n]);
        }
        int terms = SeriesTail.significant(sizes, error, 1);
        if (terms > t.length - TAIL || peak > MOST_VARIATION * (Math.min(left, right) + Doubles.NEAR_UNDERFLOW)) {
            return UNRESOLVED;
        }
        return new Resolution(ChebyshevZeros.atLeast(terms + 1), 2 * error / (peak + Doubles.NEAR_UNDERFLOW));
    }
}
