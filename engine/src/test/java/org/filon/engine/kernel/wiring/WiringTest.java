package org.filon.engine.kernel.wiring;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.name.Names;
import com.google.inject.util.Providers;
import java.util.List;
import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.MomentRequest;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.Recurrence;
import org.filon.api.WaveFamily;
import org.filon.engine.Filon;
import org.filon.special.Sinusoid;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class WiringTest {
    private record Named(String name, List<Parameter> parameters) implements OscillatoryKernel {
        Named(String name, Parameter... parameters) {
            this(name, List.of(parameters));
        }

        @Override
        public String formula() {
            return "exp(i omega x)";
        }

        @Override
        public WaveFamily waves(Arguments arguments, Interval range) {
            return Sinusoid.Family.EXPONENTIAL;
        }
    }

    private record Serving(String kernel) implements MomentRecurrence, InitialMomentProvider {
        @Override
        public Optional<Recurrence> recurrence(MomentRequest request) {
            return Optional.empty();
        }

        @Override
        public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
            return Optional.empty();
        }
    }

    private final Catalogue catalogue = new Catalogue();
    private final Serving own = new Serving("one");

    @BeforeEach
    void fillCatalogue() {
        catalogue.add(Service.KERNEL.admit(new Named("one"), "one.jar"));
        catalogue.add(Service.KERNEL.admit(new Named("two"), "two.jar"));
        catalogue.add(Service.RECURRENCE.admit(own, "one.jar"));
        catalogue.add(Service.INITIAL_MOMENTS.admit(own, "one.jar"));
    }

    @Test
    void providersGoToTheirKernelAndTheRestGetTheDefaults() {
        assertEquals(
                List.of(
                        new WiredKernel(new Named("one"), "one.jar", own, own),
                        new WiredKernel(new Named("two"), "two.jar", null, null)),
                wire());
    }

    @Test
    void aHostReplacesAndAddsProviders() {
        Serving replacement = new Serving("one");
        Serving addition = new Serving("two");
        List<WiredKernel> wired = wire(
                binding(InitialMomentProvider.class, "one", replacement),
                binding(MomentRecurrence.class, "two", addition));
        assertSame(replacement, wired.get(0).initialMoments());
        assertSame(own, wired.get(0).recurrence());
        assertSame(addition, wired.get(1).recurrence());
    }

    @Test
    void aHostAddsAndHidesKernelsAndSwitchesProvidersOff() {
        List<WiredKernel> wired = wire(
                binding(OscillatoryKernel.class, "three", new Named("three")),
                binding(OscillatoryKernel.class, "two", null),
                binding(MomentRecurrence.class, "one", null));
        assertEquals(
                List.of("one", "three"),
                wired.stream().map(each -> each.kernel().name()).toList());
        assertNull(wired.get(0).recurrence());
    }

    @Test
    void aProviderWithoutItsKernelIsReported() {
        catalogue.add(Service.RECURRENCE.admit(new Serving("won"), "typo.jar"));
        assertEquals(2, wire().size());
        assertTrue(catalogue.failures().get(0).matches("typo.jar: .* 'won', which is not loaded"));
    }

    @Test
    void twoProvidersForOneKernelNameBothJars() {
        assertRefused(
                IllegalStateException.class,
                ".*one.jar.*faster.jar.*",
                () -> catalogue.add(Service.INITIAL_MOMENTS.admit(new Serving("one"), "faster.jar")));
    }

    @Test
    void aHostsMistakesAreRefused() {
        assertRefused(
                IllegalStateException.class,
                ".*as 'two'.*is 'one'",
                () -> wire(binding(MomentRecurrence.class, "two", own)));
        assertRefused(
                IllegalStateException.class,
                ".*with no name.*",
                () -> wire(binder -> binder.bind(MomentRecurrence.class).toInstance(own)));
        assertRefused(
                IllegalStateException.class,
                "(?s).*at fault.*no database.*",
                () -> wire(binder -> binder.addError("no database")));
    }

    @Test
    void invalidDeclarationsAreRefusedWhenAddedByHand() {
        Parameter nu = Parameter.real("nu", "the order");
        assertInvalid(new Named("Airy"), ".*not a kernel name.*");
        assertInvalid(new Named("k", nu, nu), ".*nu is declared twice");
        assertInvalid(new Named("k", Parameter.real("a=b", "")), ".*not one word");
        assertInvalid(new Named("k", nu.above(0).withDefault(0)), "nu must be .*");
    }

    private List<WiredKernel> wire(com.google.inject.Module... overrides) {
        return Wiring.wire(catalogue, List.of(overrides));
    }

    private static <T> com.google.inject.Module binding(Class<T> type, String name, T instance) {
        return binder -> binder.bind(type).annotatedWith(Names.named(name)).toProvider(Providers.of(instance));
    }

    private static void assertInvalid(OscillatoryKernel kernel, String pattern) {
        assertRefused(
                IllegalArgumentException.class, pattern, () -> Filon.builder().addKernel(kernel));
    }

    private static void assertRefused(Class<? extends Exception> type, String pattern, Executable call) {
        String message = assertThrows(type, call).getMessage();
        assertTrue(message.matches(pattern), message);
    }
}
