package org.filon.engine.sweep.fit;

import java.util.ArrayList;
import java.util.List;
import org.filon.engine.adaptive.Approximation;
import org.filon.engine.adaptive.Integrator;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.PeriodicInterpolant;
import org.filon.engine.adaptive.panel.PanelMoments;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Route;
import org.filon.engine.sweep.matrix.KernelCache;
import org.filon.engine.sweep.matrix.MomentMatrix;
import org.filon.engine.sweep.matrix.PanelMatrix;
import org.filon.engine.sweep.matrix.PanelSeries;
import org.filon.engine.sweep.matrix.SweepContext;
import org.filon.engine.sweep.results.Approximations;
import org.jspecify.annotations.Nullable;

/**
 * The integrals of all amplitudes at the nodes of a fit, from the samples in hand. Where the mesh holds all there is of an
 * amplitude, they are one product with a {@link MomentMatrix}. Where a remainder must be summed, the integrator takes them
 * one by one. Threads may share an instance.
 */
public final class NodeIntegrals {
    /** A larger matrix, of more than 16 MB, is not formed. */
    private static final long MOST_DOUBLES = 1 << 21;

    /** A thread takes this many nodes at a time. */
    private static final int NODES_IN_BLOCK = 16;

    /** The error of a remainder is not smooth in ω. It is held this far below the tolerance, for the fit to absorb. */
    private static final double MARGIN = 1e-2;

    /** The panels that the ends lay have at most this many bits in their ends. Others depend on f, and are not kept. */
    private static final int BITS_OF_KEPT_PANEL = 6;

    private final SweepContext context;
    private final Integrator integrator;
    private final List<List<PanelSeries>> amplitudes = new ArrayList<>();
    private final boolean[] byMatrix;
    private final List<PanelMatrix.Shape> shapes = new ArrayList<>();

    /**
     * Names the nodes of an interpolant on a band whose ends are powers of two.
     *
     * @param odd whether they are only those that the interpolant of half the degree lacks
     */
    record NodeSet(Band band, int degree, boolean odd) {}

    /** The extremes are the kernel at the lowest and the highest frequencies, where each remainder is looked at. */
    public NodeIntegrals(SweepContext context, Integrator integrator, List<PanelMoments> extremes) {
        this.context = context;
        this.integrator = integrator;
        byMatrix = new boolean[integrator.amplitudes()];
        List<Interpolant> mesh = List.of();
        for (int k = 0; k < byMatrix.length; k++) {
            List<Interpolant> interpolants = integrator.interpolants(k);
            PeriodicInterpolant periodic = integrator.fourierSeries(k);
            amplitudes.add(
                    periodic != null
                            ? List.of(PanelSeries.asFastAs(periodic, context.range()))
                            : interpolants.stream().map(PanelSeries::of).toList());
            byMatrix[k] = !interpolants.isEmpty()
                    && interpolants.stream().noneMatch(Interpolant::hasUndefinedPoint)
                    && hasNoRemainder(k, extremes);
            mesh = byMatrix[k] ? interpolants : mesh;
        }
        for (int place = 0; place < mesh.size(); place++) {
            int moments = 0;
            for (int k = 0; k < byMatrix.length; k++) {
                moments = byMatrix[k]
                        ? Math.max(moments, amplitudes.get(k).get(place).moments())
                        : moments;
            }
            Interpolant p = mesh.get(place);
            shapes.add(PanelMatrix.Shape.of(p.panel(), p.basis(), p.degree(), moments));
        }
    }

    /** The integrator also knows single samples far beyond the mesh, which may show that more is to come. */
    private boolean hasNoRemainder(int amplitude, List<PanelMoments> extremes) {
        return !integrator.hasOpenEnds()
                || (!extremes.isEmpty()
                        && extremes.stream()
                                .map(moments -> integrator.approximate(moments, amplitude, MARGIN))
                                .allMatch(integral -> integral.remainder() <= integral.fixed()));
    }

    /** Each amplitude's series from left to right; none for one that has failed. */
    public List<List<PanelSeries>> amplitudes() {
        return amplitudes;
    }

    /** Returns each amplitude's integrals, which are NaN where there are none. The moments of a set of nodes are kept. */
    Approximations[] at(double[] omegas, @Nullable NodeSet nodeSet, int threads) {
        Approximations[] all = new Approximations[byMatrix.length];
        MomentMatrix matrix = matrix(omegas, nodeSet, threads);
        List<Integer> others = new ArrayList<>();
        for (int k = 0; k < all.length; k++) {
            Approximations product = matrix != null && byMatrix[k] ? product(matrix, amplitudes.get(k)) : null;
            all[k] = product != null ? product : new Approximations(omegas.length);
            if (product == null) {
                others.add(k);
            } else {
                Route.MOMENT_MATRIX.count(omegas.length);
            }
        }
        int blocks = others.isEmpty() ? 0 : (omegas.length + NODES_IN_BLOCK - 1) / NODES_IN_BLOCK;
        Parallel.run(blocks, threads, () -> block -> {
            for (int j = block * NODES_IN_BLOCK; j < Math.min(omegas.length, (block + 1) * NODES_IN_BLOCK); j++) {
                PanelMoments moments = context.probe(omegas[j]);
                for (int k : others) {
                    all[k].set(j, moments == null ? Approximation.NONE : integrator.approximate(moments, k, MARGIN));
                }
            }
        });
        return all;
    }

    /** Returns null unless what lies beyond the mesh is lost in rounding. */
    private static @Nullable Approximations product(MomentMatrix matrix, List<PanelSeries> amplitude) {
        Approximations integrals = matrix.apply(amplitude);
        double[] remainders = matrix.remainders(amplitude);
        for (int j = 0; j < remainders.length; j++) {
            if (!(remainders[j] <= integrals.fixed()[j])) {
                return null;
            }
            integrals.fixed()[j] += remainders[j];
        }
        return integrals;
    }

    private @Nullable MomentMatrix matrix(double[] omegas, @Nullable NodeSet nodeSet, int threads) {
        long doubles = shapes.stream().mapToLong(PanelMatrix.Shape::doubles).sum() * omegas.length;
        if (shapes.isEmpty() || doubles > MOST_DOUBLES) {
            return null;
        }
        KernelCache.@Nullable Key[] keys = new KernelCache.Key[shapes.size()];
        @Nullable PanelMatrix[] known = new PanelMatrix[keys.length];
        for (int k = 0; nodeSet != null && k < keys.length; k++) {
            PanelMatrix.Shape shape = shapes.get(k);
            if (isRound(shape.panel().from()) && isRound(shape.panel().to())) {
                KernelCache.Key key =
                        KernelCache.Key.of(List.of(nodeSet, shape), context.kernel(), omegas[0], shape.panel());
                keys[k] = key;
                known[k] = context.cache().find(PanelMatrix.class, key);
                Route.CACHED_MOMENTS.count(known[k] == null ? 0 : 1);
            }
        }
        MomentMatrix matrix = new MomentMatrix(context, shapes, omegas, k -> known[k], threads);
        if (!matrix.failures().isEmpty()) {
            return null;
        }
        for (int k = 0; k < keys.length; k++) {
            KernelCache.Key key = keys[k];
            if (key != null && known[k] == null) {
                context.cache().keep(key, matrix.panel(k), (long) shapes.get(k).doubles() * omegas.length);
            }
        }
        return matrix;
    }

    private boolean isRound(double x) {
        double scaled = Math.scalb(x, BITS_OF_KEPT_PANEL - Math.getExponent(x));
        return scaled == Math.rint(scaled)
                || x == context.range().from()
                || x == context.range().to();
    }
}
