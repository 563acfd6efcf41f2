package org.filon.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.filon.api.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BruteForceTest {
    /** The values are closed forms in 1F1, and in Si and Ci for the pole, from mpmath at 40 digits. */
    @ParameterizedTest
    @CsvSource({
        "0.7, -0.5, 0, 0, 1, 1.9041981769411949, 0.45058581782599477",
        "37, -0.9, 0.3, -1, 2, 1.3345955173829536, -13.012187117678142",
        "997, -0.95, 1, 0, 1, -7.019182849284425, -11.864086541204239",
        "37, 2.5, 0.3, -1, 2, -0.1309250840901063, 0.02006496718684248",
        "997, -0.25, 100.1, 100, 101, -0.001703018525555137, -0.002611599587632908",
        "37, -1, 0.3, -1, 2, 3.122479203838442, 0.3093652805062543",
    })
    void coversItsErrorAtSingularPoints(
            double omega, double alpha, double c, double a, double b, double re, double im) {
        BruteForce rule = BruteForce.atOrBelow(
                Specimens.subject(
                        w -> new Specimens.Altered(Specimens.power(w, alpha, c)) {
                            @Override
                            public double accuracy(double x) {
                                return 4 * Math.ulp(1.0);
                            }
                        },
                        a,
                        b),
                omega);
        Estimate found = rule.integrate(x -> Complex.ONE);
        assertEquals(omega, rule.omega());
        assertTrue(found.agreesWith(new Estimate(new Complex(re, im), 0)), found.toString());
        assertTrue(found.error() < 1e-9 * rule.mass(), found.toString());
    }

    @Test
    void lowersAFrequencyThatIsOutOfReach() {
        BruteForce rule = BruteForce.atOrBelow(Specimens.subject(Specimens::plain, 0, 100), 997);
        assertTrue(rule.omega() < 997);
        double exact = Math.sin(100 * rule.omega()) / rule.omega();
        assertEquals(exact, rule.integrate(x -> Complex.ONE).value().re(), 1e-11);
    }
}
