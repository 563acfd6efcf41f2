package org.filon.special.numerics;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;

/** Measures from its values how fast a function u oscillates. For u(ω) = h(x, ω) at a fixed x, that is the group delay. */
public final class LocalRate {
    /** A step turns u by about this many radians when a rate is read. The second difference is then good to 1%. */
    private static final double READABLE_TURN = 0.25;

    /** The first step, relative to the point. It is long enough to stand clear of the rounding of a phase. */
    private static final double SHORTEST_STEP = 0x1p-44;

    /** Rounding makes up a turn of about √ε, so a step that seems to turn by less is lengthened no more than this. */
    private static final double MOST_LENGTHENING = 0x1p22;

    private LocalRate() {}

    /**
     * Returns √|u″/u| near a point, which is k for exp(iky) and for cos ky alike. It is zero where u vanishes, and NaN
     * where u is not finite.
     *
     * @param reach how far from the point u may be evaluated
     */
    public static double of(DoubleFunction<Complex> u, double at, double reach) {
        double longest = Doubles.powerOfTwoBelow(reach / 2);
        double step = Math.min(longest, Doubles.powerOfTwoBelow(SHORTEST_STEP * Math.max(Math.abs(at), reach)));
        while (true) {
            double turn = turn(u, at, step);
            if (!(turn < READABLE_TURN / 2) || step >= longest) {
                return turn / step;
            }
            step = Math.min(longest, step * Doubles.powerOfTwoBelow(Math.min(MOST_LENGTHENING, READABLE_TURN / turn)));
        }
    }

    /** Takes three neighbouring second differences, since a real u may vanish at one point. */
    private static double turn(DoubleFunction<Complex> u, double at, double step) {
        Complex[] values = new Complex[5];
        Arrays.setAll(values, m -> u.apply(at + (m - 2) * step));
        double differences = 0;
        double sizes = 0;
        for (int m = 1; m <= 3; m++) {
            differences +=
                    values[m - 1].plus(values[m + 1]).minus(values[m].times(2)).abs();
            sizes += values[m].abs();
        }
        // Values that underflow have too few digits for a difference. No wave gives more than 2.
        return sizes < Doubles.NEAR_UNDERFLOW ? 0 : Math.min(2, Math.sqrt(differences / sizes));
    }
}
