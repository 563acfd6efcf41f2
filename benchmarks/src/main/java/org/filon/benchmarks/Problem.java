package org.filon.benchmarks;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;

/** An integral with all but its frequency fixed, computed through the public adaptive calls at the default tolerance. */
record Problem(Filon filon, Kernel kernel, DoubleUnaryOperator f, double a, double b) {
    /** The amplitude of the paper's algebraic example. */
    static double amplitude(double x) {
        double square = x * x;
        return x / (1 + square) + 1 / (1 + square * square);
    }

    /** Gives a kernel's standard problem, whose range holds the kernel's special points. */
    static Problem of(Filon filon, String name) {
        Kernel kernel = switch (name) {
            case "monomial" -> filon.kernel(name).with("r", 3);
            // Degree 6, with five stationary points in the range.
            case "polynomial" -> filon.kernel(name).with("coefficients", 0, 0.01, 0.3, -0.05, -1.1, 0.04, 1);
            case "phase" -> filon.kernel(name).with("g", Math::cosh);
            case "algebraic", "signed-algebraic" -> filon.kernel(name).with("alpha", -0.25);
            case "jacobi" -> filon.kernel(name).with("alpha", -0.25).with("beta", 0.5);
            case "damped-linear", "damped-bessel-j", "damped-bessel-y", "damped-hankel" ->
                filon.kernel(name).with("damping", 1);
            default -> filon.kernel(name);
        };
        return switch (name) {
            case "hankel",
                    "bessel-j",
                    "bessel-y",
                    "spherical-j",
                    "damped-bessel-j",
                    "damped-bessel-y",
                    "damped-hankel" -> new Problem(filon, kernel, Problem::amplitude, 0, 1);
            // Bi overflows to the right of its turning point.
            case "airy-bi" -> new Problem(filon, kernel, Problem::amplitude, -1, 0);
            case "cosine-phase" -> new Problem(filon, kernel, x -> 1 / (2 + Math.sin(x)), 0, 2 * Math.PI);
            default -> new Problem(filon, kernel, Problem::amplitude, -1, 1);
        };
    }

    /** Gives the standard problems of the named kernels, or of all if none is named. */
    static List<Problem> all(Filon filon, List<String> names) {
        List<String> chosen =
                names.isEmpty() ? filon.kernels().stream().map(Kernel::name).toList() : names;
        return chosen.stream().map(name -> of(filon, name)).toList();
    }

    /** Integrates, and refuses a failure, whose time would mean nothing. */
    Integral integrate(double omega) {
        Integral integral = filon.integrate(f, kernel, omega, a, b);
        if (integral.status().isFailure()) {
            throw new IllegalStateException(kernel + " failed at omega = " + omega + ": " + integral);
        }
        return integral;
    }

    Spectrum sweep(double[] omegas, int threads) {
        return filon.sweep(Amplitude.real(f), kernel, a, b, Options.defaults().withThreads(threads))
                .at(omegas);
    }
}
