package org.filon.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.MomentRequest;
import org.filon.api.Ode;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Piece;
import org.filon.api.Recurrence;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.special.Sinusoid;
import org.filon.testkit.Specimens.Altered;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;

/** The whole contract, through the engine: correct kernels pass, and the broken part of a kernel gets the blame. */
class KernelContractTest {
    private static class Contract extends KernelContract {
        private final WaveFamily family;

        Contract(WaveFamily family) {
            this.family = family;
        }

        @Override
        protected OscillatoryKernel kernel() {
            return new Specimens.Specimen(family);
        }

        @Override
        protected List<Sample> samples() {
            return List.of(Sample.on(-1, 2));
        }
    }

    /** ∫ exp(iωx²) dx over a panel by brute force, times a factor. */
    private record ChirpStart(double factor) implements InitialMomentProvider {
        @Override
        public String kernel() {
            return "specimen";
        }

        @Override
        public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
            if (Math.abs(request.omega()) > 1000) {
                return Optional.empty();
            }
            Subject panel = Specimens.subject(
                    Specimens::chirp, request.panel().from(), request.panel().to());
            Estimate first = BruteForce.atOrBelow(panel, request.omega()).integrate(x -> Complex.ONE);
            return Optional.of(
                    InitialMoments.inBasis(new Complex[] {first.value().times(factor)}, new double[] {first.error()}));
        }
    }

    /**
     * The Legendre moments of exp(iωx) are spherical Bessel functions of K = ω times the half-width, so that
     * iK σₙ₊₁ + (2n + 1) σₙ − iK σₙ₋₁ = 0. The skew is added to 2n + 1.
     */
    private record PlainRows(double skew) implements MomentRecurrence {
        @Override
        public String kernel() {
            return "specimen";
        }

        @Override
        public Optional<Recurrence> recurrence(MomentRequest request) {
            double rate = request.omega() * request.panel().halfWidth();
            if (request.basis() != Basis.LEGENDRE || rate == 0) {
                return Optional.empty();
            }
            return Optional.of(new Recurrence() {
                @Override
                public int startingValues() {
                    return 2;
                }

                @Override
                public int width() {
                    return 3;
                }

                @Override
                public void row(int r, double[] into) {
                    System.arraycopy(new double[] {0, -rate, 2 * r + 3 + skew, 0, 0, rate, 0, 0}, 0, into, 0, 8);
                }
            });
        }
    }

    /** The first two Legendre moments of exp(iωx), by brute force. */
    private record PlainStart() implements InitialMomentProvider {
        @Override
        public String kernel() {
            return "specimen";
        }

        @Override
        public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
            Interval panel = request.panel();
            BruteForce rule = BruteForce.atOrBelow(
                    Specimens.subject(Specimens::plain, panel.from(), panel.to()), request.omega());
            Estimate first = rule.integrate(x -> Complex.ONE);
            Estimate second = rule.integrate(x -> Complex.real((x - panel.middle()) / panel.halfWidth()));
            return Optional.of(InitialMoments.inBasis(
                    new Complex[] {first.value(), second.value()}, new double[] {first.error(), second.error()}));
        }
    }

    @Test
    void kernelsOfOrdersOneToFourPassWithNoProviders() {
        List<WaveFamily> families = List.of(
                Specimens::chirp,
                w -> Specimens.power(w, -0.5, 0.3),
                w -> Specimens.power(w, -1, 0.3),
                Sinusoid.Family.COSINE,
                Specimens::squaredCosine,
                w -> Specimens.beat(w, 3),
                w -> Specimens.beat(w, 4));
        for (WaveFamily family : families) {
            Contract contract = new Contract(family);
            assertPasses(contract.odeAnnihilatesTheValues());
            assertPasses(contract.specialPointsAreDeclared());
            assertPasses(contract.momentsMatchBruteForce());
            assertPasses(contract.errorEstimatesAreHonest());
            assertPasses(contract.engineDefaultsGiveTheSameResults());
            assertPasses(contract.costIsFlatInOmega());
        }
    }

    @Test
    void aWrongOdeFailsThroughTheEngineToo() {
        Contract contract = new Contract(w -> new Altered(Specimens.chirp(w)) {
            @Override
            public Optional<Ode> ode() {
                return Specimens.chirp(1.05 * w).ode();
            }
        });
        assertFails("Mend the ODE", contract.momentsMatchBruteForce());
        assertFails("Mend the ODE", contract.errorEstimatesAreHonest());
        assertFails("with the ODE and the values alone", contract.engineDefaultsGiveTheSameResults());
    }

    @Test
    void aClosedFormWorseThanItsBoundIsBlamed() {
        assertPasses(withProviders(Specimens::chirp, new ChirpStart(1), null).momentsMatchBruteForce());
        Contract broken = withProviders(Specimens::chirp, new ChirpStart(1 + 1e-7), null);
        assertFails("Mend the InitialMomentProvider", broken.momentsMatchBruteForce());
        assertFails("Mend the InitialMomentProvider", broken.errorEstimatesAreHonest());
    }

    @Test
    void aWrongRecurrenceIsBlamed() {
        assertPasses(withProviders(Specimens::plain, new PlainStart(), new PlainRows(0))
                .momentsMatchBruteForce());
        assertFails(
                "Mend the MomentRecurrence",
                withProviders(Specimens::plain, new PlainStart(), new PlainRows(2))
                        .momentsMatchBruteForce());
    }

    @Test
    void aWrongHandOverIsBlamed() {
        Contract contract = handingOver(w -> panel ->
                List.of(Piece.of(Sinusoid.exponential(w, 0), panel).withFactor(y -> Complex.real(1 + y * 1e-6))));
        assertFails("Mend the pieces of handOver()", contract.momentsMatchBruteForce());
    }

    @Test
    void aCostThatGrowsLikeAPowerOfOmegaFails() {
        Contract contract = handingOver(w -> panel -> {
            int count = 1 + (int) Math.cbrt(Math.abs(w));
            double width = 2 * panel.halfWidth() / count;
            return IntStream.range(0, count)
                    .mapToObj(k -> new Interval(
                            panel.from() + k * width, k + 1 == count ? panel.to() : panel.from() + (k + 1) * width))
                    .map(part -> Piece.of(Specimens.plain(w), part))
                    .toList();
        });
        assertFails("no faster than log omega", contract.costIsFlatInOmega());
    }

    @Test
    void aUselessAccuracyFails() {
        Contract contract = new Contract(w -> new Altered(Specimens.plain(w)) {
            @Override
            public double accuracy(double x) {
                return 0.1;
            }
        });
        assertFails("too large to be of use", contract.momentsMatchBruteForce());
    }

    @Test
    void infiniteRangesPassAndAnOdeThatIsWrongFarOutFails() {
        for (Sample sample : List.of(
                Sample.on(0, Double.POSITIVE_INFINITY),
                Sample.on(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY))) {
            Contract contract = on(sample, w -> Specimens.power(w, -0.5, 0.3));
            assertPasses(contract.odeAnnihilatesTheValues());
            assertPasses(contract.specialPointsAreDeclared());
            assertPasses(contract.momentsMatchBruteForce());
            assertPasses(contract.errorEstimatesAreHonest());
            assertPasses(contract.engineDefaultsGiveTheSameResults());
            assertPasses(contract.costIsFlatInOmega());
            Contract broken = on(sample, w -> new Altered(Specimens.plain(w)) {
                @Override
                public Complex[] values(double x) {
                    return Specimens.plain(x > 1000 ? -w : w).values(x);
                }
            });
            assertFails("does not annihilate", broken.odeAnnihilatesTheValues());
        }
    }

    @Test
    void aProviderThatNoSampleReachesFails() {
        assertDoesNotThrow(withProviders(Specimens::plain, new PlainStart(), new PlainRows(0))::providersAreCalled);
        // The rows of a plane wave need no starting values.
        Contract idle = withProviders(Specimens::plain, new PlainStart(), null);
        String message =
                assertThrows(AssertionError.class, idle::providersAreCalled).getMessage();
        assertTrue(message.contains("InitialMomentProvider was never called"), message);
    }

    @Test
    void aFamilyThatClaimsTheWrongSinusoidFails() {
        Contract contract = new Contract(new WaveFamily() {
            @Override
            public Wave at(double omega) {
                return Specimens.plain(omega);
            }

            @Override
            public Optional<Harmonic> asSinusoid() {
                return Sinusoid.Family.COSINE.asSinusoid();
            }
        });
        assertFails("WaveFamily.asSinusoid()", contract.declaredStructureMatchesTheValues());
    }

    @Test
    void aComposedKernelIsHeldToItsValues() {
        ComposedKernelContract contract = new ComposedKernelContract() {
            @Override
            protected Filon filon() {
                return Filon.builder()
                        .withoutDiscovery()
                        .addKernel(new Specimens.Specimen(Sinusoid.Family.COSINE))
                        .build();
            }

            @Override
            protected Kernel kernel(Filon filon) {
                return filon.kernel("specimen").times(filon.kernel("specimen").of(0.5, 1));
            }

            @Override
            protected List<Sample> samples() {
                return List.of(Sample.on(-1, 2).upToFrequency(1e3));
            }
        };
        assertPasses(contract.momentsMatchBruteForce());
        assertPasses(contract.errorEstimatesAreHonest());
    }

    @Test
    void anUnregisteredKernelFails() {
        String message = assertThrows(AssertionError.class, new Contract(Specimens::plain)::isRegisteredForBothPaths)
                .getMessage();
        assertTrue(message.contains("META-INF/services"), message);
    }

    private static Contract withProviders(WaveFamily family, InitialMomentProvider start, MomentRecurrence rows) {
        return new Contract(family) {
            @Override
            protected Optional<InitialMomentProvider> initialMoments() {
                return Optional.of(start);
            }

            @Override
            protected Optional<MomentRecurrence> recurrence() {
                return Optional.ofNullable(rows);
            }
        };
    }

    private static Contract on(Sample sample, WaveFamily family) {
        return new Contract(family) {
            @Override
            protected List<Sample> samples() {
                return List.of(sample);
            }
        };
    }

    private static Contract handingOver(Function<Double, Function<Interval, List<Piece>>> pieces) {
        return new Contract(w -> new Altered(Specimens.plain(w)) {
            @Override
            public List<Piece> handOver(Interval panel) {
                return pieces.apply(w).apply(panel);
            }
        });
    }

    private static void assertPasses(Stream<DynamicTest> tests) {
        assertDoesNotThrow(tests.findFirst().orElseThrow().getExecutable());
    }

    private static void assertFails(String advice, Stream<DynamicTest> tests) {
        String message = assertThrows(
                        AssertionError.class, tests.findFirst().orElseThrow().getExecutable())
                .getMessage();
        assertTrue(message.contains(advice), message);
    }
}
