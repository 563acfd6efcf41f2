package org.filon.testkit;

import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.filon.api.InitialMomentProvider;
import org.filon.api.MomentRecurrence;
import org.filon.api.OscillatoryKernel;
import org.filon.testkit.Subject.Part;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * The tests that every kernel should pass. Extend it in the kernel's own project:
 *
 * <pre>{@code
 * class AiryKernelTest extends KernelContract {
 *     protected OscillatoryKernel kernel() { return new AiryKernel(); }
 *     protected List<Sample> samples() { return List.of(Sample.on(-1, 1), Sample.on(0.5, 2)); }
 * }
 * }</pre>
 *
 * <p>Each failure says what to mend. Start with those of the ODE and the special points, since the rest follow from
 * them. The reference is a brute-force sum of the wave's own values, so one fault passes unseen: values that are a
 * solution of the ODE, but not the one that was meant. Test a few of them against a table.
 *
 * <p>A later release may add tests and sharpen these, but adds no abstract method. The messages are for people, and may
 * change.
 */
public abstract class KernelContract {
    /** For subclasses. */
    protected KernelContract() {}

    /** {@return the kernel under test} */
    protected abstract OscillatoryKernel kernel();

    /** {@return a few ranges and arguments, which put each special point inside, at an end and outside} */
    protected abstract List<Sample> samples();

    /** {@return the kernel's own recurrence; by default the one that is registered for its name, if any} */
    protected Optional<MomentRecurrence> recurrence() {
        return registered(MomentRecurrence.class, MomentRecurrence::kernel);
    }

    /** {@return the kernel's closed forms; by default those that are registered for its name, if any} */
    protected Optional<InitialMomentProvider> initialMoments() {
        return registered(InitialMomentProvider.class, InitialMomentProvider::kernel);
    }

    /** Tests that the kernel and its providers are valid, and are found on both the module path and the class path. */
    @Test
    public final void isRegisteredForBothPaths() {
        RegistrationCheck.run(kernel());
    }

    /** {@return tests that the values and their derivatives satisfy the ODE, to the accuracy that the wave states} */
    @TestFactory
    public final Stream<DynamicTest> odeAnnihilatesTheValues() {
        return forEachSample(EquationCheck::run);
    }

    /** {@return tests that each singular or stationary point of the ODE within the range is declared} */
    @TestFactory
    public final Stream<DynamicTest> specialPointsAreDeclared() {
        return forEachSample(SpecialPointCheck::run);
    }

    /** {@return tests that whatever the waves declare of their dependence on ω agrees with their values} */
    @TestFactory
    public final Stream<DynamicTest> declaredStructureMatchesTheValues() {
        return forEachSample(DeclarationCheck::run);
    }

    /** {@return tests that the moments match brute force, in each basis} */
    @TestFactory
    public final Stream<DynamicTest> momentsMatchBruteForce() {
        return forEachSample(AccuracyCheck::moments);
    }

    /** {@return tests that integrals succeed, with estimates that cover their true errors} */
    @TestFactory
    public final Stream<DynamicTest> errorEstimatesAreHonest() {
        return forEachSample(AccuracyCheck::integrals);
    }

    /** {@return tests that the ODE and the values alone, without providers or hand-over, give the same results} */
    @TestFactory
    public final Stream<DynamicTest> engineDefaultsGiveTheSameResults() {
        return forEachSample(AccuracyCheck::defaults);
    }

    /** {@return tests that the number of calls into the wave grows no faster than log ω} */
    @TestFactory
    public final Stream<DynamicTest> costIsFlatInOmega() {
        return forEachSample(CostCheck::run);
    }

    /** Tests that each provider is called, and answers, on at least one sample. */
    @Test
    public final void providersAreCalled() {
        List<Subject> subjects = samples().stream().map(this::subject).toList();
        recurrence().ifPresent(rows -> ProviderCheck.run(subjects, Part.RECURRENCE, "MomentRecurrence"));
        initialMoments()
                .ifPresent(starts -> ProviderCheck.run(subjects, Part.INITIAL_MOMENTS, "InitialMomentProvider"));
    }

    private Stream<DynamicTest> forEachSample(Consumer<Subject> check) {
        return Subject.forEach(samples(), this::subject, check);
    }

    private Subject subject(Sample sample) {
        return new Subject(kernel(), recurrence(), initialMoments(), sample);
    }

    private <T> Optional<T> registered(Class<T> service, Function<T, String> served) {
        OscillatoryKernel kernel = kernel();
        return ServiceLoader.load(service, kernel.getClass().getClassLoader()).stream()
                .map(ServiceLoader.Provider::get)
                .filter(provider -> kernel.name().equals(served.apply(provider)))
                .findFirst();
    }
}
