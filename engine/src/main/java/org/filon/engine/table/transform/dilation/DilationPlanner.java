package org.filon.engine.interpolant.transform.dilation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.filon.api.Interval;
import org.filon.api.Scaling;
import org.filon.engine.interpolant.transform.dilation.CellTree.OctaveRate;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.composed.ComposedFamily;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Octaves;
import org.filon.engine.table.segment.Octaves.Octave;
import org.filon.engine.table.segment.Projection;
import org.jspecify.annotations.Nullable;

/** Chooses the frequencies and the part of the range that {@link DilationSums} serve, by their predicted cost. */
public final class DilationPlanner {
    /** For fewer frequencies, or fewer pairs of a frequency and an interval, moments cost less than the interpolant of g. */
    private static final int FEWEST_FREQUENCIES = 4;

    private static final int FEWEST_PAIRS = 256;

    /** The interpolant takes 224 bytes for each radian, and this bounds it to 30 MB. */
    private static final double MOST_RADIANS = 1 << 17;

    /** The rough nanoseconds: for a radian of the interpolant, of a near sum, and of moments; and for an interval's moments. */
    private static final double INTERPOLANT_TIME = 1500;

    private static final double NEAR_TIME = 8;
    private static final double RADIAN_TIME = 300;
    private static final double INTERVAL_TIME = 4000;

    /** Beside its values, a composed kernel's moments cost this many times as much as a named kernel's. */
    private static final double COMPOSED_PRICE = 8;

    private DilationPlanner() {}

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
        KernelInterpolant interpolant = new KernelInterpolant(g);
        FarWaves far = FarWaves.of(g, kernel, whole);
        int[] positive = IntStream.range(0, omegas.length)
                .filter(place -> omegas[place] >= Double.MIN_NORMAL && omegas[place] < Double.MAX_VALUE / 4)
                .toArray();
        Interval range = whole;
        double rate = whole.from() == 0 ? interpolant.rate(1) : 0;
        if (whole.from() == 0 && !CellTree.reachesOrigin(interpolant, rate)) {
            double fastest = Arrays.stream(positive)
                    .mapToDouble(place -> omegas[place])
                    .max()
                    .orElse(1);
            double firstKnot = Math.min(knots.at(knots.intervalAbove(0) + 1), 0.5 * whole.to());
            range = new Interval(Math.min(firstKnot, Math.scalb(1.0, -Math.getExponent(rate * fastest))), whole.to());
        }
        double price = kernel.waves() instanceof ComposedFamily composed && !composed.isSingle() ? COMPOSED_PRICE : 1;
        List<OctaveRate> rates = worthwhile(
                knots,
                range,
                interpolant,
                far,
                price,
                Octaves.of(place -> omegas[place], positive, Double.MIN_EXPONENT));
        if (rates.isEmpty()) {
            return null;
        }
        DilationSums sums = new DilationSums(knots, range, interpolant, far, rates, omegas, threads);
        return sums.failed() ? null : sums;
    }

    /** Keeps the octaves whose near cells, and the interpolant for them, cost less than moments would. */
    private static List<OctaveRate> worthwhile(
            Knots knots,
            Interval range,
            KernelInterpolant interpolant,
            @Nullable FarWaves far,
            double price,
            List<Octave> octaves) {
        List<OctaveRate> rates = new ArrayList<>();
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
            double rate = far == null ? interpolant.rate(z) : far.fastest();
            double radians = rate * z;
            double byMoments = Math.min(allIntervals, INTERVAL_TIME * Projection.TERMS + RADIAN_TIME * radians);
            if (radians <= MOST_RADIANS && radians * (INTERPOLANT_TIME / above + NEAR_TIME) <= price * byMoments) {
                rates.add(new OctaveRate(octave, rate));
            } else if (far == null) {
                break;
            }
            above -= octave.places().length;
        }
        return rates;
    }
}
