package org.filon.scattering;

import java.util.Arrays;
import org.filon.api.Complex;

/** Arithmetic on arrays of complex numbers. */
final class Vectors {
    private Vectors() {}

    /** Gives (u + sign·v) / 2: the even part of two mirror images for the sign 1, and the odd part for −1. */
    static Complex[] halfSum(Complex[] u, int sign, Complex[] v) {
        Complex[] sum = new Complex[u.length];
        Arrays.setAll(sum, index -> u[index].plus(v[index].times(sign)).times(0.5));
        return sum;
    }

    /** Gives Σ uⱼ vⱼ, with no conjugate. */
    static Complex dot(Complex[] u, Complex[] v) {
        Complex sum = Complex.ZERO;
        for (int index = 0; index < u.length; index++) {
            sum = sum.plus(u[index].times(v[index]));
        }
        return sum;
    }
}
