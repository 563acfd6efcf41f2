package org.filon.search;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.special.Airy;
import org.filon.special.Bessel;

/**
 * A plugin that gives only what it must: an ODE, values and special points. It has no closed forms, hands nothing over,
 * and claims the default accuracy.
 *
 * @param twin the name of the built-in kernel for the same function
 */
record PlainKernel(String twin, List<Parameter> parameters, Function<Arguments, WaveFamily> family)
        implements OscillatoryKernel {
    static final String PREFIX = "plain-";

    static List<PlainKernel> all() {
        List<Parameter> order = List.of(Parameter.real("nu", "the order"));
        return List.of(
                new PlainKernel("linear", List.of(), none -> PlainKernel::linear),
                new PlainKernel("cos", List.of(), none -> omega -> sinusoid(omega, Complex::re)),
                new PlainKernel("sin", List.of(), none -> omega -> sinusoid(omega, Complex::im)),
                new PlainKernel("airy-ai", List.of(), none -> PlainKernel::airy),
                new PlainKernel("bessel-j", order, given -> cylinder(given.real("nu"), Complex::re)),
                new PlainKernel("bessel-y", order, given -> cylinder(given.real("nu"), Complex::im)));
    }

    @Override
    public String name() {
        return PREFIX + twin;
    }

    @Override
    public String formula() {
        return "that of " + twin;
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        return family.apply(arguments);
    }

    /** exp(iωx), with −iωh + h′ = 0. */
    private static Wave linear(double omega) {
        Ode ode = Ode.of(Polynomial.of(Complex.imaginary(-omega)), Polynomial.real(1));
        return Wave.of(ode, x -> new Complex[] {Complex.polar(1, omega * x)});
    }

    /** A part of exp(iωx), with ω²h + h″ = 0. */
    private static Wave sinusoid(double omega, Function<Complex, Double> part) {
        Ode ode = Ode.of(Polynomial.real(omega * omega), Polynomial.real(0), Polynomial.real(1));
        return Wave.of(ode, values(omega, part, x -> {
            Complex wave = Complex.polar(1, omega * x);
            return new Bessel.Values(wave, wave.times(Complex.I));
        }));
    }

    /** Ai(ωx), with −ω³x h + h″ = 0. */
    private static Wave airy(double omega) {
        Ode ode = Ode.of(Polynomial.real(0, -omega * omega * omega), Polynomial.real(0), Polynomial.real(1));
        return Wave.of(
                ode, values(omega, Complex::re, x -> Airy.ai(Complex.real(omega * x))), SpecialPoint.stationary(0));
    }

    /** A part of H⁽¹⁾_ν(ωx), with (ω²x² − ν²) h + x h′ + x² h″ = 0. */
    private static WaveFamily cylinder(double nu, Function<Complex, Double> part) {
        Bessel hankel = Bessel.ofOrder(nu);
        return omega -> Wave.of(
                Ode.of(Polynomial.real(-nu * nu, 0, omega * omega), Polynomial.real(0, 1), Polynomial.real(0, 0, 1)),
                values(omega, part, x -> hankel.at(omega * x, 0)),
                SpecialPoint.singular(0));
    }

    /** {@return h and h′, where h is a part of a function of ωx whose value and derivative are given} */
    private static DoubleFunction<Complex[]> values(
            double omega, Function<Complex, Double> part, DoubleFunction<Bessel.Values> whole) {
        return x -> {
            Bessel.Values at = whole.apply(x);
            return new Complex[] {
                Complex.real(part.apply(at.value())), Complex.real(omega * part.apply(at.derivative()))
            };
        };
    }
}
