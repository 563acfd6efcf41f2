package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.formula.Integrand;
import org.junit.jupiter.api.Test;

/** Integrals that each need one of the engine's rules for samples and splits. */
class SafeguardsTest {
    private static final Filon FILON = Filon.load();
    private static final Kernel COS = FILON.kernel("cos");

    private static void assertOk(double expected, Integral result) {
        assertEquals(Status.OK, result.status(), result::toString);
        assertEquals(expected, result.value().re(), result.error() + Math.ulp(expected), result::toString);
    }

    /** The value is from mpmath. Layers towards 0 would meet the noise of the difference. */
    @Test
    void onePolynomialCoversARemovableSingularity() {
        Integral result = FILON.integrate(x -> (x - Math.sin(x)) / (x * x * x), COS, 10, 0, 3);
        assertOk(-0.01051244466348612, result);
        assertTrue(result.evaluations() < 50, result::toString);
    }

    @Test
    void anAmplitudeThatIsZeroAtEveryNodeIsSearched() {
        Integral result = FILON.integrate(x -> Math.exp(-Math.pow((x - 0.375) * 8192, 2)), COS, 0, 0.01, 1.07);
        assertOk(Math.sqrt(Math.PI) / 8192, result);
    }

    /** The value is from mpmath. A cut would add terms 10⁶ times the integral to each half. */
    @Test
    void aKernelThatVanishesAtBothEndsKeepsItsRangeWhole() {
        Kernel jacobi = FILON.kernel("jacobi").with("alpha", 2).with("beta", 2);
        assertOk(-2.642762226792194e-09, FILON.integrate(x -> 1 / (1 + 4 * x * x), jacobi, 1000, -1, 1));
    }

    /** The value is 12!/10⁵². The peaks of f and h lie apart, so panels are split for the sake of rounding. */
    @Test
    void splitsGoTowardsWhereTheKernelIsLargest() {
        Integral result =
                FILON.integrate(x -> Math.pow(x, 12), COS.times(x -> Complex.real(Math.exp(-1e4 * x))), 0, 0, 1);
        assertOk(479_001_600e-52, result);
        assertTrue(result.evaluations() < 250, result::toString);
    }

    @Test
    void aUsersExceptionIsNoRefusal() {
        IllegalArgumentException own = new IllegalArgumentException("mine");
        Kernel kernel = COS.mapFrequency(omega -> {
            if (omega > 100) {
                throw own;
            }
            return omega;
        });
        assertSame(
                own,
                assertThrows(
                        IllegalArgumentException.class,
                        () -> FILON.sweep(x -> 1, kernel, 0, 1).at(1, 200)));
        Integrand integrand = Integrand.of(FILON, "cos(1000*x)").times(kernel);
        assertSame(
                own,
                assertThrows(
                        IllegalArgumentException.class,
                        () -> integrand.sweep(0, 1, Options.defaults()).at(1, 200)));
        Kernel phase = FILON.kernel("phase").with("g", x -> {
            throw own;
        });
        assertSame(
                own,
                assertThrows(
                        IllegalArgumentException.class,
                        () -> FILON.sweep(x -> 1, phase, 0, 1).at(1, 2)));
    }

    /** The bands of a fit reach out to 128. */
    @Test
    void aUsersFunctionNeedNotBeDefinedBeyondTheGrid() {
        Kernel kernel = COS.mapFrequency(omega -> {
            if (omega > 100) {
                throw new IllegalArgumentException("beyond the data");
            }
            return omega;
        });
        double[] omegas =
                IntStream.rangeClosed(10, 1000).mapToDouble(k -> k / 10.0).toArray();
        Spectrum spectrum = FILON.sweep(x -> 1, kernel, 0, 1, Options.defaults().withAbsoluteTolerance(1e-13))
                .at(omegas);
        for (int k = 0; k < omegas.length; k++) {
            assertOk(Math.sin(omegas[k]) / omegas[k], spectrum.get(k));
        }
    }

    /** Each term diverges alone. The value is the Abel sum of the first, √2 Γ(¾)/Γ(¼), less that of the second. */
    @Test
    void tailsThatDivergeApartAreJoined() {
        Integral result = Integrand.of(FILON, "sqrt(x)*besselj(0,x)-sqrt(2/pi)*cos(x-pi/4)")
                .integrate(0, Double.POSITIVE_INFINITY, Options.defaults().withRelativeTolerance(1e-9));
        assertOk(-0.08620078606163128, result);
    }

    @Test
    void aSquaredModulusIsMultipliedOut() {
        Integral result = Integrand.of(FILON, "abs(1+exp(1e5*i*x)*x)^2").integrate(0, 1);
        assertOk(4.0 / 3 + 2 * Math.sin(1e5) / 1e5 + 2 * (Math.cos(1e5) - 1) / 1e10, result);
    }

    @Test
    void aKernelThatIsZeroEverywhereHasNoUnderflowToAllowFor() {
        Integral result = FILON.integrate(x -> 1, FILON.kernel("sin").times(COS.atFrequency(5)), 0, 0, 1);
        assertOk(0, result);
        assertEquals(0, result.error());
    }

    /** The value is (cos 90 + 90 sin 90 − 1)/8100. */
    @Test
    void aLoneSinusoidOfAFewTurnsBecomesAKernel() {
        Integral result = Integrand.of(FILON, "x*cos(90*x)").integrate(0, 1);
        assertOk((Math.cos(90) + 90 * Math.sin(90) - 1) / 8100, result);
        assertTrue(result.evaluations() < 50, result::toString);
    }

    /** The plugin's values are smooth, and off by as much as it declares. Beside their zero that is far above their rounding. */
    @Test
    void aWavesErrorIsRelativeToItsEnvelopeEvenAtItsZero() {
        Kernel shifted = PlainKernels.FILON.kernel("plain-shifted").times(COS.atFrequency(0));
        double expected = 2 * Math.pow(Math.sin(1e-6), 2) - 2 * Math.pow(Math.sin(0.5e-6), 2);
        Integral result = PlainKernels.FILON.integrate(x -> 1, shifted, 1, -1e-6, 2e-6);
        assertEquals(expected, result.value().re(), result.error());
        assertTrue(result.error() < 1e-4 * expected, result::toString);
    }
}
