package org.filon.kernels.bessel;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.Basis;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Wave;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class BesselMomentsTest {
    private static final List<OscillatoryKernel> KERNELS =
            List.of(new BesselKernel.J(), new BesselKernel.Y(), new BesselKernel.Spherical());

    private record Request(Arguments arguments, double omega, Interval range, Wave wave, Interval panel, Basis basis)
            implements MomentRequest {}

    /** The frequency is a power of two, so that scaling the table's rows is exact. */
    @ParameterizedTest
    @CsvFileSource(resources = "moments.csv")
    void closedFormsAreWithinTheirBounds(String name, double nu, double a, double b, double zeroth, double first) {
        OscillatoryKernel kernel = KERNELS.stream()
                .filter(each -> each.name().equals(name))
                .findAny()
                .orElseThrow();
        Arguments order = Arguments.defaults(kernel.parameters()).with("nu", nu);
        Interval panel = new Interval(a / 8, b / 8);
        Wave wave = kernel.waves(order, panel).at(8);
        // The three providers differ in their names alone.
        Optional<InitialMoments> answer =
                new BesselMoments.J().initialMoments(new Request(order, 8, panel, wave, panel, Basis.LEGENDRE), 2);
        if (answer.isEmpty()) {
            assertTrue(nu < -0.9 && a > 0, "only a nearly divergent point outside is declined");
            return;
        }
        InitialMoments moments = answer.get();
        assertEquals(zeroth / 8, moments.value(0).re(), moments.error(0));
        assertEquals(first / 64, moments.value(1).re(), moments.error(1));
        assertEquals(0, moments.error(0) + moments.error(1) * 8 / b, 1e-12 * (Math.abs(zeroth) + Math.abs(first) / b));
    }
}
