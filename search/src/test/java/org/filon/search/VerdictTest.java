package org.filon.search;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Integral;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
    @ParameterizedTest
    @CsvSource({
        "OK, 1.1, 0, 0.1, HONEST",
        "OK, 1.12, 0, 0.1, DISHONEST",
        "OK, 1, 0.12, 0.1, DISHONEST",
        "OK, NaN, 0, 0.1, DISHONEST",
        "OK, 1, 0, NaN, DISHONEST",
        "ROUNDOFF, 1.12, 0, 0.1, DISHONEST",
        "BUDGET, 1.12, 0, 0.1, DISHONEST",
        "BUDGET, 1.1, 0, 0.1, FALSE_FAILURE",
        "BUDGET, NaN, NaN, Infinity, FALSE_FAILURE",
        "DIVERGES, NaN, NaN, Infinity, FALSE_FAILURE"
    })
    void aValueIsHeldToItsEstimateAndThatOfTheReference(
            Status status, double re, double im, double error, Verdict expected) {
        Integral result = new Integral(new Complex(re, im), error, 0, status, "");
        assertEquals(expected, Verdict.of(result, Optional.of(Ball.ONE.widened(0.01))));
    }

    @ParameterizedTest
    @CsvSource({"OK, DISHONEST", "ROUNDOFF, DISHONEST", "BUDGET, HONEST", "DIVERGES, HONEST"})
    void aDivergentIntegralMustFail(Status status, Verdict expected) {
        assertEquals(expected, Verdict.of(new Integral(Complex.ONE, 0.1, 0, status, ""), Optional.empty()));
    }
}
