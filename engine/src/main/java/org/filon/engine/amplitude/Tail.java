package org.filon.engine.amplitude;

import org.filon.engine.support.Doubles;

/**
 * What the last coefficients of an interpolant of degree N say about those beyond it.
 *
 * @param level for a geometric tail, the size that c_{N+k} has when multiplied by ratioᵏ; for a rough one, a bound on
 *     |f − p|
 * @param ratio the factor by which the coefficients fall at each step
 * @param steady whether it is long and has fallen evenly, so that its trend can be trusted beyond its end
 * @param top the largest of the last four coefficients
 * @param noise the error of one sample
 */
public record Tail(Kind kind, double level, double ratio, boolean steady, double top, double noise) {
    /** The three ways that a series can end. */
    public enum Kind {
        /** It has fallen to the noise of the samples. */
        NOISE,
        /** It falls geometrically. */
        GEOMETRIC,
        /** It falls slowly or not at all, or a witness contradicts it. */
        ROUGH
    }

    /** A series that falls like a power, as at a kink, can pass for a geometric one with a ratio above this. */
    private static final double SLOWEST_GEOMETRIC = 0.6;

    /** A series that falls faster than this drops by a factor 70 across the last window, and shows little of what follows. */
    private static final double STEEP = 0.35;

    /** How many coefficients beyond the degree an error estimate takes one by one. */
    public static final int LOOK_AHEAD = 4;

    /** Covers a series that falls more slowly than its last coefficients suggest. */
    private static final double SAFETY = 3;

    /** A jump of height H adds about H/N to the coefficients. They must show it unless it is below this times N c_N. */
    private static final double HIDDEN_JUMP = 6;

    /** Above this share of the amplitude's size, nothing is put down to the rounding of x. */
    private static final double LOUDEST_NOISE = 1e-5;

    /** Beside a 0/0 an amplitude loses digits, and more the closer it is sampled. A flat tail this low is left alone. */
    private static final double NOISE_AT_HOLE = 1e-9;

    /** A witness may have caught only the foot of a narrow peak. */
    private static final double UNSEEN_PEAK = 1e3;

    /**
     * Reads a series.
     *
     * @param sizes the coefficients' sizes
     * @param peak the largest sample
     * @param jitter how much f changes when x is rounded
     */
    static Tail of(double[] sizes, double peak, double jitter, boolean hole) {
        int degree = sizes.length - 1;
        // Windows of four see past the zeros of an even or odd function, and the beats of a pair of poles.
        double top = window(sizes, degree);

        // Values that underflow keep fewer digits.
        double rounding = peak > 0 && peak < 1e-300
                ? Math.max(Doubles.EPSILON * peak, degree * Double.MIN_VALUE)
                : Doubles.EPSILON * peak;
        double heard = Math.max(rounding, top * Math.sqrt(degree));
        if (top <= 2 * rounding) {
            return new Tail(Kind.NOISE, 0, 0, true, top, heard);
        }
        double before = window(sizes, degree - 4);
        double earlier = window(sizes, degree - 8);
        double ratio = Math.sqrt(Math.sqrt(Math.max(top / before, Math.sqrt(top / earlier))));
        if (ratio <= SLOWEST_GEOMETRIC) {
            double level = 0;
            double power = 1;
            for (int n = degree; n > degree - 8; n--, power *= ratio) {
                level = level > power * sizes[n] ? level : power * sizes[n];
            }
            // A faint kink or pole can hide under a series that is short or steep, and take over just beyond its end.
            boolean steady = degree >= 32
                    && ratio >= STEEP
                    && top <= 3 * before * Math.sqrt(before / window(sizes, degree - 12));

            return new Tail(Kind.GEOMETRIC, level, ratio, steady, top, Math.max(rounding, Math.min(jitter, heard)));
        }
        // Rounding x need not show in f. A series that is still falling has not met that noise.
        boolean flat = earlier <= 8 * top;
        boolean quiet = top <= Math.min(64 * rounding + (flat ? 4 * jitter : 0), LOUDEST_NOISE * peak);
        if (quiet || (hole && flat && top <= NOISE_AT_HOLE * peak)) {
            return new Tail(Kind.NOISE, 0, 0, true, top, heard);
        }
        // If cₙ falls like 1/n², the upper half sums to as much as all that is beyond. Aliasing doubles that.
        double upperHalf = 0;
        for (int n = degree / 2; n <= degree; n++) {
            upperHalf += sizes[n];
        }
        return new Tail(Kind.ROUGH, 3 * upperHalf, ratio, false, top, rounding);
    }

    static double window(double[] sizes, int last) {
        double upper = sizes[last] > sizes[last - 1] ? sizes[last] : sizes[last - 1];
        double lower = sizes[last - 2] > sizes[last - 3] ? sizes[last - 2] : sizes[last - 3];
        return upper > lower ? upper : lower;
    }

    /** The largest |f − p| that this tail allows, noise aside. */
    public double deviation() {
        return kind == Kind.GEOMETRIC ? 6 * level * ratio / (1 - ratio) : level;
    }

    /**
     * For a geometric tail, the size to assume for c_{N+1}. Each further one is smaller by the ratio. A kink that hides
     * just under c_N costs about N/4 times as much as the geometric terms would, so that is allowed for.
     */
    public double next(int degree) {
        return 0.25 * degree * level * ratio;
    }

    /** For a geometric tail, a bound on the part of f − p that the {@link #LOOK_AHEAD} coefficients leave out. */
    public double beyond(int degree) {
        double square = ratio * ratio;
        return 2 * SAFETY * level * ratio * square * square / (1 - ratio) + (steady ? 0 : HIDDEN_JUMP * degree * level);
    }

    /** Returns the tail of a series that missed a witness by more than it allows. */
    Tail contradicted(double miss, double peak) {
        return new Tail(Kind.ROUGH, Math.max(miss * UNSEEN_PEAK, deviation()), 1, false, top, Doubles.EPSILON * peak);
    }
}
