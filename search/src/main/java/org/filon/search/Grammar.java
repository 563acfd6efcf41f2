package org.filon.search;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Draws a base integral and applies rules to it. Each draw is a function of the seed and its index alone. */
final class Grammar {
    /** Integrals against exp(iωx), to which {@link FourierRules} apply. */
    private static final List<Function<Dice, Known>> FOURIER = List.of(
            Sinusoids::cubic,
            Sinusoids::damped,
            Sinusoids::singularEnd,
            Sinusoids::euler,
            Sinusoids::mellin,
            Sinusoids::undamped,
            Sinusoids::gauss,
            Sinusoids::lorentz,
            Sinusoids::kink);

    /** Integrals on the half-line that converge, and can be a term of a sum. */
    private static final List<Function<Dice, Known>> CONVERGENT = List.of(
            Sinusoids::singularWeight,
            Sinusoids::dirichlet,
            Sinusoids::versine,
            Sinusoids::lessItsMean,
            Cylinders::lipschitz,
            Cylinders::weber,
            Cylinders::neumann,
            Cylinders::schafheitlin,
            Cylinders::beat,
            Cylinders::airy,
            Monotones::beta);

    /** Integrals on the half-line that diverge. */
    private static final List<Function<Dice, Known>> DIVERGENT =
            List.of(Sinusoids::undamped, Cylinders::undamped, Monotones::heavyTail);

    private static final List<Function<Dice, Known>> OTHERS = List.of(
            Sinusoids::poisson,
            Sinusoids::farLine,
            Sinusoids::frullani,
            Chirps::monomial,
            Chirps::fresnel,
            Chirps::parabola,
            Chirps::schloemilch,
            dice -> Chirps.rainbow(),
            Chirps::cosinePhase,
            Cylinders::sonine,
            dice -> Cylinders.lessCosine(),
            Cylinders::airyLaplace,
            Monotones::logPower,
            Monotones::pole,
            dice -> Monotones.underflow(),
            Monotones::ramanujan);

    /** The frequencies at which each road is judged. An integral that is costly, or has no ω, gets only one. */
    private static final int JUDGED_ROWS = 4;

    private final Dice dice;

    private Grammar(Dice dice) {
        this.dice = dice;
    }

    /** {@return a draw} Another kind of integral needs only a branch here that makes its own {@link Trial}s. */
    static Draw draw(long seed, long index) {
        Dice dice = new Dice(seed, index);
        Known known = new Grammar(dice).integral();
        int judged = known.hasFrequency() && !known.is(Known.Trait.COSTLY) ? JUDGED_ROWS : 1;
        Grid grid = Grid.within(known.band(), judged, dice);
        if (known.hasFrequency() && dice.chance(0.1)) {
            known = Rules.frequencyBump(known, grid.judged()[0]);
        }
        return new Draw(index, known.rules(), new Roads(known, grid, dice).trials());
    }

    private Known integral() {
        Known known = base();
        known = switch (dice.integer(1, 10)) {
            case 1, 2 -> Rules.substitutePower(known, dice);
            case 3 -> Rules.substituteExponential(known, dice);
            case 4 -> Rules.weightBump(known, dice);
            default -> maybe(0.4, Rules::phaseBump, known);
        };
        known = maybe(0.2, Rules::scale, known);
        known = dice.chance(0.15) ? Rules.mirror(known) : known;
        return maybe(0.25, Rules::shift, known);
    }

    private Known base() {
        return switch (dice.integer(1, 16)) {
            case 1, 2, 3, 4, 5, 6 -> fourier();
            case 7, 8, 9 -> oneOf(CONVERGENT);
            case 10 -> oneOf(DIVERGENT);
            case 11 -> Rules.add(oneOf(CONVERGENT), oneOf(dice.chance(0.6) ? DIVERGENT : CONVERGENT), dice);
            default -> oneOf(OTHERS);
        };
    }

    private Known fourier() {
        Known known = maybe(0.15, FourierRules::addBump, oneOf(FOURIER));
        known = maybe(0.25, FourierRules::addLine, known);
        known = maybe(0.7, FourierRules::part, known);
        return maybe(0.15, FourierRules::modulate, known);
    }

    private Known oneOf(List<Function<Dice, Known>> bases) {
        return dice.oneOf(bases).apply(dice);
    }

    private Known maybe(double probability, BiFunction<Known, Dice, Known> rule, Known known) {
        return dice.chance(probability) ? rule.apply(known, dice) : known;
    }
}
