package org.filon.engine.table.transform.fourier;

import org.filon.api.Complex;
import org.filon.engine.support.LanePhase;
import org.filon.special.Phase;
import org.filon.special.numerics.Fma;

/** cos κx and sin κx in vector lanes, where κ and x may each be a sum of two doubles. One thread may use an instance. */
final class ExactPhases {
    /** Up to this phase the low parts turn it by under 10⁻⁸, whose square is below the rounding. */
    private static final double LARGEST_CORRECTED = 2e7;

    private final LanePhase phase;
    private final double[] high;
    private final double[] low;
    private int count;
    private boolean exact;
    private double fastest;

    ExactPhases(int lanes) {
        phase = new LanePhase(lanes);
        high = new double[lanes];
        low = new double[lanes];
    }

    /** Takes the speeds at some places, and a bound on them. */
    void choose(Speeds speeds, int[] places, double bound) {
        count = places.length;
        exact = speeds.areExact();
        fastest = bound;
        for (int k = 0; k < count; k++) {
            high[k] = speeds.high(places[k]);
            low[k] = exact ? 0 : speeds.low(places[k]);
        }
    }

    void compute(double x, double xLow) {
        double[] cosine = phase.cosine();
        double[] sine = phase.sine();
        boolean corrected = !exact || xLow != 0;
        if (corrected && fastest * Math.abs(x) > LARGEST_CORRECTED) {
            for (int k = 0; k < count; k++) {
                Complex turn = Phase.ofProduct(high[k], low[k], x, xLow);
                cosine[k] = turn.re();
                sine[k] = turn.im();
            }
            return;
        }
        phase.compute(high, count, x, fastest);
        if (corrected) {
            correct(x, xLow, cosine, sine);
        }
    }

    private void correct(double x, double xLow, double[] cosine, double[] sine) {
        for (int k = 0; k < count; k++) {
            double angle = Fma.plain(low[k], x, high[k] * xLow);
            double cos = cosine[k];
            cosine[k] = Fma.plain(-angle, sine[k], cos);
            sine[k] = Fma.plain(angle, cos, sine[k]);
        }
    }

    double[] high() {
        return high;
    }

    double[] low() {
        return low;
    }

    double[] cosine() {
        return phase.cosine();
    }

    double[] sine() {
        return phase.sine();
    }
}
