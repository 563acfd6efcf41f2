package org.filon.engine.table.segment;

import org.filon.special.numerics.basis.GaussGrid;

/**
 * A segment as point masses at Gauss points, which integrate it against any function that turns through a few radians. Scratch for one thread.
 *
 * <p> The n-point rule's
 * error on [−1, 1] is Cₙ times the 2n-th derivative, with Cₙ = 2²ⁿ⁺¹ (n!)⁴ / ((2n + 1) ((2n)!)³). For tᵈ exp(iκt) that is
 * about Cₙ κ²ⁿ⁻ᵈ (2n)!/(2n − d)!.
 */
public final class GaussMasses {
    /** The error allowed for the highest power, whose coefficient is seldom more than a small part of the segment. */
    private static final double ERROR = 1e-15;

    /** Fewer points would not give the defect, a quintic, to a few digits. */
    private static final int FEWEST = 4;

    /** These are exact for a segment times any polynomial of a {@link Projection}. */
    private static final int MOST = (Projection.TERMS + Segment.TERMS + 1) / 2;

    private static final double[] CUBIC_REACH = reaches(3);
    private static final double[] QUINTIC_REACH = reaches(Segment.TERMS - 1);

    /** The masses of the value and of the defect, at points from right to left. A mass of zero follows the last. */
    public final double[] value = new double[MOST + 1];

    public final double[] defect = new double[MOST + 1];

    /** The t of each. */
    public final double[] t = new double[MOST + 1];

    /**
     * Replaces the masses, and returns how many there are.
     *
     * @param kappa the radians that the function turns through between the segment's middle and its end
     * @param measure what the integral in t is multiplied by
     */
    public int of(Segment segment, boolean cubic, double kappa, double measure) {
        double[] reach = cubic ? CUBIC_REACH : QUINTIC_REACH;
        int count = FEWEST;
        while (count < MOST && kappa > reach[count]) {
            count++;
        }
        GaussGrid gauss = GaussGrid.of(count - 1);
        double[] nodes = gauss.nodes();
        for (int j = 0; j < count; j++) {
            double weight = measure * gauss.gaussWeight(j);
            t[j] = nodes[j];
            value[j] = weight * Segment.evaluate(segment.value, nodes[j]);
            defect[j] = weight * Segment.evaluate(segment.defect, nodes[j]);
        }
        value[count] = 0;
        defect[count] = 0;
        return count;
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
