package org.filon.search;

import static org.filon.search.Expression.ONE;
import static org.filon.search.Expression.X;
import static org.filon.search.Expression.power;
import static org.filon.search.Known.Trait.COSTLY;
import static org.filon.search.Known.Trait.POWER;
import static org.filon.search.Known.Trait.SMOOTH;

import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;

/** Rules that make one known integral of another. A rule that does not apply returns the integral as it is. */
final class Rules {
    private Rules() {}

    /** Adds a multiple of another integral on the same range. If that one diverges, so does the sum. */
    static Known add(Known known, Known term, Dice dice) {
        // The term is neither far smaller than the rest nor damped by a high frequency: a faint divergence is a blind
        // spot.
        Known first = known.within(term.band().lowest(), term.band().highest()).within(0.5, 8);
        double size = first.value().orElseThrow().apply(Ball.ONE).abs();
        double c = dice.sign() * Dice.rounded(Math.max(size, 1) * dice.magnitude(0.1, 4), 6);
        Oscillation h = known.wave()
                .times(known.amplitude())
                .plus(term.wave().times(term.amplitude().times(c)));
        Known sum = first.by("plus-" + term.rules().get(0), ONE, h, known.range())
                .without(POWER)
                .with(COSTLY);
        return term.value()
                .map(value -> sum.plusValue(omega -> value.apply(omega).times(c)))
                .orElseGet(sum::diverging);
    }

    /** Substitutes x^p on [0, 1] or the half-line. A phase then slows down or speeds up, or for p &lt; 0 is unbounded at 0. */
    static Known substitutePower(Known known, Dice dice) {
        if (!startsAtZero(known.range())) {
            return known;
        }
        double p = dice.chance(0.25) ? -dice.integer(1, 2) : dice.between(0.25, 3);
        Expression slope = power(p - 1).times(Math.abs(p));
        return substitute(known, p < 0 ? "reciprocal" : "power", power(p), slope, x -> Math.pow(x, 1 / p));
    }

    /** Substitutes exp(ax) on [0, 1] or the half-line, or sinh x on the line. */
    static Known substituteExponential(Known known, Dice dice) {

        if (known.range().equals(Range.LINE)) {
            Expression sinh = new Expression("sinh(x)", Math::sinh);
            return substitute(known, "sinh", sinh, new Expression("cosh(x)", Math::cosh), x -> x);
        }
        if (!startsAtZero(known.range())) {
            return known;
        }
        double a = dice.magnitude(0.25, 2);
        Expression g = Expression.exponential(a);
        return substitute(known, "exp", g, g.times(a), x -> Math.log(x) / a).without(POWER);
    }

    /** Substitutes x plus a bump, which puts the bump into the phase. The ends move by too little to matter. */
    static Known phaseBump(Known known, Dice dice) {
        if (!known.is(SMOOTH) || !known.range().peaks().isEmpty()) {
            return known;
        }
        Bump bump = Bump.inside(known.range(), dice);
        double height = bump.width() * dice.between(0.05, 1);
        Expression g = X.plus(bump.shape().times(height));
        Expression f = known.amplitude().of(g).times(ONE.plus(bump.derivative().times(height)));
        return known.by("phase-bump", f, known.wave().of(g), known.range().withPeak(bump.centre()));
    }

    /** Multiplies the kernel by 1 plus a bump, and divides the amplitude by it. */
    static Known weightBump(Known known, Dice dice) {
        Bump bump = Bump.inside(known.range(), dice);
        Expression weight = ONE.plus(bump.shape().times(dice.magnitude(0.01, 1)));
        Expression f = known.amplitude().times(power(-1).of(weight));
        return known.by(
                        "weight-bump",
                        f,
                        known.wave().times(weight),
                        known.range().withPeak(bump.centre()))
                .without(POWER);
    }

    /** Substitutes sx. Where that would round a limit, s is a power of 2. */
    static Known scale(Known known, Dice dice) {
        Range range = known.range();
        boolean invariant = range.hasEndsOf(range.map(x -> 2 * x));
        double s = Dice.rounded(dice.magnitude(0.125, 8), invariant ? 3 : 1);
        Expression f = known.amplitude().of(X.times(s)).times(s);
        return known.by("scale", f, known.wave().scaled(s), range.map(x -> x / s));
    }

    /** Substitutes −x. */
    static Known mirror(Known known) {
        Expression f = known.amplitude().of(X.times(-1));
        return known.by("mirror", f, known.wave().scaled(-1), known.range().map(x -> -x))
                .without(POWER);
    }

    /** Substitutes x − c, unless that would round a limit. */
    static Known shift(Known known, Dice dice) {
        double c = dice.sign() * dice.magnitude(0.25, 1000);
        Range range = known.range();
        if (rounds(range.from(), c) || rounds(range.to(), c)) {
            return known;
        }
        // On the line, what lay about 0 becomes a narrow peak far from the origin.
        Range marked = range.hasEndsOf(Range.LINE) && Math.abs(c) > 10 ? range.withPeak(0) : range;
        Expression f = known.amplitude().of(Expression.offset(-c));
        return known.by("shift", f, known.wave().shifted(c), marked.map(x -> x + c))
                .without(POWER);
    }

    /**
     * Maps the frequency by a function that raises it by 1/64 in a narrow line. At the line's centre, and at every other
     * frequency of a grid, the map is free of rounding.
     */
    static Known frequencyBump(Known known, double centre) {
        Expression line = Expression.gaussian(centre, centre * 0x1p-20);
        Expression map = X.times(ONE.plus(line.times(1.0 / 64)));
        return known.by("frequency-bump", known.amplitude(), known.wave().mapFrequency(map), known.range())
                .mapValue(old -> omega -> old.apply(Ball.of(map.at(omega.re().hi()))));
    }

    /** {@return ∫ f(g) |g′| h(g) dx, for a monotone g with that slope and inverse} */
    private static Known substitute(
            Known known, String rule, Expression g, Expression slope, DoubleUnaryOperator inverse) {
        Expression f = known.amplitude().of(g).times(slope);
        return known.by(rule, f, known.wave().of(g), known.range().map(inverse))
                .without(SMOOTH)
                .with(COSTLY);
    }

    private static boolean startsAtZero(Range range) {
        return range.hasEndsOf(Range.UNIT) || range.hasEndsOf(Range.HALF_LINE);
    }

    private static boolean rounds(double limit, double shift) {
        return Double.isFinite(limit) && DD.ofSum(limit, shift).lo() != 0;
    }
}
