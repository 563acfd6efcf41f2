package org.filon.kernels.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.special.Phase;

/** The wave exp(iωg(x)) for a polynomial g. */
record PolynomialWave(Taylor phase, List<SpecialPoint> specialPoints, double omega) implements Wave {
    /** The waves of the polynomial with these coefficients, of which the last is not zero unless it is the only one. */
    static WaveFamily family(double[] coefficients) {
        Taylor phase = Taylor.of(coefficients);
        DerivativeRoots roots = new DerivativeRoots(phase, DerivativeRoots.radiusOfAll(phase));
        List<SpecialPoint> points = Arrays.stream(roots.slowPoints())
                .mapToObj(SpecialPoint::stationary)
                .toList();
        return omega -> new PolynomialWave(phase, points, omega);
    }

    @Override
    public Complex[] values(double x) {
        DD g = phase.at(x);
        return new Complex[] {Phase.ofProduct(omega, 0, g.hi(), g.lo())};
    }

    @Override
    public Optional<Ode> ode() {
        return odeNear(0);
    }

    /** h′ − iωg′h = 0. */
    @Override
    public Optional<Ode> odeNear(double x) {
        Polynomial slope = Polynomial.real(phase.shifted(DD.of(x)).derivative().rounded());
        return Optional.of(Ode.of(slope.times(Complex.imaginary(-omega)), Polynomial.real(1))
                .about(x));
    }

    @Override
    public double accuracy(double x) {
        double epsilon = Math.ulp(1.0);
        return Math.min(2, epsilon * (4 + 2 * phase.degree() * epsilon * Math.abs(omega) * phase.magnitude(x)));
    }
}
