package org.filon.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.testkit.Specimens.Altered;
import org.junit.jupiter.api.Test;

/** The checks that read a wave alone pass correct ones, and name the fault of each broken one. */
class BrokenWaveTest {
    @Test
    void correctWavesPass() {
        List<WaveFamily> families = List.of(
                Specimens::plain,
                Specimens::chirp,
                w -> Specimens.beat(w, 4),
                w -> Specimens.power(w, -0.5, 0.3),
                w -> Specimens.power(w, -1, 0.3));
        for (WaveFamily family : families) {
            assertDoesNotThrow(() -> EquationCheck.run(Specimens.subject(family, -1, 2)));
            assertDoesNotThrow(() -> SpecialPointCheck.run(Specimens.subject(family, -1, 2)));
        }
    }

    @Test
    void aWrongSignInTheOde() {
        assertFails(EquationCheck::run, "does not annihilate", w -> new Altered(Specimens.chirp(w)) {
            @Override
            public Optional<Ode> ode() {
                return Specimens.chirp(-w).ode();
            }
        });
    }

    @Test
    void aDerivativeWithoutTheChainRule() {
        assertFails(
                EquationCheck::run,
                "values()[1] is not the derivative of values()[0]",
                w -> withValues(Specimens.beat(w, 4), h ->
                        new Complex[] {h[0], h[1].times(w == 0 ? 1 : 1 / w), h[2], h[3]}));
    }

    @Test
    void aMissingDerivative() {
        assertFails(
                EquationCheck::run,
                "returns 1 of the 4",
                w -> withValues(Specimens.beat(w, 4), h -> new Complex[] {h[0]}));
    }

    @Test
    void valuesThatAreNotFinite() {
        assertFails(
                EquationCheck::run,
                "Make them finite",
                w -> withValues(Specimens.plain(w), h -> new Complex[] {h[0].times(1 / w)}));
    }

    @Test
    void valuesInSinglePrecision() {
        assertFails(
                EquationCheck::run,
                "raise that bound",
                w -> withValues(Specimens.plain(w), h ->
                        new Complex[] {new Complex((float) h[0].re(), (float) h[0].im())}));
    }

    @Test
    void aRoundedPhaseThatClaimsToBeExact() {
        assertFails(EquationCheck::run, "raise that bound", w -> new Altered(Specimens.plain(w)) {
            @Override
            public double accuracy(double x) {
                return 2 * Math.ulp(1.0);
            }
        });
    }

    @Test
    void stateSharedBetweenCalls() {
        Complex[] buffer = new Complex[1];
        assertFails(
                EquationCheck::run,
                "no mutable state",
                w -> withValues(Specimens.plain(w), h -> {
                    buffer[0] = h[0];
                    return buffer;
                }));
        double[] latest = new double[1];
        assertFails(EquationCheck::run, "no mutable state", w -> {
            latest[0] = w;
            return Wave.of(
                    Specimens.plain(w).ode().orElseThrow(),
                    x -> Specimens.plain(latest[0]).values(x));
        });
    }

    @Test
    void anUndeclaredStationaryPoint() {
        assertFails(
                SpecialPointCheck::run,
                "near x = 0.0. Add a SpecialPoint.stationary",
                w -> undeclared(Specimens.chirp(w)));
    }

    @Test
    void anUndeclaredSingularPoint() {
        WaveFamily family = w -> undeclared(Specimens.power(w, 0.5, 0.31));
        assertFails(SpecialPointCheck::run, "Add a SpecialPoint.singular", family);
        assertFails(subject -> BruteForce.atOrBelow(subject, 1), "not smooth near x = 0.3", family);
    }

    @Test
    void aSingularPointOfTheOdeDeclaredStationary() {
        assertFails(SpecialPointCheck::run, "even if h is smooth", w -> new Altered(Specimens.power(w, 1, 0.31)) {
            @Override
            public List<SpecialPoint> specialPoints() {
                return List.of(SpecialPoint.stationary(0.31));
            }
        });
    }

    private static Wave withValues(Wave wave, UnaryOperator<Complex[]> change) {
        return Wave.of(wave.ode().orElseThrow(), x -> change.apply(wave.values(x)));
    }

    private static Wave undeclared(Wave wave) {
        return new Altered(wave) {
            @Override
            public List<SpecialPoint> specialPoints() {
                return List.of();
            }
        };
    }

    private static void assertFails(Consumer<Subject> check, String advice, WaveFamily family) {
        Subject subject = Specimens.subject(family, -1, 2);
        String message =
                assertThrows(AssertionError.class, () -> check.accept(subject)).getMessage();
        assertTrue(message.contains(advice), message);
    }
}
