package org.filon.api;

/** The functions φₙ in which an amplitude is interpolated. Later releases may add to them. */
public enum Basis {
    /** Tₙ(t), with t running from −1 to 1 across the panel; interpolation at Clenshaw–Curtis points. */
    CHEBYSHEV,
    /** Pₙ(t), with Pₙ(1) = 1; interpolation at Gauss points. */
    LEGENDRE,
    /** exp(inx) for n of either sign, over one period 2π of a kernel whose ODE is {@link Ode#periodic periodic}. */
    FOURIER
}
