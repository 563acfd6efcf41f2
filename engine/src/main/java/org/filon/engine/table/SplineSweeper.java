package org.filon.engine.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.api.Status;
import org.filon.api.WeightedSinusoid;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Heap;
import org.filon.engine.support.Refusal;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.sweep.results.Sweeper;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Totals;
import org.filon.engine.table.spline.HeapNeeds;
import org.filon.engine.table.spline.SampledData;
import org.filon.engine.table.transform.TransformPlan;
import org.jspecify.annotations.Nullable;

/** Integrates sampled data: it has each part of their {@link TableParts} integrated, and adds them up. */
public final class SplineSweeper implements Sweeper {

    /** What a {@link TransformPlan} is made for, beside the frequencies. */
    record Stretch(Knots knots, Interval range, KernelOnRange kernel) {}

    private final SampledData data;
    private final AdaptivePart.Method method;
    private @Nullable TableParts parts;
    private List<SpecialPoint> singularities = List.of();

    /**
     * Takes data that cover the kernel's range.
     *
     * @param budget the evaluations for each function that is integrated adaptively
     */
    public SplineSweeper(SampledData data, KernelOnRange kernel, Goal goal, int threads, int budget) {
        this.data = data;
        method = new AdaptivePart.Method(kernel, goal, threads, budget);
    }

    /** Returns a sweep of several amplitudes, with the chunks of each. Those on equal grids share one plan. */
    public static Function<double[], List<List<SweepResults>>> columns(
            List<SampledData> columns, KernelOnRange kernel, Goal goal, int threads, int budget) {
        List<SplineSweeper> sweepers = columns.stream()
                .map(data -> new SplineSweeper(data, kernel, goal, threads, budget))
                .toList();
        return omegas -> sweep(
                        sweepers, omegas, true, stretch -> sweepers.get(0).plan(stretch, omegas, 0))
                .stream()
                .map(List::of)
                .toList();
    }

    /** Integrates at one frequency. Throws {@link Refusal} if the kernel refuses it. */
    public Outcome at(double omega) {
        Outcome outcome = sweep(new double[] {omega}).get(0).get(0);
        if (outcome.status() == Status.INVALID) {
            throw new Refusal(outcome.message());
        }
        return outcome;
    }

    @Override
    public int evaluations() {
        return parts == null ? 0 : (int) Math.min(Integer.MAX_VALUE, parts.evaluations());
    }

    @Override
    public List<SweepResults> sweep(double[] omegas) {
        return sweep(List.of(this), omegas, true, stretch -> plan(stretch, omegas, 0));
    }

    TransformPlan plan(Stretch stretch, double[] omegas, long bytesToKeep) {
        return new TransformPlan(stretch.knots, stretch.range, stretch.kernel, omegas, method.threads(), bytesToKeep);
    }

    /**
     * Returns one chunk for each of some sweepers, which differ only in their data.
     *
     * @param mayWeigh whether the data may take a kernel's weight, which gives them knots of their own
     */
    static List<SweepResults> sweep(
            List<SplineSweeper> columns, double[] omegas, boolean mayWeigh, Function<Stretch, TransformPlan> plans) {
        long bytes = columns.stream()
                .mapToLong(column -> HeapNeeds.ofFrequencies(omegas.length))
                .sum();
        Heap.require(bytes, (long) columns.size() * omegas.length + " integrals at once");
        List<SweepResults> chunks = new ArrayList<>();
        List<Totals> totals = new ArrayList<>();
        List<TableParts> allParts = new ArrayList<>();
        Map<Stretch, List<Accumulator>> accumulators = new LinkedHashMap<>();
        for (SplineSweeper column : columns) {
            Totals sum = new Totals(omegas);
            TableParts parts = column.parts(omegas, mayWeigh);
            for (TableParts.Product term : parts.terms) {
                for (Interval range : parts.stretches) {
                    List<Accumulator> shared = accumulators.computeIfAbsent(
                            new Stretch(term.knots(), range, term.kernel()), key -> new ArrayList<>());
                    for (int part = 0; part < term.polynomials().size(); part++) {
                        shared.add(new Accumulator(term.polynomials().get(part), part == 1, sum));
                    }
                }
            }

            totals.add(sum);
            allParts.add(parts);
        }
        List<List<AdaptivePart.Weight>> weights = new ArrayList<>();
        for (int k = 0; k < columns.size(); k++) {
            weights.add(addAdaptiveParts(allParts.get(k), omegas, totals.get(k)));
        }
        accumulators.forEach((stretch, shared) -> {
            if (!shared.stream().allMatch(accumulator -> accumulator.totals().isLost())) {
                plans.apply(stretch).add(shared);
            }
        });
        for (int k = 0; k < columns.size(); k++) {
            AdaptivePart.Method method = columns.get(k).method;
            chunks.add(totals.get(k).judge(method.goal()));
            Deviations.addTo(chunks.get(k), allParts.get(k), weights.get(k), method.threads());
        }
        return chunks;
    }

    private static List<AdaptivePart.Weight> addAdaptiveParts(TableParts parts, double[] omegas, Totals totals) {
        List<AdaptivePart.Weight> weights = new ArrayList<>();
        for (AdaptivePart part : parts.adaptiveParts) {
            if (!totals.isLost()) {
                weights.addAll(part.add(omegas, totals));
            }
        }
        return weights;
    }

    /** Returns the parts for the first frequency that the kernel takes. Singular points seldom move with it. */
    private TableParts parts(double[] omegas, boolean mayWeigh) {
        List<SpecialPoint> points = singularities;
        for (double omega : omegas) {
            MomentSource source = MomentSource.unlessRefused(method.kernel(), omega);
            if (source != null) {
                points = SpecialPoints.singular(source.specialPoints());
                break;
            }
        }
        List<WeightedSinusoid> weighted =
                mayWeigh ? KernelWeights.toMove(method.kernel(), data.knots(), omegas.length) : List.of();
        if (parts == null || !points.equals(singularities) || parts.isWeighted == weighted.isEmpty()) {
            parts = new TableParts(data, method, points, weighted);
            singularities = points;
        }
        return parts;
    }
}
