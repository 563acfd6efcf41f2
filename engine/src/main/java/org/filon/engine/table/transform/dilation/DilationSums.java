package org.filon.engine.interpolant.transform.dilation;

import java.util.List;
import org.filon.api.Interval;
import org.filon.engine.interpolant.transform.dilation.CellTree.OctaveRate;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Route;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Octaves;
import org.filon.engine.table.segment.Octaves.Octave;
import org.filon.special.numerics.Interruption;
import org.jspecify.annotations.Nullable;

/**
 * Integrates against a kernel that declares that it depends on ωx alone, at positive frequencies. The kernel is then one function
 * g for the whole sweep, and no moments are needed. A {@link CellTree} shares the range between a {@link NearSum} and a {@link
 * FarSum}. Immutable.
 */
public final class DilationSums {

    private final Interval range;
    private final KernelInterpolant interpolant;
    private final @Nullable FarWaves far;
    private final CellTree tree;
    private final List<Octave> octaves;
    private final List<OctaveLanes> blocks;
    private final int threads;

    DilationSums(
            Knots knots,
            Interval range,
            KernelInterpolant interpolant,
            @Nullable FarWaves far,
            List<OctaveRate> rates,
            double[] omegas,
            int threads) {
        this.range = range;
        this.interpolant = interpolant;
        this.far = far;
        this.threads = threads;
        tree = new CellTree(knots, range, interpolant, far, rates);
        octaves = rates.stream().map(OctaveRate::octave).toList();
        blocks = OctaveLanes.of(octaves, omegas);
    }

    /** Whether g could not be tabulated or resolved somewhere. */
    boolean failed() {
        return tree.failed();
    }

    /** The places of the frequencies that this serves. */
    public int[] places() {
        return Octaves.places(octaves);
    }

    /** The part of the range that this serves. If g is singular or vanishes at 0, a part there is left out, on which it turns little. */
    public Interval range() {
        return range;
    }

    public void add(List<Accumulator> accumulators) {
        for (Accumulator accumulator : accumulators) {
            NearSum near = new NearSum(tree, octaves.size(), interpolant, range, accumulator);
            Parallel.run(blocks.size(), threads, () -> number -> add(blocks.get(number), near, accumulator));
        }
    }

    private void add(OctaveLanes lanes, NearSum near, Accumulator accumulator) {
        for (int octave = 0; octave < lanes.bases().length; octave++) {
            for (int k = lanes.ends()[octave]; k < lanes.ends()[octave + 1]; k++) {
                Interruption.check();
                near.add(lanes.topOctave() - octave, lanes.omega()[k], lanes.places()[k]);
            }
        }
        if (far != null && tree.stretches().stream().anyMatch(stretch -> lanes.octavesIn(stretch) > 0)) {
            for (TravellingWave wave : far.waves()) {
                if (wave.rate() == 0) {
                    SteadySum.add(far, wave, lanes, tree.stretches(), accumulator);
                } else {
                    new FarSum(far, wave, lanes).add(tree.stretches(), accumulator);
                }
            }
            Route.FAR_SUM.count(lanes.places().length);
        }
    }
}
