package org.filon.kernels.polynomial;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;
import org.filon.special.numerics.Doubles;

/** The wave exp(iωg(x)) for a polynomial g. It hands every panel over, and its ODE serves long runs of moments. */
record PolynomialWave(PolynomialPhase phase, List<SpecialPoint> specialPoints, double omega) implements Wave {

    @Override
    public Complex[] values(double x) {
        DD g = phase.about(x).at(0);
        return new Complex[] {omega == 0 ? Complex.ONE : Phase.ofProduct(omega, 0, g.hi(), g.lo())};
    }

    @Override
    public Optional<Ode> ode() {
        return odeNear(0);
    }

    /** h′ − iωg′h = 0. */
    @Override
    public Optional<Ode> odeNear(double x) {
        Polynomial slope = omega == 0
                ? Polynomial.real(0)
                : Polynomial.real(phase.about(x).derivative().rounded());
        return Optional.of(Ode.of(slope.times(Complex.imaginary(-omega)), Polynomial.real(1))
                .about(x));
    }

    @Override
    public double accuracy(double x) {
        return Math.min(2, 4 * Doubles.EPSILON + (omega == 0 ? 0 : Math.abs(omega) * phase.error(x)));
    }

    @Override
    public List<Piece> handOver(Interval panel) {
        if (omega == 0) {
            return List.of(Piece.of(Sinusoid.exponential(0, 0), panel));
        }
        return Cover.of(phase, omega, panel, panel);
    }
}
