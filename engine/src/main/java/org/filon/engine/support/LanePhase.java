package org.filon.engine.support;

import org.filon.api.Complex;
import org.filon.special.Phase;
import org.filon.special.numerics.Fma;

/**
 * cos ωx and sin ωx for many ω at once, as exact as {@link Phase} makes them. Each loop is kept short and free of
 * branches, since the JIT vectorises only those. One thread may use an instance.
 */
public final class LanePhase {
    private static final double PI_LOW = 1.2246467991473532e-16;

    /** Beyond this, π in two doubles is too short, and a lane is done again by {@link Phase}. */
    private static final double SHORT_REDUCTION = 1e14;

    /** Up to this phase, low parts of ω and x turn it by under 10⁻⁸, whose square is below the rounding. */
    private static final double LARGEST_CORRECTED = 2e7;

    /** Taylor's series in r² of cos r and of (sin r)/r, good to 10⁻¹⁷ for |r| ≤ 1.6. */
    private static final double[] COSINE = series(0);

    private static final double[] SINE = series(1);

    private final double[] cosine;
    private final double[] sine;
    private final double[] turns;
    private final double[] rest;

    /**
     * JDK 17 leaves these loops scalar, and three times as slow, once it has inlined them into one method. It does not
     * inline a call that has many targets.
     */
    private final Stage[] stages;

    private interface Stage {
        void run(double[] omega, int count, double x);
    }

    public LanePhase(int lanes) {
        cosine = new double[lanes];
        sine = new double[lanes];
        turns = new double[lanes];
        rest = new double[lanes];
        stages = new Stage[] {
            (omega, count, x) -> nearestTurns(omega, x / Math.PI, turns, count),
            (omega, count, x) -> reduce(omega, x, turns, rest, count),
            (omega, count, x) -> signs(turns, count),
            (omega, count, x) -> upperTerms(COSINE, rest, cosine, count),
            (omega, count, x) -> lowerTerms(COSINE, rest, cosine, count),
            (omega, count, x) -> upperTerms(SINE, rest, sine, count),
            (omega, count, x) -> lowerTerms(SINE, rest, sine, count),
            (omega, count, x) -> finish(turns, rest, cosine, sine, count)
        };
    }

    private static double[] series(int parity) {
        double[] terms = new double[11];
        terms[0] = 1;
        double factorial = 1;
        for (int k = 1; k < terms.length; k++) {
            factorial *= -(2.0 * k + parity) * (2 * k + parity - 1);
            terms[k] = 1 / factorial;
        }
        return terms;
    }

    public double[] cosine() {
        return cosine;
    }

    public double[] sine() {
        return sine;
    }

    /** Computes the first count lanes, given the largest |ω|. */
    public void compute(double[] omega, int count, double x, double fastest) {
        for (Stage stage : stages) {
            stage.run(omega, count, x);
        }
        for (int k = 0; fastest * Math.abs(x) >= SHORT_REDUCTION && k < count; k++) {
            Complex exact = Phase.ofProduct(omega[k], x);
            cosine[k] = exact.re();
            sine[k] = exact.im();
        }
    }

    private static void nearestTurns(double[] omega, double xOverPi, double[] turns, int count) {
        for (int k = 0; k < count; k++) {
            turns[k] = Math.rint(omega[k] * xOverPi);
        }
    }

    private static void reduce(double[] omega, double x, double[] turns, double[] rest, int count) {
        for (int k = 0; k < count; k++) {
            double high = omega[k] * x;
            rest[k] = Fma.exact(turns[k], -Math.PI, high) + Fma.plain(turns[k], -PI_LOW, Fma.productError(omega[k], x));
        }
    }

    /** Replaces n by (−1)ⁿ. */
    private static void signs(double[] turns, int count) {
        for (int k = 0; k < count; k++) {
            double half = 0.5 * turns[k];
            double odd = half - Math.rint(half);
            turns[k] = Fma.plain(odd * odd, -8, 1);
        }
    }

    private static void upperTerms(double[] series, double[] rest, double[] sum, int count) {
        double c5 = series[5];
        double c6 = series[6];
        double c7 = series[7];
        double c8 = series[8];
        double c9 = series[9];
        double c10 = series[10];
        for (int k = 0; k < count; k++) {
            double s = rest[k] * rest[k];
            sum[k] = Fma.plain(Fma.plain(Fma.plain(Fma.plain(Fma.plain(c10, s, c9), s, c8), s, c7), s, c6), s, c5);
        }
    }

    private static void lowerTerms(double[] series, double[] rest, double[] sum, int count) {
        double c1 = series[1];
        double c2 = series[2];
        double c3 = series[3];
        double c4 = series[4];
        for (int k = 0; k < count; k++) {
            double s = rest[k] * rest[k];
            sum[k] = Fma.plain(Fma.plain(Fma.plain(Fma.plain(Fma.plain(sum[k], s, c4), s, c3), s, c2), s, c1), s, 1);
        }
    }

    private static void finish(double[] signs, double[] rest, double[] cosine, double[] sine, int count) {
        for (int k = 0; k < count; k++) {
            cosine[k] *= signs[k];
            sine[k] *= signs[k] * rest[k];
        }
    }

    /** Does the same where each ω and x are sums of two doubles. */
    public void compute(double[] omega, double[] omegaLow, int count, double x, double xLow, double fastest) {
        if (fastest * Math.abs(x) > LARGEST_CORRECTED) {
            for (int k = 0; k < count; k++) {
                Complex turn = Phase.ofProduct(omega[k], omegaLow[k], x, xLow);
                cosine[k] = turn.re();
                sine[k] = turn.im();
            }
        } else {
            compute(omega, count, x, fastest);
            turn(omega, omegaLow, x, xLow, cosine, sine, count);
        }
    }

    private static void turn(
            double[] omega, double[] omegaLow, double x, double xLow, double[] cosine, double[] sine, int count) {
        for (int k = 0; k < count; k++) {
            double angle = Fma.plain(omegaLow[k], x, omega[k] * xLow);
            double cos = cosine[k];
            cosine[k] = Fma.plain(-angle, sine[k], cos);
            sine[k] = Fma.plain(angle, cos, sine[k]);
        }
    }
}
