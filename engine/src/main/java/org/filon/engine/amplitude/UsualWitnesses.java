package org.filon.engine.amplitude;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Interval;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.support.Doubles;
import org.filon.special.arithmetic.Fma;

/**
 * The three witnesses that most integrals have and no others: one inside the panel, and one beside each end. Their places
 * t are always the same, so a Chebyshev series is summed at all three in one pass over tables of Tₙ(t).
 */
final class UsualWitnesses {
    /** An irrational place, so that no grid and no simple period shares it. */
    static final double INSIDE = 0.2360679774997897;

    /** One sample this near an end sees most things that live in 10⁻⁹ to 10⁻³ of the panel. */
    static final double NEAR_END = 0x1p-24;

    private static final int HIGHEST_DEGREE = 64;
    private static final double[] AT_INSIDE = table(INSIDE);
    private static final double[] AT_RIGHT = table(1 - NEAR_END);

    private UsualWitnesses() {}

    private static double[] table(double t) {
        double[] table = new double[HIGHEST_DEGREE + 1];
        Arrays.setAll(table, n -> Math.cos(n * Math.acos(t)));
        return table;
    }

    /** Whether a panel's witnesses are just these, in the order inside, left, right. */
    static boolean areAllOf(Samples samples) {
        List<Witness> witnesses = samples.witnesses();
        Interval panel = samples.panel();
        return samples.basis() == PolynomialBasis.CHEBYSHEV
                && samples.re().length <= AT_INSIDE.length
                && witnesses.size() == 3
                && witnesses.get(0).x() == Doubles.global(panel, INSIDE)
                && witnesses.get(1).x() == panel.from() + panel.halfWidth() * NEAR_END
                && witnesses.get(2).x() == panel.to() - panel.halfWidth() * NEAR_END
                && witnesses.get(1).slack() + witnesses.get(2).slack() == 0;
    }

    /** Returns the most that a series of even degree misses one of the three values by. */
    static double miss(double[] series, double inside, double left, double right) {
        double evenInside = series[0];
        double evenAtEnds = series[0];
        double oddInside = 0;
        double oddAtEnds = 0;
        for (int n = 2; n < series.length; n += 2) {
            evenInside = Fma.plain(series[n], AT_INSIDE[n], evenInside);
            evenAtEnds = Fma.plain(series[n], AT_RIGHT[n], evenAtEnds);
            oddInside = Fma.plain(series[n - 1], AT_INSIDE[n - 1], oddInside);
            oddAtEnds = Fma.plain(series[n - 1], AT_RIGHT[n - 1], oddAtEnds);
        }
        double atEnds = Math.max(Math.abs(evenAtEnds - oddAtEnds - left), Math.abs(evenAtEnds + oddAtEnds - right));
        return Math.max(Math.abs(evenInside + oddInside - inside), atEnds);
    }
}
