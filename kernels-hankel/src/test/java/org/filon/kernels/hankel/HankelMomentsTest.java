package org.filon.kernels.hankel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;
import org.filon.api.Wave;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class HankelMomentsTest {
    private record Request(Arguments arguments, double omega, Interval range, Wave wave, Interval panel, Basis basis)
            implements MomentRequest {}

    /** The frequency is a power of two, so that scaling the table's rows is exact. */
    @ParameterizedTest
    @CsvFileSource(resources = "moments.csv")
    void closedFormsAreWithinTheirBounds(
            double nu, double beta, double a, double b, double re0, double im0, double re1, double im1) {
        HankelKernel kernel = new HankelKernel();
        Arguments arguments =
                Arguments.defaults(kernel.parameters()).with("nu", nu).with("beta", beta);
        Interval panel = new Interval(a / 64, b / 64);
        Request request =
                new Request(arguments, 64, panel, kernel.waves(arguments, panel).at(64), panel, Basis.CHEBYSHEV);
        Optional<InitialMoments> answer = new HankelMoments().initialMoments(request, 2);
        if (answer.isEmpty()) {
            assertTrue(Math.abs(nu) > 0.9 && !panel.contains(0), "only a nearly divergent point outside is declined");
            return;
        }
        InitialMoments moments = answer.get();
        Complex[] expected = {new Complex(re0, im0).times(1.0 / 64), new Complex(re1, im1).times(1.0 / 4096)};
        double size = expected[0].abs() + expected[1].abs() / panel.halfWidth();
        for (int k = 0; k < 2; k++) {
            assertEquals(0, moments.value(k).minus(expected[k]).abs(), moments.error(k));
            assertEquals(0, moments.error(k), 1e-12 * size * Math.pow(panel.halfWidth(), k));
        }
    }
}
