package org.filon.api;

/** Says which moments σₙ = ∫ φₙ h dx are wanted. The engine implements it, and later releases may add methods. */
public interface MomentRequest {
    /** {@return the values of the kernel's parameters} */
    Arguments arguments();

    /** {@return the frequency} */
    double omega();

    /** {@return the whole range of integration} */
    Interval range();

    /** {@return the function h, as the kernel made it} */
    Wave wave();

    /** {@return the interval that the moments are taken over; special points may lie inside, at an end or outside} */
    Interval panel();

    /** {@return the functions φₙ} */
    Basis basis();
}
