package org.filon.engine.sweep.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.engine.support.Parallel;
import org.filon.engine.sweep.results.Page;

/** Where the pending frequencies of a sweep lie: their extremes, and a sorted sample that stands for the rest. */
public final class Histogram {
    /** One frequency in this many is sampled. The smallest window that is fitted then holds several. */
    private static final int LEAST_STRIDE = 8;

    /** Sorting this many takes less time than fitting one window. */
    private static final int MOST_SAMPLED = 4096;

    /** Windows keep within this factor of 1, so that products of their ends neither overflow nor underflow. */
    private static final double WIDEST = 0x1p500;

    private final double[] sample;
    private final int stride;

    Histogram(Page[] pages) {
        int total = Page.countPending(pages);
        stride = Math.max(LEAST_STRIDE, total / MOST_SAMPLED);
        sample = new double[(total + stride - 1) / stride];
        int count = 0;
        int place = 0;
        for (Page page : pages) {
            for (; place < page.pending().length; place += stride) {
                sample[count++] = page.omega()[page.pending()[place]];
            }
            place -= page.pending().length;
        }
        Arrays.sort(sample);
    }

    /** About how many pending frequencies a window holds. */
    int count(Window window) {
        double from = window.sign() > 0 ? window.low() : -window.high();
        double to = window.sign() > 0 ? window.high() : -window.low();
        return stride * (below(Math.nextUp(to)) - below(from));
    }

    /** About the lowest pending frequency. */
    double lowest() {
        return sample.length == 0 ? 0 : sample[0] - spacing();
    }

    /** About the highest. Frequencies that are NaN sort last, and do not count. */
    double highest() {
        int finite = below(Double.POSITIVE_INFINITY);
        return finite == 0 ? 0 : sample[finite - 1] + spacing();
    }

    /** The rows beyond the sample's ends lie about this far out. */
    private double spacing() {
        int finite = below(Double.POSITIVE_INFINITY);
        return finite == 0 ? 0 : (sample[finite - 1] - sample[0]) / finite;
    }

    /** Returns a {@link Window#widened widened} window for each sign, to hold the pending frequencies. */
    public static List<Window> extents(Page[] pages, int threads) {
        double[][] ofPages = new double[pages.length][];
        Parallel.run(pages.length, threads, () -> number -> ofPages[number] = extremes(pages[number]));
        List<Window> windows = new ArrayList<>(2);
        for (int side = 0; side < 4; side += 2) {
            double low = WIDEST;
            double high = 0;
            for (double[] extremes : ofPages) {
                low = Math.min(low, extremes[side]);
                high = Math.max(high, extremes[side + 1]);
            }
            if (low < high) {
                windows.add(new Window(side - 1, low, high).widened());
            }
        }
        return windows;
    }

    /** The least and the largest size of a page's negative frequencies, and then of its positive ones. */
    private static double[] extremes(Page page) {
        double[] extremes = {WIDEST, 0, WIDEST, 0};
        double[] omega = page.omega();
        for (int row : page.pending()) {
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
