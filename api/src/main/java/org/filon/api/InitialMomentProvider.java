package org.filon.api;

import java.util.Optional;

/**
 * Closed forms for the few moments that start a kernel's recurrence. Without them the engine sums series of
 * the ODE, which takes several times as long, or splits the panel, at a cost that grows like log ω. Register it as a
 * service, as for {@link OscillatoryKernel}.
 */
public interface InitialMomentProvider {
    /** {@return the name of the kernel that it serves} */
    String kernel();

    /**
     * Computes the first moments. It may decline any request, such as one outside the range of an asymptotic series:
     * the engine needs no help on a panel that holds few oscillations.
     *
     * @param request the wave, the panel and the basis
     * @param count how many are needed
     * @return at least that many moments, or empty to leave the panel to the engine
     */
    Optional<InitialMoments> initialMoments(MomentRequest request, int count);
}
