package org.filon.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.api.WeightedSinusoid;
import org.junit.jupiter.api.Test;

/** True declarations pass, and each false one is named. */
class DeclarationCheckTest {
    private static final Harmonic EXPONENTIAL = new Harmonic(Complex.ONE, Complex.I, 1, 0);

    private record Declared(
            DoubleFunction<Wave> waves,
            List<WeightedSinusoid> asWeightedSinusoids,
            Optional<Scaling> frequencyScaling,
            DoubleFunction<Optional<Phases>> phases)
            implements WaveFamily {
        @Override
        public Wave at(double omega) {
            return waves.apply(omega);
        }

        @Override
        public Optional<Phases> phasesAt(double x, int sign) {
            return phases.apply(x);
        }
    }

    private static WaveFamily rootDeclaredAs(double alpha) {
        List<WeightedSinusoid> terms = List.of(new WeightedSinusoid(Specimens.power(0, alpha, 0.3), EXPONENTIAL));
        return new Declared(w -> Specimens.power(w, 0.5, 0.3), terms, Optional.empty(), x -> Optional.empty());
    }

    private static WaveFamily chirpDeclaredAs(Scaling scaling) {
        return new Declared(Specimens::chirp, List.of(), Optional.of(scaling), x -> Optional.empty());
    }

    private static WaveFamily beatDeclaredAs(DoubleFunction<Phases> phases) {
        return new Declared(w -> Specimens.beat(w, 2), List.of(), Optional.empty(), x -> Optional.of(phases.apply(x)));
    }

    private static void assertFails(String method, WaveFamily family) {
        Subject subject = Specimens.subject(family, -1, 2);
        String message = assertThrows(AssertionError.class, () -> DeclarationCheck.run(subject))
                .getMessage();
        assertTrue(message.contains(method), message);
    }

    @Test
    void trueDeclarationsPassAndSoDoesNone() {
        List<WaveFamily> families = List.of(
                Specimens::chirp,
                rootDeclaredAs(0.5),
                chirpDeclaredAs(new Scaling(0, 0.5)),
                beatDeclaredAs(x -> Phases.linear(x, -2 * x)));
        for (WaveFamily family : families) {
            assertDoesNotThrow(() -> DeclarationCheck.run(Specimens.subject(family, -1, 2)));
        }
    }

    @Test
    void aWrongWeight() {
        assertFails("asWeightedSinusoids()", rootDeclaredAs(0.500001));
    }

    @Test
    void aWrongScaling() {
        assertFails("frequencyScaling()", chirpDeclaredAs(Scaling.DILATION));
        assertFails("frequencyScaling()", chirpDeclaredAs(new Scaling(0.001, 0.5)));
    }

    @Test
    void aPhaseThatIsMissingOrWrong() {
        assertFails("phasesAt()", beatDeclaredAs(x -> Phases.linear(x)));
        assertFails("phasesAt()", beatDeclaredAs(x -> Phases.linear(x, -2.01 * x)));
    }
}
