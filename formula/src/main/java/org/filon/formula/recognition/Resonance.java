package org.filon.formula.recognition;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.filon.engine.Kernel;

/**
 * A product of factors with its rates rounded to doubles. Rates that cancel as doubles, as 0.6 and 6/10 do, are meant to. On an
 * infinite range the faintest beat would change the integral, so there this kernel takes the place of the exact one.
 */
public record Resonance(Kernel kernel, List<Rate> rates) {
    /** No more sums of rates are tried. Eight different factors have 6,561. */
    private static final int MOST_SUMS = 10_000;

    /** A factor of the angle frequency(ω) · slope · x^degree + …, to a power. */
    public record Rate(DoubleUnaryOperator frequency, double slope, int degree, int power) {}

    /** Whether some whole multiples of the rates of one degree, up to the powers of their factors, sum to zero. */
    public boolean occursAt(double omega) {
        return rates.stream().mapToInt(Rate::degree).distinct().anyMatch(degree -> cancel(degree, omega));
    }

    private boolean cancel(int degree, double omega) {
        Set<DD> sums = new HashSet<>(Set.of(DD.ZERO));
        for (Rate rate : rates) {
            DD step = DD.ofProduct(rate.frequency.applyAsDouble(omega), rate.slope);
            if (rate.degree != degree || step.isZero() || sums.size() * (2L * rate.power + 1) > MOST_SUMS) {
                continue;
            }
            for (DD sum : List.copyOf(sums)) {
                for (int n = 1; n <= rate.power; n++) {
                    // The sums come in pairs of opposite sign, so this meets every zero.
                    DD next = sum.add(step.multiply(n));
                    if (next.isZero()) {
                        return true;
                    }
                    sums.add(next);
                    sums.add(next.negate());
                }
            }
        }
        return false;
    }
}
