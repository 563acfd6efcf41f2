package org.filon.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import org.filon.api.Arguments;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.MomentRequest;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Recurrence;
import org.filon.api.WaveFamily;
import org.filon.engine.Filon;
import org.filon.special.Sinusoid;
import org.junit.jupiter.api.Test;

/** A plugin may have taken the name of a built-in kernel before that kernel existed. */
class GivingWayTest {
    private static final String NAME = "damped-hankel";

    private record Sine(String name, String formula, boolean givesWay) implements OscillatoryKernel {
        @Override
        public WaveFamily waves(Arguments arguments, Interval range) {
            return Sinusoid.Family.SINE;
        }
    }

    private record Counting(String kernel, AtomicInteger calls) implements InitialMomentProvider, MomentRecurrence {
        @Override
        public Optional<Recurrence> recurrence(MomentRequest request) {
            calls.incrementAndGet();
            return Optional.empty();
        }

        @Override
        public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
            calls.incrementAndGet();
            return Optional.empty();
        }
    }

    private final Counting provider = new Counting(NAME, new AtomicInteger());

    @Test
    void thePluginWinsSilentlyWithItsOwnProvider() {
        Filon filon = Filon.builder()
                .addInitialMoments(provider)
                .addRecurrence(provider)
                .addKernel(new Sine(NAME, "sin(omega x)", false))
                .build();
        assertEquals(List.of(), filon.loadFailures());
        assertFalse(filon.kernel(NAME).givesWay());
        double integral =
                filon.integrate(x -> 1, filon.kernel(NAME), 500, 0, 1).value().re();
        assertEquals((1 - Math.cos(500)) / 500, integral, 1e-14);
        assertTrue(provider.calls().get() > 0);
    }

    @Test
    void theProviderOfAMissingPluginIsReportedAndNotUsed() {
        Filon filon = Filon.builder()
                .addInitialMoments(provider)
                .addRecurrence(provider)
                .build();
        assertTrue(filon.kernel(NAME).givesWay());
        assertTrue(filon.loadFailures().get(0).contains("which is not loaded"));
        filon.integrate(x -> 1, filon.kernel(NAME), 500, 0, 1);
        assertEquals(0, provider.calls().get());
    }

    @Test
    void anyKernelMayGiveWayButTwoThatDoStillClash() {
        Filon filon =
                Filon.builder().addKernel(new Sine("cos", "another", true)).build();
        assertEquals("cos(omega x)", filon.kernel("cos").formula());
        assertThrows(
                IllegalStateException.class,
                () -> Filon.builder().addKernel(new Sine(NAME, "another", true)).build());
    }
}
