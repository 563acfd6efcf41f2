package org.filon.special;

import java.util.concurrent.atomic.AtomicReferenceArray;
import org.filon.api.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The Bessel functions J and Y of one real order ν, and Hankel's H = H⁽¹⁾ = J + iY, for x ≥ 0. Immutable and safe to
 * share between threads.
 *
 * <pre>{@code
 * Bessel bessel = Bessel.ofOrder(2.5);
 * double j = bessel.j(40);
 * double slopeOfY = bessel.at(40, 0).derivative().im();
 * }</pre>
 *
 * <p>Errors are within {@link #accuracy} of |H|, and of |H′| for derivatives, so the relative error is unbounded near a
 * zero. For 0 ≤ x &lt; ν, where J is far below |H|, the bound holds relative to J itself. Values beyond the range of
 * doubles become zero or infinite. A negative x throws {@link IllegalArgumentException}, and NaN gives NaN.
 *
 * <p>The time is constant for x ≥ ν²/2, and proportional to |ν| below that.
 */
public final class Bessel {
    /** The largest |ν|. The time and the error grow with the order. */
    public static final double MAX_ORDER = 10_000;

    /** Up to this order, neither factor of the leading term (x/2)^ν / Γ(ν + 1) leaves the range of doubles before J does. */
    private static final double HIGHEST_ASCENDING = 100;

    /**
     * A function and its derivative at one point.
     *
     * @param value the function
     * @param derivative its first derivative
     */
    public record Values(Complex value, Complex derivative) {}

    private static final int CACHE_BITS = 6;
    private static final AtomicReferenceArray<@Nullable Bessel> RECENT = new AtomicReferenceArray<>(1 << CACHE_BITS);

    private final double order;

    /** |ν| = base + steps, with |base| ≤ ½. */
    private final double size;

    private final double base;
    private final int steps;

    /** exp(iπ|ν|), which takes the order |ν| to −|ν| (DLMF 10.4.6). */
    private final Complex reflection;

    private final BesselSeries series;
    private final HankelExpansion expansion;
    private final HankelExpansion baseExpansion;
    private final HankelTable baseTable;

    private Bessel(double order) {
        this.order = order;
        size = Math.abs(order);
        steps = (int) Math.rint(size);
        base = size - steps;
        reflection = HankelExpansion.halfTurns(size);
        series = new BesselSeries(base, steps);
        expansion = new HankelExpansion(size);
        baseExpansion = new HankelExpansion(base);
        baseTable = new HankelTable(base, baseExpansion);
    }

    /**
     * Sets an order up, in some microseconds. A few recent orders are kept, and cost nothing.
     *
     * @param nu the order, of either sign
     * @return the functions of that order
     * @throws IllegalArgumentException if |ν| exceeds {@link #MAX_ORDER} or is NaN
     */
    public static Bessel ofOrder(double nu) {
        if (!(Math.abs(nu) <= MAX_ORDER)) {
            throw new IllegalArgumentException(
                    "the order of a Bessel function must be from -10000 to 10000, not " + nu);
        }
        // Fibonacci hashing: the bits of round numbers differ only near the top.
        int slot = (Double.hashCode(nu) * 0x9E3779B9) >>> (Integer.SIZE - CACHE_BITS);
        Bessel bessel = RECENT.get(slot);
        if (bessel == null || bessel.order != nu) {
            bessel = new Bessel(nu);
            RECENT.set(slot, bessel);
        }
        return bessel;
    }

    /** {@return the order ν} */
    public double order() {
        return order;
    }

    /** {@return J(x)} */
    public double j(double x) {
        // Up to x² = 2(ν + 1) the ascending series does not cancel, and it needs no Y.
        boolean ascending = order >= 0 && order <= HIGHEST_ASCENDING && x > 0 && x * x <= 2 * (order + 1);
        return (ascending ? series.firstKind(x) : at(x, 0)).value().re();
    }

    /** {@return Y(x)} */
    public double y(double x) {
        return at(x, 0).value().im();
    }

    /**
     * Evaluates H and H′, whose real parts are J and J′ and whose imaginary parts are Y and Y′.
     *
     * @param x the argument
     * @param xLow what rounding took from x, at most an ulp of it: {@code Math.fma(a, b, -x)} for x = a·b, or 0
     * @return the values at x + xLow
     */
    public Values at(double x, double xLow) {
        if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
            return limit(x);
        }
        if (x < HankelTable.START) {
            return reflect(shift(join(series.firstKind(x), series.secondKind(x)), x, xLow));
        }
        Complex phase = Phase.ofSum(x, xLow);
        if (expansion.serves(x)) {
            return reflect(times(expansion.stripped(x), phase));
        }
        Values hankel = BesselRecurrence.raise(times(strippedBase(x), phase), base, steps, x, xLow);
        return reflect(x < size ? join(BesselRecurrence.firstKind(hankel, size, x), hankel) : hankel);
    }

    /**
     * Evaluates H and H′ without their phase. These do not oscillate for x above ν².
     *
     * @param x the argument
     * @param xLow what rounding took from x, or 0
     * @return exp(−ix) H(x) and exp(−ix) H′(x) at x + xLow; not finite where Y or Y′ overflows
     */
    public Values stripped(double x, double xLow) {
        if (x == Double.POSITIVE_INFINITY) {
            return limit(x);
        }
        if (!(x >= HankelTable.START)) {
            return times(at(x, xLow), Phase.ofSum(-x, -xLow));
        }
        return reflect(
                expansion.serves(x)
                        ? expansion.stripped(x)
                        : BesselRecurrence.raise(strippedBase(x), base, steps, x, xLow));
    }

    /** {@return a bound on the error at x, relative to |H| or |H′|; it is measured, with a margin, and not proved} */
    public double accuracy(double x) {
        // The roundings of the recurrence add up like a random walk, and weigh most near the turning point x = |ν|.
        double walk = expansion.serves(x) ? 0 : Math.sqrt(steps) * (x < 2 * size ? 4 : 1.5);
        return Math.ulp(1.0) * (5 + walk);
    }

    private Values strippedBase(double x) {
        return x < HankelExpansion.START ? baseTable.stripped(x) : baseExpansion.stripped(x);
    }

    private Values limit(double x) {
        if (x < 0) {
            throw new IllegalArgumentException("the argument of a Bessel function must not be negative, but is " + x);
        }
        if (x != 0) {
            Complex value = x > 0 ? Complex.ZERO : new Complex(x, x);
            return new Values(value, value);
        }
        double infinity = Double.POSITIVE_INFINITY;
        double slope = size == 1 ? 0.5 : size > 0 && size < 1 ? infinity : 0;
        return reflect(new Values(new Complex(size == 0 ? 1 : 0, -infinity), new Complex(slope, infinity)));
    }

    private Values reflect(Values values) {
        return order >= 0 ? values : new Values(reflect(values.value()), reflect(values.derivative()));
    }

    /** Multiplies by the reflection. Y outgrows J towards 0, so an infinite Y decides, unless its factor is zero. */
    private Complex reflect(Complex h) {
        double cos = reflection.re();
        double sin = reflection.im();
        if (Double.isInfinite(h.im())) {
            return new Complex(sin == 0 ? cos * h.re() : -sin * h.im(), cos == 0 ? sin * h.re() : cos * h.im());
        }
        return h.times(reflection);
    }

    /** Moves by xLow, which matters for high powers of x. Bessel's equation gives x H″ = (ν²/x − x) H − H′. */
    private Values shift(Values values, double x, double xLow) {
        Complex value = values.value();
        Complex slope = values.derivative();
        if (xLow == 0) {
            return values;
        }
        double ratio = xLow / x;
        Complex bend = value.times(ratio * (size * size / x - x)).minus(slope.times(ratio));
        return new Values(nudge(value, slope.times(xLow)), nudge(slope, bend));
    }

    private static Complex nudge(Complex value, Complex change) {
        return new Complex(
                value.re() + (Double.isFinite(change.re()) ? change.re() : 0),
                value.im() + (Double.isFinite(change.im()) ? change.im() : 0));
    }

    /** Takes the real parts of the first and the imaginary parts of the second. */
    private static Values join(Values j, Values y) {
        return new Values(
                new Complex(j.value().re(), y.value().im()),
                new Complex(j.derivative().re(), y.derivative().im()));
    }

    private static Values times(Values values, Complex factor) {
        return new Values(values.value().times(factor), values.derivative().times(factor));
    }
}
