package org.filon.engine.interpolant.transform.dilation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.filon.engine.table.segment.Octaves.Octave;
import org.filon.engine.table.transform.fourier.FourierSum;

/**
 * Some frequencies, from the highest octave down.
 *
 * @param topOctave the number in the tree of the highest octave
 * @param bases the base of that octave and each below it
 * @param ends the lanes of octave k of those run from ends[k] to ends[k + 1]
 */
record OctaveLanes(int[] places, double[] omega, int topOctave, double[] bases, int[] ends) {
    /** Lanes that are summed together span at most this many octaves, so that powers of their ratios do not overflow. */
    private static final int MOST_OCTAVES_IN_LANES = 20;

    /** Packs the frequencies of some octaves, which are given from the lowest up. */
    static List<OctaveLanes> of(List<Octave> octaves, double[] omegas) {
        List<OctaveLanes> blocks = new ArrayList<>();
        for (int top = octaves.size() - 1, taken = 0; top >= 0; ) {
            int[] places = new int[FourierSum.LANES];
            int[] ends = new int[MOST_OCTAVES_IN_LANES + 1];
            int first = top;
            int count = 0;
            while (top >= 0
                    && ends[count] < places.length
                    && octaves.get(first).exponent() - octaves.get(top).exponent() < MOST_OCTAVES_IN_LANES) {
                int[] all = octaves.get(top).places();
                int length = Math.min(all.length - taken, places.length - ends[count]);
                System.arraycopy(all, taken, places, ends[count], length);
                ends[count + 1] = ends[count] + length;
                count++;
                taken = (taken + length) % all.length;
                top -= taken == 0 ? 1 : 0;
            }
            int[] own = Arrays.copyOf(places, ends[count]);
            blocks.add(new OctaveLanes(
                    own,
                    Arrays.stream(own).mapToDouble(place -> omegas[place]).toArray(),
                    first,
                    IntStream.range(0, count)
                            .mapToDouble(k -> octaves.get(first - k).base())
                            .toArray(),
                    ends));
        }
        return blocks;
    }

    /** Returns in how many of the octaves a stretch is far. */
    int octavesIn(CellTree.Stretch stretch) {
        return Math.max(0, Math.min(bases.length, topOctave + 1 - stretch.firstOctave()));
    }
}
