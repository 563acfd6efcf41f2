package org.filon.special.arithmetic;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/** Finds from its samples where a user's function is less smooth than the polynomials that stand for it suggest. */
public final class Roughness {
    /** The search for a sudden change runs between these distances, at four samples an octave. */
    private static final double NEAREST = 32;

    private static final double FURTHEST = 1e8;
    private static final double RATIO = 1.189207115002721;

    /** A change is sudden if a fourth difference is this many times those of the octave before. That of eˣ only doubles. */
    private static final double SUDDEN = 16;

    /** A fourth difference of logarithms below this may be the noise of a formula that loses five digits. */
    private static final double FAINTEST = 1e-9;

    /** Each step of the search for a jump keeps a quarter of its interval, so these reach from 1 to rounding. */
    private static final int MOST_STEPS = 30;

    /** A jump that is this much smaller than the noise in question does not account for it. */
    private static final double LOST = 64;

    private Roughness() {}

    /**
     * Returns the last place on the way to infinity where a function changes suddenly, as at an edge, a bend or the wing of a
     * line. Powers, logarithms and exponentials of the distance are smooth on logarithmic axes, and such a feature is not.
     *
     * @param side 1 or −1
     */
    public static OptionalDouble lastSuddenChange(DoubleUnaryOperator f, double origin, int side) {
        double[] differences = new double[5];
        double[] earlier = new double[8];
        OptionalDouble last = OptionalDouble.empty();
        int count = 0;
        for (double u = NEAREST; u < FURTHEST; u *= RATIO, count++) {
            double size = Math.abs(f.applyAsDouble(origin + side * u));
            if (!Double.isFinite(size)) {
                break;
            }
            // An underflow is a sudden change too, and costs no more than passing that place.
            double next = Math.log(Math.max(size, Double.MIN_NORMAL));
            for (int order = 0; order < differences.length; order++) {
                double before = differences[order];
                differences[order] = next;
                next -= before;
            }
            // The four latest differences share samples with this one, so those before them are the measure.
            double usual = Arrays.stream(earlier, 0, 4).max().orElseThrow();
            if (count >= differences.length + earlier.length
                    && Math.abs(differences[4]) > SUDDEN * Math.max(usual, FAINTEST)) {
                last = OptionalDouble.of(origin + side * u);
            }
            System.arraycopy(earlier, 1, earlier, 0, earlier.length - 1);
            earlier[earlier.length - 1] = Math.abs(differences[4]);
        }
        return last;
    }

    /**
     * Tells noise of some size from a fast ripple, which could resonate with a wave. Rounding makes a function jump, so its
     * largest second difference lasts down to neighbouring doubles. That of a ripple fades once the ripple is resolved.
     */
    public static boolean isNoise(DoubleUnaryOperator f, double from, double to, double size) {
        double left = from;
        double step = (to - from) / 8;
        for (int k = 0; k < MOST_STEPS && step > Math.ulp(left); k++, step /= 4) {
            double[] values = new double[9];
            for (int j = 0; j < values.length; j++) {
                values[j] = f.applyAsDouble(left + j * step);
            }
            int roughest = 1;
            double largest = 0;
            for (int j = 1; j < 8; j++) {
                double second = Math.abs((values[j - 1] - values[j]) + (values[j + 1] - values[j]));
                roughest = second > largest ? j : roughest;
                largest = Math.max(largest, second);
            }
            if (LOST * largest < size) {
                return false;
            }
            left += (roughest - 1) * step;
        }
        return true;
    }
}
