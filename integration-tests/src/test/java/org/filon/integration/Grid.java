package org.filon.integration;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The kinds of grid on which sweeps are tested. */
enum Grid {
    EVEN,
    LOGARITHMIC,
    /** Log-uniform, in no order. */
    RANDOM,
    /** The last twenty units of the range, or its last tenth if that is less. */
    NARROW,
    /** Logarithmic from the top down, with alternating signs. */
    BOTH_SIGNS;

    double[] of(double low, double high, int count, SplittableRandom random) {
        return IntStream.range(0, count)
                .mapToDouble(k -> {
                    double share = k / (count - 1.0);
                    return switch (this) {
                        case EVEN -> low + (high - low) * share;
                        case LOGARITHMIC -> low * Math.pow(high / low, share);
                        case RANDOM -> low * Math.pow(high / low, random.nextDouble());
                        case NARROW -> high - Math.min(20, 0.1 * high) * share;
                        case BOTH_SIGNS -> (k % 2 == 0 ? high : -high) * Math.pow(low / high, share);
                    };
                })
                .toArray();
    }
}
