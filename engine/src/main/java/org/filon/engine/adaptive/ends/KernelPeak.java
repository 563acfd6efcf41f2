package org.filon.engine.adaptive.ends;

import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.moments.MomentSource;

/**
 * Looks for a peak of h between the layers and the end, such as Ai(ω√x) has at 0 and Ai(ω/x) at infinity. The integrand can
 * then fall away on the layers, and rise again beyond them.
 */
record KernelPeak(MomentSource kernel, Progression points, Asymptote f) {
    /** Returns the size of the largest layer after such a rise, or zero if there is none beyond the point edge. */
    double beyond(int edge) {
        if (kernel.sinusoid() != null || f.count() < 2) {
            return 0;
        }
        // The rise may have begun on the last two layers.
        int first = Math.max(0, edge - 2);
        int last = edge;
        while (points.reaches(last + 2)) {
            last++;
        }
        return outgrowsTrend(first, last) ? afterValley(first, last) : 0;
    }

    /** Whether ∫ |h| is far above the power that it has followed, at points whose steps double. A steep rise is no such power. */
    private boolean outgrowsTrend(int first, int last) {
        int earlier = first;
        for (int before = first + 1, step = 2; before < last; step *= 2) {
            int j = Math.min(last, before + step);
            double ratio = Math.pow(mass(before) / mass(earlier), 1.0 / (before - earlier));
            double trend =
                    mass(before) * Math.pow(Math.min(ratio, points.outwards() ? Progression.RATIO : 1), j - before);
            if (mass(j) > (trend > 0 ? Remainder.SAFETY * trend : 0)) {
                return true;
            }
            earlier = before;
            before = j;
        }
        return false;
    }

    private double afterValley(int first, int last) {
        double highest = 0;
        double valley = Double.POSITIVE_INFINITY;
        double peak = 0;
        for (int j = 0; j <= last; j++) {
            double size = modulus(j) * mass(j);
            double least = Math.max(peak, Remainder.SAFETY * valley);
            // What rises may be only the noise of h, or the height of waves that cancel.
            if (size > least && kernel.accuracy(points.x(j + 1)) <= CheckedWave.NO_DIGITS) {
                double net = modulus(j) * kernel.scale(points.beyond(j));
                peak = net > least ? net : peak;
            }
            highest = size > highest ? size : highest;
            valley = j >= first && Remainder.SAFETY * size <= highest ? Math.min(valley, size) : valley;
        }
        return peak;
    }

    private double mass(int j) {
        return kernel.mass(points.beyond(j));
    }

    /**
     * Returns about the largest |f| beyond a point, where f is like a power. It is continued as such after its last sample. Any
     * other f may fall as fast as h rises, so its least value is taken.
     */
    private double modulus(int j) {
        int known = Math.min(j + 1, f.count() - 1);
        double before = f.modulus(known - 1);
        double after = f.modulus(known);
        if (f.departure(known) > 0) {
            return known > j ? Math.min(before, after) : 0;
        }
        return Math.max(before, after) * Math.pow(after / before, j + 1 - known);
    }
}
