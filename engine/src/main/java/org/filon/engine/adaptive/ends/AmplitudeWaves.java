package org.filon.engine.adaptive.ends;

import org.filon.api.Interval;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.moments.MomentSource;
import org.filon.special.numerics.LocalRate;

/** The waves of an amplitude that oscillates towards an end: at the edge of the layers, and at two points beyond. */
record AmplitudeWaves(Around here, Around nearer, Around farther) {
    /** They are sampled this many points beyond the edge, and twice as many. */
    private static final int STEP = 6;

    /** The rate is read at this share of a point's distance, and at its reciprocal. One of the two is seldom at an inflection. */
    private static final double BESIDE = 0.9173;

    /**
     * The waves around one point.
     *
     * @param height the largest |f|; NaN if f has stopped oscillating
     * @param length that over which it turns a radian
     */
    record Around(int point, double height, double length) {
        static Around of(Sampler sampler, int amplitude, Progression points, int j) {
            CloseSamples samples =
                    CloseSamples.of(sampler, amplitude, points, points.distance(j), CloseSamples.SPACING);
            double rate = 1 / points.distance(j);
            for (double share : new double[] {BESIDE, 1 / BESIDE}) {
                double x = points.origin() + Math.copySign(share * points.distance(j), points.first());
                double found = LocalRate.of(u -> sampler.at(u, amplitude), x, 0.5 * points.distance(j));
                rate = found > rate ? found : rate;
            }
            boolean oscillates = samples.peak() == 0 || samples.roughness() >= CloseSamples.DROWNED;
            return new Around(j, oscillates ? samples.peak() : Double.NaN, 1 / rate);
        }

        /** About the height of f·h. */
        double heightWith(MomentSource kernel, Progression points) {
            return height == 0 ? 0 : height * heightOf(kernel, points, point);
        }

        /** The length of a radian of f or of h, whichever is shorter. */
        double lengthWith(MomentSource kernel, Progression points) {
            Interval beyond = points.beyond(point);
            double ofKernel = 2 * beyond.halfWidth() * kernel.scale(beyond) / kernel.mass(beyond);
            return height == 0 ? 0 : ofKernel < length ? ofKernel : length;
        }
    }

    static AmplitudeWaves of(Sampler sampler, int amplitude, Progression points, int edge) {
        int step = STEP;
        while (step > 0 && !points.reaches(edge + 2 * step)) {
            step--;
        }
        return new AmplitudeWaves(
                Around.of(sampler, amplitude, points, Math.max(0, edge)),
                Around.of(sampler, amplitude, points, edge + step),
                Around.of(sampler, amplitude, points, edge + 2 * step));
    }

    /** Whether the layers have all but caught up with these samples, and there is room for new ones. */
    boolean areOvertaken(Progression points, int edge) {
        return nearer.point < edge + 2 && points.reaches(edge + 2 * STEP);
    }

    /** Whether f oscillates at both far points. */
    boolean goOn(MomentSource kernel, Progression points) {
        return Double.isFinite(nearer.heightWith(kernel, points) + farther.heightWith(kernel, points));
    }

    /**
     * Whether the waves of f·h halve in area, twice running: their height times their length. That length is taken not to shrink,
     * since a phase that speeds up soon has no digits to show it.
     *
     * @param peak the largest |f| on the last layer, which ends at the point edge
     */
    boolean dieAway(MomentSource kernel, Progression points, double peak, int edge) {
        double first = here.lengthWith(kernel, points);
        // Towards a point the heights include the whole length, and then the integral converges absolutely.
        double toNearer = points.outwards() ? Math.max(1, nearer.lengthWith(kernel, points) / first) : 1;
        double toFarther = points.outwards() ? Math.max(toNearer, farther.lengthWith(kernel, points) / first) : 1;
        double middle = nearer.heightWith(kernel, points) * toNearer;
        return 2 * middle <= peak * heightOf(kernel, points, edge - 1)
                && 2 * farther.heightWith(kernel, points) * toFarther <= middle;
    }

    /** About |h| beyond a point, times the length if that shrinks. */
    private static double heightOf(MomentSource kernel, Progression points, int j) {
        return kernel.mass(points.beyond(j)) / (points.outwards() ? points.distance(j) : 1);
    }
}
