package org.filon.engine.moments.recurrence;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.Recurrence;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.ode.PanelOde;
import org.filon.engine.kernel.ode.Powers;
import org.filon.engine.moments.Waves;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The rows that come from an ODE hold for moments that come from Gauss quadrature. */
class DerivedRecurrenceTest {
    private static final int COUNT = 24;

    /** sin(9x)/x, whose equation x h″ + 2h′ + 81 x h = 0 is singular at 0. */
    private static final Wave SINC = Wave.of(
            Ode.of(Polynomial.real(0, 81), Polynomial.real(2), Polynomial.real(0, 1)),
            x -> new Complex[] {
                Complex.real(Math.sin(9 * x) / x), Complex.real((9 * Math.cos(9 * x) - Math.sin(9 * x) / x) / x)
            },
            SpecialPoint.singular(0));

    @ParameterizedTest
    @EnumSource(PolynomialBasis.class)
    void everyRowHoldsWithTheSpecialPointInsideAtAnEndOrOutside(PolynomialBasis basis) {
        for (Wave wave : new Wave[] {Waves.chirp(7), SINC}) {
            for (double from : new double[] {-0.7, 0, 0.4}) {
                assertRowsHold(wave, new Interval(from, 1.5), basis);
            }
        }
    }

    private static void assertRowsHold(Wave wave, Interval panel, PolynomialBasis basis) {
        Complex[] moments = new Complex[COUNT];
        for (int n = 0; n < COUNT; n++) {
            double[] unit = new double[n + 1];
            unit[n] = 1;
            moments[n] = Waves.gauss(
                    x -> wave.values(x)[0].times(basis.evaluate(unit, (x - panel.middle()) / panel.halfWidth())),
                    panel.from(),
                    panel.to(),
                    12);
        }
        CheckedWave checked = new CheckedWave("specimen", wave, panel);
        Recurrence rows =
                new DerivedRecurrence(new EndTerms(checked, PanelOde.of(checked, panel, wave.specialPoints())), basis);
        int width = rows.width();
        double[] row = new double[2 * width + 2];
        for (int last = rows.startingValues(); last < COUNT; last++) {
            rows.row(last - rows.startingValues(), row);
            Complex residual = new Complex(row[2 * width], row[2 * width + 1]);
            for (int k = Math.max(0, width - 1 - last); k < width; k++) {
                residual = residual.minus(new Complex(row[2 * k], row[2 * k + 1]).times(moments[last - width + 1 + k]));
            }
            assertEquals(0, residual.abs(), 2e-14 * Powers.norm(row), panel + ", row for moment " + last);
        }
    }
}
