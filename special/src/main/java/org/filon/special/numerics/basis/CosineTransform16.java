package org.filon.special.numerics.basis;

/**
 * The DCT-I of degree 16, cₙ = (1/8) Σ″ fⱼ cos(njπ/16), with c₀ and c₁₆ halved. Every panel starts with it, so it is written
 * out. The odd n need only the differences of mirrored samples, and the even n their sums. In each half, the terms of odd j
 * change their sign from cₙ to c₁₆₋ₙ and the others keep it.
 */
final class CosineTransform16 {
    static final int DEGREE = 16;

    /** Cₖ is cos(kπ/16)/8. */
    private static final double C1 = Math.cos(Math.PI / 16) / 8;

    private static final double C2 = Math.cos(Math.PI / 8) / 8;
    private static final double C3 = Math.cos(3 * Math.PI / 16) / 8;
    private static final double C4 = Math.sqrt(0.5) / 8;
    private static final double C5 = Math.sin(3 * Math.PI / 16) / 8;
    private static final double C6 = Math.sin(Math.PI / 8) / 8;
    private static final double C7 = Math.sin(Math.PI / 16) / 8;

    private CosineTransform16() {}

    static double[] of(double[] f) {
        double[] c = new double[DEGREE + 1];
        double d1 = f[1] - f[15];
        double d3 = f[3] - f[13];
        double d5 = f[5] - f[11];
        double d7 = f[7] - f[9];
        double ends = (f[0] - f[16]) / 16;
        double quarter = C4 * (f[4] - f[12]);
        double plus = C2 * (f[2] - f[14]) + C6 * (f[6] - f[10]);
        double minus = C6 * (f[2] - f[14]) - C2 * (f[6] - f[10]);
        pair(c, 1, ends + quarter + plus, (C1 * d1 + C3 * d3) + (C5 * d5 + C7 * d7));
        pair(c, 3, ends - quarter + minus, (C3 * d1 - C7 * d3) - (C1 * d5 + C5 * d7));
        pair(c, 5, ends - quarter - minus, (C5 * d1 - C1 * d3) + (C7 * d5 + C3 * d7));
        pair(c, 7, ends + quarter - plus, (C7 * d1 - C5 * d3) + (C3 * d5 - C1 * d7));

        double s0 = 0.5 * (f[0] + f[16]);
        double s1 = f[1] + f[15];
        double s2 = f[2] + f[14];
        double s3 = f[3] + f[13];
        double s4 = f[4] + f[12];
        double s5 = f[5] + f[11];
        double s6 = f[6] + f[10];
        double s7 = f[7] + f[9];
        pair(c, 2, (s0 - f[8]) / 8 + C4 * (s2 - s6), C2 * (s1 - s7) + C6 * (s3 - s5));
        pair(c, 6, (s0 - f[8]) / 8 - C4 * (s2 - s6), C6 * (s1 - s7) - C2 * (s3 - s5));
        pair(c, 4, (s0 + f[8] - s4) / 8, C4 * ((s1 + s7) - (s3 + s5)));
        pair(c, 0, ((s0 + f[8] + s4) + (s2 + s6)) / 16, ((s1 + s7) + (s3 + s5)) / 16);
        c[8] = ((s0 + f[8] + s4) - (s2 + s6)) / 8;
        return c;
    }

    private static void pair(double[] c, int n, double ofEven, double ofOdd) {
        c[n] = ofEven + ofOdd;
        c[DEGREE - n] = ofEven - ofOdd;
    }
}
