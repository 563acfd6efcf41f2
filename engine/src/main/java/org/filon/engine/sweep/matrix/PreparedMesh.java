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
import org.filon.engine.sweep.results.Page;
import org.filon.engine.sweep.results.SweepResults;
import org.jspecify.annotations.Nullable;

/**
 * The moments of a {@link GaussMesh} at fixed frequencies. Values at its nodes become series, and the integrals and their
 * errors are then a product with that matrix. Immutable.
 */
public final class PreparedMesh {
    /** The moments may take this many doubles, which is 400 MB. */
    private static final long MOST_DOUBLES = 50_000_000;

    /** The sums of a page of this length stay in the first-level cache. */
    private static final int PAGE = 1024;

    private static final String TOO_COARSE = "the transform's nodes do not resolve this amplitude, or stop short of it;"
            + " prepare the transform with a typical amplitude that is more like it";

    private final Setting setting;
    private final GaussMesh mesh;
    private final Joints joints;
    private final List<double[]> frequencies = new ArrayList<>();
    private final List<MomentMatrix> matrices = new ArrayList<>();

    /** Throws {@link Refusal} if the typical amplitude has no integral, or the matrix is too large. */
    public PreparedMesh(Setting setting, Sampler typical, double[] omegas) {
        this.setting = setting;
        mesh = GaussMesh.of(setting, typical, omegas);
        joints = new Joints(mesh, typical.source(), setting.goal().breaks());
        long doubles =
                mesh.shapes().stream().mapToLong(PanelMatrix.Shape::doubles).sum() * omegas.length;
        if (doubles > MOST_DOUBLES) {
            throw new Refusal("a transform of " + mesh.size() + " nodes at " + omegas.length
                    + " frequencies would take more than 400 MB; take fewer frequencies, or sweep each amplitude");
        }
        for (int from = 0; from == 0 || from < omegas.length; from += PAGE) {
            double[] page = Arrays.copyOfRange(omegas, from, Math.min(omegas.length, from + PAGE));
            frequencies.add(page);
            matrices.add(new MomentMatrix(setting, mesh.shapes(), page, place -> null, setting.threads()));
        }
    }

    /** Returns the nodes from left to right, in a new array. */
    public double[] nodes() {
        return mesh.nodes();
    }

    /** Integrates the amplitude with these finite values at the nodes. The imaginary parts are null if it is real. */
    public List<SweepResults> apply(double[] re, double @Nullable [] im) {
        List<PanelSeries> amplitude = joints.confirm(mesh.interpolate(re, im));
        SweepResults[] pages = new SweepResults[matrices.size()];
        Parallel.run(pages.length, setting.threads(), () -> number -> pages[number] = apply(amplitude, number));
        return List.of(pages);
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
            Status status = Page.verdict(setting.goal(), re, im, sums.fixed()[row], reducible);
            results.set(
                    row, re, im, sums.fixed()[row] + reducible, status != null ? status : Status.BUDGET, TOO_COARSE);
            if (status == null && !Double.isFinite(re + im + sums.fixed()[row])) {
                results.set(row, Outcome.failed(Status.NOT_FINITE, "the kernel or the integral is not finite"));
            }
        }
        matrix.failures().forEach(results::set);
        return results;
    }
}
