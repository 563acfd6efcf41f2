package org.filon.engine.sweep.matrix;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.filon.api.Status;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Refusal;
import org.filon.engine.sweep.results.Approximations;
import org.filon.engine.sweep.results.SweepResults;
import org.jspecify.annotations.Nullable;

/**
 * The moments of a {@link GaussMesh} at fixed frequencies. Values at its nodes become series, and the integrals and their
 * errors are then a product with that matrix. Immutable.
 */
public final class PreparedMesh {
    /** The moments may take this many doubles, which is 400 MB. */
    private static final long MOST_DOUBLES = 50_000_000;

    /** The sums of a chunk of this length stay in the first-level cache. */
    private static final int CHUNK = 1024;

    private static final String TOO_COARSE = "the transform's nodes do not resolve this amplitude, or stop short of it;"
            + " prepare the transform with a typical amplitude that is more like it";

    private final SweepContext context;
    private final GaussMesh mesh;
    private final ContinuityCheck continuity;
    private final List<double[]> frequencies = new ArrayList<>();
    private final List<MomentMatrix> matrices = new ArrayList<>();

    /** Throws {@link Refusal} if the typical amplitude has no integral, or the matrix is too large. */
    public PreparedMesh(SweepContext context, Sampler typical, double[] omegas) {
        this.context = context;
        mesh = GaussMesh.of(context, typical, omegas);
        continuity = new ContinuityCheck(mesh, typical.source(), context.goal().breaks());
        long doubles =
                mesh.shapes().stream().mapToLong(PanelMatrix.Shape::doubles).sum() * omegas.length;
        if (doubles > MOST_DOUBLES) {
            throw new Refusal("a transform of " + mesh.size() + " nodes at " + omegas.length
                    + " frequencies would take more than 400 MB; take fewer frequencies, or sweep each amplitude");
        }
        for (int from = 0; from == 0 || from < omegas.length; from += CHUNK) {
            double[] chunk = Arrays.copyOfRange(omegas, from, Math.min(omegas.length, from + CHUNK));
            frequencies.add(chunk);
            matrices.add(new MomentMatrix(context, mesh.shapes(), chunk, place -> null, context.threads()));
        }
    }

    /** Returns the nodes from left to right, in a new array. */
    public double[] nodes() {
        return mesh.nodes();
    }

    /** Integrates the amplitude with these finite values at the nodes. The imaginary parts are null if it is real. */
    public List<SweepResults> apply(double[] re, double @Nullable [] im) {
        List<PanelSeries> amplitude = continuity.confirm(mesh.interpolate(re, im));
        SweepResults[] chunks = new SweepResults[matrices.size()];
        Parallel.run(chunks.length, context.threads(), () -> number -> chunks[number] = apply(amplitude, number));
        return List.of(chunks);
    }

    private SweepResults apply(List<PanelSeries> amplitude, int number) {
        MomentMatrix matrix = matrices.get(number);
        Approximations sums = matrix.apply(amplitude);
        double[] remainders = matrix.remainders(amplitude);
        SweepResults results = new SweepResults(frequencies.get(number));
        for (int row = 0; row < remainders.length; row++) {
            double re = sums.re()[row];
            double im = sums.im()[row];
            double reducible = sums.reducible()[row] + remainders[row];
            Status status = context.goal().verdict(re, im, sums.fixed()[row], reducible);
            results.set(
                    row, re, im, sums.fixed()[row] + reducible, status != null ? status : Status.BUDGET, TOO_COARSE);
            if (status == null && !Double.isFinite(re + im + sums.fixed()[row])) {
                results.set(row, Outcome.NOT_FINITE);
            }
        }
        matrix.failures().forEach(results::set);
        return results;
    }
}
