package org.filon.engine.table.segment;

import org.filon.special.numerics.basis.GaussGrid;

/**
 * Says how many Gauss points integrate a segment against a function that turns through a few radians. The n-point rule's
 * error on [−1, 1] is Cₙ times the 2n-th derivative, with Cₙ = 2²ⁿ⁺¹ (n!)⁴ / ((2n + 1) ((2n)!)³). For tᵈ exp(iκt) that is
 * about Cₙ κ²ⁿ⁻ᵈ (2n)!/(2n − d)!.
 */
public final class GaussRules {
    /** The error allowed for the highest power, whose coefficient is seldom more than a small part of the segment. */
    private static final double ERROR = 1e-15;

    /** Fewer points would not give the defect, a quintic, to a few digits. */
    private static final int FEWEST = 4;

    /** These are exact for a segment times any polynomial of a {@link Projection}. */
    private static final int MOST = (Projection.TERMS + Segment.TERMS + 1) / 2;

    private static final double[] CUBIC_REACH = reaches(3);
    private static final double[] QUINTIC_REACH = reaches(Segment.TERMS - 1);

    private GaussRules() {}

    /** Returns the rule for a function that turns through κ radians between the segment's middle and its end. */
    public static GaussGrid of(double kappa, boolean cubic) {
        double[] reach = cubic ? CUBIC_REACH : QUINTIC_REACH;
        int points = FEWEST;
        while (points < MOST && kappa > reach[points]) {
            points++;
        }
        return GaussGrid.of(points - 1);
    }

    /** Returns, for each number of points, the largest κ that it serves. */
    private static double[] reaches(int degree) {
        double[] reach = new double[MOST];
        for (int n = FEWEST; n < MOST; n++) {
            double constant = Math.scalb(1.0, 2 * n + 1) / (2 * n + 1);
            for (int k = 1; k <= n; k++) {
                constant *= Math.pow((double) k / (n + k), 2);
            }
            for (int k = 1; k <= 2 * n - degree; k++) {
                constant /= k;
            }
            reach[n] = Math.pow(ERROR / constant, 1.0 / (2 * n - degree));
        }
        return reach;
    }
}
