package org.filon.engine.table.spline;

import java.util.Arrays;
import org.filon.engine.table.segment.Knots;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Interruption;

/**
 * Estimates the error f − S of a spline from its samples. On each interval let P be the {@link LocalFit}. Then f − S = (P − S) +
 * (f − P). The defect P − S is nearly all of it for smooth data. The remainder f − P takes over where the data are noisy, rough
 * or too sparse. See {@link org.filon.engine.table.segment.Segment} for what is done with each. Immutable.
 */
public final class InterpolationError {
    /** A jump is seen from seven intervals, so it raises the remainders of at most two neighbouring blocks of this length. */
    private static final int BLOCK = 8;

    /** The largest remainder of a block of noise is seldom more than this times that of another. */
    private static final double NOISE_SPREAD = 8;

    /** Roughness above this part of the samples is not put down to noise, since it may be a train of jumps. */
    private static final double MOST_NOISE = 1e-3;

    private static final int INTERVALS_BETWEEN_CHECKS = 1 << 16;

    /** For each interval, the four coefficients of the cubic (P − S)/(t² − 1). */
    private final double[] factors;

    private final double[] remainders;
    private final boolean[] smooth;

    /** For each block, the largest remainder that counts as noise in the samples. */
    private final double[] noise;

    InterpolationError(Knots knots, double[] y, double[] slopes) {
        int intervals = y.length - 1;
        factors = new double[4 * intervals];
        remainders = new double[intervals];
        smooth = new boolean[intervals];
        LocalFit fit = new LocalFit(knots, y);
        double[] factor = fit.factor;
        for (int i = 0; i < intervals; i++) {
            if (i % INTERVALS_BETWEEN_CHECKS == INTERVALS_BETWEEN_CHECKS - 1) {
                Interruption.check();
            }
            fit.moveTo(i);
            remainders[i] = fit.remainder;
            smooth[i] = fit.smooth;
            double eighth = 0.125 * knots.width(i);
            factors[4 * i] = factor[0] - eighth * (slopes[i + 1] - slopes[i]);
            factors[4 * i + 1] = factor[1] - (eighth * (slopes[i + 1] + slopes[i]) - 0.25 * (y[i + 1] - y[i]));
            factors[4 * i + 2] = factor[2];
            factors[4 * i + 3] = factor[3];
        }
        noise = noiseLevels(y);
    }

    /** Noise is roughness that is slight, and that five blocks running all have. */
    private double[] noiseLevels(double[] y) {
        double[] peaks = new double[(remainders.length - 1) / BLOCK + 1];
        Arrays.setAll(peaks, b -> Doubles.largest(remainders, b * BLOCK, Math.min(remainders.length, (b + 1) * BLOCK)));
        double[] levels = new double[peaks.length];
        for (int b = 2; b + 2 < peaks.length; b++) {
            double least = Math.min(Math.min(peaks[b - 2], peaks[b - 1]), Math.min(peaks[b + 1], peaks[b + 2]));
            levels[b] = Math.min(NOISE_SPREAD * least, MOST_NOISE * Doubles.largest(y, b * BLOCK, (b + 1) * BLOCK));
        }
        return levels;
    }

    /** Writes the six coefficients of P − S on interval i, in powers of t. */
    void read(int i, double[] into) {
        into[0] = -factors[4 * i];
        into[1] = -factors[4 * i + 1];
        into[2] = factors[4 * i] - factors[4 * i + 2];
        into[3] = factors[4 * i + 1] - factors[4 * i + 3];
        into[4] = factors[4 * i + 2];
        into[5] = factors[4 * i + 3];
    }

    /** Returns (P − S)/(t² − 1) at a point of interval i. */
    public double factor(int i, double t) {
        return ((factors[4 * i + 3] * t + factors[4 * i + 2]) * t + factors[4 * i + 1]) * t + factors[4 * i];
    }

    /** An estimate of the largest |f − P| on interval i. */
    double remainder(int i) {
        return remainders[i];
    }

    /** Whether Newton's series falls fast on interval i, so that f − P is smooth there. */
    boolean isSmooth(int i) {
        return smooth[i];
    }

    /** Whether the remainder of interval i is noise in the samples. Then f − P is continuous, but not zero at the knots. */
    boolean isNoise(int i) {
        return remainders[i] <= noise[i / BLOCK];
    }
}
