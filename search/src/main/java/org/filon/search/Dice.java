package org.filon.search;

import java.util.List;
import java.util.SplittableRandom;

/**
 * The random choices of one draw. Its numbers are short dyadic fractions, so that their sums and products are exact, and
 * a formula, a Java function and a closed form all mean the same integral.
 */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed, long index) {
        random = new SplittableRandom(new SplittableRandom(seed).nextLong() + index).split();
    }

    boolean chance(double probability) {
        return random.nextDouble() < probability;
    }

    /** {@return an integer from low to high, both included} */
    int integer(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    <T> T oneOf(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** {@return a multiple of 1/256 strictly between low and high} Halves, which code treats apart, come often. */
    double between(double low, double high) {
        double grain = high - low > 0.5 && chance(0.3) ? 2 : 256;
        return integer((int) Math.floor(low * grain) + 1, (int) Math.ceil(high * grain) - 1) / grain;
    }

    /** {@return a number of six bits from about low to about high, whose logarithm is uniform} */
    double magnitude(double low, double high) {
        return rounded(low * Math.pow(high / low, random.nextDouble()), 6);
    }

    double sign() {
        return random.nextBoolean() ? 1 : -1;
    }

    /** {@return x rounded to so many significant bits} */
    static double rounded(double x, int bits) {
        int scale = bits - 1 - Math.getExponent(x);
        return Math.scalb(Math.rint(Math.scalb(x, scale)), -scale);
    }
}
