package org.filon.engine.sweep.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.engine.support.Buckets;
import org.filon.engine.support.Parallel;
import org.filon.engine.sweep.results.Chunk;

/** Where the pending frequencies of a sweep lie: their extremes, and a sorted sample that stands for the rest. Unlike
 * {@link Buckets}, it counts them in bands that are yet to be chosen. */
public final class Histogram {
    /** One frequency in this many is sampled. The smallest band that is fitted then holds several. */
    private static final int LEAST_STRIDE = 8;

    /** Sorting this many takes less time than fitting one band. */
    private static final int MOST_SAMPLED = 4096;

    /** Bands keep within this factor of 1, so that products of their ends neither overflow nor underflow. */
    private static final double WIDEST = 0x1p500;

    private final double[] sample;
    private final int stride;

    Histogram(Chunk[] chunks) {
        int total = Chunk.countPending(chunks);
        stride = Math.max(LEAST_STRIDE, total / MOST_SAMPLED);
        sample = new double[(total + stride - 1) / stride];
        int count = 0;
        int place = 0;
        for (Chunk chunk : chunks) {
            for (; place < chunk.pending().length; place += stride) {
                sample[count++] = chunk.omega()[chunk.pending()[place]];
            }
            place -= chunk.pending().length;
        }
        Arrays.sort(sample);
    }

    /** About how many pending frequencies a band holds. */
    int count(Band band) {
        double from = band.sign() > 0 ? band.low() : -band.high();
        double to = band.sign() > 0 ? band.high() : -band.low();
        return stride * (below(Math.nextUp(to)) - below(from));
    }

    /** Returns a {@link Band#widened widened} band for each sign, to hold the pending frequencies. */
    public static List<Band> extents(Chunk[] chunks, int threads) {
        double[][] ofChunks = new double[chunks.length][];
        Parallel.run(chunks.length, threads, () -> number -> ofChunks[number] = extremes(chunks[number]));
        List<Band> bands = new ArrayList<>(2);
        for (int side = 0; side < 4; side += 2) {
            double low = WIDEST;
            double high = 0;
            for (double[] extremes : ofChunks) {
                low = Math.min(low, extremes[side]);
                high = Math.max(high, extremes[side + 1]);
            }
            if (low < high) {
                bands.add(new Band(side - 1, low, high).widened());
            }
        }
        return bands;
    }

    /** The least and the largest size of a chunk's negative frequencies, and then of its positive ones. */
    private static double[] extremes(Chunk chunk) {
        double[] extremes = {WIDEST, 0, WIDEST, 0};
        double[] omega = chunk.omega();
        for (int row : chunk.pending()) {
            double size = Math.abs(omega[row]);
            int side = omega[row] < 0 ? 0 : 2;
            if (size < extremes[side] && size > 1 / WIDEST) {
                extremes[side] = size;
            }
            if (size > extremes[side + 1] && size < WIDEST) {
                extremes[side + 1] = size;
            }
        }
        return extremes;
    }

    private int below(double omega) {
        int low = 0;
        int high = sample.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (sample[middle] < omega) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
