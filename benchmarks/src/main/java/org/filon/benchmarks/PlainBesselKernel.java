package org.filon.benchmarks;

import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.special.Bessel;

/** J₀(ωx) with the least that a plugin can give: its values, and its equation ω²x h + h′ + x h″ = 0. */
final class PlainBesselKernel implements OscillatoryKernel {
    private static final Bessel ORDER_ZERO = Bessel.ofOrder(0);

    @Override
    public String name() {
        return "plain-bessel";
    }

    @Override
    public String formula() {
        return "J0(omega x)";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return omega -> Wave.of(
                Ode.of(Polynomial.real(0, omega * omega), Polynomial.real(1), Polynomial.real(0, 1)),
                x -> values(omega, x),
                SpecialPoint.singular(0));
    }

    private static Complex[] values(double omega, double x) {
        Bessel.Values hankel = ORDER_ZERO.at(omega * x, 0);
        return new Complex[] {
            Complex.real(hankel.value().re()),
            Complex.real(omega * hankel.derivative().re())
        };
    }
}
