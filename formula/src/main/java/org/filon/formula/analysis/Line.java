package org.filon.formula.analysis;

import java.util.NavigableSet;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;

/**
 * A feature so narrow that sampling could miss it. Break points bracket it, at distances that grow geometrically from its
 * width.
 *
 * @param width the distance over which it changes by about its own size
 * @param reach the distance beyond which it has died away, or is as wide as the range
 * @param fades whether it dies away exponentially; if not, its neighbours' break points may take over from its own
 */
record Line(double centre, double width, double reach, boolean fades) {
    /** Once an exponent has changed by this much, its function has vanished or levelled off to rounding. */
    static final double SETTLED = 45;

    /** The engine's first samples are up to a tenth of a range apart, and are sure to see a line this many times narrower. */
    private static final double NARROW = 32;

    /** A pole is then a third of a panel's length from its end, and costs about 33 samples a panel. */
    private static final double RATIO = 4;

    /** What changes within this share of the range is a jump, which is not bracketed. */
    private static final double NARROWEST = 0x1p-200;

    /** No feature is followed through more than 2⁶⁰ in scale. */
    private static final int MOST_STEPS = 30;

    /** Returns the line at a peak or a zero of an exponent, if it is narrow. */
    static Optional<Line> ofExponent(Profile u, double centre, Range range) {
        double top = u.at(centre);
        double width = width(u, centre, range, x -> Math.abs(u.at(x) - top) >= 1);
        if (Double.isNaN(width) || !Double.isFinite(top)) {
            return Optional.empty();
        }
        DoublePredicate settled = x -> !range.contains(x) || Math.abs(u.at(x) - top) > SETTLED;
        double reach = width;
        double limit = Math.min(extent(centre, width, range), 2 * Math.PI * RATIO * u.spacing());
        while (reach < limit && !(settled.test(centre - reach) && settled.test(centre + reach))) {
            reach *= RATIO;
        }
        return Optional.of(new Line(centre, width, reach, true));
    }

    /** Returns the line where a divisor or the like comes nearest to zero, if it is narrow. */
    static Optional<Line> ofNearZero(Profile u, double centre, Range range) {
        double least = Math.abs(u.at(centre));
        double width = least == 0 ? Double.NaN : width(u, centre, range, x -> Math.abs(u.at(x)) >= 2 * least);
        return Double.isNaN(width)
                ? Optional.empty()
                : Optional.of(new Line(centre, width, extent(centre, width, range), false));
    }

    /** Returns a distance at which a change first shows, to a factor of two; or NaN if it is not narrow. */
    private static double width(Profile u, double centre, Range range, DoublePredicate changed) {
        // On an infinite range the engine's panels are as long as they are far out, and none is shorter than 1.
        double widest = range.isFinite()
                ? (range.to() - range.from()) / NARROW
                : Math.max(1 / NARROW, Math.abs(centre - range.origin()) / 2);
        double width = Double.NaN;
        double trial = Math.min(widest, RATIO * u.spacing());
        for (; trial >= Math.ulp(centre) && trial > NARROWEST * widest; trial /= 2) {
            boolean below = range.contains(centre - trial) && changed.test(centre - trial);
            if (!below && !(range.contains(centre + trial) && changed.test(centre + trial))) {
                return width;
            }
            width = trial;
        }
        return Double.isNaN(width) ? width : Math.ulp(centre);
    }

    /** Returns the distance at which the engine's own panels are short enough. */
    private static double extent(double centre, double width, Range range) {
        double scale = range.isFinite() ? range.to() - range.from() : Math.max(1, Math.abs(centre - range.origin()));
        return Math.min(scale, width * Math.pow(RATIO, MOST_STEPS));
    }

    /** Whether doubles cannot tell it from a point. */
    boolean isPoint() {
        return width <= 8 * Math.ulp(centre);
    }

    void addBreaks(NavigableSet<Double> centres, Range range, DoubleStream.Builder points) {
        if (range.surrounds(centre)) {
            points.add(isPoint() ? centre : rounded(centre, width));
        }
        for (int side = -1; side <= 1; side += 2) {
            Double neighbour = side > 0 ? centres.higher(centre + width) : centres.lower(centre - width);
            double limit =
                    fades ? reach : Math.min(reach, neighbour == null ? reach : Math.abs(neighbour - centre)) / 2;
            for (double distance = width; distance <= limit && !isPoint(); distance *= RATIO) {
                points.add(rounded(centre + side * distance, distance));
            }
        }
    }

    /** Returns a nearby point of few binary digits, so that a panel's middle and width are exact. */
    private static double rounded(double x, double distance) {
        double unit = Math.scalb(1.0, Math.getExponent(distance) - 3);
        return Math.rint(x / unit) * unit;
    }
}
