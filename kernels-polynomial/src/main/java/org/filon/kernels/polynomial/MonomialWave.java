package org.filon.kernels.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;

/** The wave exp(ikxʳ) for r ≥ 2, where k = rate + rateLow is a double-double. */
record MonomialWave(int power, double rate, double rateLow) implements Wave {
    private static final List<SpecialPoint> ORIGIN = List.of(SpecialPoint.stationary(0));

    /** exp(ikxʳ). */
    Complex turn(double x) {
        double high = x;
        double low = 0;
        for (int k = 1; k < power; k++) {
            double product = high * x;
            low = Fma.plain(low, x, Fma.productError(high, x));
            high = product;
        }
        return Phase.ofProduct(rate, rateLow, high, low);
    }

    /** kxʳ, rounded. */
    double phase(double x) {
        double phase = rate;
        for (int k = 0; k < power; k++) {
            phase *= x;
        }
        return phase;
    }

    @Override
    public Complex[] values(double x) {
        return new Complex[] {turn(x)};
    }

    /** h′ − ikr xʳ⁻¹ h = 0. */
    @Override
    public Optional<Ode> ode() {
        Complex[] slope = new Complex[power];
        Arrays.fill(slope, Complex.ZERO);
        slope[power - 1] = Complex.imaginary(-power * rate);
        return Optional.of(Ode.of(Polynomial.of(slope), Polynomial.real(1)));
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return ORIGIN;
    }

    /** A square is exact in two doubles. Each further factor rounds the lower one. */
    @Override
    public double accuracy(double x) {
        double epsilon = Doubles.EPSILON;
        return Math.min(2, epsilon * (4 + (power - 2) * power * epsilon * Math.abs(phase(x))));
    }
}
