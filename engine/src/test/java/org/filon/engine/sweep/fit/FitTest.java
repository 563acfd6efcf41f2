package org.filon.engine.sweep.fit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.special.Phase;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.junit.jupiter.api.Test;

/** The error that a fit states covers its true error between the nodes, whether or not its model is right. */
class FitTest {
    private final SplittableRandom random = new SplittableRandom(2);

    /** Returns the stated error. */
    private double assertCovered(Window window, Fit fit, DoubleFunction<Complex> u) {
        Fit.Envelopes envelopes = fit.fit(
                Arrays.stream(fit.nodes()).map(omega -> u.apply(omega).re()).toArray(),
                Arrays.stream(fit.nodes()).map(omega -> u.apply(omega).im()).toArray(),
                1e-15);
        double[] omegas = random.doubles(300, -1, 1).map(window::frequency).toArray();
        double[] t = new double[omegas.length];
        window.coordinates(omegas, t.length, t);
        for (int j = 0; j < t.length; j++) {
            Complex sum = Complex.ZERO;
            for (int k = 0; k < fit.carriers().size(); k++) {
                Complex envelope = new Complex(
                        PolynomialBasis.CHEBYSHEV.evaluate(envelopes.re()[k], t[j]),
                        PolynomialBasis.CHEBYSHEV.evaluate(envelopes.im()[k], t[j]));
                double delay = ((Carrier.Exponential) fit.carriers().get(k)).delay();
                sum = sum.plus(envelope.times(Phase.ofProduct(omegas[j], delay)));
            }
            assertEquals(0, sum.minus(u.apply(omegas[j])).abs(), envelopes.error(), window + " at " + omegas[j]);
        }
        return envelopes.error();
    }

    @Test
    void regressionConvergesUnlessACarrierIsMissing() {
        for (int trial = 0; trial < 30; trial++) {
            double low = Math.pow(10, random.nextDouble(1.5, 8));
            Window window = new Window(trial % 2 == 0 ? 1 : -1, low, low * random.nextDouble(1.2, 20));
            double a = random.nextDouble(0.5, 2);
            double b = trial % 3 == 0 ? a + 1 / low : -random.nextDouble(0.5, 2);
            List<Carrier> carriers = List.of(Carrier.ONE, new Carrier.Exponential(a), new Carrier.Exponential(b));
            Fit fit = new Regression(window, carriers, 20, 90);
            DoubleFunction<Complex> u = omega -> Phase.ofProduct(omega, a)
                    .times(low / omega)
                    .plus(Phase.ofProduct(omega, b).times(Math.sqrt(low / Math.abs(omega))));
            assertTrue(assertCovered(window, fit, u) < 1e-11, window::toString);
            double faint = Math.pow(10, -random.nextDouble(12));
            assertCovered(
                    window,
                    fit,
                    omega -> u.apply(omega).plus(Phase.ofProduct(omega, 3.3).times(faint)));
        }
    }

    @Test
    void interpolationConvergesAtTheDegreeThatTheWindowAsksFor() {
        for (Window window : List.of(
                new Window(1, 0.25, 64),
                new Window(-1, 4, 32),
                new Window(1, -20, 50),
                new Window(1, 1e9, 1e9 + 100))) {
            Fit fit = new Interpolation(window, 16 * (int) Math.ceil(window.degreeFor(1, 29) / 16));
            assertTrue(assertCovered(window, fit, omega -> Phase.ofProduct(omega, 1)) < 1e-10, window::toString);
            for (double faint : new double[] {1, 1e-5, 1e-11}) {
                assertCovered(
                        window,
                        fit,
                        omega -> Phase.ofProduct(omega, 77).times(faint).plus(Complex.ONE));
            }
        }
    }

    @Test
    void powerLawFollowsItsEnds() {
        Window window = new Window(-1, 1, 256);
        for (double power : new double[] {-2.5, 0.5, 7}) {
            double[] values = new double[1];
            PowerLaw law = PowerLaw.through(window, 1, Math.pow(256, power));
            law.values(new double[] {-100}, 1, values, new double[1]);
            assertEquals(1, values[0] / Math.pow(100.0 / 16, power), law.rounding());
        }
    }
}
