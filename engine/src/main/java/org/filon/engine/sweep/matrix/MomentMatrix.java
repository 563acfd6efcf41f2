package org.filon.engine.sweep.matrix;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.ends.Remainder;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Refusal;
import org.filon.engine.sweep.results.Approximations;
import org.jspecify.annotations.Nullable;

/**
 * The moments of a mesh at many frequencies. It integrates any amplitude on that mesh by a matrix product. Where the mesh
 * stops short of infinity or of a singular point, the rest is bounded by the trend of the last two panels. Immutable.
 */
public final class MomentMatrix {
    /** A thread computes this many frequencies at a time. That is two cache lines of each row. */
    private static final int COLUMNS = 16;

    /** A term that is below this share of the rounding of the largest panel is left out. Hundreds of them add little. */
    private static final double NEGLIGIBLE = 1.0 / 64;

    private final Interval range;
    private final int frequencies;
    private final List<PanelMatrix> panels = new ArrayList<>();
    private final Map<Integer, Outcome> failures = new ConcurrentHashMap<>();

    /**
     * Computes the moments.
     *
     * @param shapes from left to right
     * @param known gives the matrix of a panel, by its place, if that is at hand
     */
    public MomentMatrix(
            SweepContext context,
            List<PanelMatrix.Shape> shapes,
            double[] omegas,
            IntFunction<@Nullable PanelMatrix> known,
            int threads) {
        range = context.range();
        frequencies = omegas.length;
        List<PanelMatrix> missing = new ArrayList<>();
        for (int k = 0; k < shapes.size(); k++) {
            PanelMatrix matrix = known.apply(k);
            if (matrix == null) {
                matrix = new PanelMatrix(shapes.get(k), frequencies);
                missing.add(matrix);
            }
            panels.add(matrix);
        }
        int blocks = missing.isEmpty() ? 0 : (frequencies + COLUMNS - 1) / COLUMNS;
        Parallel.run(blocks, threads, () -> block -> {
            for (int column = block * COLUMNS; column < Math.min(frequencies, (block + 1) * COLUMNS); column++) {
                fill(missing, column, context.kernel(), omegas[column]);
            }
        });
        missing.forEach(PanelMatrix::finish);
    }

    private void fill(List<PanelMatrix> missing, int column, KernelOnRange kernel, double omega) {
        MomentSource source;
        try {
            source = new MomentSource(kernel, omega);
        } catch (Refusal refusal) {
            failures.put(column, Outcome.refused(refusal));
            return;
        }
        missing.forEach(matrix -> matrix.fill(column, source));
        if (source.exhausted()) {
            failures.put(column, new Outcome(0, 0, Double.POSITIVE_INFINITY, Status.BUDGET, Outcome.KERNEL_TOO_COSTLY));
        }
    }

    public PanelMatrix panel(int place) {
        return panels.get(place);
    }

    /** The columns that have no moments, with the reason. */
    public Map<Integer, Outcome> failures() {
        return failures;
    }

    /** Integrates an amplitude over the panels alone. */
    public Approximations apply(List<PanelSeries> amplitude) {
        Approximations sums = new Approximations(frequencies);
        double rounding = 0;
        for (int k = 0; k < panels.size(); k++) {
            rounding = Math.max(rounding, panels.get(k).leastRounding(amplitude.get(k)));
        }
        for (int k = 0; k < panels.size(); k++) {
            panels.get(k).add(amplitude.get(k), NEGLIGIBLE * rounding, sums);
        }
        return sums;
    }

    /** Bounds an amplitude's integrals over the parts of the range that no panel covers. */
    public double[] remainders(List<PanelSeries> amplitude) {
        double[] bounds = new double[frequencies];
        int last = panels.size() - 1;
        for (int k = 0; k <= last; k++) {
            Interval panel = amplitude.get(k).panel();
            if (panel.from()
                    != (k == 0 ? range.from() : amplitude.get(k - 1).panel().to())) {
                addRemainder(bounds, amplitude, k, Math.min(last, k + 1));
            }
            if (panel.to()
                    != (k == last ? range.to() : amplitude.get(k + 1).panel().from())) {
                addRemainder(bounds, amplitude, k, Math.max(0, k - 1));
            }
        }
        return bounds;
    }

    private void addRemainder(double[] bounds, List<PanelSeries> amplitude, int last, int before) {
        for (int column = 0; column < frequencies; column++) {
            double size = panels.get(last).size(amplitude.get(last), column);
            double earlier = panels.get(before).size(amplitude.get(before), column);
            bounds[column] += size == 0
                    ? 0
                    : size < earlier ? Remainder.SAFETY * size * (size / (earlier - size)) : Double.POSITIVE_INFINITY;
        }
    }
}
