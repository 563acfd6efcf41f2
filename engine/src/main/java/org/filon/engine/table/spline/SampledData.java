package org.filon.engine.table.spline;

import com.google.common.base.Suppliers;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.filon.api.Complex;
import org.filon.engine.support.Heap;
import org.filon.engine.support.Refusal;
import org.filon.engine.table.segment.Knots;
import org.jspecify.annotations.Nullable;

/**
 * The amplitude G(x, y(x)), where y is the spline of a user's samples, perhaps with tails beyond them. G is y itself unless a
 * map is given. Immutable.
 */
public final class SampledData {
    private final Abscissae grid;

    /** The real part, and the imaginary part if there is one. */
    private final List<Spline> parts;

    private final @Nullable BiFunction<Double, Complex, Complex> map;

    /** Below and above the samples, for each part. An end is fitted when it is first needed, since that may be refused. */
    private final List<Supplier<List<PowerTail>>> tails;

    private final double @Nullable [] deviations;

    /** Throws {@link Refusal}, which names the index at fault. */
    public SampledData(double[] x, double[] re, double @Nullable [] im) {
        this(checked(x, im == null ? 1 : 2), re, im);
    }

    public SampledData(Abscissae grid, double[] re, double @Nullable [] im) {
        this(
                grid,
                im == null
                        ? List.of(new Spline(grid.knots(), grid.ordered("y", re)))
                        : List.of(
                                new Spline(grid.knots(), grid.ordered("re", re)),
                                new Spline(grid.knots(), grid.ordered("im", im))),
                null,
                List.of(),
                null);
    }

    private SampledData(
            Abscissae grid,
            List<Spline> parts,
            @Nullable BiFunction<Double, Complex, Complex> map,
            List<Supplier<List<PowerTail>>> tails,
            double @Nullable [] deviations) {
        this.grid = grid;
        this.parts = parts;
        this.map = map;
        this.tails = tails;
        this.deviations = deviations;
    }

    private static Abscissae checked(double[] x, int parts) {
        Heap.require(HeapNeeds.ofSamples(x.length, parts), x.length + " samples");
        return Abscissae.of(x);
    }

    /** Returns the amplitude g(x, G(x, y)). */
    public SampledData map(BiFunction<Double, Complex, Complex> g) {
        BiFunction<Double, Complex, Complex> inner = map;
        return new SampledData(
                grid, parts, inner == null ? g : (x, y) -> g.apply(x, inner.apply(x, y)), tails, deviations);
    }

    public SampledData withPowerTails() {
        return new SampledData(grid, parts, map, List.of(fitted(false), fitted(true)), deviations);
    }

    private Supplier<List<PowerTail>> fitted(boolean upper) {
        return Suppliers.memoize(
                () -> parts.stream().map(part -> PowerTail.fit(part, upper)).toList());
    }

    /** Takes one for each sample, in the user's order. Throws {@link Refusal} with the index at fault. */
    public SampledData withDeviations(double[] sigma) {
        double[] ordered = grid.ordered("sigma", sigma);
        for (int i = 0; i < sigma.length; i++) {
            if (sigma[i] < 0) {
                throw new Refusal("sigma[" + i + "] must not be negative, but is " + sigma[i]);
            }
        }
        return new SampledData(grid, parts, map, tails, ordered);
    }

    /** Whether the values may have an imaginary part. */
    public boolean isComplex() {
        return parts.size() > 1 || map != null;
    }

    /** Refuses a point beyond the samples, unless a tail reaches it. */
    public void requireCovered(double x) {
        if (grid.first() <= x && x <= grid.last()) {
            return;
        }
        if (tails.isEmpty() || Double.isNaN(x)) {
            throw new Refusal(
                    "x = " + x + " lies outside the samples, which run from " + grid.first() + " to " + grid.last());
        }
        double end = x > grid.last() ? grid.last() : grid.first();
        if (end == 0 || Math.signum(x) == -Math.signum(end)) {
            throw new Refusal("a power of x cannot continue the samples from x = " + end + " to " + x
                    + "; keep that limit " + (end == 0 ? "at 0" : "on the samples' side of 0, or at 0"));
        }
        tails(x > grid.last());
    }

    /** Evaluates the amplitude. */
    public Complex at(double x) {
        requireCovered(x);
        return mapped(x, unmapped(x));
    }

    /** Returns y at a point that is covered. */
    public Complex unmapped(double x) {
        if (x < grid.first() || x > grid.last()) {
            List<PowerTail> tail = tails(x > grid.last());
            return new Complex(tail.get(0).at(x), tail.size() > 1 ? tail.get(1).at(x) : 0);
        }
        return unmapped(knots().intervalAbove(x), x);
    }

    /** Returns y at a point of interval i. */
    Complex unmapped(int i, double x) {
        return new Complex(
                parts.get(0).at(i, x), parts.size() > 1 ? parts.get(1).at(i, x) : 0);
    }

    /** Returns G. */
    public Complex mapped(double x, Complex y) {
        return map == null ? y : Objects.requireNonNull(map.apply(x, y), "the map returned null");
    }

    /** Returns y with a change to its real part, which is part 0, or to its imaginary part. */
    public static Complex moved(Complex y, int part, double change) {
        return part == 0 ? new Complex(y.re() + change, y.im()) : new Complex(y.re(), y.im() + change);
    }

    public boolean isMapped() {
        return map != null;
    }

    public List<PowerTail> tails(boolean upper) {
        return tails.get(upper ? 1 : 0).get();
    }

    /** The samples' standard deviations, in the knots' order. */
    public double @Nullable [] deviations() {
        return deviations;
    }

    public Knots knots() {
        return grid.knots();
    }

    public List<Spline> parts() {
        return parts;
    }
}
