package org.filon.kernels.bessel;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.special.Bessel;
import org.filon.special.numerics.Fma;

/** h(x) = A(ωx), for a solution A of Airy's equation A″(t) = t A(t). Its moments come from that equation. */
record AiryWave(Function<Complex, Bessel.Values> function, double omega) implements Wave {
    private static final double EPSILON = Math.ulp(1.0);

    /** Over the step δ that rounding took from t = ωx, the coefficient t of the equation counts as constant. */
    @Override
    public Complex[] values(double x) {
        double t = omega * x;
        Bessel.Values rounded = function.apply(Complex.real(t));
        double value = rounded.value().re();
        double slope = rounded.derivative().re();
        double step = Fma.productError(omega, x);
        double cos = 1;
        if (t < -1) {
            double rate = Math.sqrt(-t);
            cos = Math.cos(rate * step);
            step = Math.sin(rate * step) / rate;
        }
        return new Complex[] {
            Complex.real(cos * value + step * slope), Complex.real(omega * (cos * slope + step * value * t))
        };
    }

    /** h″ − ω³x h = 0, divided by a large ω so that the cube cannot overflow. */
    @Override
    public Optional<Ode> ode() {
        double scale = Math.scalb(1.0, -Math.max(0, Math.getExponent(omega)));
        return Optional.of(
                Ode.of(Polynomial.real(0, -scale * omega * omega * omega), Polynomial.real(0), Polynomial.real(scale)));
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return List.of(SpecialPoint.stationary(0));
    }

    /** The phase ⅔|t|^(3/2) is known to a few ulps of a double-double. */
    @Override
    public double accuracy(double x) {
        double t = Math.max(0, -omega * x);
        return Math.min(2, EPSILON * (22 + 4 * EPSILON * t * Math.sqrt(t)));
    }

    @Override
    public List<Piece> handOver(Interval panel) {
        return omega * panel.from() > 0 && omega * panel.to() > 0
                ? Envelopes.underflowed(x -> values(x)[0], panel)
                : List.of();
    }
}
