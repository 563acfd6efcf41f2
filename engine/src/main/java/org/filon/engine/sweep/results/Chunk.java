package org.filon.engine.sweep.results;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.support.Parallel;

/**
 * A run of a sweep's frequencies, with the results of every amplitude and the rows that are still to be settled. It is
 * made by the thread that first works on it, so that clearing its memory is shared out too. Threads may settle different
 * rows at once.
 */
public final class Chunk {
    public static final int LENGTH = 4096;

    private static final int[] EVERY_ROW = IntStream.range(0, LENGTH).toArray();

    private final SweepResults[] results;
    private final boolean[][] settled;

    /** The rows in which some amplitude was unsettled at the last {@link #dropSettled}. The array is never written to. */
    private int[] pending;

    public Chunk(double[] omegas, int number, int amplitudes) {
        int from = number * LENGTH;
        results = new SweepResults[amplitudes];
        results[0] = new SweepResults(omegas, from, from + Math.min(LENGTH, omegas.length - from));
        for (int amplitude = 1; amplitude < amplitudes; amplitude++) {
            results[amplitude] = new SweepResults(omega());
        }
        settled = new boolean[amplitudes][omega().length];
        pending = omega().length == LENGTH ? EVERY_ROW : Arrays.copyOf(EVERY_ROW, omega().length);
    }

    public static int countPending(Chunk[] chunks) {
        return Arrays.stream(chunks).mapToInt(chunk -> chunk.pending.length).sum();
    }

    /** Offers every chunk to a route, which settles the rows that it can. Each thread gets an instance of its own. */
    public static void settleAll(Chunk[] chunks, int threads, Supplier<Consumer<Chunk>> routes) {
        Parallel.run(chunks.length, threads, () -> {
            Consumer<Chunk> route = routes.get();
            return number -> {
                route.accept(chunks[number]);
                chunks[number].dropSettled();
            };
        });
    }

    public double[] omega() {
        return results[0].omega();
    }

    public SweepResults results(int amplitude) {
        return results[amplitude];
    }

    public int[] pending() {
        return pending;
    }

    /** Which rows of an amplitude are settled. */
    public boolean[] settled(int amplitude) {
        return settled[amplitude];
    }

    public void settle(int amplitude, int row, Outcome outcome) {
        results[amplitude].set(row, outcome);
        settled[amplitude][row] = true;
    }

    /** Forgets the rows in which every amplitude is settled. */
    public void dropSettled() {
        boolean[] all = settled[0];
        for (int amplitude = 1; amplitude < settled.length; amplitude++) {
            all = amplitude == 1 ? all.clone() : all;
            for (int row = 0; row < all.length; row++) {
                all[row] &= settled[amplitude][row];
            }
        }
        int count = 0;
        for (int row : pending) {
            count += all[row] ? 0 : 1;
        }
        if (count < pending.length) {
            int[] left = new int[count];
            for (int place = pending.length - 1; count > 0; place--) {
                if (!all[pending[place]]) {
                    left[--count] = pending[place];
                }
            }
            pending = left;
        }
    }

    /** Settles every amplitude of a row alike. */
    public void settle(int row, Outcome outcome) {
        for (int amplitude = 0; amplitude < results.length; amplitude++) {
            settle(amplitude, row, outcome);
        }
    }
}
