package org.filon.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.filon.api.Basis;
import org.filon.api.WaveFamily;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.special.Sinusoid;
import org.junit.jupiter.api.Test;

/** What a host relies on when it keeps one Filon for good, with a third party's kernel. */
class SharedFilonTest {
    private static final int THREADS = 8;
    private static final int CASES = 60;

    @Test
    void manyThreadsInAnyOrderGetTheSameBits() throws Exception {
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (WaveFamily family :
                    List.<WaveFamily>of(Sinusoid.Family.COSINE, Specimens::chirp, w -> Specimens.power(w, -0.5, 0.3))) {
                Filon shared = filon(family);
                List<Callable<List<Integral>>> tasks = IntStream.range(0, THREADS)
                        .<Callable<List<Integral>>>mapToObj(seed -> () -> integrals(shared, seed))
                        .toList();
                List<Future<List<Integral>>> results = pool.invokeAll(tasks);
                List<Integral> alone = integrals(filon(family), THREADS);
                for (Future<List<Integral>> result : results) {
                    assertEquals(alone, result.get());
                }
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void aMillionFrequenciesLeaveNothingBehind() {
        assertRetainsLittle(Sinusoid.Family.EXPONENTIAL, 1_000_000);
    }

    /** Fewer, since each costs more; but a cache would also keep far more for each. */
    @Test
    void derivedRecurrencesLeaveNothingBehind() {
        assertRetainsLittle(Specimens::plain, 20_000);
    }

    private static void assertRetainsLittle(WaveFamily family, int count) {
        Filon filon = filon(family);
        Kernel kernel = filon.kernel("specimen");
        Options options = Options.defaults().withAbsoluteTolerance(1e-12);
        filon.integrate(x -> x, kernel, 1000, 0, 1, options);
        long before = usedHeap();
        for (int k = 1; k <= count; k++) {
            assertFalse(filon.integrate(x -> x, kernel, 1000 + k, 0, 1, options)
                    .status()
                    .isFailure());
        }
        long retained = usedHeap() - before;
        assertTrue(retained < 2_000_000, retained + " bytes were kept");
        Reference.reachabilityFence(filon);
    }

    private static long usedHeap() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static Filon filon(WaveFamily family) {
        return Filon.builder()
                .withoutDiscovery()
                .addKernel(new Specimens.Specimen(family))
                .build();
    }

    /** The same cases for every seed, computed in an order that depends on it. */
    private static List<Integral> integrals(Filon filon, int seed) {
        List<Integer> order = new ArrayList<>(IntStream.range(0, CASES).boxed().toList());
        Collections.shuffle(order, new Random(seed));
        Integral[] results = new Integral[CASES];
        for (int k : order) {
            Options options = Options.defaults().withBasis(k % 3 == 0 ? Basis.LEGENDRE : Basis.CHEBYSHEV);
            results[k] = filon.integrate(
                    x -> 1 / (1 + k * x * x), filon.kernel("specimen"), Math.pow(1.3, k), -1, 2, options);
        }
        return List.of(results);
    }
}
