package org.filon.engine.adaptive.amplitude;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.filon.special.numerics.basis.SeriesTail;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class InterpolatorTest {
    private static final Interval UNIT = new Interval(-1, 1);

    private static Interpolator interpolator(DoubleUnaryOperator f) {
        return new Interpolator(new Sampler(Source.real(f), 10_000), PolynomialBasis.CHEBYSHEV);
    }

    private static Panel start(Interpolator interpolator, Interval panel, int degree) {
        Sampler sampler = interpolator.sampler();
        return interpolator.start(panel, sampler.at(panel.from()), sampler.at(panel.to()), degree);
    }

    @ParameterizedTest
    @EnumSource(PolynomialBasis.class)
    void everyComponentIsInterpolatedFromOneCallAtEachPoint(PolynomialBasis basis) {
        Source source = Source.of(3, 2, (x, values) -> {
            for (int k = 0; k < 3; k++) {
                values[2 * k] = Math.cos(k * x);
                values[2 * k + 1] = Math.exp(k * x);
            }
        });
        Interpolator interpolator = new Interpolator(new Sampler(source, 1000), basis);
        Panel panel = interpolator.raise(start(interpolator, UNIT, 16));
        for (int k = 0; k < 3; k++) {
            Complex expected = new Complex(Math.cos(0.3 * k), Math.exp(0.3 * k));
            assertEquals(0, panel.of(k).at(0.3).minus(expected).abs(), 1e-14);
            assertEquals(SeriesTail.Kind.NOISE, panel.of(k).tail().kind());
        }
        assertEquals(
                basis == PolynomialBasis.CHEBYSHEV ? 33 + 3 : 17 + 33 + 5,
                interpolator.sampler().evaluations());
    }

    @Test
    void checkPointExposesAPolynomialThatAliasesOnTheGrid() {
        Interpolant p =
                start(interpolator(x -> Math.cos(32 * Math.acos(x))), UNIT, 16).of(0);
        assertEquals(1, p.at(0.1).re(), 1e-13);
        assertEquals(SeriesTail.Kind.ROUGH, p.tail().kind());
    }

    @Test
    void removableSingularityAtANodeIsFilled() {
        Interpolant p = start(interpolator(x -> Math.sin(x) / x), UNIT, 16).of(0);
        assertEquals(0, p.undefinedPoint());
        assertEquals(1, p.at(0).re(), 1e-14);
    }

    @Test
    void roundingOfFarNodesIsCorrected() {
        Interpolant p = start(interpolator(x -> Math.exp(x - 1e9)), new Interval(1e9, 1e9 + 1), 32)
                .of(0);
        assertEquals(Math.exp(0.65), p.at(0.3).re(), 1e-14);
    }

    @Test
    void poleAtANodeAndAStretchOfNaNHaltWithTheirPlace() {
        SamplingFailure pole = assertThrows(SamplingFailure.class, () -> start(interpolator(x -> 1 / x), UNIT, 16));
        assertEquals(SamplingFailure.Reason.SINGULAR_POINT, pole.reason());
        assertEquals(0, pole.x());
        SamplingFailure nan =
                assertThrows(SamplingFailure.class, () -> start(interpolator(x -> Math.sqrt(x * x - 0.04)), UNIT, 16));
        assertEquals(SamplingFailure.Reason.NOT_A_NUMBER, nan.reason());
        assertEquals(0, nan.x(), 0.2);
    }

    @Test
    void footOfANarrowLineIsNoticedHoweverSmall() {
        Interpolant line = start(interpolator(x -> Math.exp(-1e4 * (x - 0.49) * (x - 0.49))), UNIT, 16)
                .of(0);
        assertTrue(line.peak() < 1e-15);
        assertTrue(line.showsFootOfLine());
        assertFalse(start(interpolator(x -> Math.exp(-100 * x)), UNIT, 16).of(0).showsFootOfLine());
    }

    @Test
    void splitsTellAKinkFromAWave() {
        Interpolator kink = interpolator(x -> Math.abs(x - 0.4));
        List<Panel> halves = kink.split(start(kink, UNIT, 16), 0, 0);
        assertEquals(new SplitHistory(0, 0), halves.get(0).of(0).history());
        assertEquals(new SplitHistory(0, 1), halves.get(1).of(0).history());
        Interpolator wave = interpolator(x -> Math.cos(1000 * x));
        assertEquals(
                1,
                wave.split(start(wave, UNIT, 16), 0, 0).get(1).of(0).history().uniform());
    }

    @Test
    void budgetAndRationAreNeverPassed() {
        Sampler sampler = new Sampler(Source.real(Math::exp), 30);
        Interpolator interpolator = new Interpolator(sampler, PolynomialBasis.CHEBYSHEV);
        sampler.setQuota(10);
        assertEquals(
                SamplingFailure.Reason.BUDGET,
                assertThrows(SamplingFailure.class, () -> start(interpolator, UNIT, 16))
                        .reason());
        sampler.setQuota(Integer.MAX_VALUE);
        Panel panel = start(interpolator, UNIT, 16);
        assertThrows(SamplingFailure.class, () -> interpolator.raise(panel));
        assertEquals(22, sampler.evaluations());
    }

    @Test
    void periodicAmplitudeGivesItsFourierCoefficientsAndAnotherIsNotResolved() {
        Interval period = new Interval(0, 2 * Math.PI);
        // 3/(5 − 4 cos x) = Σ 2^−|k| exp(ikx).
        Sampler poisson = new Sampler(Source.real(x -> 3 / (5 - 4 * Math.cos(x))), 1000);
        PeriodicInterpolant p = PeriodicInterpolant.of(poisson, period, 512)[0];
        assertTrue(p.isResolved());
        assertEquals(0.125, p.coefficient(-3).re(), 1e-15);
        assertFalse(PeriodicInterpolant.of(new Sampler(Source.real(x -> x), 1000), period, 512)[0].isResolved());
    }
}
