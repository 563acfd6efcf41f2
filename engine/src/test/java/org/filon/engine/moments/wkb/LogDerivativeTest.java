package org.filon.engine.moments.wkb;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogDerivativeTest {
    /** The equation y²h″ + (ω²y² − 2)h = 0 has the solution (1 + i/ωy) exp(iωy). */
    private static Ode riccatiBessel(double omega) {
        return Ode.of(Polynomial.real(-2, 0, omega * omega), Polynomial.real(0), Polynomial.real(0, 0, 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 1e4, 1e9})
    void thePhaseFunctionIsThatOfTheExactSolution(double omega) {
        LogDerivative upper =
                LogDerivative.solve(riccatiBessel(omega), new Interval(1, 2)).get(1);
        for (double t : new double[] {-1, 0.3, 1}) {
            double y = 1.5 + 0.5 * t;
            Complex expected =
                    Complex.imaginary(omega).minus(Complex.imaginary(1 / y).dividedBy(new Complex(omega * y, 1)));
            assertEquals(0, upper.at(t).minus(expected).abs(), upper.error() + 2 * Math.ulp(omega));
        }
        assertTrue(upper.error() < 1e-14 * omega, upper.error() + "");
    }

    @Test
    void slowModesAreNotToldApart() {
        assertEquals(List.of(), LogDerivative.solve(riccatiBessel(5), new Interval(1, 2)));
    }
}
