package org.filon.engine.moments;

import static org.filon.engine.moments.Waves.assertCovers;
import static org.filon.engine.moments.Waves.chebyshev;
import static org.filon.engine.moments.Waves.gauss;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.apache.commons.math3.special.BesselJ;
import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.Wave;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.Providers;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.Sinusoid;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.junit.jupiter.api.Test;

/** Each route to a panel's moments, against Gauss quadrature or a closed form. */
class MomentSourceTest {
    /** A wave with no ODE, which must get its moments in another way. */
    private record Bare(
            DoubleFunction<Complex> h, Function<Interval, List<Piece>> pieces, Optional<Harmonic> asSinusoid)
            implements Wave {
        @Override
        public Complex[] values(double x) {
            return new Complex[] {h.apply(x)};
        }

        @Override
        public Optional<Ode> ode() {
            return Optional.empty();
        }

        @Override
        public List<Piece> handOver(Interval panel) {
            return pieces.apply(panel);
        }
    }

    private static void assertMatchesGauss(Wave wave, double from, double to, double limit) {
        MomentVector moments = Waves.moments(wave, from, to, 25);
        for (int n : new int[] {0, 1, 2, 7, 24}) {
            Complex expected = gauss(x -> wave.values(x)[0].times(chebyshev(n, x, from, to)), from, to, 200);
            assertCovers(expected, 1e-13, moments, n, limit, from + " to " + to);
        }
    }

    @Test
    void anyWaveThatDeclaresASinusoidGetsTheClosedForm() {
        Random random = new Random(1);
        for (int trial = 0; trial < 20; trial++) {
            Complex a = new Complex(random.nextGaussian(), random.nextGaussian());
            Complex b = new Complex(random.nextGaussian(), random.nextGaussian());
            double k = Math.pow(10, 5 * random.nextDouble() - 3) * (trial % 2 == 0 ? 1 : -1);
            DoubleFunction<Complex> h = x -> a.times(Math.cos(k * x)).plus(b.times(Math.sin(k * x)));
            Wave wave = new Bare(h, panel -> List.of(), Optional.of(new Harmonic(a, b, k, 0)));
            double from = random.nextDouble() - 1;
            assertMatchesGauss(wave, from, from + 1.5, 1e-13);
            Interval panel = new Interval(from, from + 1.5);
            MomentSource source = Waves.source(wave, panel);
            assertEquals(Waves.moments(wave, from, from + 1.5, 4).scale(), source.scale(panel));
            assertTrue(source.mass(panel)
                    >= gauss(x -> Complex.real(h.apply(x).abs()), from, from + 1.5, 50)
                            .re());
        }
    }

    @Test
    void anOdeAndValuesAreEnoughAtAnyRate() {
        Random random = new Random(2);
        for (int trial = 0; trial < 24; trial++) {
            double from = 2 * random.nextDouble() - 1.2;
            assertMatchesGauss(Waves.chirp(Math.pow(10, 3.5 * random.nextDouble() - 1)), from, from + 1, 1e-9);
        }
    }

    @Test
    void aPeriodicOdeServesPolynomialPanelsAndTheFourierBasis() {
        assertMatchesGauss(Waves.periodic(200), -0.4, 2.9, 1e-9);
        Interval period = new Interval(0, 2 * Math.PI);
        MomentSource source = Waves.source(Waves.periodic(30), period);
        assertEquals(Optional.empty(), source.overPeriod(period).obstacle());
        assertTrue(source.overPeriod(new Interval(0, 6)).obstacle().isPresent());
        MomentVector moments = source.overPeriod(period).moments(60);
        for (int n = -59; n < 60; n++) {
            // Jacobi and Anger: the moment is 2π iⁿ Jₙ(ω).
            Complex expected =
                    Complex.polar(2 * Math.PI * BesselJ.value(Math.abs(n), 30), Math.abs(n) % 4 * Math.PI / 2);
            assertCovers(expected, 1e-14, moments, n + 59, 1e-9, "Fourier");
        }
    }

    @Test
    void aPoleInsideGivesThePrincipalValueAndAtAnEndNothing() {
        for (double omega : new double[] {0.5, 300}) {
            MomentVector moments = Waves.moments(Waves.pole(omega), -1, 1, 6);
            Complex expected = gauss(x -> Complex.imaginary(2 * Math.sin(omega * x) / x), 0, 1, 60);
            assertCovers(expected, 1e-14, moments, 0, 1e-11, "principal value");
        }
        assertFalse(Waves.moments(Waves.pole(1), 0, 1, 6).get(0).isFinite());
    }

    @Test
    void piecesWithFactorsAndChangesOfVariableAddUp() {
        double omega = 150;
        DoubleFunction<Complex> h = x -> Complex.polar(1 / (2 + x), omega * x);
        Function<Interval, List<Piece>> factored = panel -> List.of(Piece.of(Sinusoid.exponential(omega, 0), panel)
                .withFactor(y -> Complex.real(1 / (2 + panel.from() + y))));
        assertMatchesGauss(new Bare(h, factored, Optional.empty()), -1.9, 1, 1e-11);

        // exp(iω eˣ) dx is exp(iωy) dy/y.
        Function<Interval, List<Piece>> substituted = panel -> {
            double start = Math.exp(panel.from());
            return List.of(Piece.of(Sinusoid.exponential(omega, 0), new Interval(start, Math.exp(panel.to())))
                    .withFactor(y -> Complex.real(1 / (start + y)))
                    .changingVariable(y -> Math.log1p(y / start)));
        };
        assertMatchesGauss(
                new Bare(x -> Complex.polar(1, omega * Math.exp(x)), substituted, Optional.empty()), 0, 1, 1e-11);
    }

    @Test
    void aProvidersStartingValuesAreUsedWithTheirErrors() {
        Interval panel = new Interval(-1, 1);
        Complex first = gauss(x -> Waves.chirp(900).values(x)[0], -1, 1, 300);
        InitialMomentProvider provider = new InitialMomentProvider() {
            @Override
            public String kernel() {
                return "specimen";
            }

            @Override
            public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
                return Optional.of(InitialMoments.ofPowers(0, new Complex[] {first}, new double[] {3e-15}));
            }
        };
        KernelOnRange kernel = new KernelOnRange(
                "specimen",
                Waves::chirp,
                panel,
                new Providers(null, provider, Arguments.defaults(List.of()), panel, omega -> omega));
        MomentVector moments =
                new MomentSource(kernel, 900).moments(panel, PolynomialBasis.CHEBYSHEV, 9, GrowthLimit.EVERY_MOMENT);
        assertEquals(first, moments.get(0));
        assertEquals(3e-15, moments.error()[0]);
    }

    @Test
    void thousandsOfMomentsHoldInEitherBasis() {

        Interval panel = new Interval(-1, 1);
        Wave wave = Waves.chirp(40);
        for (PolynomialBasis basis : PolynomialBasis.values()) {
            MomentVector moments = Waves.source(wave, panel).moments(panel, basis, 9001, GrowthLimit.EVERY_MOMENT);
            for (int n : new int[] {0, 30, 90}) {
                double[] unit = new double[n + 1];
                unit[n] = 1;
                Complex expected = gauss(x -> wave.values(x)[0].times(basis.evaluate(unit, x)), -1, 1, 200);
                assertCovers(expected, 1e-13, moments, n, 1e-9, basis.name());
            }
            // For large even n, ∫ Tₙ h tends to −2h(1)/n², and ∫ Pₙ h to zero.
            Complex last =
                    basis == PolynomialBasis.CHEBYSHEV ? wave.values(1)[0].times(-2 / 9000.0 / 9000) : Complex.ZERO;
            assertEquals(0, moments.get(9000).minus(last).abs(), 2e-13);
        }
    }

    @Test
    void workEndsAtTheBudgetWithAnErrorThatCoversTheRest() {
        // This wave has no ODE and never hands over, so that splitting would go on to the last double.
        int[] panels = {0};
        DoubleFunction<Complex> h = x -> Complex.polar(1, 1e9 * x);
        Wave wave = new Bare(
                h,
                panel -> {
                    panels[0]++;
                    return List.of();
                },
                Optional.empty());
        Interval panel = new Interval(0, 1);
        MomentSource source = Waves.source(wave, panel);
        assertFalse(source.exhausted());
        MomentVector moments = source.moments(panel, PolynomialBasis.CHEBYSHEV, 3, GrowthLimit.SMOOTH_SERIES);
        assertTrue(source.exhausted());
        assertTrue(panels[0] < 21_000, panels[0] + " parts");
        assertCovers(Complex.ZERO, 2e-9, moments, 0, 2, "cut short");

        Thread.currentThread().interrupt();
        try {
            assertThrows(CancellationException.class, () -> Waves.moments(wave, 0, 1, 3));
        } finally {
            assertTrue(Thread.interrupted());
        }
    }
}
