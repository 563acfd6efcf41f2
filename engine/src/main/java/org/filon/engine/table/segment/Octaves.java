package org.filon.engine.table.segment;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.filon.engine.support.Buckets;

/** Sorts frequencies by the octave B ≤ |ω| &lt; 2B that they lie in, where B is a power of two. */
public final class Octaves {
    private Octaves() {}

    /**
     * The frequencies of one octave.
     *
     * @param places where they stand in the sweep, in order
     * @param fastest the largest |ω| among them
     */
    public record Octave(int exponent, int[] places, double fastest) {
        public double base() {
            return Math.scalb(1.0, exponent);
        }
    }

    /** Returns the occupied octaves from the lowest up. Frequencies below 2^lowest, zero too, count with that octave. */
    public static List<Octave> of(IntToDoubleFunction rates, int[] places, int lowest) {
        int[] numbers = new int[places.length];
        double[] fastest = new double[Double.MAX_EXPONENT - lowest + 1];
        for (int k = 0; k < places.length; k++) {
            double rate = rates.applyAsDouble(places[k]);
            numbers[k] = Math.max(0, Math.getExponent(rate) - lowest);
            if (rate > fastest[numbers[k]]) {
                fastest[numbers[k]] = rate;
            }
        }
        int[][] sorted = Buckets.sort(places, numbers, fastest.length);

        List<Octave> octaves = new ArrayList<>();
        for (int octave = 0; octave < sorted.length; octave++) {
            if (sorted[octave].length > 0) {
                octaves.add(new Octave(lowest + octave, sorted[octave], fastest[octave]));
            }
        }
        return octaves;
    }

    /** Returns the places of some octaves, one after another. */
    public static int[] places(List<Octave> octaves) {
        int[] places = new int
                [octaves.stream().mapToInt(octave -> octave.places.length).sum()];
        int count = 0;
        for (Octave octave : octaves) {
            System.arraycopy(octave.places, 0, places, count, octave.places.length);
            count += octave.places.length;
        }
        return places;
    }
}
