package org.filon.formula.analysis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/** Finds the zeros and the extrema of a function that has been sampled on a grid. */
final class Search {
    private static final double GOLDEN = (3 - Math.sqrt(5)) / 2;

    /** This many golden sections shorten a bracket by 10⁻²⁵, which ends a search that closes in on x = 0. */
    private static final int MOST_SECTIONS = 120;

    private Search() {}

    /** Returns the point between two where a function changes sign, to the nearer of two neighbouring doubles. */
    static double zero(DoubleUnaryOperator f, double left, double right) {
        boolean rising = f.applyAsDouble(left) < 0;
        long low = rank(left);
        long high = rank(right);
        while (low + 1 < high) {
            long middle = (low >> 1) + (high >> 1) + (low & high & 1);
            double value = f.applyAsDouble(ofRank(middle));
            if (value == 0) {
                return ofRank(middle);
            } else if ((value < 0) == rising) {
                low = middle;
            } else {
                high = middle;
            }
        }
        boolean lower = Math.abs(f.applyAsDouble(ofRank(low))) <= Math.abs(f.applyAsDouble(ofRank(high)));
        return ofRank(lower ? low : high);
    }

    /** Numbers the doubles in order, so that bisection takes at most 64 steps at any scale. */
    private static long rank(double x) {
        long bits = Double.doubleToLongBits(Math.abs(x));
        return x < 0 ? -bits : bits;
    }

    private static double ofRank(long rank) {
        return rank < 0 ? -Double.longBitsToDouble(-rank) : Double.longBitsToDouble(rank);
    }

    /** Returns where sign · f is least, by golden sections from a point that is no higher than its two neighbours. */
    static double extremum(DoubleUnaryOperator f, double sign, double left, double start, double right) {
        double low = left;
        double high = right;
        double best = start;
        double least = sign * f.applyAsDouble(best);
        for (int step = 0; step < MOST_SECTIONS && high - low > 2 * Math.ulp(best); step++) {
            double trial = best + GOLDEN * ((high - best > best - low ? high : low) - best);
            double value = sign * f.applyAsDouble(trial);
            double worse = value < least ? best : trial;
            if (value < least) {
                best = trial;
                least = value;
            }
            low = worse < best ? worse : low;
            high = worse > best ? worse : high;
        }
        return best;
    }

    /** Returns the points between two finite ones where a polynomial turns. Its derivatives' roots separate its own. */
    static double[] turningPoints(double[] coefficients, double from, double to) {
        if (coefficients.length <= 2) {
            return new double[0];
        }
        double[] slope = new double[coefficients.length - 1];
        Arrays.setAll(slope, k -> (k + 1) * coefficients[k + 1]);
        DoubleUnaryOperator derivative = x -> {
            double sum = 0;
            for (int k = slope.length - 1; k >= 0; k--) {
                sum = sum * x + slope[k];
            }
            return sum;
        };
        double[] inner = turningPoints(slope, from, to);
        DoubleStream.Builder found = DoubleStream.builder();
        for (int index = 0; index <= inner.length; index++) {
            double left = index == 0 ? from : inner[index - 1];
            double right = index == inner.length ? to : inner[index];
            double atLeft = derivative.applyAsDouble(left);
            if (atLeft == 0 && index > 0) {
                found.add(left);
            } else if (Math.signum(atLeft) * Math.signum(derivative.applyAsDouble(right)) < 0) {
                found.add(
                        from < 0 && to > 0 && slope[0] == 0 && left < 0 && right > 0
                                ? 0
                                : zero(derivative, left, right));
            }
        }
        return found.build().toArray();
    }
}
