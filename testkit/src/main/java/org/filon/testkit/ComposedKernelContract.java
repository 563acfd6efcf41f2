package org.filon.testkit;

import java.util.List;
import java.util.stream.Stream;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The tests of {@link KernelContract} that need only a kernel's values, for one that is composed from others:
 *
 * <pre>{@code
 * class PairTest extends ComposedKernelContract {
 *     protected Kernel kernel(Filon filon) { return filon.kernel("airy").times(filon.kernel("bessel-j")); }
 *     protected List<Sample> samples() { return List.of(Sample.on(0, 1), Sample.on(0.5, 2)); }
 * }
 * }</pre>
 *
 * <p>The reference is a brute-force sum of {@link Kernel#value}.
 */
public abstract class ComposedKernelContract {
    /** For subclasses. */
    protected ComposedKernelContract() {}

    /** {@return the kernel under test, composed from those of this Filon} */
    protected abstract Kernel kernel(Filon filon);

    /** {@return a few ranges and arguments} */
    protected abstract List<Sample> samples();

    /** {@return where the factors come from; by default the module path and the class path} */
    protected Filon filon() {
        return Filon.load();
    }

    /** {@return the points at which h is not smooth, which brute force must be told; none by default} */
    protected List<Double> singularPoints() {
        return List.of();
    }

    /** {@return tests that the moments match brute force, in each polynomial basis} */
    @TestFactory
    public final Stream<DynamicTest> momentsMatchBruteForce() {
        return Subject.forEach(samples(), this::subject, AccuracyCheck::moments);
    }

    /** {@return tests that integrals succeed, with estimates that cover their true errors} */
    @TestFactory
    public final Stream<DynamicTest> errorEstimatesAreHonest() {
        return Subject.forEach(samples(), this::subject, AccuracyCheck::integrals);
    }

    private Subject subject(Sample sample) {
        Filon filon = filon();
        return Subject.composed(filon, kernel(filon), singularPoints(), sample);
    }
}
