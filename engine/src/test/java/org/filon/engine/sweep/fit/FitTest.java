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
    private double assertCovered(Band band, Fit fit, DoubleFunction<Complex> u) {
        Fit.Envelopes envelopes = fit.fit(
                Arrays.stream(fit.nodes()).map(omega -> u.apply(omega).re()).toArray(),
                Arrays.stream(fit.nodes()).map(omega -> u.apply(omega).im()).toArray(),
                1e-15);
        double[] omegas = random.doubles(300, -1, 1).map(band::frequency).toArray();
        double[] t = new double[omegas.length];
        band.coordinates(omegas, t.length, t);
        for (int j = 0; j < t.length; j++) {
            Complex sum = Complex.ZERO;
            for (int k = 0; k < fit.carriers().size(); k++) {
                Complex envelope = new Complex(
                        PolynomialBasis.CHEBYSHEV.evaluate(envelopes.re()[k], t[j]),
                        PolynomialBasis.CHEBYSHEV.evaluate(envelopes.im()[k], t[j]));
                double delay = ((Carrier.Exponential) fit.carriers().get(k)).delay();
                sum = sum.plus(envelope.times(Phase.ofProduct(omegas[j], delay)));
            }
            assertEquals(0, sum.minus(u.apply(omegas[j])).abs(), envelopes.error(), band + " at " + omegas[j]);
        }
        return envelopes.error();
    }

    @Test
    void regressionConvergesUnlessACarrierIsMissing() {
        for (int trial = 0; trial < 30; trial++) {
            double low = Math.pow(10, random.nextDouble(1.5, 8));
            Band band = new Band(trial % 2 == 0 ? 1 : -1, low, low * random.nextDouble(1.2, 20));
            double a = random.nextDouble(0.5, 2);
            double b = trial % 3 == 0 ? a + 1 / low : -random.nextDouble(0.5, 2);
            List<Carrier> carriers = List.of(Carrier.ONE, new Carrier.Exponential(a), new Carrier.Exponential(b));
            Fit fit = new Regression(band, carriers, 20, 90);
            DoubleFunction<Complex> u = omega -> Phase.ofProduct(omega, a)
                    .times(low / omega)
                    .plus(Phase.ofProduct(omega, b).times(Math.sqrt(low / Math.abs(omega))));
            assertTrue(assertCovered(band, fit, u) < 1e-11, band::toString);
            double faint = Math.pow(10, -random.nextDouble(12));
            assertCovered(
                    band,
                    fit,
                    omega -> u.apply(omega).plus(Phase.ofProduct(omega, 3.3).times(faint)));
        }
    }

    @Test
    void interpolationConvergesAtTheDegreeThatTheBandAsksFor() {
        for (Band band :
                List.of(new Band(1, 0.25, 64), new Band(-1, 4, 32), new Band(1, 40, 70), new Band(1, 1e9, 1e9 + 100))) {
            Fit fit = new Interpolation(band, 16 * (int) Math.ceil(band.degreeFor(1, 29) / 16));
            assertTrue(assertCovered(band, fit, omega -> Phase.ofProduct(omega, 1)) < 1e-10, band::toString);
            for (double faint : new double[] {1, 1e-5, 1e-11}) {
                assertCovered(
                        band,
                        fit,
                        omega -> Phase.ofProduct(omega, 77).times(faint).plus(Complex.ONE));
            }
        }
    }

    @Test
    void powerLawFollowsItsEnds() {
        Band band = new Band(-1, 1, 256);
        for (double power : new double[] {-2.5, 0.5, 7}) {
            double[] values = new double[1];
            PowerLaw law = PowerLaw.through(band, 1, Math.pow(256, power));
            law.values(new double[] {-100}, 1, values, new double[1]);
            assertEquals(1, values[0] / Math.pow(100.0 / 16, power), law.rounding());
        }
    }
}
