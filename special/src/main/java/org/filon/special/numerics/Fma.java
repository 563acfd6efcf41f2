package org.filon.special.numerics;

import org.apache.commons.numbers.core.DD;

/**
 * Multiply-adds, and the errors of sums and products, that are fast on every processor. Where the hardware has no fused multiply-add, as in many virtual
 * machines, {@link Math#fma} goes through {@code BigDecimal} and takes about a thousand times as long.
 */
public final class Fma {
    private static final boolean IN_HARDWARE = keepsPayloadOfNaN();

    /** 2²⁷ + 1, which splits a double into two halves of 26 bits. */
    private static final double SPLITTER = 0x1p27 + 1;

    private Fma() {}

    /**
     * The instruction hands on the payload of a NaN, as IEEE 754 recommends, while the JDK's emulation returns
     * {@link Double#NaN}. This tells them apart without a clock or a management bean. Hardware that drops payloads is
     * taken for the emulation, which costs a little speed and no accuracy.
     */
    private static boolean keepsPayloadOfNaN() {
        long marked = Double.doubleToRawLongBits(Double.NaN) | 1;
        return Double.doubleToRawLongBits(Math.fma(Double.longBitsToDouble(marked), 1, 1)) == marked;
    }

    /** {@return a·b + c, rounded once or twice, whichever is faster} */
    public static double plain(double a, double b, double c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : a * b + c;
    }

    /** {@return what rounding takes from the product a·b, exactly unless that underflows} */
    public static double productError(double a, double b) {
        return IN_HARDWARE ? Math.fma(a, b, -(a * b)) : splitProductError(a, b);
    }

    /** {@return a·b + c with the product taken exactly, so that the error is half an ulp however much cancels} */
    public static double exact(double a, double b, double c) {
        return IN_HARDWARE ? Math.fma(a, b, c) : splitExact(a, b, c);
    }

    /** {@return a + b − sum exactly, where sum is a + b rounded (Knuth's two-sum)} */
    public static double sumError(double a, double b, double sum) {
        double ofB = sum - a;
        return (a - (sum - ofB)) + (b - ofB);
    }

    /** {@return the product of two double-doubles, also near overflow and at infinity, where their own is NaN} */
    public static DD product(DD first, DD second) {
        if (second.hi() == 1 && second.lo() == 0) {
            return first;
        }
        double high = first.hi() * second.hi();
        double low = productError(first.hi(), second.hi()) + (first.hi() * second.lo() + first.lo() * second.hi());
        return Double.isFinite(high + low) ? DD.ofSum(high, low) : DD.of(high);
    }

    /** The splitting overflows from 2⁹⁹⁶ on. That is rare enough to be left to the emulation. */
    static double splitProductError(double a, double b) {
        double error = dekker(a, b);
        return Double.isFinite(error) ? error : Math.fma(a, b, -(a * b));
    }

    /** Adds the errors of the product and of the sum to the rounded result. */
    static double splitExact(double a, double b, double c) {
        double product = a * b;
        double sum = product + c;
        double result = sum + (sumError(product, c, sum) + dekker(a, b));
        return Double.isFinite(result) ? result : Math.fma(a, b, c);
    }

    /** The error of a·b from products of halves, each of which is exact (Dekker, Numer. Math. 18, 1971). */
    private static double dekker(double a, double b) {
        double aHigh = upperHalf(a);
        double bHigh = upperHalf(b);
        double aLow = a - aHigh;
        double bLow = b - bHigh;
        return (((aHigh * bHigh - a * b) + aHigh * bLow) + aLow * bHigh) + aLow * bLow;
    }

    private static double upperHalf(double a) {
        double scaled = SPLITTER * a;
        return scaled - (scaled - a);
    }
}
