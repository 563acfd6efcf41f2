package org.filon.testkit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.Ode;
import org.filon.api.OscillatoryKernel;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.engine.Filon;
import org.filon.engine.FilonBuilder;
import org.filon.engine.Kernel;
import org.junit.jupiter.api.DynamicTest;

/** A kernel, its providers and one sample: what each check is given. */
final class Subject {
    /** The optional parts of a kernel, each of which can be switched off. */
    enum Part {
        RECURRENCE("the MomentRecurrence's rows"),
        INITIAL_MOMENTS("the InitialMomentProvider's values or error bounds"),
        HAND_OVER("the pieces of handOver(): their intervals, factors, providers or accuracy; or asSinusoid()");

        final String advice;

        Part(String advice) {
            this.advice = advice;
        }
    }

    /** The engine with some of the kernel's parts, and a count of the calls into its waves. */
    record Setup(Filon filon, Kernel kernel, Probe probe) {}

    /** No oscillation, little, a few waves in each direction, and enough for asymptotic formulas to take over. */
    static final double[] MODERATE = {0, 0.7, 37, -37, 997};

    /** How much of each infinite side of a range is within reach of brute force. */
    static final double WINDOW = 8;

    private final String name;
    private final Function<Set<Part>, Setup> setups;
    private final boolean composed;
    private final Sample sample;
    private final WaveFamily family;

    Subject(
            OscillatoryKernel kernel,
            Optional<MomentRecurrence> recurrence,
            Optional<InitialMomentProvider> initialMoments,
            Sample sample) {
        name = kernel.name();
        this.sample = sample;
        composed = false;
        setups = parts -> {
            Probe probe = new Probe(parts.contains(Part.HAND_OVER));
            FilonBuilder builder = Filon.builder().withoutDiscovery().addKernel(probe.watch(kernel));
            if (parts.contains(Part.RECURRENCE)) {
                recurrence.map(probe::watch).ifPresent(builder::addRecurrence);
            }
            if (parts.contains(Part.INITIAL_MOMENTS)) {
                initialMoments.map(probe::watch).ifPresent(builder::addInitialMoments);
            }
            Filon filon = builder.build();
            return new Setup(filon, sample.applyTo(filon.kernel(kernel.name())), probe);
        };
        try {
            family = kernel.waves(setup(EnumSet.noneOf(Part.class)).kernel().arguments(), sample.range());
        } catch (IllegalArgumentException refused) {
            throw new AssertionError(
                    this + " is refused: " + refused.getMessage() + ". Mend the sample or the declaration.", refused);
        }
    }

    private Subject(Setup setup, List<SpecialPoint> singular, Sample sample) {
        name = setup.kernel().name();
        this.sample = sample;
        composed = true;
        setups = parts -> setup;
        family = omega -> {
            Wave wave = new KernelValues(setup.kernel(), omega, singular);
            // This throws for a frequency that a factor refuses.
            wave.values(range().middle());
            return wave;
        };
    }

    /** Makes the subject of a composed kernel, which is known by its values alone. */
    static Subject composed(Filon filon, Kernel kernel, List<Double> singular, Sample sample) {
        Setup setup = new Setup(filon, sample.applyTo(kernel), new Probe(true));
        return new Subject(setup, singular.stream().map(SpecialPoint::singular).toList(), sample);
    }

    private record KernelValues(Kernel kernel, double omega, List<SpecialPoint> specialPoints) implements Wave {
        @Override
        public Complex[] values(double x) {
            return new Complex[] {kernel.value(omega, x)};
        }

        @Override
        public Optional<Ode> ode() {
            return Optional.empty();
        }

        /** Some hundred ulps, for several factors of high order. */
        @Override
        public double accuracy(double x) {
            return 5e-14;
        }
    }

    /** Makes one test of a check for each sample. */
    static Stream<DynamicTest> forEach(
            List<Sample> samples, Function<Sample, Subject> subject, Consumer<Subject> check) {
        if (samples.isEmpty()) {
            throw new AssertionError("samples() is empty. Return at least one, such as Sample.on(0, 1).");
        }
        return samples.stream()
                .map(sample -> DynamicTest.dynamicTest(sample.toString(), () -> check.accept(subject.apply(sample))));
    }

    /** Whether the kernel is composed, so that it has no parts of its own to blame. */
    boolean isComposed() {
        return composed;
    }

    /** The range of the sample, which may be infinite. */
    Interval wholeRange() {
        return sample.range();
    }

    /** The range, with each infinite side cut to a {@link #WINDOW} from the other end, or from zero. */
    Interval range() {
        double from = sample.range().from();
        double to = sample.range().to();
        return new Interval(
                Double.isFinite(from) ? from : (Double.isFinite(to) ? to : 0) - WINDOW,
                Double.isFinite(to) ? to : (Double.isFinite(from) ? from : 0) + WINDOW);
    }

    List<Basis> bases() {
        return isPeriodic() ? List.of(Basis.FOURIER) : List.of(Basis.CHEBYSHEV, Basis.LEGENDRE);
    }

    WaveFamily family() {
        return family;
    }

    Wave wave(double omega) {
        return family.at(omega);
    }

    /** The frequencies within reach of brute force that the kernel accepts. There is at least one. */
    List<Double> moderateFrequencies() {
        List<Double> accepted = accepted(MODERATE);
        if (accepted.isEmpty()) {
            throw new AssertionError(this + " refuses every frequency from 0 to 997. Accept some in WaveFamily.at.");
        }
        return accepted;
    }

    /** Those of three frequencies, evenly spaced in log ω up to the highest, that the kernel accepts. */
    List<Double> highFrequencies() {
        double step = Math.cbrt(sample.highestFrequency());
        // Odd numbers, since a round one may multiply x without rounding and hide a careless phase.
        return accepted(odd(step), odd(step * step), odd(sample.highestFrequency()));
    }

    Optional<Ode> ode() {
        List<Double> frequencies = moderateFrequencies();
        return wave(frequencies.get(frequencies.size() - 1)).ode();
    }

    /** Whether the Fourier basis serves this sample. */
    boolean isPeriodic() {
        return ode().filter(Ode::isPeriodic).isPresent() && Math.abs(range().halfWidth() - Math.PI) < 1e-12;
    }

    Setup complete() {
        return setup(EnumSet.allOf(Part.class));
    }

    Setup setup(Set<Part> parts) {
        return setups.apply(parts);
    }

    AssertionError failure(double omega, String fault) {
        return new AssertionError(this + " at omega = " + omega + ": " + fault);
    }

    static String brief(double number) {
        return String.format(Locale.ROOT, "%.2g", number);
    }

    @Override
    public String toString() {
        return name + " on " + sample;
    }

    private static double odd(double omega) {
        return 2 * Math.rint(omega / 2) - 3;
    }

    private List<Double> accepted(double... omegas) {
        List<Double> accepted = new ArrayList<>();
        for (double omega : omegas) {
            if (accepts(omega)) {
                accepted.add(omega);
            }
        }
        return accepted;
    }

    boolean accepts(double omega) {
        try {
            family.at(omega);
            return true;
        } catch (IllegalArgumentException outsideTheDomain) {
            return false;
        }
    }
}
