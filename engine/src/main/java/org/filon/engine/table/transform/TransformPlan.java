package org.filon.engine.table.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.interpolant.transform.dilation.DilationPlanner;
import org.filon.engine.interpolant.transform.dilation.DilationSums;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Parallel;
import org.filon.engine.support.Refusal;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.transform.fourier.Rates;
import org.filon.engine.table.transform.fourier.SinusoidSums;

/**
 * All that depends on the knots, the range, the kernel and the frequencies, and not on the amplitude. Each frequency takes
 * the fastest way that its kernel allows: {@link SinusoidSums}, {@link DilationSums} or {@link GridMoments}. Results do not
 * depend on the number of threads. Threads may share it.
 */
public final class TransformPlan {
    private final KernelOnRange kernel;
    private final Knots knots;
    private final double[] omegas;
    private final int threads;
    private final AtomicLong bytesToKeep;
    private final List<Consumer<List<Accumulator>>> steps = new ArrayList<>();

    /**
     * Plans for a part of the kernel's range that the knots cover.
     *
     * @param bytesToKeep what may be spent on keeping moments for later calls of {@link #add}
     */
    public TransformPlan(
            Knots knots, Interval range, KernelOnRange kernel, double[] omegas, int threads, long bytesToKeep) {
        this.kernel = kernel;
        this.knots = knots;
        this.omegas = omegas;
        this.threads = threads;
        this.bytesToKeep = new AtomicLong(bytesToKeep);
        boolean[] served = new boolean[omegas.length];
        Harmonic form = kernel.sinusoids();
        if (form != null) {
            Rates rates = new Rates(form, omegas);
            int[] places = places(rates);
            steps.add(new SinusoidSums(knots, range, rates, places, threads)::add);
            mark(places, served);
        } else {
            DilationSums sums = DilationPlanner.plan(knots, range, kernel, omegas, threads);
            if (sums != null) {
                steps.add(sums::add);
                mark(sums.places(), served);
                if (sums.range().from() > range.from()) {
                    byPanels(new Interval(range.from(), sums.range().from()), sums.places());
                }
            }
        }
        byPanels(
                range,
                IntStream.range(0, omegas.length)
                        .filter(place -> !served[place])
                        .toArray());
    }

    /** Returns the places of the finite frequencies. */
    private static int[] places(Rates rates) {
        int[] places = new int[rates.omegas().length];
        int count = 0;
        for (int place = 0; place < places.length; place++) {
            places[count] = place;
            count += Double.isFinite(rates.high(place)) ? 1 : 0;
        }
        return count == places.length ? places : Arrays.copyOf(places, count);
    }

    private static void mark(int[] places, boolean[] served) {
        for (int place : places) {
            served[place] = true;
        }
    }

    /** Adds the integrals of some polynomials on the plan's knots to their totals. */
    public void add(List<Accumulator> accumulators) {
        steps.forEach(step -> step.accept(accumulators));
    }

    private void byPanels(Interval range, int[] places) {
        AtomicReferenceArray<GridMoments> kept = new AtomicReferenceArray<>(places.length);
        steps.add(accumulators -> Parallel.run(places.length, threads, () -> number -> {
            int place = places[number];
            GridMoments moments = kept.get(number);
            if (moments == null) {
                MomentSource source;
                try {
                    source = new MomentSource(kernel, omegas[place]);
                } catch (Refusal refusal) {
                    accumulators.forEach(accumulator -> accumulator.totals().fail(place, Outcome.refused(refusal)));
                    return;
                }
                moments = new GridMoments(knots, range, source);
                if (bytesToKeep.get() > 0 && bytesToKeep.addAndGet(-moments.bytes()) >= 0) {
                    kept.set(number, moments);
                }
            }
            for (Accumulator accumulator : accumulators) {
                moments.addTo(accumulator, place);
            }
        }));
    }
}
