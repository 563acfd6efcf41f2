package org.filon.api;

import java.util.Optional;

/**
 * A kernel's own recurrence for its moments. Without one the engine derives it from the ODE. The engine decides how to
 * solve it stably. Register it as a service, as for {@link OscillatoryKernel}.
 */
public interface MomentRecurrence {
    /** {@return the name of the kernel that it serves} */
    String kernel();

    /**
     * Gives the rows for one panel.
     *
     * @param request the wave, the panel and the basis
     * @return the rows, or empty to have them derived from the ODE
     */
    Optional<Recurrence> recurrence(MomentRequest request);
}
