package org.filon.special.numerics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.filon.api.Interval;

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

    /** Over this fraction of an interval, the fourth difference of a function that any grid resolves is noise alone. */
    private static final double NOISE_STEP = 0x1p-20;

    /** What looks like noise above this fraction of a function's variation is more likely an aliased oscillation. */
    private static final double LOUDEST_NOISE = 0.01;

    private Roughness() {}

    /** Returns the forward differences of an order. Independent errors of size σ give them a deviation of σ√C(2n, n). */
    public static double[] differences(double[] values, int order) {
        double[] differences = values.clone();
        for (int k = 1; k <= order; k++) {
            for (int j = 0; j + k < values.length; j++) {
                differences[j] = differences[j + 1] - differences[j];
            }
        }
        return Arrays.copyOf(differences, values.length - order);
    }

    /** Returns the largest difference of an order among nine even samples, with the first point that it takes. */
    private static Peak peak(DoubleUnaryOperator f, double start, double step, int order) {
        double[] values = new double[9];
        Arrays.setAll(values, k -> f.applyAsDouble(start + k * step));
        double[] differences = differences(values, order);
        int largest = 0;
        for (int k = 1; k < differences.length; k++) {
            largest = Math.abs(differences[k]) > Math.abs(differences[largest]) ? k : largest;
        }
        return new Peak(start + largest * step, Math.abs(differences[largest]));
    }

    private record Peak(double start, double size) {}

    /**
     * Measures the noise of a function that cancels inside, by fourth differences at two places (as in Moré and Wild's
     * ECnoise). Returns zero if the result is too large to be noise, or is a ripple.
     */
    public static double noise(DoubleUnaryOperator f, Interval interval, double variation) {
        double step = NOISE_STEP * interval.halfWidth();
        Peak peak = DoubleStream.of(-0.61, 0.73)
                .map(t -> Doubles.global(interval, t))
                .mapToObj(start -> peak(f, start, (start + step) - start, 4))
                .max(Comparator.comparingDouble(Peak::size))
                .orElseThrow();
        double noise = 0.25 * peak.size;
        return noise > 0 && noise <= LOUDEST_NOISE * variation && isNoise(f, peak.start, peak.start + 4 * step, noise)
                ? noise
                : 0;
    }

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
            Peak peak = peak(f, left, step, 2);
            if (LOST * peak.size < size) {
                return false;
            }
            left = peak.start;
        }
        return true;
    }
}
