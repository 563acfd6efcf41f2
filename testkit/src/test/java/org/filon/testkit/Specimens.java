package org.filon.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Piece;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.special.Phase;

/** Correct waves, and the means to break them. */
final class Specimens {
    record Specimen(WaveFamily family) implements OscillatoryKernel {
        @Override
        public String name() {
            return "specimen";
        }

        @Override
        public String formula() {
            return "h(x)";
        }

        @Override
        public WaveFamily waves(Arguments arguments, Interval range) {
            return family;
        }
    }

    /** Behaves as another wave, except where a test overrides it. */
    static class Altered implements Wave {
        final Wave sound;

        Altered(Wave sound) {
            this.sound = sound;
        }

        @Override
        public Complex[] values(double x) {
            return sound.values(x);
        }

        @Override
        public Optional<Ode> ode() {
            return sound.ode();
        }

        @Override
        public List<SpecialPoint> specialPoints() {
            return sound.specialPoints();
        }

        @Override
        public List<Piece> handOver(Interval panel) {
            return sound.handOver(panel);
        }
    }

    private Specimens() {}

    static Subject subject(WaveFamily family, double from, double to) {
        return new Subject(new Specimen(family), Optional.empty(), Optional.empty(), Sample.on(from, to));
    }

    /** exp(iωx), with its phase rounded. */
    static Wave plain(double omega) {
        return firstOrder(
                Polynomial.of(Complex.imaginary(-omega)), Polynomial.real(1), 0, x -> Complex.polar(1, omega * x));
    }

    /** exp(iωx²). */
    static Wave chirp(double omega) {
        return firstOrder(
                Polynomial.of(Complex.ZERO, Complex.imaginary(-2 * omega)),
                Polynomial.real(1),
                0,
                x -> Complex.polar(1, omega * x * x),
                SpecialPoint.stationary(0));
    }

    /** cos² ωx, half of which does not oscillate. */
    static Wave squaredCosine(double omega) {
        Polynomial zero = Polynomial.real(0);
        return Wave.of(Ode.of(zero, Polynomial.real(4 * omega * omega), zero, Polynomial.real(1)), x -> new Complex[] {
            Complex.real(0.5 + 0.5 * Math.cos(2 * omega * x)),
            Complex.real(-omega * Math.sin(2 * omega * x)),
            Complex.real(-2 * omega * omega * Math.cos(2 * omega * x))
        });
    }

    /** |x − c|^α exp(iωx), or exp(iωx)/(x − c) for α = −1. */
    static Wave power(double omega, double alpha, double c) {
        return firstOrder(
                Polynomial.of(Complex.real(-alpha), Complex.imaginary(-omega)),
                Polynomial.real(0, 1),
                c,
                x -> Phase.ofProduct(omega, x).times(alpha == -1 ? 1 / (x - c) : Math.pow(Math.abs(x - c), alpha)),
                alpha == -1 ? SpecialPoint.pole(c) : SpecialPoint.singular(c));
    }

    /** Σ exp(ikωx) over the first few of k = 1, −2, 3, −4, whose equation Π (D − ikω) h = 0 has that order. */
    static Wave beat(double omega, int order) {
        Complex[] roots = new Complex[order];
        Complex[] product = new Complex[order + 1];
        Arrays.fill(product, Complex.ZERO);
        product[0] = Complex.ONE;
        for (int k = 0; k < order; k++) {
            roots[k] = Complex.imaginary((k % 2 == 0 ? k + 1 : -k - 1) * omega);
            for (int j = k + 1; j >= 0; j--) {
                product[j] = (j == 0 ? Complex.ZERO : product[j - 1]).minus(product[j].times(roots[k]));
            }
        }
        return Wave.of(Ode.of(Arrays.stream(product).map(Polynomial::of).toArray(Polynomial[]::new)), x -> {
            Complex[] values = new Complex[order];
            Arrays.fill(values, Complex.ZERO);
            for (Complex root : roots) {
                Complex term = Complex.polar(1, root.im() * x);
                for (int k = 0; k < order; k++) {
                    values[k] = values[k].plus(term);
                    term = term.times(root);
                }
            }
            return values;
        });
    }

    private static Wave firstOrder(
            Polynomial a0, Polynomial a1, double centre, DoubleFunction<Complex> h, SpecialPoint... points) {
        return Wave.of(Ode.of(a0, a1).about(centre), x -> new Complex[] {h.apply(x)}, points);
    }
}
