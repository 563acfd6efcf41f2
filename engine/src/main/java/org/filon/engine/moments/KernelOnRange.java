package org.filon.engine.moments;

import org.filon.api.Arguments;
import org.filon.api.InitialMomentProvider;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.WaveFamily;
import org.filon.special.Sinusoid;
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
    /** Returns the family if the waves are sinusoids that no provider has claimed, and null otherwise. */
    public Sinusoid.@Nullable Family plainSinusoids() {
        return waves instanceof Sinusoid.Family family && recurrence == null && initialMoments == null ? family : null;
    }
}
