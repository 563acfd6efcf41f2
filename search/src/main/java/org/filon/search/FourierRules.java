package org.filon.search;

import static org.filon.search.Known.Trait.POWER;
import static org.filon.search.Oscillation.COS;
import static org.filon.search.Oscillation.SIN;

/** Rules for an integral against exp(iωx). They apply in the order in which they stand. */
final class FourierRules {
    private FourierRules() {}

    /** Adds a narrow Gaussian to the amplitude, and its transform to the value. */
    static Known addBump(Known known, Dice dice) {
        Bump bump = Bump.inside(known.range(), dice);
        double height = dice.sign() * dice.magnitude(1e-3, 4);
        Expression f = known.amplitude().plus(bump.shape().times(height));
        return known.by("amplitude-bump", f, known.wave(), known.range().withPeak(bump.centre()))
                .plusValue(omega ->
                        Sinusoids.ofGaussian(bump.centre(), bump.width(), omega).times(height))
                .without(POWER);
    }

    /** Adds a far Lorentzian line on the whole line. Its wings reach the samples, so it gets no break point. */
    static Known addLine(Known known, Dice dice) {
        if (!known.range().hasEndsOf(Range.LINE)) {
            return known;
        }
        double centre = dice.sign() * dice.magnitude(10, 1e5);
        double width = dice.magnitude(0.25, 4);
        Expression f = known.amplitude().plus(Expression.lorentzian(centre, width));
        return known.by("far-line", f, known.wave(), known.range())
                .plusValue(omega -> Sinusoids.ofLorentzian(centre, width, omega));
    }

    /** Takes the real or the imaginary part. */
    static Known part(Known known, Dice dice) {
        boolean real = dice.chance(0.5);
        return known.by(real ? "cos" : "sin", known.amplitude(), real ? COS : SIN, known.range())
                .mapValue(old -> omega ->
                        real ? old.apply(omega).realPart() : old.apply(omega).imaginaryPart());
    }

    /** Multiplies by cos kωx with k &lt; 1, which gives the mean of the values at (1 ± k)ω. */
    static Known modulate(Known known, Dice dice) {
        double k = dice.between(0, 1);
        return known.by("product", known.amplitude(), known.wave().times(COS.scaled(k)), known.range())
                .mapValue(old -> omega -> old.apply(omega.times(1 + k))
                        .plus(old.apply(omega.times(1 - k)))
                        .over(2));
    }
}
