package org.filon.engine.sweep;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.Source;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.Providers;
import org.filon.engine.sweep.matrix.KernelCache;
import org.filon.engine.sweep.matrix.PreparedMesh;
import org.filon.engine.sweep.matrix.SweepContext;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;
import org.junit.jupiter.api.Test;

/** Sweeps of exp(−x) against exp(ikx), for a rate k that is any function of ω. */
class AdaptiveSweeperTest {
    private static final Goal GOAL = new Goal(1e-10, 0, new double[0], null, false);
    private static final Interval FINITE = new Interval(0.5, 2);
    private static final Interval HALF_LINE = new Interval(0, Double.POSITIVE_INFINITY);

    /** They have the digits of floats, so that adding a constant does not round. */
    private static final double[] OMEGAS = IntStream.range(0, 6000)
            .mapToDouble(k -> (float) Math.pow(10, k / 1200.0))
            .toArray();

    /** The frequencies at which moments have been computed. */
    private final Set<Double> integrated = ConcurrentHashMap.newKeySet();

    /** Says nothing of being a sinusoid, as a plugin's kernel would not. */
    private WaveFamily opaque(DoubleUnaryOperator rate) {
        return omega -> new Wave() {
            private final Sinusoid wave = Sinusoid.exponential(rate.applyAsDouble(omega), 0);

            @Override
            public Complex[] values(double x) {
                return wave.values(x);
            }

            @Override
            public Optional<Ode> ode() {
                return wave.ode();
            }

            @Override
            public List<Piece> handOver(Interval panel) {
                integrated.add(omega);
                return List.of(Piece.of(wave, panel));
            }
        };
    }

    private static SweepContext context(WaveFamily waves, Interval range, KernelCache table, int threads) {
        KernelOnRange kernel = new KernelOnRange("wave", waves, range, Providers.none(range));
        return new SweepContext(kernel, table, GOAL, threads);
    }

    private static Sampler sampler() {
        return new Sampler(Source.real(x -> Math.exp(-x)), 10_000);
    }

    private static List<SweepResults> sweep(SweepContext context, DoubleUnaryOperator rate) {
        return assertRight(new AdaptiveSweeper(context, sampler()).sweep(OMEGAS), context.range(), rate);
    }

    private static List<SweepResults> assertRight(List<SweepResults> chunks, Interval range, DoubleUnaryOperator rate) {
        for (SweepResults chunk : chunks) {
            for (int row = 0; row < chunk.omega().length; row++) {
                double k = rate.applyAsDouble(chunk.omega()[row]);
                Complex atEnd = range.isFinite() ? Phase.ofProduct(k, range.to()) : Complex.ZERO;
                Complex exact = Phase.ofProduct(k, range.from())
                        .times(Math.exp(-range.from()))
                        .minus(atEnd.times(Math.exp(-range.to())))
                        .dividedBy(new Complex(1, -k));
                assertFalse(chunk.status(row).isFailure());
                assertEquals(
                        0,
                        exact.minus(new Complex(chunk.re()[row], chunk.im()[row]))
                                .abs(),
                        chunk.error()[row],
                        "k = " + k);
                assertTrue(chunk.error()[row] <= 1e-10 * exact.abs());
            }
        }
        return chunks;
    }

    private static void assertIdentical(List<SweepResults> expected, List<SweepResults> actual) {
        for (int number = 0; number < expected.size(); number++) {
            assertArrayEquals(expected.get(number).re(), actual.get(number).re());
            assertArrayEquals(expected.get(number).error(), actual.get(number).error());
        }
    }

    @Test
    void fewIntegralsGiveAllTheOthersWhateverTheLawOfThePhase() {
        for (DoubleUnaryOperator rate : List.<DoubleUnaryOperator>of(w -> w, w -> w * Math.sqrt(w), w -> w + 8)) {
            for (Interval range : List.of(FINITE, HALF_LINE)) {
                integrated.clear();
                sweep(context(opaque(rate), range, new KernelCache(), 1), rate);
                assertTrue(integrated.size() < OMEGAS.length / 6, range + ": " + integrated.size());
            }
        }
    }

    @Test
    void resultsDependNeitherOnTheThreadsNorOnTheTable() {
        for (Interval range : List.of(FINITE, HALF_LINE)) {
            KernelCache table = new KernelCache();
            integrated.clear();
            List<SweepResults> first = sweep(context(opaque(w -> w), range, table, 1), w -> w);
            int computed = integrated.size();
            integrated.clear();
            assertIdentical(first, sweep(context(opaque(w -> w), range, table, 1), w -> w));
            assertTrue(integrated.size() < computed - 64);
            assertIdentical(first, sweep(context(opaque(w -> w), range, new KernelCache(), 3), w -> w));
        }
    }

    @Test
    void tableIsNotUsedForAKernelThatHasChanged() {
        KernelCache table = new KernelCache();
        sweep(context(opaque(w -> w), HALF_LINE, table, 1), w -> w);
        sweep(context(opaque(w -> 2 * w), HALF_LINE, table, 1), w -> 2 * w);
    }

    @Test
    void declaredSinusoidsAndPreparedMeshes() {
        sweep(context(Sinusoid.Family.EXPONENTIAL, FINITE, new KernelCache(), 2), w -> w);
        SweepContext context = context(Sinusoid.Family.EXPONENTIAL, HALF_LINE, new KernelCache(), 2);
        PreparedMesh mesh = new PreparedMesh(context, sampler(), Arrays.copyOf(OMEGAS, 1500));
        assertRight(
                mesh.apply(Arrays.stream(mesh.nodes()).map(x -> Math.exp(-x)).toArray(), null), HALF_LINE, w -> w);
    }
}
