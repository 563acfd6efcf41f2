package org.filon.engine.moments;

import java.util.List;
import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.Harmonic;
import org.filon.api.InitialMomentProvider;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.WaveFamily;
import org.filon.api.WeightedSinusoid;
import org.filon.engine.recurrence.CheckedWave;
import org.filon.engine.wiring.WiredKernel;
import org.jspecify.annotations.Nullable;

/**
 * A kernel that is set up for one range, with the providers bound to its name.
 *
 * @param name what a message calls it
 * @param recurrence null where the rows are to be derived from the ODE
 * @param initialMoments null where there are no closed forms
 */
public record KernelOnRange(
        String name,
        WaveFamily waves,
        Arguments arguments,
        Interval range,
        @Nullable MomentRecurrence recurrence,
        @Nullable InitialMomentProvider initialMoments) {
    /** Sets a named kernel up. Throws {@link IllegalArgumentException} if it refuses the range or the arguments. */
    public static KernelOnRange of(WiredKernel wired, Arguments arguments, Interval range) {
        String name = wired.kernel().name();
        WaveFamily waves =
                CheckedWave.returned(wired.kernel().waves(arguments, range), name, "OscillatoryKernel.waves");
        return new KernelOnRange(name, waves, arguments, range, wired.recurrence(), wired.initialMoments());
    }

    /** Returns the same kernel, to be integrated over a part of its range. Its providers still see the whole. */
    public KernelOnRange over(Interval part) {
        MomentRecurrence rows = recurrence;
        InitialMomentProvider starts = initialMoments;
        return new KernelOnRange(
                name,
                waves,
                arguments,
                part,
                rows == null ? null : new WholeRange.Rows(rows, range),
                starts == null ? null : new WholeRange.Starts(starts, range));
    }

    /** Returns the wave at one frequency. Throws {@link IllegalArgumentException} if the kernel refuses that. */
    public CheckedWave at(double omega) {
        return new CheckedWave(name, CheckedWave.returned(waves.at(omega), name, "WaveFamily.at"), range);
    }

    /** Returns A, B and k if the waves are A cos kωx + B sin kωx and no provider has claimed them, and null otherwise. */
    public @Nullable Harmonic sinusoids() {
        return recurrence == null && initialMoments == null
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
