package org.filon.engine.quadrature;

import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.amplitude.Halt;
import org.filon.engine.moments.MomentSource;
import org.jspecify.annotations.Nullable;

/**
 * What lies beyond the rings of an {@link OpenEnd}. While the rings' sizes fall geometrically it is only bounded, and
 * more rings make the bound smaller. It is summed only when there can be no more rings, or they have grown too costly,
 * and only if the sizes do fall: a divergent integral must not get its Abel or Hadamard value.
 *
 * @param value to be added to the sum of the rings that are used
 * @param usedRings the deepest rings can be too noisy to be worth including
 * @param suspect whether the integral may well diverge
 */
record Remainder(Complex value, double error, int usedRings, boolean suspect) {
    /** Covers sizes that fall like 1/k², whose sum is twice that of the geometric series with their last ratio. */
    private static final double SAFETY = 4;

    /** Rings that fall more slowly than this, as those of x^−0.9996 do, are not told from ones that diverge. */
    static final double SLOWEST_RATIO = 0.9995;

    static Remainder unknown(int rings) {
        return new Remainder(Complex.ZERO, Double.POSITIVE_INFINITY, rings, true);
    }

    static Remainder of(OpenEnd end, List<Ring> rings, boolean closed, boolean blank, MomentSource kernel) {
        int count = rings.size();
        Remainder unknown = unknown(count);
        if (count < 3 || (blank && !closed)) {
            return unknown;
        }
        double ratio = Math.max(ratio(rings, count - 1), ratio(rings, count - 2));
        boolean cutShort = closed && !end.isClosed();
        Remainder best = unknown;
        if (ratio < 1 && (cutShort || (closed && ratio == 0) || end.hasLookedFarEnough(kernel.specialPoints()))) {
            double bound = SAFETY * bound(rings.get(count - 1)) * ratio / (1 - ratio);
            best = new Remainder(Complex.ZERO, bound, count, ratio > 0.55);
        }
        Halt fault = end.fault();
        best = fault != null && fault.reason() == Halt.Reason.NOT_A_NUMBER
                ? new Remainder(Complex.ZERO, best.error, count, true)
                : summed(best, ratio, end, rings, closed, kernel);
        // Sizes that stay level can dip by chance. The remainder must be known to far less than the rings' own size.
        double largest = rings.stream().mapToDouble(Ring::size).max().orElseThrow();
        return best.error <= 0.01 * largest ? best : unknown;
    }

    /** Improves on a bound by each way of summing that applies. One that sees no limit overrules the others. */
    private static Remainder summed(
            Remainder bound, double ratio, OpenEnd end, List<Ring> rings, boolean closed, MomentSource kernel) {
        Remainder best = bound;
        if (closed && Double.isFinite(bound.error) && ratio < SLOWEST_RATIO) {
            best = better(best, Extrapolation.of(rings, bound));
        }
        if (end.isClosed() && !end.isInfinite() && rings.size() == end.rings().size()) {
            Remainder continued = InnerRings.of(end.limit(), rings, kernel);
            best = continued != null && continued.suspect ? continued : better(best, continued);
        }
        if (end.isInfinite()
                && end.hasLookedFarEnough(kernel.specialPoints())
                && Taper.applies(end, rings, closed, kernel)) {
            Remainder faded = Taper.of(rings, end.limit() > 0, kernel);
            best = faded != null && !closed && Double.isInfinite(faded.error) ? faded : better(best, faded);
        }
        return best;
    }

    private static Remainder better(Remainder best, @Nullable Remainder other) {
        return other != null && other.error < best.error ? other : best;
    }

    private static double bound(Ring ring) {
        return ring.size() + ring.error();
    }

    private static double ratio(List<Ring> rings, int k) {
        return bound(rings.get(k)) == 0 ? 0 : bound(rings.get(k)) / bound(rings.get(k - 1));
    }
}
