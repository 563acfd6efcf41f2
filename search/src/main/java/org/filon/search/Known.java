package org.filon.search;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * An integral ∫ f h dx whose value is known throughout a band of frequencies.
 *
 * @param rules the name of the base integral, and then those of the rules that were applied to it
 * @param value the closed form as a function of ω, or empty if the integral diverges
 */
record Known(
        List<String> rules,
        Expression amplitude,
        Oscillation wave,
        Range range,
        Optional<UnaryOperator<Ball>> value,
        Band band,
        List<Trait> traits) {

    /** The frequencies at which an integral may be drawn. */
    record Band(double lowest, double highest) {}

    /** What decides whether a road or a rule applies. */
    enum Trait {
        /** The range is finite and f is smooth on it, so that a table can resolve f. */
        SMOOTH,
        /** f is a power of x on the half-line, which a table with power tails describes. */
        POWER,

        /** The steps of f leave the range of doubles where f does not, so that in Java it is another function. */
        FORMULA_ONLY,
        /** h is a sum of unlike terms or has a substituted argument, and takes tens of times as long as most. */
        COSTLY
    }

    private static final Band WIDEST = new Band(1e-2, 1e9);

    static Known of(String name, Expression f, Oscillation h, Range range, UnaryOperator<Ball> value) {
        return new Known(List.of(name), f, h, range, Optional.of(value), WIDEST, List.of());
    }

    static Known divergent(String name, Expression f, Oscillation h, Range range) {
        return new Known(List.of(name), f, h, range, Optional.empty(), WIDEST, List.of());
    }

    /** {@return the integral that a rule makes of this one, with the same value until that is mapped} */
    Known by(String rule, Expression f, Oscillation h, Range newRange) {
        List<String> chain = Stream.concat(rules.stream(), Stream.of(rule)).toList();
        return new Known(chain, f, h, newRange, value, band, traits);
    }

    /** {@return this integral with a new closed form, which is made from the old one} */
    Known mapValue(UnaryOperator<UnaryOperator<Ball>> change) {
        return new Known(rules, amplitude, wave, range, value.map(change), band, traits);
    }

    Known plusValue(UnaryOperator<Ball> term) {
        return mapValue(old -> omega -> old.apply(omega).plus(term.apply(omega)));
    }

    Known diverging() {
        return new Known(rules, amplitude, wave, range, Optional.empty(), band, traits);
    }

    /** {@return this integral in a band that is no wider than the one given} */
    Known within(double lowest, double highest) {
        Band narrower = new Band(Math.max(lowest, band.lowest), Math.min(highest, band.highest));
        return new Known(rules, amplitude, wave, range, value, narrower, traits);
    }

    Known with(Trait trait) {
        List<Trait> more = Stream.concat(traits.stream(), Stream.of(trait)).toList();
        return new Known(rules, amplitude, wave, range, value, band, more);
    }

    Known without(Trait lost) {
        List<Trait> kept = traits.stream().filter(trait -> trait != lost).toList();
        return new Known(rules, amplitude, wave, range, value, band, kept);
    }

    boolean is(Trait trait) {
        return traits.contains(trait);
    }

    boolean hasFrequency() {
        return wave.text().contains("omega");
    }

    String formula() {
        return Expression.product(amplitude.text(), wave.text());
    }
}
