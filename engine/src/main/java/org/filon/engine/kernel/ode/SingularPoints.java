package org.filon.engine.kernel.ode;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.CheckedWave;
import org.filon.special.numerics.LocalExponent;

/**
 * Finds the irregular singular points among those that a wave declares, as 0 is for exp(iω/x). There h may oscillate without
 * end, or grow faster than any power.
 */
public final class SingularPoints {
    /** The distances from the point, as parts of the range, at which the integral of h is judged. */
    private static final double FAR = 0x1p-16;

    private static final double NEAR = 0x1p-32;

    /** The integral must fall at least like this power, which halves it between those distances. */
    private static final double LEAST_EXPONENT = 1.0 / 16;

    private SingularPoints() {}

    /**
     * Returns the wave's special points. An irregular one that is declared {@code SINGULAR} stays so if the integral of h
     * converges there, since the moments can then reach it. Otherwise it becomes {@code NON_INTEGRABLE}, so that it is approached as an open end.
     */
    public static List<SpecialPoint> classify(CheckedWave wave) {
        List<SpecialPoint> points = wave.specialPoints();
        for (int k = 0; k < points.size(); k++) {
            double x = points.get(k).x();
            if (points.get(k).kind() == SpecialPoint.Kind.SINGULAR
                    && wave.range().contains(x)
                    && !isReachable(wave, x)) {
                points = new ArrayList<>(points);
                points.set(k, SpecialPoint.nonIntegrable(x));
            }
        }
        return points;
    }

    /** Whether the wave's ODE has an irregular singular point at x. */
    public static boolean isIrregular(CheckedWave wave, double x) {
        Ode ode = wave.odeNear(x).orElse(null);
        return ode != null && !ode.isPeriodic() && dominantOrder(ode, x) < ode.order();
    }

    private static boolean isReachable(CheckedWave wave, double x) {
        if (!isIrregular(wave, x)) {
            return true;
        }
        Ode ode = wave.odeNear(x).orElseThrow();
        // Only the series about the point can sum oscillations that do not die away. Splitting needs ∫ |h| to converge.
        boolean oscillates = dominantOrder(ode, x) == 0 && ode.centre() == x;
        return converges(wave, ode, x, wave.range().from(), oscillates)
                && converges(wave, ode, x, wave.range().to(), oscillates);
    }

    /** Returns the highest k with the least (zeros of a_k at x) − k. By Fuchs's criterion, x is regular if that is the order. */
    private static int dominantOrder(Ode ode, double x) {
        int least = Integer.MAX_VALUE;
        int highestOfLeast = 0;
        for (int k = 0; k <= ode.order(); k++) {
            int degree = ode.coefficient(k).degree();
            int weight = degree < 0 ? Integer.MAX_VALUE : OdeExpansion.zerosAt(ode, k, x, degree) - k;
            highestOfLeast = weight <= least ? k : highestOfLeast;
            least = Math.min(least, weight);
        }
        return highestOfLeast;
    }

    /**
     * Whether the integral of h between the point and x falls as x comes in from one end of the range.
     *
     * @param oscillates whether every solution does, or is exponential, so that the integral is about h over the rate
     */
    private static boolean converges(CheckedWave wave, Ode ode, double point, double end, boolean oscillates) {
        double side = Double.isFinite(end) ? end - point : Math.copySign(1 + Math.abs(point), end);
        return side == 0
                || LocalExponent.of(x -> remainder(wave, ode, point, x, oscillates), point, NEAR * side, FAR * side)
                        >= LEAST_EXPONENT;
    }

    private static double remainder(CheckedWave wave, Ode ode, double point, double x, boolean oscillates) {

        double rate = Math.max(ode.rate(x), 1 / Math.abs(x - point));
        Complex[] values = wave.values(x, ode.order());
        double size = LocalOde.envelope(values, ode.order(), rate) * (oscillates ? 1 / rate : Math.abs(x - point));
        return Double.isFinite(size) ? size : Double.NaN;
    }
}
