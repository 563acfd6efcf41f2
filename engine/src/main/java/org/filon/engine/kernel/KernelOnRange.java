package org.filon.engine.kernel;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Arguments;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.api.WeightedSinusoid;
import org.filon.engine.kernel.wiring.WiredKernel;
import org.filon.engine.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A kernel that is set up for one range.
 *
 * @param name what a message calls it
 */
public record KernelOnRange(String name, WaveFamily waves, Interval range, Providers providers) {
    /** A family that the engine has derived from plugins' families. */
    public interface DerivedFamily extends WaveFamily {}

    /** Sets a named kernel up. Throws {@link Refusal} if it refuses the range or the arguments. */
    public static KernelOnRange of(WiredKernel wired, Arguments given, Interval range) {
        OscillatoryKernel kernel = wired.kernel();
        Arguments arguments = watched(given, kernel.parameters());
        WaveFamily waves = Refusal.from(() -> kernel.waves(arguments, range));
        return new KernelOnRange(
                kernel.name(),
                CheckedWave.returned(waves, kernel.name(), "OscillatoryKernel.waves"),
                range,
                new Providers(
                        wired.recurrence(), wired.initialMoments(), arguments, range, DoubleUnaryOperator.identity()));
    }

    private static Arguments watched(Arguments given, List<Parameter> parameters) {
        Arguments arguments = given;
        for (Parameter parameter : parameters) {
            if (parameter.kind() == Parameter.Kind.FUNCTION && given.has(parameter.name())) {
                arguments = arguments.with(parameter.name(), Refusal.ofUser(given.function(parameter.name())));
            }
        }
        return arguments;
    }

    /** Throws {@link Refusal} for a frequency that no kernel takes. */
    public static void requireFrequency(double omega) {
        if (!Double.isFinite(omega)) {
            throw new Refusal("omega must be finite, not " + omega);
        }
    }

    /** Returns the same kernel, to be integrated over a part of its range. */
    public KernelOnRange over(Interval part) {
        return new KernelOnRange(name, waves, part, providers);
    }

    /** Returns the wave at one frequency. Throws {@link Refusal} if the kernel refuses that. */
    public CheckedWave at(double omega) {
        requireFrequency(omega);
        // The engine's own families call users' functions, and refuse with the right type already.
        Wave wave = waves instanceof DerivedFamily ? waves.at(omega) : Refusal.from(() -> waves.at(omega));
        return new CheckedWave(name, CheckedWave.returned(wave, name, "WaveFamily.at"), range);
    }

    /** Returns A, B and k if the waves are A cos kωx + B sin kωx and no provider has claimed them, and null otherwise. */
    public @Nullable Harmonic sinusoids() {
        return providers.isEmpty()
                ? CheckedWave.returned(waves.asSinusoid(), name, "WaveFamily.asSinusoid")
                        .orElse(null)
                : null;
    }

    /** Returns the {@link #sinusoids} only if k = 1. */
    public @Nullable Harmonic plainSinusoids() {
        Harmonic form = sinusoids();
        return form != null && form.rate() == 1 && form.rateLow() == 0 ? form : null;
    }

    /** Returns what the waves declare as {@link WaveFamily#asWeightedSinusoids}. */
    public List<WeightedSinusoid> weightedSinusoids() {
        return CheckedWave.returned(waves.asWeightedSinusoids(), name, "WaveFamily.asWeightedSinusoids");
    }

    /** Returns what they declare as {@link WaveFamily#frequencyScaling}. */
    public Optional<Scaling> scaling() {
        return CheckedWave.returned(waves.frequencyScaling(), name, "WaveFamily.frequencyScaling");
    }

    /** Returns what they declare as {@link WaveFamily#phasesAt}, unless a phase is not finite. */
    public Optional<Phases> phasesAt(double x, int sign) {
        return CheckedWave.returned(waves.phasesAt(x, sign), name, "WaveFamily.phasesAt")
                .filter(phases -> phases.coefficients().stream().allMatch(Double::isFinite));
    }
}
