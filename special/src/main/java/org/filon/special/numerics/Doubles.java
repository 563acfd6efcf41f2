package org.filon.special.numerics;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.jspecify.annotations.Nullable;

/** Facts about doubles, and small helpers for hot loops. */
public final class Doubles {
    /** The distance from 1 to the next double. */
    public static final double EPSILON = 0x1p-52;

    /** Double-doubles that agree to this, relatively, differ by their rounding alone, as 3·⅓ and 1 do. */
    public static final double DOUBLE_DOUBLE_ROUNDING = 0x1p-100;

    /** The error of a short computation whose result is subnormal or has underflowed, where relative errors mean nothing. */
    public static final double UNDERFLOW = 16 * Double.MIN_VALUE;

    /** Above this size, that is far below rounding. It is then left out, since arithmetic on subnormals is slow. */
    public static final double NEAR_UNDERFLOW = Double.MIN_NORMAL / EPSILON;

    /** What stands for a complex value that does not exist. */
    public static final Complex NOT_A_NUMBER = new Complex(Double.NaN, Double.NaN);

    /** No interval of fewer doubles is split. */
    private static final double NARROWEST_ULPS = 32;

    private Doubles() {}

    /** Returns |re| + |im|, which is within √2 of the modulus and much cheaper. */
    public static double size(double re, double im) {
        return Math.abs(re) + Math.abs(im);
    }

    /** Returns the largest |x| in a range of places, end excluded, or NaN if there is one. */
    public static double largest(double[] values, int from, int to) {
        long largest = 0;
        for (int j = from; j < to; j++) {
            largest = Math.max(largest, rank(values[j]));
        }
        return Double.longBitsToDouble(largest);
    }

    /** Returns the largest {@link #size} of some numbers, whose imaginary parts may be absent, or NaN if there is one. */
    public static double peak(double[] re, double @Nullable [] im) {
        if (im == null) {
            return largest(re, 0, re.length);
        }
        long peak = 0;
        for (int j = 0; j < re.length; j++) {
            peak = Math.max(peak, rank(size(re[j], im[j])));
        }
        return Double.longBitsToDouble(peak);
    }

    /** Copies samples to every second place of the grid of twice the degree, and returns that. */
    public static double[] spread(double[] samples, double[] finer) {
        for (int j = 0; j < samples.length; j++) {
            finer[2 * j] = samples[j];
        }
        return finer;
    }

    /** Returns the bits of |x|. They sort as the sizes do, with NaN last, and are faster to compare. */
    public static long rank(double x) {
        return Double.doubleToRawLongBits(x) & Long.MAX_VALUE;
    }

    /** Whether |x| is a power of two, so that products with it are exact. */
    public static boolean isPowerOfTwo(double x) {
        return Math.abs(x) == Math.scalb(1.0, Math.getExponent(x));
    }

    /** Returns the largest power of two that is at most a size. */
    public static double powerOfTwoBelow(double size) {
        return Math.scalb(1.0, Math.getExponent(size));
    }

    /** Returns the fractional part of k times the golden ratio. These numbers fill [0, 1) evenly, and in no period. */
    public static double evenlySpread(int k) {
        return k * 0.6180339887498949 % 1;
    }

    /** Returns the largest |x| of an interval. */
    public static double reach(Interval interval) {
        return -interval.from() > interval.to() ? -interval.from() : interval.to();
    }

    /** Returns about how many doubles an interval holds, if they were as sparse as at its far end. */
    public static double ulpsAcross(Interval interval) {
        return 2 * interval.halfWidth() / Math.max(Math.ulp(reach(interval)), Double.MIN_NORMAL);
    }

    /** Maps x to the t in [−1, 1] of a panel, exactly at the ends. */
    public static double local(Interval panel, double x) {
        return ((0.5 * x - 0.5 * panel.from()) + (0.5 * x - 0.5 * panel.to())) / panel.halfWidth();
    }

    /** Maps t in [−1, 1] to the x of a panel. It counts from the nearer end, so that it never leaves the panel. */
    public static double global(Interval panel, double t) {
        return global(panel.from(), panel.to(), t);
    }

    /** Does the same for a panel given by its ends. */
    public static double global(double from, double to, double t) {
        double halfWidth = 0.5 * to - 0.5 * from;
        return t < 0 ? from + halfWidth * (1 + t) : to - halfWidth * (1 - t);
    }

    /** Returns the {@link #size} of a complex number. */
    public static double size(Complex z) {
        return size(z.re(), z.im());
    }

    /** Overestimates a modulus by at most 8%, with no square to overflow. */
    public static double modulus(double re, double im) {
        double a = Math.abs(re);
        double b = Math.abs(im);
        return 0.7072 * (a + b) + 0.2929 * Math.abs(a - b);
    }

    /** Whether an interval holds enough doubles for its halves to have distinct nodes. */
    public static boolean canSplit(Interval interval) {
        return ulpsAcross(interval) >= NARROWEST_ULPS;
    }

    /** Returns the interval between two numbers, or the narrowest one from them if they are equal. */
    public static Interval hull(double first, double second) {
        double from = Math.min(Math.min(first, second), Math.nextDown(Double.MAX_VALUE));
        return new Interval(from, Math.max(Math.nextUp(from), Math.max(first, second)));
    }
}
