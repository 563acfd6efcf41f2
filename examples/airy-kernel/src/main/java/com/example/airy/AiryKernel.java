package com.example.airy;

import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;

/** The kernel h(x) = Ai(−ωx), which satisfies ω³x h + h″ = 0 and has a turning point at 0. */
public final class AiryKernel implements OscillatoryKernel {
    @Override
    public String name() {
        return "airy";
    }

    @Override
    public String formula() {
        return "Ai(-omega x)";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return omega -> Wave.of(ode(omega), x -> values(omega, x), SpecialPoint.stationary(0));
    }

    /** The coefficients of h, h′ and h″, each with its lowest power of x first. */
    private static Ode ode(double omega) {
        return Ode.of(Polynomial.real(0, omega * omega * omega), Polynomial.real(0), Polynomial.real(1));
    }

    /** h(x) and h′(x). */
    private static Complex[] values(double omega, double x) {
        Airy airy = Airy.at(-omega * x);
        return new Complex[] {Complex.real(airy.value()), Complex.real(-omega * airy.slope())};
    }
}
