package org.filon.integration;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleFunction;
import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.engine.Filon;
import org.filon.engine.FilonBuilder;
import org.filon.special.Airy;
import org.filon.special.Bessel;
import org.filon.special.Phase;

/** Plugins that have only an ODE and values, of every order. Each is also some composition of the built-in kernels. */
final class PlainKernels {
    private static final List<Plain> ALL = List.of(
            new Plain("plain-chirp", "exp(i omega x^3)", PlainKernels::chirp),
            new Plain("plain-airy", "Ai(-omega x)", PlainKernels::airy),
            new Plain("plain-hankel", "H1_0(omega x)", PlainKernels::hankel),
            new Plain("plain-log", "log(x) exp(i omega x)", PlainKernels::log),
            new Plain("plain-square", "Ai(-omega x)^2", PlainKernels::square),
            new Plain("plain-double", "(1 + x) cos(omega x)", PlainKernels::doubleRoots),
            new Plain("plain-shifted", "sin(omega x), to twelve digits", PlainKernels::shifted),
            new Plain("plain-wrong", "cos(omega x), with the ODE of another", PlainKernels::wrong));

    static final Filon FILON = load();

    /** Counts the values of Ai, as a measure of work. */
    static final AtomicLong AIRY_VALUES = new AtomicLong();

    private PlainKernels() {}

    private record Plain(String name, String formula, DoubleFunction<Wave> wave) implements OscillatoryKernel {
        @Override
        public WaveFamily waves(Arguments arguments, Interval range) {
            return wave::apply;
        }
    }

    private static Filon load() {
        FilonBuilder builder = Filon.builder();
        ALL.forEach(builder::addKernel);
        return builder.build();
    }

    private static Complex[] real(double... values) {
        return Arrays.stream(values).mapToObj(Complex::real).toArray(Complex[]::new);
    }

    private static Wave chirp(double omega) {
        return Wave.of(
                Ode.of(Polynomial.real(0, 0, -3 * omega).times(Complex.I), Polynomial.real(1)),
                x -> new Complex[] {Complex.polar(1, omega * x * x * x)},
                SpecialPoint.stationary(0));
    }

    private static double[] ai(double omega, double x) {
        AIRY_VALUES.incrementAndGet();
        Bessel.Values values = Airy.ai(Complex.real(-omega * x));
        return new double[] {values.value().re(), -omega * values.derivative().re()};
    }

    /** The kernel of the Airy example. */
    private static Wave airy(double omega) {
        return Wave.of(
                Ode.of(Polynomial.real(0, omega * omega * omega), Polynomial.real(0), Polynomial.real(1)),
                x -> real(ai(omega, x)),
                SpecialPoint.stationary(0));
    }

    private static Wave hankel(double omega) {
        return Wave.of(
                Ode.of(Polynomial.real(0, omega * omega), Polynomial.real(1), Polynomial.real(0, 1)),
                x -> {
                    Bessel.Values values = Bessel.ofOrder(0).at(omega * x, 0);
                    return new Complex[] {values.value(), values.derivative().times(omega)};
                },
                SpecialPoint.singular(0));
    }

    /** (D − iω) x (D − iω) h = 0, whose characteristic roots coincide at infinity. */
    private static Wave log(double omega) {
        return Wave.of(
                Ode.of(
                        Polynomial.of(Complex.imaginary(-omega), Complex.real(-omega * omega)),
                        Polynomial.of(Complex.ONE, Complex.imaginary(-2 * omega)),
                        Polynomial.real(0, 1)),
                x -> {
                    Complex turn = Phase.ofProduct(omega, x);
                    double log = Math.log(Math.abs(x));
                    return new Complex[] {turn.times(log), turn.times(new Complex(1 / x, omega * log))};
                },
                SpecialPoint.singular(0));
    }

    /** A square of a solution of y″ + qy = 0 satisfies h‴ + 4qh′ + 2q′h = 0, and has a part that does not oscillate. */
    private static Wave square(double omega) {
        double cube = omega * omega * omega;
        return Wave.of(
                Ode.of(Polynomial.real(2 * cube), Polynomial.real(0, 4 * cube), Polynomial.real(0), Polynomial.real(1)),
                x -> {
                    double[] y = ai(omega, x);
                    return real(y[0] * y[0], 2 * y[0] * y[1], 2 * y[1] * y[1] - 2 * cube * x * y[0] * y[0]);
                },
                SpecialPoint.stationary(0));
    }

    /** (D² + ω²)² h = 0. */
    private static Wave doubleRoots(double omega) {
        Polynomial zero = Polynomial.real(0);
        double square = omega * omega;
        return Wave.of(
                Ode.of(Polynomial.real(square * square), zero, Polynomial.real(2 * square), zero, Polynomial.real(1)),
                x -> {
                    Complex turn = Phase.ofProduct(omega, x);
                    double c = turn.re();
                    double s = turn.im();
                    double u = (1 + x) * omega;
                    return real((1 + x) * c, c - u * s, -omega * (2 * s + u * c), square * (u * s - 3 * c));
                });
    }

    private static Wave wrong(double omega) {
        return Wave.of(
                Ode.of(Polynomial.real(2 * omega * omega), Polynomial.real(0), Polynomial.real(1)),
                x -> real(Math.cos(omega * x), -omega * Math.sin(omega * x)));
    }

    private static Wave shifted(double omega) {
        return new Wave() {
            @Override
            public Complex[] values(double x) {
                return real(Math.sin(omega * x + 1e-12), omega * Math.cos(omega * x + 1e-12));
            }

            @Override
            public Optional<Ode> ode() {
                return Optional.of(Ode.of(Polynomial.real(omega * omega), Polynomial.real(0), Polynomial.real(1)));
            }

            @Override
            public double accuracy(double x) {
                return 2e-12;
            }
        };
    }
}
