package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;

/** A kernel with random parameters, and a random range in its domain that holds its special points or lies near them. */
record Problem(Kernel kernel, double a, double b) {
    static final Filon FILON = Filon.load();

    static List<String> kernelNames() {
        return FILON.kernels().stream().map(Kernel::name).toList();
    }

    static Problem random(String name, SplittableRandom random) {
        Kernel plain = FILON.kernel(name);
        double a = random.nextDouble(-1.5, 0.5);
        double b = a + random.nextDouble(0.5, 2.5);
        double point = random.nextDouble(a - 0.3, b + 0.3);
        double exponent = random.nextDouble(-0.8, 0.9);
        Kernel kernel = switch (name) {
            case "monomial" -> plain.with("r", random.nextInt(2, 6));
            case "polynomial" ->
                plain.with("coefficients", random.doubles(5, -1, 1).toArray());
            case "phase" -> plain.with("g", Math::cosh);
            case "algebraic", "signed-algebraic" ->
                plain.with("alpha", exponent).with("c", point);
            case "jacobi" -> plain.with("alpha", exponent).with("beta", random.nextDouble(-0.8, 0.9));
            case "log", "cauchy" -> plain.with("c", point);
            case "hankel" ->
                plain.with("nu", exponent)
                        .with("beta", random.nextDouble(-2, 2))
                        .with("c", point);
            case "bessel-j", "bessel-y" -> plain.with("nu", exponent);
            case "spherical-j" -> plain.with("nu", random.nextInt(5));
            default -> plain;
        };
        return switch (name) {
            case "bessel-j", "bessel-y", "spherical-j", "damped-bessel-j", "damped-bessel-y", "damped-hankel" ->
                new Problem(kernel, Math.max(a, 0), Math.max(a, 0) + (b - a));
            case "cosine-phase" -> new Problem(kernel, 0, 2 * Math.PI);
            // Bi overflows to the right of its turning point.
            case "airy-bi" -> new Problem(kernel, Math.min(b, 0) - (b - a), Math.min(b, 0));
            default -> new Problem(kernel, a, b);
        };
    }

    static double frequency(SplittableRandom random) {
        return Math.pow(10, random.nextBoolean() ? random.nextDouble(-2, 3) : random.nextDouble(3, 10));
    }

    /** Checks that two values are within their errors of each other. */
    static void assertAgree(Integral expected, Complex value, double error, Object what) {
        assertFalse(expected.status().isFailure(), () -> what + ": " + expected);
        double allowed = expected.error() + error + 2 * Math.ulp(value.abs());
        assertTrue(Double.isFinite(allowed), () -> what + ": no estimate");
        assertEquals(
                0, expected.value().minus(value).abs(), allowed, () -> what + ": " + expected + " against " + value);
    }

    Integral integrate(DoubleUnaryOperator f, double omega) {
        return FILON.integrate(f, kernel, omega, a, b);
    }
}
