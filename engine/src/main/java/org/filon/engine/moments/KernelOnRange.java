package org.filon.engine.moments;

import org.filon.api.Arguments;
import org.filon.api.Harmonic;
import org.filon.api.InitialMomentProvider;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.WaveFamily;
import org.jspecify.annotations.Nullable;

/**
 * A kernel that is set up for one range, with the providers bound to its name.
 *
 * @param recurrence null where the rows are to be derived from the ODE
 * @param initialMoments null where there are no closed forms
 */
public record KernelOnRange(
        WaveFamily waves,
        Arguments arguments,
        Interval range,
        @Nullable MomentRecurrence recurrence,
        @Nullable InitialMomentProvider initialMoments) {
    /** Returns A and B if the waves are A cos ωx + B sin ωx and no provider has claimed them, and null otherwise. */
    public @Nullable Harmonic plainSinusoids() {
        Harmonic form = recurrence == null && initialMoments == null ? waves.asSinusoid().orElse(null) : null;
        return form != null && form.rate() == 1 && form.rateLow() == 0 ? form : null;
    }
}
