package org.filon.engine.kernel.wiring;

import org.filon.api.InitialMomentProvider;
import org.filon.api.MomentRecurrence;
import org.filon.api.OscillatoryKernel;
import org.jspecify.annotations.Nullable;

/**
 * A kernel with the providers that are bound to its name.
 *
 * @param origin the jar or folder that the kernel came from
 * @param recurrence null where the engine is to derive it from the ODE
 * @param initialMoments null where the engine is to compute them from the ODE and the point values
 */
public record WiredKernel(
        OscillatoryKernel kernel,
        String origin,
        @Nullable MomentRecurrence recurrence,
        @Nullable InitialMomentProvider initialMoments) {}
