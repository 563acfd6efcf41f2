package org.filon.engine.moments.recurrence;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.ode.PanelOde;
import org.filon.engine.moments.Waves;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.junit.jupiter.api.Test;

/** The series that start a recurrence, against Gauss quadrature in a variable that removes the singularity. */
class SeriesMomentsTest {
    private static MomentVector series(Wave wave, Interval panel, int count) {
        CheckedWave checked = new CheckedWave("specimen", wave, panel);
        PanelOde ode = PanelOde.of(checked, panel, wave.specialPoints());
        return SeriesMoments.of(checked, ode.about(ode.ode().centre()), panel, count);
    }

    @Test
    void errorsAreCoveredOnEitherSideOfASingularPoint() {
        Random random = new Random(4);
        for (int trial = 0; trial < 60; trial++) {
            // |x − c|^α exp(iω(x − c)) is smooth in u = |x − c|^(1/4), for α a multiple of 1/4.
            double alpha = (random.nextInt(12) - 3) / 4.0;
            double omega = Math.pow(10, 3 * random.nextDouble());
            double c = trial % 2 == 0 ? 0 : 0.5;
            Wave wave = Wave.of(
                    Ode.of(Polynomial.of(Complex.real(-alpha), Complex.imaginary(-omega)), Polynomial.real(0, 1))
                            .about(c),
                    x -> new Complex[] {Complex.polar(Math.pow(Math.abs(x - c), alpha), omega * (x - c))},
                    SpecialPoint.singular(c));
            double left = new double[] {-0.75, 0, 0.125}[trial % 3];
            Interval panel = new Interval(c + left, c + 1);
            MomentVector moments = series(wave, panel, 3);
            assertNotNull(moments);
            for (int n = 0; n < 3; n++) {
                Complex expected = fromPoint(alpha, omega, n, 1).minus(fromPoint(alpha, omega, n, left));
                double distance = moments.get(n)
                        .times(Math.pow(panel.halfWidth(), n))
                        .minus(expected)
                        .abs();
                double error = moments.error()[n] * Math.pow(panel.halfWidth(), n);
                assertTrue(
                        distance <= error + 3e-14 && error < 1e-10,
                        alpha + ", " + omega + ": " + distance + " against " + error);
            }
        }
    }

    /** ∫ |v|^α vⁿ exp(iωv) dv from 0. */
    private static Complex fromPoint(double alpha, double omega, int n, double to) {
        double sign = Math.signum(to);
        return to == 0
                ? Complex.ZERO
                : Waves.gauss(
                        u -> Complex.polar(
                                4 * Math.pow(u, 4 * (alpha + n) + 3) * Math.pow(sign, n + 1),
                                sign * omega * Math.pow(u, 4)),
                        0,
                        Math.pow(Math.abs(to), 0.25),
                        10 + (int) (omega / 3));
    }

    @Test
    void theSeriesDeclineAStationaryPointAwayFromTheCentre() {
        // The asymptotic series about 0 would pass over x = 1, and miss its contribution.
        double omega = 1e6;
        Wave wave = Wave.of(
                Ode.of(Polynomial.of(Complex.imaginary(2 * omega), Complex.imaginary(-2 * omega)), Polynomial.real(1)),
                x -> new Complex[] {Complex.polar(1, omega * (x - 1) * (x - 1))});
        assertNull(series(wave, new Interval(0, 5), 1));
    }
}
