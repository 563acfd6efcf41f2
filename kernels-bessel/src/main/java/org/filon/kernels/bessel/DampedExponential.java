package org.filon.kernels.bessel;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.Polynomial;
import org.filon.api.Wave;
import org.filon.special.Sinusoid;

/** h(x) = exp(ikx) for a complex k. A panel on which its modulus changes too much for an envelope is left to the ODE. */
record DampedExponential(Wavenumber k) implements Wave {
    private static final double EPSILON = Math.ulp(1.0);

    @Override
    public Complex[] values(double x) {
        return new Complex[] {k.wave(x)};
    }

    @Override
    public Optional<Ode> ode() {
        return Optional.of(Ode.of(Polynomial.of(k.value().times(Complex.imaginary(-1))), Polynomial.real(1)));
    }

    @Override
    public double accuracy(double x) {
        return 4 * EPSILON;
    }

    @Override
    public List<Piece> handOver(Interval panel) {
        List<Piece> underflowed = Envelopes.underflowed(x -> Complex.real(k.modulus(DD.of(x))), panel);
        double variation = Math.abs(k.im().hi()) * (panel.to() - panel.from());
        if (!underflowed.isEmpty() || variation > Envelopes.VARIATION) {
            return underflowed;
        }
        return List.of(Piece.of(Sinusoid.exponential(k.re(), 0), panel)
                .withFactor(offset -> Complex.real(k.modulus(DD.ofSum(panel.from(), offset))))
                .withAccuracy(EPSILON * (2 + variation)));
    }
}
