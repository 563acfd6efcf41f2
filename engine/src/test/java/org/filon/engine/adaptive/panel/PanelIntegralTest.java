package org.filon.engine.adaptive.panel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.Source;
import org.filon.engine.moments.Waves;
import org.filon.special.Sinusoid;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PanelIntegralTest {
    private static final Interval UNIT = new Interval(-1, 1);

    private static Panel panel(Source source, PolynomialBasis basis, int degree) {
        Sampler sampler = new Sampler(source, 1000);
        return new Interpolator(sampler, basis).start(UNIT, sampler.at(-1), sampler.at(1), degree);
    }

    private static PanelMoments moments(double omega) {
        return new PanelMoments(Waves.source(Sinusoid.exponential(omega, 0), UNIT));
    }

    private static PanelIntegral integral(DoubleUnaryOperator f, PolynomialBasis basis, int degree, double omega) {
        return new MeshIntegrand(moments(omega), 0).over(panel(Source.real(f), basis, degree));
    }

    @ParameterizedTest
    @EnumSource(PolynomialBasis.class)
    void estimateCoversPolesAndKinksAtAnyFrequency(PolynomialBasis basis) {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 200; trial++) {
            double omega = Math.pow(10, random.nextDouble(-1, 2.5));
            double pole = random.nextDouble(1.05, 3);
            double place = random.nextDouble(-0.9, 0.9);
            double kink = trial % 2 == 0 ? 0 : Math.pow(10, random.nextDouble(-9, 0));
            DoubleUnaryOperator f = x -> 1 / (pole - x) + kink * Math.abs(x - place);
            Complex expected = Waves.gauss(x -> Complex.polar(f.applyAsDouble(x), omega * x), -1, place, 100)
                    .plus(Waves.gauss(x -> Complex.polar(f.applyAsDouble(x), omega * x), place, 1, 100));
            PanelIntegral actual = integral(f, basis, 16 << trial % 3, omega);
            double distance =
                    expected.minus(new Complex(actual.re(), actual.im())).abs();
            assertTrue(distance <= actual.reducible() + actual.fixed() + 1e-14, trial + ": " + distance + " " + actual);
        }
    }

    @Test
    void resolvedAmplitudeLeavesOnlyRoundingWhichFallsWithTheFrequency() {
        PanelIntegral integral = integral(Math::exp, PolynomialBasis.CHEBYSHEV, 32, 1e6);
        assertEquals(0, integral.reducible());
        assertTrue(integral.fixed() < 1e-19, integral::toString);
    }

    @Test
    void amplitudesShareTheMomentsOfAPanel() {
        Source source = Source.of(2, 1, (x, values) -> {
            values[0] = 1;
            values[1] = 1 / (2 + x);
        });
        Panel panel = panel(source, PolynomialBasis.CHEBYSHEV, 16);
        PanelMoments moments = moments(0);
        assertEquals(2, new MeshIntegrand(moments, 0).over(panel).re(), 1e-15);
        Object first = moments.of(panel, 1);
        assertEquals(Math.log(3), new MeshIntegrand(moments, 1).over(panel).re(), 1e-11);
        assertSame(first, moments.of(panel, 1));
    }

    @Test
    void cutsPreferSingularPointsAndAvoidPoles() {
        assertEquals(0.2, new PanelCuts(List.of(SpecialPoint.singular(0.2))).within(UNIT, 0));
        assertTrue(Math.abs(new PanelCuts(List.of(SpecialPoint.pole(0.01))).within(UNIT, 0)) > 0.1);
        assertEquals(0, new PanelCuts(List.of()).within(new Interval(-1, 2), 0));
    }
}
