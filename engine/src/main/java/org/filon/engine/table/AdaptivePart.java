package org.filon.engine.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.Source;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.support.Route;
import org.filon.engine.sweep.AdaptiveSweeper;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.sweep.results.Sweeper;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Segment;
import org.filon.engine.table.segment.Totals;
import org.filon.engine.table.spline.InterpolationError;
import org.filon.engine.table.spline.PowerTail;
import org.filon.engine.table.spline.SampledData;
import org.filon.engine.table.spline.Spline;

/**
 * A part of the range that is integrated as a function: a tail, or an interval on which the amplitude or the kernel is too
 * singular for polynomials and moments. The data's error is found by changing y as that error would, and integrating again.
 * It keeps its samples between sweeps. One thread may use an instance.
 */
final class AdaptivePart {
    /** A part aims at this share of the tolerance, since there are several, and their terms cancel where they meet. */
    private static final double MARGIN = 1.0 / 16;

    /** A sample is moved by this part of its size to find its weight. That leaves six digits of a ten-digit integral. */
    private static final double STEP = 1e-4;

    /**
     * The derivative of the integral with respect to a sample, or to the spline's slope there.
     *
     * @param values one for each frequency
     */
    record Weight(int part, int index, boolean ofSlope, Complex[] values) {}

    private record Probe(int part, int index, boolean ofSlope, double step, Sweeper sweeper) {}

    /** How to integrate a function over a part of the kernel's range. */
    record Method(KernelOnRange kernel, Goal goal, int threads, int budget) {
        Sweeper sweeper(Source source, Interval part) {
            // A basis that was asked for is meant for a whole range, and may not serve a part.
            Goal anyBasis = goal.withBasis(null);
            return new AdaptiveSweeper(kernel.over(part), new Sampler(source, budget), anyBasis.times(MARGIN), threads);
        }
    }

    private final SampledData data;
    private final Interval range;
    private final Method method;
    private final Sweeper nominal;
    private final List<Sweeper> errors = new ArrayList<>();
    private final List<Probe> probes = new ArrayList<>();

    private AdaptivePart(SampledData data, Interval range, Method method) {
        this.data = data;
        this.range = range;
        this.method = method;
        nominal = changed(0, x -> 0);
    }

    /** Makes the part that lies beyond one end of the samples. */
    static AdaptivePart ofTail(SampledData data, boolean upper, Interval range, Method method) {
        AdaptivePart result = new AdaptivePart(data, range, method);
        for (int part = 0; part < data.parts().size(); part++) {
            PowerTail tail = data.tails(upper).get(part);
            for (DoubleUnaryOperator error : tail.errors()) {
                result.errors.add(result.changed(part, error));
            }
            double step = STEP * tail.baseline();
            for (int index : tail.y0() == 0 ? new int[0] : new int[] {tail.end(), tail.inner()}) {
                double sample = data.parts().get(part).sample(index);
                result.probe(part, index, false, step * sample, x -> step * tail.derivative(index == tail.end(), x));
            }
        }
        return result;
    }

    /** Makes the part that lies in interval i. Its remainder is taken as a multiple of the bump 1 − t². */
    static AdaptivePart ofInterval(SampledData data, int i, Interval range, Method method) {
        AdaptivePart result = new AdaptivePart(data, range, method);
        Knots knots = data.knots();
        DoubleUnaryOperator bump =
                x -> 4 * ((x - knots.at(i)) / knots.width(i)) * ((knots.at(i + 1) - x) / knots.width(i));
        double[] sigma = data.deviations();
        for (int part = 0; part < data.parts().size(); part++) {
            Segment segment = new Segment();
            data.parts().get(part).read(i, false, segment);
            InterpolationError error = data.parts().get(part).error();
            result.errors.add(result.changed(
                    part, x -> -Totals.DEFECT_SAFETY * bump.applyAsDouble(x) * error.factor(i, knots.local(i, x))));
            result.errors.add(result.changed(part, x -> segment.remainder * bump.applyAsDouble(x)));
            double step = STEP * (Segment.size(segment.value) + (sigma == null ? 0 : sigma[i] + sigma[i + 1]));
            for (int k = 0; k < 4 && step > 0; k++) {
                double[] ends = new double[4];
                ends[k] = k < 2 ? step : step / knots.width(i);
                result.probe(
                        part,
                        i + k % 2,
                        k >= 2,
                        ends[k],
                        x -> Spline.hermite(knots, i, x, ends[0], ends[1], ends[2], ends[3]));
            }
        }
        return result;
    }

    /** An exact sample is not moved, since the integral may exist only at its given value. */
    private void probe(int part, int index, boolean ofSlope, double step, DoubleUnaryOperator change) {
        double[] sigma = data.deviations();
        if (sigma != null && (ofSlope || sigma[index] > 0)) {
            probes.add(new Probe(part, index, ofSlope, step, changed(part, change)));
        }
    }

    private Sweeper changed(int part, DoubleUnaryOperator change) {
        Source source = data.isComplex()
                ? Source.complex(x -> changed(x, part, change.applyAsDouble(x)))
                : Source.real(x -> data.unmapped(x).re() + change.applyAsDouble(x));
        return method.sweeper(source, range);
    }

    /** A change that leaves the domain of G, as below 0 for √y, is made the other way. */
    private Complex changed(double x, int part, double change) {
        Complex y = data.unmapped(x);
        Complex value = data.mapped(x, SampledData.moved(y, part, change));
        return value.isFinite() || change == 0 ? value : data.mapped(x, SampledData.moved(y, part, -change));
    }

    long evaluations() {
        return nominal.evaluations()
                + errors.stream().mapToLong(Sweeper::evaluations).sum()
                + probes.stream()
                        .mapToLong(probe -> probe.sweeper.evaluations())
                        .sum();
    }

    /** Adds the integrals to the totals, and returns the weights if the data have standard deviations. */
    List<Weight> add(double[] omegas, Totals totals) {
        Route.ADAPTIVE_PART.count();
        Outcome[] results = sweep(nominal, omegas);
        boolean any = false;
        for (int place = 0; place < omegas.length; place++) {
            Outcome result = results[place];
            totals.add(place, result.re(), result.im(), 0, 0, result.error());
            if (result.status().isFailure()) {
                totals.fail(place, result);
            }
            any |= Double.isFinite(result.error());
        }
        if (!any) {
            return List.of();
        }
        for (Sweeper error : errors) {
            Outcome[] others = sweep(error, omegas);
            for (int place = 0; place < omegas.length; place++) {
                double unsettled = others[place].status().isFailure() ? others[place].error() : 0;
                totals.add(
                        place,
                        0,
                        0,
                        0,
                        0,
                        difference(others[place], results[place]).abs() + unsettled);
            }
        }
        List<Weight> weights = new ArrayList<>();
        for (Probe probe : probes) {
            Outcome[] others = sweep(probe.sweeper, omegas);
            Complex[] values = new Complex[omegas.length];
            for (int place = 0; place < omegas.length; place++) {
                values[place] = difference(others[place], results[place]).times(1 / probe.step);
            }
            weights.add(new Weight(probe.part, probe.index, probe.ofSlope, values));
        }
        return weights;
    }

    private static Complex difference(Outcome one, Outcome other) {
        return new Complex(one.re() - other.re(), one.im() - other.im());
    }

    private static Outcome[] sweep(Sweeper sweeper, double[] omegas) {
        Outcome[] outcomes = new Outcome[omegas.length];
        int place = 0;
        for (SweepResults chunk : sweeper.sweep(omegas)) {
            for (int k = 0; k < chunk.omega().length; k++) {
                outcomes[place++] = chunk.get(k);
            }
        }
        return outcomes;
    }
}
