package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.junit.jupiter.api.function.Executable;

/** Kernels, closed forms and assertions for the tests of rules and of sampled data. */
final class RuleCases {
    static final Filon FILON = Filon.load();
    static final Kernel LINEAR = FILON.kernel("linear");

    private RuleCases() {}

    /** Every kernel, set up for the range from 0 to 2, with special points at an end, in the middle and elsewhere. */
    static List<Kernel> kernels() {
        return FILON.kernels().stream().map(RuleCases::withParameters).toList();
    }

    private static Kernel withParameters(Kernel kernel) {
        return switch (kernel.name()) {
            case "algebraic" -> kernel.with("alpha", -0.5);
            case "signed-algebraic" -> kernel.with("alpha", -0.25).with("c", 1);
            case "cauchy", "log" -> kernel.with("c", 0.75);
            case "jacobi" -> kernel.with("alpha", -0.3).with("beta", 0.5);
            case "hankel" -> kernel.with("beta", 0.4).with("c", 0.6);
            case "bessel-j", "spherical-j" -> kernel.with("nu", 2);
            case "monomial" -> kernel.with("r", 3);
            case "polynomial" -> kernel.with("coefficients", 0, -1, 0, 1);
            case "phase" -> kernel.with("g", Math::cosh);
            // Bi overflows to the right of its turning point, so it is mirrored.
            case "airy-bi" -> kernel.scaleFrequency(-1);
            default -> kernel;
        };
    }

    /** ∫ exp(zx) dx from a to b. */
    static Complex exponential(Complex z, double a, double b) {
        return Complex.polar(Math.exp(z.re() * b), z.im() * b)
                .minus(Complex.polar(Math.exp(z.re() * a), z.im() * a))
                .dividedBy(z);
    }

    static void assertClose(Complex expected, Complex actual, double tolerance, String place) {
        double distance = actual.minus(expected).abs();
        assertTrue(distance <= tolerance, () -> place + ": " + actual + " is " + distance + " from " + expected);
    }

    /** Holds an estimate between the true error and a limit. The slack is the error of what is expected. */
    static void assertCovers(Complex expected, double slack, Integral result, double mostError, String place) {
        assertClose(expected, result.value(), result.error() + slack, place + ", " + result);
        assertTrue(result.error() <= mostError, () -> place + ": " + result + " is too cautious");
    }

    static void assertRefused(String cause, Executable call) {
        String message = assertThrows(IllegalArgumentException.class, call).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
