package org.filon.engine.sweep.fit;

import org.filon.engine.adaptive.Goal;
import org.filon.engine.sweep.results.Approximations;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * One amplitude's integral across a band: a trend times the sum of the carriers, each times its envelope. Its error is
 * that of the nearest nodes plus that of the fit. It is kept, over the trend, for each of some equal parts of t.
 *
 * @param isReal whether the integral is real at every node
 * @param fixed the error that neither more samples of f nor more nodes would remove
 * @param reducible the rest
 * @param isConverged whether the fit adds little to the error of the nodes
 * @param worstNode the frequency at which more samples of f would help most; NaN if they would help nowhere
 */
record FittedIntegral(
        int amplitude,
        PowerLaw trend,
        Fit.Envelopes envelopes,
        boolean isReal,
        double[] fixed,
        double[] reducible,
        boolean isConverged,
        double worstNode) {
    private static final int PARTS = 16;

    /** A part takes the largest error of the nodes in it and of this many on each side, since estimates oscillate too. */
    private static final int NEIGHBOURS = 2;

    /** A fit of noisy values has an error of a few times the noise. Up to this many, that is put down to rounding. */
    private static final double ROUNDING_OF_FIT = 6;

    /** Where fewer nodes than this share are within a factor 2 of the limit of rounding, they only lie close to zeros of the integral. */
    private static final double ISOLATED = 0.125;

    /** The trend is read from this share of the nodes at each end. */
    private static final double END_SHARE = 0.125;

    static int partAt(double t) {
        int part = (int) (0.5 * PARTS * (t + 1));
        return part < PARTS ? part : PARTS - 1;
    }

    /**
     * Fits one amplitude. Returns null if it is not finite at some node.
     *
     * @param t the nodes' places in the band
     */
    static @Nullable FittedIntegral of(
            Band band, Fit fit, double[] t, Approximations integrals, int amplitude, Goal goal) {
        int count = t.length;
        double[] re = integrals.re().clone();
        double[] im = integrals.im().clone();
        double[] fixed = integrals.fixed().clone();
        double[] reducible = integrals.reducible().clone();
        int atLimit = 0;
        for (int j = 0; j < count; j++) {
            if (!Double.isFinite(re[j] + im[j] + fixed[j] + reducible[j])) {
                return null;
            }
            atLimit += 2 * fixed[j] > goal.tolerance(Doubles.size(re[j], im[j])) ? 1 : 0;
        }
        int end = (int) Math.ceil(END_SHARE * count);
        PowerLaw trend =
                PowerLaw.through(band, Doubles.largest(fixed, count - end, count), Doubles.largest(fixed, 0, end));
        double[] scales = new double[count];
        trend.values(fit.nodes(), count, scales, new double[count]);
        int worst = -1;
        for (int j = 0; j < count; j++) {
            double inverse = 1 / scales[j];
            re[j] *= inverse;
            im[j] *= inverse;
            fixed[j] = inverse * fixed[j] + trend.rounding() * Doubles.size(re[j], im[j]);
            reducible[j] *= inverse;
            worst = reducible[j] > (worst < 0 ? fixed[j] : Math.max(fixed[j], reducible[worst])) ? j : worst;
        }
        boolean isReal = Doubles.largest(im, 0, count) == 0;
        double noise = Doubles.largest(fixed, 0, count);
        Fit.Envelopes envelopes = fit.fit(re, im, noise);
        double[] partFixed = byParts(t, fixed);
        double[] partReducible = byParts(t, reducible);
        boolean isConverged = true;
        for (int part = 0; part < PARTS; part++) {
            double ofNodes = partFixed[part] + partReducible[part];
            isConverged &= envelopes.error() <= (ROUNDING_OF_FIT - 2) * ofNodes;
            double total = ofNodes + envelopes.error();
            // Isolated frequencies are left to single integrals, which may just meet a tolerance that the fit misses.
            partFixed[part] = Math.min(total, (atLimit < ISOLATED * count ? 1 : ROUNDING_OF_FIT) * partFixed[part]);
            partReducible[part] = total - partFixed[part];
        }
        double worstNode = worst < 0 ? Double.NaN : fit.nodes()[worst];
        return new FittedIntegral(
                amplitude, trend, envelopes, isReal, partFixed, partReducible, isConverged, worstNode);
    }

    /** The nodes run from t = 1 down. */
    private static double[] byParts(double[] t, double[] errors) {
        double[] largest = new double[PARTS];
        int first = t.length - 1;
        for (int part = 0; part < PARTS; part++) {
            int last = first;
            while (first >= 0 && t[first] < 2.0 * (part + 1) / PARTS - 1) {
                first--;
            }
            largest[part] = Doubles.largest(
                    errors, Math.max(0, first + 1 - NEIGHBOURS), Math.min(t.length, last + 1 + NEIGHBOURS));
        }
        return largest;
    }
}
