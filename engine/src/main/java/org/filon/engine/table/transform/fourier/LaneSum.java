package org.filon.engine.table.transform.fourier;

import java.util.Arrays;
import org.filon.api.Harmonic;
import org.filon.engine.support.LanePhase;
import org.filon.special.numerics.Fma;

/**
 * Sums terms exp(iωx) Σ cₖ (iz)ᵏ with real cₖ, for many ω at once. It keeps only the real part if the kernel is a
 * cosine, and the imaginary part if it is a sine. The JIT vectorises only short loops without branches, which is why
 * they are split so. One thread may use an instance.
 */
final class LaneSum {
    /** A series is evaluated this many terms at a time, half of them even. */
    static final int STRIDE = 10;

    private final double[][] sums;
    private final double[] even;
    private final double[] odd;
    private final LanePhase phase;

    /** The parts that are kept; 0 is the real one and 1 the imaginary one. */
    private final int firstPart;

    private final int lastPart;
    private int count;

    /** The phase must hold exp(iωx) whenever a term is added. */
    LaneSum(Harmonic form, LanePhase phase, int lanes) {
        this.phase = phase;
        firstPart = form.cosinePart().abs() == 0 ? 1 : 0;
        lastPart = form.sinePart().abs() == 0 ? 0 : 1;
        sums = new double[2][lanes];
        even = new double[lanes];
        odd = new double[lanes];
    }

    void start(int lanes) {
        count = lanes;
        Arrays.fill(sums[0], 0);
        Arrays.fill(sums[1], 0);
    }

    double re(int lane) {
        return sums[0][lane];
    }

    double im(int lane) {
        return sums[1][lane];
    }

    /** Adds a term with k from 0 to below a multiple of {@link #STRIDE}; square holds (iz)². */
    void addSeries(double[] c, double[] z, double[] square) {
        for (int k = c.length - STRIDE; k >= 0; k -= STRIDE) {
            for (int parity = 0; parity < 2; parity++) {
                horner(c, k + parity, square, parity == 0 ? even : odd, count);
            }
        }
        for (int part = firstPart; part <= lastPart; part++) {
            addProducts(even, odd, z, part);
        }
    }

    /** Adds a term with k from 1 to 6, whose coefficients start at place 0. */
    void addJumps(double[] c, double[] z, double[] square) {
        for (int part = firstPart; part <= lastPart; part++) {
            addJumps(c, z, square, part);
        }
    }

    private void addJumps(double[] c, double[] z, double[] square, int part) {
        double[] sum = sums[part];
        double[] ofEven = part == 0 ? phase.cosine() : phase.sine();
        double[] ofOdd = part == 0 ? phase.sine() : phase.cosine();
        double sign = part == 0 ? -1 : 1;
        double c1 = sign * c[0];
        double c2 = c[1];
        double c3 = sign * c[2];
        double c4 = c[3];
        double c5 = sign * c[4];
        double c6 = c[5];
        int lanes = count;
        for (int k = 0; k < lanes; k++) {
            sum[k] = Fma.plain(Fma.plain(Fma.plain(c6, square[k], c4), square[k], c2) * square[k], ofEven[k], sum[k]);
        }
        if (c1 != 0 || c3 != 0 || c5 != 0) {
            for (int k = 0; k < lanes; k++) {
                sum[k] = Fma.plain(Fma.plain(Fma.plain(c5, square[k], c3), square[k], c1) * z[k], ofOdd[k], sum[k]);
            }
        }
    }

    /** Takes five steps of Horner's scheme, in every other coefficient. The highest ones start it afresh. */
    private static void horner(double[] c, int first, double[] square, double[] sum, int count) {
        if (first + STRIDE >= c.length) {
            Arrays.fill(sum, 0, count, 0);
        }
        double c0 = c[first];
        double c1 = c[first + 2];
        double c2 = c[first + 4];
        double c3 = c[first + 6];
        double c4 = c[first + 8];
        for (int k = 0; k < count; k++) {
            double s = square[k];
            sum[k] = Fma.plain(Fma.plain(Fma.plain(Fma.plain(Fma.plain(sum[k], s, c4), s, c3), s, c2), s, c1), s, c0);
        }
    }

    private void addProducts(double[] evenTerms, double[] oddTerms, double[] z, int part) {
        double[] sum = sums[part];
        double[] ofEven = part == 0 ? phase.cosine() : phase.sine();
        double[] ofOdd = part == 0 ? phase.sine() : phase.cosine();
        double sign = part == 0 ? -1 : 1;
        int lanes = count;
        for (int k = 0; k < lanes; k++) {
            sum[k] += Fma.plain(evenTerms[k], ofEven[k], sign * z[k] * oddTerms[k] * ofOdd[k]);
        }
    }
}
