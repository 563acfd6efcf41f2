package org.filon.engine.table.transform.dilation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.filon.api.Interval;
import org.filon.api.Scaling;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.algebra.ComposedFamily;
import org.filon.engine.support.Parallel;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Octaves;
import org.filon.engine.table.segment.Octaves.Octave;
import org.filon.engine.table.segment.Projection;
import org.filon.engine.table.transform.dilation.CellTree.OctaveRate;
import org.filon.engine.table.transform.fourier.FourierSum;
import org.filon.special.numerics.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Integrates against a kernel that declares that it depends on ωx alone, at positive frequencies. The kernel is then one function
 * g for the whole sweep, and no moments are needed. A {@link CellTree} shares the range between a {@link NearSum} and a {@link
 * FarSum}. Immutable.
 */
public final class DilationSums {
    /** For fewer frequencies, or fewer pairs of a frequency and an interval, moments cost less than the table of g. */
    private static final int FEWEST_FREQUENCIES = 4;

    private static final int FEWEST_PAIRS = 256;

    /** The table takes 224 bytes for each radian, and this bounds it to 30 MB. */
    private static final double MOST_RADIANS = 1 << 17;

    /** The rough nanoseconds: for a radian of the table, of a near sum, and of moments; and for an interval's moments. */
    private static final double TABLE_TIME = 1500;

    private static final double NEAR_TIME = 8;
    private static final double RADIAN_TIME = 300;
    private static final double INTERVAL_TIME = 4000;

    /** Beside its values, a composed kernel's moments cost this many times as much as a named kernel's. */
    private static final double COMPOSED_PRICE = 8;

    /** Lanes that are summed together span at most this many octaves, so that powers of their ratios do not overflow. */
    private static final int MOST_OCTAVES_IN_LANES = 20;

    private final Interval range;
    private final DilationTable table;
    private final @Nullable FarWaves far;
    private final CellTree tree;
    private final List<Octave> octaves;
    private final List<FarSum.OctaveLanes> blocks = new ArrayList<>();
    private final int threads;

    private DilationSums(
            Knots knots,
            Interval range,
            DilationTable table,
            @Nullable FarWaves far,
            List<OctaveRate> bands,
            double[] omegas,
            int threads) {
        this.range = range;
        this.table = table;
        this.far = far;
        this.threads = threads;
        tree = new CellTree(knots, range, table, far, bands);
        octaves = bands.stream().map(OctaveRate::octave).toList();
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
            blocks.add(new FarSum.OctaveLanes(
                    own,
                    Arrays.stream(own).mapToDouble(place -> omegas[place]).toArray(),
                    first,
                    IntStream.range(0, count)
                            .mapToDouble(k -> octaves.get(first - k).base())
                            .toArray(),
                    ends));
        }
    }

    /** Returns null if the kernel is of another form, or nothing would be gained. */
    public static @Nullable DilationSums plan(
            Knots knots, Interval whole, KernelOnRange kernel, double[] omegas, int threads) {
        int intervals = knots.intervalBelow(whole.to()) - knots.intervalAbove(whole.from()) + 1;
        boolean many = omegas.length >= FEWEST_FREQUENCIES && (long) omegas.length * intervals >= FEWEST_PAIRS;
        DilatedKernel g =
                many && kernel.scaling().equals(Optional.of(Scaling.DILATION)) ? DilatedKernel.of(kernel, whole) : null;
        if (g == null) {
            return null;
        }
        DilationTable table = new DilationTable(g);
        FarWaves far = FarWaves.of(g, kernel, whole);
        int[] positive = IntStream.range(0, omegas.length)
                .filter(place -> omegas[place] >= Double.MIN_NORMAL && omegas[place] < Double.MAX_VALUE / 4)
                .toArray();
        Interval range = whole;
        double rate = whole.from() == 0 ? table.rate(1) : 0;
        if (whole.from() == 0 && !CellTree.reachesOrigin(table, rate)) {
            double fastest = Arrays.stream(positive)
                    .mapToDouble(place -> omegas[place])
                    .max()
                    .orElse(1);
            double firstKnot = Math.min(knots.at(knots.intervalAbove(0) + 1), 0.5 * whole.to());
            range = new Interval(Math.min(firstKnot, Math.scalb(1.0, -Math.getExponent(rate * fastest))), whole.to());
        }
        double price = kernel.waves() instanceof ComposedFamily composed && !composed.isSingle() ? COMPOSED_PRICE : 1;
        List<OctaveRate> bands = worthwhile(
                knots, range, table, far, price, Octaves.of(place -> omegas[place], positive, Double.MIN_EXPONENT));
        if (bands.isEmpty()) {
            return null;
        }
        DilationSums sums = new DilationSums(knots, range, table, far, bands, omegas, threads);
        return sums.tree.failed() ? null : sums;
    }

    /** Keeps the octaves whose near cells, and the table for them, cost less than moments would. */
    private static List<OctaveRate> worthwhile(
            Knots knots,
            Interval range,
            DilationTable table,
            @Nullable FarWaves far,
            double price,
            List<Octave> octaves) {
        List<OctaveRate> bands = new ArrayList<>();
        int first = knots.intervalAbove(range.from());
        int lastShort = knots.intervalBelow(range.to());
        double allIntervals = INTERVAL_TIME * (lastShort - first + 1 + Projection.TERMS);
        long above =
                octaves.stream().mapToLong(octave -> octave.places().length).sum();
        for (Octave octave : octaves) {
            double reach = range.to();
            if (far != null) {
                double longWidth = CellTree.LONG / (far.slowest() * octave.base());
                while (lastShort >= first && knots.width(lastShort) >= longWidth) {
                    lastShort--;
                }
                reach = Math.min(reach, Math.max(far.start() / octave.base(), knots.at(lastShort + 1)));
            }
            double z = 2 * octave.base() * reach;
            double rate = far == null ? table.rate(z) : far.fastest();
            double radians = rate * z;
            double byMoments = Math.min(allIntervals, INTERVAL_TIME * Projection.TERMS + RADIAN_TIME * radians);
            if (radians <= MOST_RADIANS && radians * (TABLE_TIME / above + NEAR_TIME) <= price * byMoments) {
                bands.add(new OctaveRate(octave, rate));
            } else if (far == null) {
                break;
            }
            above -= octave.places().length;
        }
        return bands;
    }

    /** The places of the frequencies that this serves. */
    public int[] places() {
        return Octaves.places(octaves);
    }

    /** The part of the range that this serves. If g is singular or vanishes at 0, a part there is left out, on which it turns little. */
    public Interval range() {
        return range;
    }

    public void add(List<Accumulator> summands) {
        for (Accumulator summand : summands) {
            NearSum near = new NearSum(tree, octaves.size(), table, range, summand);
            Parallel.run(blocks.size(), threads, () -> number -> add(blocks.get(number), near, summand));
        }
    }

    private void add(FarSum.OctaveLanes lanes, NearSum near, Accumulator summand) {
        for (int octave = 0; octave < lanes.bases().length; octave++) {
            for (int k = lanes.ends()[octave]; k < lanes.ends()[octave + 1]; k++) {
                Interruption.check();
                near.add(lanes.topOctave() - octave, lanes.omega()[k], lanes.places()[k]);
            }
        }
        if (far != null && tree.stretches().stream().anyMatch(stretch -> lanes.octavesIn(stretch) > 0)) {
            for (TravellingWave wave : far.waves()) {
                if (wave.rate() == 0) {
                    SteadySum.add(far, wave, lanes, tree.stretches(), summand);
                } else {
                    new FarSum(far, wave, lanes).add(tree.stretches(), summand);
                }
            }
        }
    }
}
