package org.filon.engine.rule;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.api.Wave;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.Waves;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Each rule is exact for every power or harmonic up to its degree. */
class RulesTest {
    private static final Wave CHIRP = Waves.chirp(60);

    private static void assertIntegrates(DoubleFunction<Complex> f, Wave wave, Interval range, Complex found) {
        Complex expected = Waves.gauss(x -> f.apply(x).times(wave.values(x)[0]), range.from(), range.to(), 40);
        assertEquals(0, found.minus(expected).abs(), 2e-13, found + " is not " + expected);
    }

    private static Complex apply(Weights weights, DoubleFunction<Complex> f) {
        Complex sum = Complex.ZERO;
        for (int j = 0; j < weights.nodes().length; j++) {
            sum = sum.plus(new Complex(weights.re()[j], weights.im()[j]).times(f.apply(weights.nodes()[j])));
        }
        return sum;
    }

    @ParameterizedTest
    @EnumSource(PolynomialBasis.class)
    void nNodesAreExactBelowDegreeN(PolynomialBasis basis) {
        Interval range = new Interval(-0.5, 1);
        Weights weights = Weights.polynomial(Waves.source(CHIRP, range), range, basis, 9);
        for (int degree = 0; degree < 9; degree++) {
            int power = degree;
            DoubleFunction<Complex> f = x -> Complex.real(Math.pow(x, power));
            assertIntegrates(f, CHIRP, range, apply(weights, f));
            assertIntegrates(f, CHIRP, range, apply(weights.reversed(), f).negate());
        }
    }

    @Test
    void nEvenNodesAreExactBelowHarmonicHalfN() {
        Interval period = new Interval(1, 1 + 2 * Math.PI);
        Wave wave = Waves.periodic(12);
        Weights weights = Weights.periodic(Waves.source(wave, period), period, 12);
        for (int harmonic = -5; harmonic <= 5; harmonic++) {
            int k = harmonic;
            assertIntegrates(x -> Complex.polar(1, k * x), wave, period, apply(weights, x -> Complex.polar(1, k * x)));
        }
    }

    /** Each derivative adds a degree for each end, and one for a stationary point at the middle. */
    @ParameterizedTest
    @CsvSource({"-0.5, 0, 0, 1", "-0.5, 2, 2, 7", "-1, 1, 3, 11", "-1, 5, 1, 9"})
    void derivativesRaiseTheDegree(double from, int nu, int s, int degree) {
        Interval range = new Interval(from, 1);
        HermiteRule rule = new HermiteRule(Waves.source(CHIRP, range), range, nu, s);
        for (int each = 0; each <= degree; each++) {
            int power = each;
            Outcome outcome = rule.apply((x, order) -> {
                Complex[] jet = new Complex[order + 1];
                double factor = 1;
                for (int j = 0; j <= order; factor *= power - j, j++) {
                    jet[j] = Complex.imaginary(j > power ? 0 : factor * Math.pow(x, power - j));
                }
                return jet;
            });
            assertIntegrates(
                    x -> Complex.imaginary(Math.pow(x, power)), CHIRP, range, new Complex(outcome.re(), outcome.im()));
        }
    }

    @Test
    void aSpecialMidpointMustBeANodeAndTheAmplitudeFinite() {
        Interval range = new Interval(-1, 1);
        MomentSource source = Waves.source(CHIRP, range);
        String message = assertThrows(IllegalArgumentException.class, () -> new HermiteRule(source, range, 2, 1))
                .getMessage();
        assertTrue(message.contains("must be odd"), message);
        Outcome outcome = new HermiteRule(source, range, 1, 0).apply((x, order) -> new Complex[] {Complex.real(1 / x)});
        assertEquals(Status.NOT_FINITE, outcome.status());
    }
}
