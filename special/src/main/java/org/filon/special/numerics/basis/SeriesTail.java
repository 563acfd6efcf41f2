package org.filon.special.numerics.basis;

import org.filon.special.numerics.Doubles;

/**
 * What the last coefficients c_N, c_{N−1}, … of an interpolating series say about those beyond it. Every judgement of
 * whether a series has converged is made here.
 *
 * @param level for a geometric tail, the size that c_{N+k} has when multiplied by ratioᵏ; for a rough one, a bound on
 *     |f − p|
 * @param ratio the factor by which the coefficients fall at each step
 * @param steady whether the series is long and has fallen evenly, so that its trend can be trusted beyond its end
 * @param top the largest of the last four coefficients
 * @param noise the error of one sample
 */
public record SeriesTail(Kind kind, double level, double ratio, boolean steady, double top, double noise) {
    /** The three ways that a series can end. */
    public enum Kind {
        /** It has fallen to the noise of the samples. */
        NOISE,
        /** It falls geometrically. */
        GEOMETRIC,
        /** It falls slowly or not at all, or a sample off the grid contradicts it. */
        ROUGH
    }

    /** Coefficients are read in groups of four, which see past the zeros of an even function and the beats of two poles. */
    public static final int GROUP = 4;

    /** A series that falls like a power, as at a kink, can pass for a geometric one with a ratio above this. */
    private static final double SLOWEST_GEOMETRIC = 0.6;

    /** A series that falls faster than this drops by a factor 70 across the last group, and shows little of what follows. */
    private static final double STEEP = 0.35;

    /** Below this degree there are too few groups to tell whether the fall is even. */
    private static final int SHORTEST_STEADY = 32;

    /** Covers a series that falls more slowly than its last coefficients suggest. */
    private static final double SAFETY = 3;

    /** A series that falls by less than this factor over two groups has reached a plateau. */
    private static final double PLATEAU = 8;

    /** A formula of some dozens of operations can be this many ulps off. */
    private static final double FORMULA_ULPS = 64;

    /** A sample that contradicts the series may have caught only the foot of a narrow peak, this far below its top. */
    private static final double UNSEEN_PEAK = 1e3;

    /**
     * Reads a series of degree 16 or more.
     *
     * @param sizes the coefficients' sizes
     * @param peak the largest sample
     * @param possibleNoise an error beyond rounding that the samples may have, such as the effect of rounding x
     */
    public static SeriesTail of(double[] sizes, double peak, double possibleNoise) {
        int degree = sizes.length - 1;
        double top = largestOfFour(sizes, degree);
        // Values that underflow keep fewer digits. Arithmetic on subnormal numbers is slow, so it is avoided.
        double rounding = peak > 0 && peak < Doubles.NEAR_UNDERFLOW
                ? Math.max(Doubles.EPSILON * peak, degree * Double.MIN_VALUE)
                : Doubles.EPSILON * peak;
        // Independent errors of size e in the samples give coefficients of size e/√N.
        double shownNoise = Math.max(rounding, top * Math.sqrt(degree));
        if (top <= 2 * rounding) {
            return new SeriesTail(Kind.NOISE, 0, 0, true, top, shownNoise);
        }
        double before = largestOfFour(sizes, degree - GROUP);
        double earlier = largestOfFour(sizes, degree - 2 * GROUP);
        double ratio = Math.sqrt(Math.sqrt(Math.max(top / before, Math.sqrt(top / earlier))));
        if (ratio <= SLOWEST_GEOMETRIC) {
            double level = 0;
            double power = 1;
            for (int n = degree; n > degree - 2 * GROUP; n--, power *= ratio) {
                level = level > power * sizes[n] ? level : power * sizes[n];
            }
            // A faint kink or pole can hide under a series that is short or steep, and take over just beyond its end.
            boolean steady = degree >= SHORTEST_STEADY
                    && ratio >= STEEP
                    && top <= SAFETY * before * Math.sqrt(before / largestOfFour(sizes, degree - 3 * GROUP));
            double noise = Math.max(rounding, Math.min(possibleNoise, shownNoise));
            return new SeriesTail(Kind.GEOMETRIC, level, ratio, steady, top, noise);
        }
        // A series that is still falling has not met the noise that is merely possible.
        if (top <= noiseFloor(rounding, earlier <= PLATEAU * top ? possibleNoise : 0)) {
            return new SeriesTail(Kind.NOISE, 0, 0, true, top, shownNoise);
        }
        // If cₙ falls like 1/n², the upper half sums to as much as all that is beyond. Aliasing doubles that.
        double upperHalf = 0;
        for (int n = degree / 2; n <= degree; n++) {
            upperHalf += sizes[n];
        }
        return new SeriesTail(Kind.ROUGH, SAFETY * upperHalf, ratio, false, top, rounding);
    }

    /** Returns the highest plateau that is put down to the rounding of a sample and to its further noise. */
    public static double noiseFloor(double rounding, double noise) {
        return FORMULA_ULPS * rounding + GROUP * noise;
    }

    /** Returns the largest of the four sizes that end at a place. */
    public static double largestOfFour(double[] sizes, int last) {
        double upper = sizes[last] > sizes[last - 1] ? sizes[last] : sizes[last - 1];
        double lower = sizes[last - 2] > sizes[last - 3] ? sizes[last - 2] : sizes[last - 3];
        return upper > lower ? upper : lower;
    }

    /** Returns the largest |re| + |im| among the last four of the first count terms. */
    public static double top(double[] re, double[] im, int count) {
        double top = 0;
        for (int n = Math.max(0, count - GROUP); n < count; n++) {
            top = Math.max(top, Doubles.size(re[n], im[n]));
        }
        return top;
    }

    /** Returns how many terms are left, and at least some, once those at the end that are at most a floor are dropped. */
    public static int significant(double[] sizes, double floor, int least) {
        int count = sizes.length;
        while (count > least && sizes[count - 1] <= floor) {
            count--;
        }
        return count;
    }

    /** The largest |f − p| that this tail allows, noise aside. Aliasing doubles the sum of the terms left out. */
    public double deviation() {
        return kind == Kind.GEOMETRIC ? 2 * SAFETY * level * ratio / (1 - ratio) : level;
    }

    /** Returns the tail of a series that missed a sample off its grid by more than it allows. */
    public SeriesTail contradicted(double miss, double peak) {
        return new SeriesTail(
                Kind.ROUGH, Math.max(miss * UNSEEN_PEAK, deviation()), 1, false, top, Doubles.EPSILON * peak);
    }
}
