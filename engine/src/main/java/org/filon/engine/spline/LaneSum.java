package org.filon.engine.spline;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.engine.sweep.LanePhase;

/**
 * Sums terms exp(iωx) Σ cₖ (iz)ᵏ with real cₖ, for many ω at once. The JIT vectorises only short loops without branches,
 * which is why they are split so. One thread may use an instance.
 */
final class LaneSum {
    /** A series is evaluated this many terms at a time, half of them even. */
    static final int STRIDE = 10;

    private final double[] re;
    private final double[] im;
    private final double[] even;
    private final double[] odd;
    private int count;

    LaneSum(int lanes) {
        re = new double[lanes];
        im = new double[lanes];
        even = new double[lanes];
        odd = new double[lanes];
    }

    void start(int lanes) {
        count = lanes;
        Arrays.fill(re, 0);
        Arrays.fill(im, 0);
    }

    Complex get(int lane) {
        return new Complex(re[lane], im[lane]);
    }

    /** Adds a term whose number of coefficients is a multiple of {@link #STRIDE}; square holds (iz)². */
    void addLong(double[] c, double[] z, double[] square, LanePhase phase) {
        int top = c.length - STRIDE;
        startHorner(c, top, square, even, count);
        startHorner(c, top + 1, square, odd, count);
        for (int k = top - STRIDE; k >= 0; k -= STRIDE) {
            continueHorner(c, k, square, even, count);
            continueHorner(c, k + 1, square, odd, count);
        }
        addEven(even, phase.cosine(), phase.sine(), re, im, count);
        addOdd(odd, z, phase.cosine(), phase.sine(), re, im, count);
    }

    /** Adds a term of six coefficients. */
    void addShort(double[] c, double[] z, double[] square, LanePhase phase) {
        if (c[0] != 0 || c[2] != 0 || c[4] != 0) {
            addShortEven(c, square, phase.cosine(), phase.sine());
        }
        addShortOdd(c, z, square, phase.cosine(), phase.sine());
    }

    private void addShortEven(double[] c, double[] square, double[] cosine, double[] sine) {
        double c0 = c[0];
        double c2 = c[2];
        double c4 = c[4];
        for (int k = 0; k < count; k++) {
            double sum = Math.fma(Math.fma(c4, square[k], c2), square[k], c0);
            re[k] = Math.fma(sum, cosine[k], re[k]);
            im[k] = Math.fma(sum, sine[k], im[k]);
        }
    }

    private void addShortOdd(double[] c, double[] z, double[] square, double[] cosine, double[] sine) {
        double c1 = c[1];
        double c3 = c[3];
        double c5 = c[5];
        for (int k = 0; k < count; k++) {
            double sum = Math.fma(Math.fma(c5, square[k], c3), square[k], c1) * z[k];
            re[k] -= sum * sine[k];
            im[k] = Math.fma(sum, cosine[k], im[k]);
        }
    }

    private static void startHorner(double[] c, int first, double[] square, double[] sum, int count) {
        double c0 = c[first];
        double c1 = c[first + 2];
        double c2 = c[first + 4];
        double c3 = c[first + 6];
        double c4 = c[first + 8];
        for (int k = 0; k < count; k++) {
            double s = square[k];
            sum[k] = Math.fma(Math.fma(Math.fma(Math.fma(c4, s, c3), s, c2), s, c1), s, c0);
        }
    }

    private static void continueHorner(double[] c, int first, double[] square, double[] sum, int count) {
        double c0 = c[first];
        double c1 = c[first + 2];
        double c2 = c[first + 4];
        double c3 = c[first + 6];
        double c4 = c[first + 8];
        for (int k = 0; k < count; k++) {
            double s = square[k];
            sum[k] = Math.fma(Math.fma(Math.fma(Math.fma(Math.fma(sum[k], s, c4), s, c3), s, c2), s, c1), s, c0);
        }
    }

    private static void addEven(double[] even, double[] cosine, double[] sine, double[] re, double[] im, int count) {
        for (int k = 0; k < count; k++) {
            re[k] = Math.fma(even[k], cosine[k], re[k]);
            im[k] = Math.fma(even[k], sine[k], im[k]);
        }
    }

    private static void addOdd(
            double[] odd, double[] z, double[] cosine, double[] sine, double[] re, double[] im, int count) {
        for (int k = 0; k < count; k++) {
            double sum = odd[k] * z[k];
            re[k] -= sum * sine[k];
            im[k] = Math.fma(sum, cosine[k], im[k]);
        }
    }
}
