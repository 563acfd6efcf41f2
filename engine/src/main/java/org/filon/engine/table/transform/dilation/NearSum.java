package org.filon.engine.interpolant.transform.dilation;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Interval;
import org.filon.engine.support.Route;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.Projection;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.ChebyshevZeros;
import org.jspecify.annotations.Nullable;

/**
 * Integrates a piecewise polynomial over the near cells of a {@link CellTree}. On each cell it is replaced by point masses
 * with the same Chebyshev moments, so that the integral is Σ mass · g(ωx), with g from the interpolant. Immutable.
 */
final class NearSum {
    /**
     * The masses of one cell.
     *
     * @param offsets the distance of each from the cell's left end
     * @param bound the rest of the error, for a kernel of size 1
     */
    private record Masses(double from, double[] offsets, double[] values, double[] defects, double bound) {}

    private final KernelInterpolant interpolant;
    private final Interval range;
    private final Accumulator accumulator;
    private final List<List<Masses>> byOctave = new ArrayList<>();

    NearSum(CellTree tree, int octaves, KernelInterpolant interpolant, Interval range, Accumulator accumulator) {
        this.interpolant = interpolant;
        this.range = range;
        this.accumulator = accumulator;
        while (byOctave.size() < octaves) {
            byOctave.add(new ArrayList<>());
        }
        project(tree.root(), false);
    }

    /** Collects the masses of a cell and those within it. Returns its projection if it or a larger cell needs one. */
    private @Nullable Projection project(CellTree.Cell cell, boolean wanted) {
        boolean needed = wanted || !cell.near().isEmpty();
        List<Projection> halves = new ArrayList<>();
        for (CellTree.Cell half : cell.halves()) {
            Projection projection = project(half, needed);
            if (projection != null) {
                halves.add(projection);
            }
        }
        if (!needed) {
            return null;
        }
        Interval panel = cell.panel();
        Projection projection = halves.isEmpty()
                ? Projection.of(
                        accumulator.polynomial(),
                        panel,
                        Math.max(panel.from(), range.from()),
                        Math.min(panel.to(), range.to()))
                : Projection.joining(panel, halves);
        Masses masses = null;
        for (int k = 0; k < cell.near().size(); k++) {
            CellTree.Resolution resolution = cell.near().get(k);
            ChebyshevZeros points = resolution.points();
            double bound = projection.remainder() + resolution.accuracy() * projection.mass();
            if (masses != null && masses.offsets.length == points.nodes().length) {
                masses = new Masses(masses.from, masses.offsets, masses.values, masses.defects, bound);
            } else {
                double[] offsets = new double[points.nodes().length];
                for (int j = 0; j < offsets.length; j++) {
                    offsets[j] = panel.halfWidth() * (1 + points.nodes()[j]);
                }
                masses = new Masses(
                        panel.from(),
                        offsets,
                        points.weights(projection.value),
                        points.weights(projection.defect),
                        bound);
            }
            byOctave.get(cell.firstNear() + k).add(masses);
        }
        return projection;
    }

    /** Adds the integral at one frequency of the octave of this number. */
    void add(int octave, double omega, int place) {
        Route.NEAR_SUM.count(byOctave.get(octave).isEmpty() ? 0 : 1);
        for (Masses masses : byOctave.get(octave)) {
            add(masses, false, omega, place);
            if (interpolant.isComplex()) {
                add(masses, true, omega, place);
            }
        }
    }

    private void add(Masses masses, boolean imaginary, double omega, int place) {
        double z = omega * masses.from;
        double rest = Fma.productError(omega, masses.from);
        double value = 0;
        double defect = 0;
        long peak = 0;
        for (int j = 0; j < masses.offsets.length; j++) {
            double g = interpolant.at(imaginary, z, Fma.plain(omega, masses.offsets[j], rest));
            value = Fma.plain(g, masses.values[j], value);
            defect = Fma.plain(g, masses.defects[j], defect);
            peak = Math.max(peak, Doubles.rank(g));
        }
        double bound = masses.bound * Double.longBitsToDouble(peak);
        if (imaginary) {
            accumulator.add(place, 0, value, 0, defect, bound);
        } else {
            accumulator.add(place, value, 0, defect, 0, bound);
        }
    }
}
