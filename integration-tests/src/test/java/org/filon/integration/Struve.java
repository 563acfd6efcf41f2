package org.filon.integration;

import java.util.Arrays;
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

/**
 * Struve's H₀(ωx) for x &gt; 0, as a plugin that declares nothing. It is Y₀ plus about 2/(πωx), and that part sinks into the
 * rounding of the waves. Differentiating DLMF 11.2.7 gives x h‴ + 2h″ + ω²x h′ + ω²h = 0.
 */
final class Struve implements OscillatoryKernel {
    /** From here on, twenty terms of the asymptotic series reach rounding. */
    private static final double FAR = 40;

    /** The terms of the series in Bessel functions are below rounding from this order on. */
    private static final int LAST_ORDER = 91;

    @Override
    public String name() {
        return "struve";
    }

    @Override
    public String formula() {
        return "H_0(omega x)";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return omega -> {
            double square = omega * omega;
            Ode ode = Ode.of(
                    Polynomial.real(square), Polynomial.real(0, square), Polynomial.real(2), Polynomial.real(0, 1));
            return Wave.of(ode, x -> values(omega, x), SpecialPoint.singular(0));
        };
    }

    private static Complex[] values(double omega, double x) {
        double z = omega * x;
        double[] h = z < FAR ? near(z) : far(z, Math.fma(omega, x, -z));
        double second = (2 / Math.PI - h[1]) / z - h[0];
        return Arrays.stream(new double[] {h[0], omega * h[1], omega * omega * second})
                .mapToObj(Complex::real)
                .toArray(Complex[]::new);
    }

    /** H₀ = (4/π) Σ Jₙ/n over odd n (DLMF 11.4.21), and its derivative. */
    private static double[] near(double z) {
        double[] h = new double[2];
        for (int n = LAST_ORDER; n > 0; n -= 2) {
            Bessel.Values j = Bessel.ofOrder(n).at(z, 0);
            h[0] += 4 / Math.PI / n * j.value().re();
            h[1] += 4 / Math.PI / n * j.derivative().re();
        }
        return h;
    }

    /** H₀ − Y₀ ∼ (2/π) Σ (−1)ᵏ (2k − 1)!!² / z^(2k+1) (DLMF 11.6.1), and its derivative. */
    private static double[] far(double z, double low) {
        Bessel.Values hankel = Bessel.ofOrder(0).at(z, low);
        double[] h = {hankel.value().im(), hankel.derivative().im()};
        double term = 2 / (Math.PI * z);
        for (int power = 1; power < FAR; power += 2) {
            h[0] += term;
            h[1] -= power / z * term;
            term *= -Math.pow(power / z, 2);
        }
        return h;
    }
}
