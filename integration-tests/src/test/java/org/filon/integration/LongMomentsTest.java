package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Moments;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Long runs of moments, summed against series whose integrals are known. */
class LongMomentsTest {
    private static final Filon FILON = Problem.FILON;

    /**
     * Σ (2n + 1) |σₙ|²/2 over the Legendre moments is ∫ |h|² dx, which is 2 for a pure phase on [−1, 1]. A moment that
     * was wrong, at any n, would show.
     */
    @ParameterizedTest
    @CsvSource({"linear, 0.001", "linear, 30000", "quadratic, 1", "quadratic, 9000"})
    void legendreMomentsSatisfyParsevalsIdentity(String name, double omega) {
        Moments moments = FILON.moments(FILON.kernel(name), omega, -1, 1, Basis.LEGENDRE, 100_000);
        double sum = IntStream.range(0, moments.count())
                .mapToDouble(n -> (n + 0.5) * Math.pow(moments.value(n).abs(), 2))
                .sum();
        assertEquals(2, sum, 1e-10);
    }

    /** Σ rⁿ Pₙ(t) = 1/√(1 − 2rt + r²), and Σ rⁿ Tₙ(t) = (1 − rt)/(1 − 2rt + r²). */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "sin",
                "quadratic",
                "monomial",
                "polynomial",
                "algebraic",
                "jacobi",
                "log",
                "cauchy",
                "hankel",
                "bessel-j",
                "bessel-y"
            })
    void momentsSumToTheIntegralsOfTheGeneratingFunctions(String name) {
        SplittableRandom random = new SplittableRandom(name.hashCode());
        double r = 0.99;
        for (double omega : new double[] {2, 700, 1e6}) {
            Problem problem = Problem.random(name, random);
            for (Basis basis : List.of(Basis.CHEBYSHEV, Basis.LEGENDRE)) {
                Moments moments = FILON.moments(problem.kernel(), omega, problem.a(), problem.b(), basis, 5000);
                Complex sum = Complex.ZERO;
                double error = 0;
                for (int n = moments.count() - 1; n >= 0; n--) {
                    sum = sum.times(r).plus(moments.value(n));
                    error = error * r + moments.error(n);
                }
                Integral expected = problem.integrate(
                        x -> {
                            double fromOne = 2 * (problem.b() - x) / (problem.b() - problem.a());
                            double square = (1 - r) * (1 - r) + 2 * r * fromOne;
                            return basis == Basis.LEGENDRE ? 1 / Math.sqrt(square) : (1 - r + r * fromOne) / square;
                        },
                        omega);
                Problem.assertAgree(expected, sum, error, problem + " " + basis + " at " + omega);
            }
        }
    }
}
