package org.filon.engine.moments;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.Providers;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.Bessel;
import org.filon.special.numerics.basis.PolynomialBasis;

/** Small waves that have only an ODE and values, and a Gauss rule to hold their moments against. */
public final class Waves {
    private static final GaussIntegrator GAUSS = new GaussIntegratorFactory().legendre(20);

    private Waves() {}

    public static MomentSource source(Wave wave, Interval range) {
        return new MomentSource(new KernelOnRange("specimen", omega -> wave, range, Providers.none(range)), 1);
    }

    static MomentVector moments(Wave wave, double from, double to, int count) {
        Interval panel = new Interval(from, to);
        return source(wave, panel).moments(panel, PolynomialBasis.CHEBYSHEV, count, GrowthLimit.EVERY_MOMENT);
    }

    static Complex[] real(double... values) {
        return Arrays.stream(values).mapToObj(Complex::real).toArray(Complex[]::new);
    }

    /** The equation whose real coefficients a₀, a₁, … are these polynomials. */
    static Ode ode(double[]... coefficients) {
        return Ode.of(Arrays.stream(coefficients).map(Polynomial::real).toArray(Polynomial[]::new));
    }

    static double[] p(double... coefficients) {
        return coefficients;
    }

    /** exp(iωx²). */
    public static Wave chirp(double omega) {
        return Wave.of(
                Ode.of(Polynomial.of(Complex.ZERO, Complex.imaginary(-2 * omega)), Polynomial.real(1)),
                x -> new Complex[] {Complex.polar(1, omega * x * x)},
                SpecialPoint.stationary(0));
    }

    /** J(ωx) of an order ν. */
    public static Wave bessel(double nu, double omega) {
        Bessel bessel = Bessel.ofOrder(nu);
        return Wave.of(
                ode(p(-nu * nu, 0, omega * omega), p(0, 1), p(0, 0, 1)),
                x -> {
                    Bessel.Values at = bessel.at(omega * x, 0);
                    return real(at.value().re(), omega * at.derivative().re());
                },
                SpecialPoint.singular(0));
    }

    /** exp(iωx)/x, with its pole. */
    static Wave pole(double omega) {
        return Wave.of(
                Ode.of(Polynomial.of(Complex.ONE, Complex.imaginary(-omega)), Polynomial.real(0, 1)),
                x -> new Complex[] {Complex.polar(1 / x, omega * x)},
                SpecialPoint.pole(0));
    }

    /** exp(iω cos x). */
    public static Wave periodic(double omega) {
        return Wave.of(Ode.periodic(Polynomial.real(-omega / 2, 0, omega / 2), Polynomial.real(0, 1)), x ->
                new Complex[] {Complex.polar(1, omega * Math.cos(x))});
    }

    /** xᵖ exp(c/x), which has an irregular singular point. */
    static Wave irregular(double power, Complex c) {
        return Wave.of(
                Ode.of(Polynomial.of(c, Complex.real(-power)), Polynomial.real(0, 0, 1)),
                x -> new Complex[] {c.times(1 / x).exp().times(Math.pow(x, power))},
                SpecialPoint.singular(0));
    }

    /** ∫ g over an interval, by 20 Gauss points on each of some equal parts. */
    public static Complex gauss(DoubleFunction<Complex> g, double from, double to, int parts) {
        Complex sum = Complex.ZERO;
        double half = (to - from) / (2 * parts);
        for (int part = 0; part < parts; part++) {
            for (int j = 0; j < GAUSS.getNumberOfPoints(); j++) {
                sum = sum.plus(g.apply(from + half * (2 * part + 1 + GAUSS.getPoint(j)))
                        .times(half * GAUSS.getWeight(j)));
            }
        }
        return sum;
    }

    static double chebyshev(int n, double x, double from, double to) {
        return Math.cos(n * Math.acos(Math.max(-1, Math.min(1, (2 * x - from - to) / (to - from)))));
    }

    /** Asserts that a moment's error covers its distance from a reference, and is itself below a limit. */
    static void assertCovers(
            Complex expected, double ofReference, MomentVector moments, int n, double limit, String what) {
        double distance = moments.get(n).minus(expected).abs();
        String message =
                what + ": moment " + n + " is " + moments.get(n) + " ± " + moments.error()[n] + ", not " + expected;
        assertTrue(distance <= moments.error()[n] + ofReference && moments.error()[n] <= limit, message);
    }
}
