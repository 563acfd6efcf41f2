package org.filon.engine.kernel.composed;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.moments.Named;
import org.filon.engine.moments.Waves;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Composes waves that have only an ODE and values, and holds them against a Gauss rule and closed forms. */
class CompositionTest {

    private static final Filon FILON = Filon.builder()
            .withoutDiscovery()
            .addKernel(new Named("wave", Sinusoid.Family.EXPONENTIAL))
            .addKernel(new Named("chirp", Waves::chirp))
            .addKernel(new Named("j0", omega -> Waves.bessel(0, omega)))
            .addKernel(new Named("j1", omega -> Waves.bessel(1, omega)))
            .build();

    private static final Kernel WAVE = FILON.kernel("wave");
    private static final Kernel CHIRP = FILON.kernel("chirp");
    private static final Kernel J0 = FILON.kernel("j0");
    private static final Kernel J1 = FILON.kernel("j1");

    private static double j0(double z) {
        return Waves.bessel(0, 1).values(z)[0].re();
    }

    private static void assertMatchesGauss(Kernel kernel, double omega, DoubleFunction<Complex> h) {
        Complex expected = Waves.gauss(x -> h.apply(x).times(Math.exp(-x)), 0.1, 2, 1000);
        assertHolds(expected, 2e-14, FILON.integrate(x -> Math.exp(-x), kernel, omega, 0.1, 2));
        assertEquals(0, kernel.value(omega, 0.7).minus(h.apply(0.7)).abs(), 1e-11);
    }

    private static void assertHolds(Complex expected, double ownError, Integral result) {
        assertFalse(result.status().isFailure(), result::toString);
        assertEquals(0, result.value().minus(expected).abs(), result.error() + ownError, result::toString);
        assertTrue(result.error() < 1e-7 * expected.abs(), result::toString);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 30, 400})
    void productsPassTheStationaryPointsOfTheirCombinedPhases(double omega) {
        assertMatchesGauss(CHIRP.times(J0), omega, x -> Complex.polar(j0(omega * x), omega * x * x));
        assertMatchesGauss(
                J0.times(J0.scaleFrequency(2)).times(WAVE.atFrequency(5)),
                omega,
                x -> Complex.polar(j0(omega * x) * j0(2 * omega * x), 5 * x));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 30, 400})
    void sumsPowersAndPartsAreThoseOfTheValues(double omega) {
        assertMatchesGauss(
                WAVE.realPart().pow(3).minus(CHIRP.conjugate().times(Complex.I)),
                omega,
                x -> Complex.real(Math.pow(Math.cos(omega * x), 3))
                        .minus(Complex.polar(1, -omega * x * x).times(Complex.I)));
        assertMatchesGauss(CHIRP.imaginaryPart().times(2), omega, x -> Complex.real(2 * Math.sin(omega * x * x)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 30, 400})
    void argumentsMayBeShiftedOrCurved(double omega) {
        assertMatchesGauss(J0.of(0.5, 3), omega, x -> Complex.real(j0(omega * (0.5 * x + 3))));
        assertMatchesGauss(J0.of(Math::sin), omega, x -> Complex.real(j0(omega * Math.sin(x))));
    }

    @Test
    void frequenciesThatDifferInTheTenthDigitBeatExactly() {
        double beat = 1e10 + 1.5 - 1e10;
        Complex expected = Phase.ofProduct(beat, 1).minus(Complex.ONE).dividedBy(Complex.imaginary(beat));
        Kernel product = WAVE.times(WAVE.atFrequency(1e10).conjugate());
        assertHolds(expected, 1e-16, FILON.integrate(x -> 1, product, 1e10 + 1.5, 0, 1));
    }

    /** Weber's discontinuous integral: ∫ J₁(ax) J₀(bx) dx is 1/a for b below a, and half of that at b = a. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 0.999, 1})
    void productOfBesselFunctionsIsIntegratedToInfinity(double ratio) {
        Integral result = FILON.integrate(x -> 1, J1.times(J0.scaleFrequency(ratio)), 8, 0, Double.POSITIVE_INFINITY);
        assertHolds(Complex.real(ratio < 1 ? 0.125 : 0.0625), 0, result);
    }
}
