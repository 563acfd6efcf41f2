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
import org.filon.engine.kernel.algebra.ComposedFamily;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Heap;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Refusal;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.sweep.results.Sweeper;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Totals;
import org.filon.engine.table.spline.Footprint;
import org.filon.engine.table.spline.MappedTable;
import org.filon.engine.table.spline.SampledData;
import org.filon.engine.table.spline.SlopeSystem;
import org.filon.engine.table.transform.TransformPlan;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.LocalRate;
import org.jspecify.annotations.Nullable;

/** Integrates sampled data: it has each part of their {@link TableParts} integrated, and judges the sum. */
public final class SplineSweeper implements Sweeper {
    private static final String LIMITED =
            "the samples limit the accuracy: their interpolation error exceeds the tolerance";

    private static final String NO_DIGIT =
            "no digit is certain: the error that the samples leave is as large as the value; sample more finely or further";

    /** Reducing a weight to polynomials costs as much as the moments of about this many frequencies. */
    private static final int FEWEST_TO_WEIGH = 16;

    /** A {@link MappedTable} follows a weight through this many radians, or through one for each sample. */
    private static final double MOST_RADIANS_OF_WEIGHT = 1000;

    /** What a {@link TransformPlan} is made for, beside the frequencies. */
    record Stretch(Knots knots, Interval range, KernelOnRange kernel) {}

    private final SampledData data;
    private final AdaptivePart.Method method;
    private @Nullable TableParts partition;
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

    /** Returns a sweep of several amplitudes, with the pages of each. Those on equal grids share one plan. */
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
        SweepResults result = sweep(new double[] {omega}).get(0);
        if (result.status(0) == Status.INVALID) {
            throw new Refusal(result.message(0));
        }
        return new Outcome(result.re()[0], result.im()[0], result.error()[0], result.status(0), result.message(0));
    }

    @Override
    public int evaluations() {
        return partition == null ? 0 : (int) Math.min(Integer.MAX_VALUE, partition.evaluations());
    }

    @Override
    public List<SweepResults> sweep(double[] omegas) {
        return sweep(List.of(this), omegas, true, stretch -> plan(stretch, omegas, 0));
    }

    TransformPlan plan(Stretch stretch, double[] omegas, long bytesToKeep) {
        return new TransformPlan(stretch.knots, stretch.range, stretch.kernel, omegas, method.threads(), bytesToKeep);
    }

    /**
     * Returns one page for each of some sweepers, which differ only in their data.
     *
     * @param mayWeigh whether the data may take a kernel's weight, which gives them knots of their own
     */
    static List<SweepResults> sweep(
            List<SplineSweeper> columns, double[] omegas, boolean mayWeigh, Function<Stretch, TransformPlan> plans) {
        long bytes = columns.stream()
                .mapToLong(column -> Footprint.ofFrequencies(omegas.length))
                .sum();
        Heap.require(bytes, (long) columns.size() * omegas.length + " integrals at once");
        List<SweepResults> pages = new ArrayList<>();
        List<Totals> totals = new ArrayList<>();
        List<TableParts> partitions = new ArrayList<>();
        Map<Stretch, List<Accumulator>> summands = new LinkedHashMap<>();
        for (SplineSweeper column : columns) {
            SweepResults page = new SweepResults(omegas, 0, omegas.length);
            Totals sum = new Totals(page.re(), page.im());
            TableParts partition = column.partition(omegas, mayWeigh);
            for (TableParts.Product term : partition.terms) {
                for (Interval range : partition.stretches) {
                    List<Accumulator> shared = summands.computeIfAbsent(
                            new Stretch(term.knots(), range, term.kernel()), key -> new ArrayList<>());
                    for (int part = 0; part < term.polynomials().size(); part++) {
                        shared.add(new Accumulator(term.polynomials().get(part), part == 1, sum));
                    }
                }
            }

            pages.add(page);
            totals.add(sum);
            partitions.add(partition);
        }
        List<List<AdaptivePart.Weight>> weights = new ArrayList<>();
        for (int k = 0; k < columns.size(); k++) {
            weights.add(addAdaptiveParts(partitions.get(k), omegas, totals.get(k)));
        }
        summands.forEach((stretch, shared) -> {
            if (!shared.stream().allMatch(summand -> summand.totals().isLost())) {
                plans.apply(stretch).add(shared);
            }
        });
        for (int k = 0; k < columns.size(); k++) {
            columns.get(k).judge(totals.get(k), pages.get(k));
            columns.get(k).addDeviations(partitions.get(k), weights.get(k), pages.get(k));
        }
        return pages;
    }

    private static List<AdaptivePart.Weight> addAdaptiveParts(TableParts partition, double[] omegas, Totals totals) {
        List<AdaptivePart.Weight> weights = new ArrayList<>();
        for (AdaptivePart part : partition.adaptiveParts) {
            if (!totals.isLost()) {
                weights.addAll(part.add(omegas, totals));
            }
        }
        return weights;
    }

    /** Returns the partition for the first frequency that the kernel takes. Singular points seldom move with it. */
    private TableParts partition(double[] omegas, boolean mayWeigh) {
        List<SpecialPoint> points = singularities;
        for (double omega : omegas) {
            MomentSource source = source(method.kernel(), omega);
            if (source != null) {
                points = SpecialPoints.singular(source.specialPoints());
                break;
            }
        }
        List<WeightedSinusoid> weighted =
                mayWeigh && weighingPays(omegas) ? method.kernel().weightedSinusoids() : List.of();
        if (partition == null || !points.equals(singularities) || partition.isWeighted == weighted.isEmpty()) {
            partition = new TableParts(data, method, points, weighted);
            singularities = points;
        }
        return partition;
    }

    /** Whether it is cheaper to reduce the kernel's weights to polynomials than to take moments at each frequency. */
    private boolean weighingPays(double[] omegas) {
        KernelOnRange kernel = method.kernel();
        Knots knots = data.knots();
        double from = Math.max(kernel.range().from(), knots.at(0));
        double to = Math.min(kernel.range().to(), knots.at(knots.count() - 1));
        if (omegas.length < FEWEST_TO_WEIGH || kernel.sinusoids() != null || !(from < to)) {
            return false;
        }
        double x = from + Doubles.evenlySpread(1) * (to - from);
        return !(kernel.waves() instanceof ComposedFamily composed)
                || composed.fixedRate(leaf -> LocalRate.of(leaf, x, to - x)) * (to - from)
                        <= Math.max(MOST_RADIANS_OF_WEIGHT, knots.count());
    }

    private static @Nullable MomentSource source(KernelOnRange kernel, double omega) {
        try {
            return new MomentSource(kernel, omega);
        } catch (Refusal refusal) {
            return null;
        }
    }

    private void judge(Totals totals, SweepResults page) {
        page.explainRoundoff(LIMITED, NO_DIGIT);
        for (int place = 0; place < page.omega().length; place++) {
            Outcome failure = totals.failure(place);
            double modulus = totals.modulus(place);
            if (failure != null && failure.status() != Status.BUDGET) {
                page.set(place, failure);
            } else if (!Double.isFinite(modulus)) {
                page.set(place, Outcome.failed(Status.NOT_FINITE, "the kernel or the integral is not finite"));
            } else {
                page.error()[place] = totals.error(place);
                if (method.goal().verdict(modulus, page.error()[place], 0) != Status.OK) {
                    page.setStatus(
                            place,
                            failure == null ? Status.ROUNDOFF : Status.BUDGET,
                            failure == null ? "" : failure.message());
                }
            }
        }
    }

    private void addDeviations(TableParts parts, List<AdaptivePart.Weight> weights, SweepResults page) {
        double[] sigma = data.deviations();
        if (sigma == null) {
            return;
        }
        SlopeSystem system = new SlopeSystem(data.knots());
        double[] results = new double[page.omega().length];
        Parallel.run(results.length, method.threads(), () -> {
            Deviations deviations = new Deviations(parts, system, sigma);
            return place -> results[place] =
                    Double.isNaN(page.re()[place]) ? Double.NaN : deviations.at(page.omega()[place], weights, place);
        });
        page.setDeviations(results);
    }
}
