package org.filon.integration;

import static java.lang.Math.exp;
import static java.lang.Math.pow;
import static java.lang.Math.sqrt;
import static org.filon.integration.Problem.FILON;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import org.filon.api.Complex;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;

/** An amplitude and a kernel of fixed frequencies, composed by hand for each shape of formula in composed.csv. */
record HandComposed(Amplitude f, Kernel kernel, double a, double b) {
    /** A number that is no part of a name, with its sign if it is an exponent in brackets. */
    private static final Pattern NUMBER = Pattern.compile("\\(-[\\d.]+\\)|(?<![a-z\\d.])\\d[\\d.]*(e-?\\d+)?");

    Integral integrate() {
        return FILON.integrate(f, kernel, 1, a, b);
    }

    /** Returns the integrals whose sum is that of a formula. */
    static List<HandComposed> of(String formula, double a, double b) {
        double[] n = NUMBER.matcher(formula)
                .results()
                .mapToDouble(match -> Double.parseDouble(match.group().replaceAll("[()]", "")))
                .toArray();
        String shape = NUMBER.matcher(formula).replaceAll("#");
        if (shape.equals("x*exp(i*#*sqrt(#-x^#+#*i))/sqrt(#-x^#+#*i)*besselj(#,#*x)")) {
            // With x = sin t below the branch point and x = cosh t above it, nothing is singular.
            Amplitude evanescent = Amplitude.complex(t -> Complex.imaginary(-Math.cosh(t) * exp(-n[0] * Math.sinh(t))));
            Kernel travelling = at("cosine-phase", n[0]).times(j(0, n[8]).of(Math::sin));
            return List.of(
                    new HandComposed(Amplitude.real(Math::sin), travelling, 0, Math.PI / 2),
                    new HandComposed(evanescent, j(0, n[8]).of(Math::cosh), 0, b));
        }
        Split split = shape.matches(".*(bessel|spherical|hankel).*") ? cylindrical(shape, n) : other(shape, n);
        return List.of(new HandComposed(Amplitude.real(split.f), split.kernel, a, b));
    }

    private record Split(DoubleUnaryOperator f, Kernel kernel) {}

    private static Split cylindrical(String shape, double[] n) {
        return switch (shape) {
            case "besselj(#,#*x)*besselj(#,#*x)/x^#" ->
                new Split(x -> pow(x, -n[4]), j(n[0], n[1]).times(j(n[2], n[3])));
            case "sphericalj(#,#*x)^#" ->
                new Split(x -> 1, spherical(n[0], n[1]).pow(2));
            case "x^#/(x^#+#^#)*sphericalj(#,#*x)*sphericalj(#,#*x)" ->
                new Split(
                        x -> x * x / (x * x + n[2] * n[2]),
                        spherical(n[4], n[5]).times(spherical(n[6], n[7])));
            case "x^#*exp(-#*x^#)*sphericalj(#,#*x)*sphericalj(#,#*x)" ->
                new Split(x -> x * x * exp(-n[1] * x * x), spherical(n[3], n[4]).times(spherical(n[5], n[6])));
            case "x*besselj(#,#*x)*besselj(#,#*x)" ->
                new Split(x -> x, j(n[0], n[1]).times(j(n[2], n[3])));
            case "x*besselj(#,#*x)^#" -> new Split(x -> x, j(n[0], n[1]).pow(2));
            case "x*besselj(#,#*x)*bessely(#,#*x)" ->
                new Split(x -> x, j(n[0], n[1]).times(at("bessel-y", n[3]).with("nu", n[2])));
            case "x*hankel1(#,#*x)*besselj(#,#*x)" ->
                new Split(x -> x, at("hankel", n[1]).with("nu", n[0]).times(j(n[2], n[3])));
            case "(#-besselj(#,#*x))*exp(-#*x)/x" -> new Split(x -> exp(-n[3] * x) / x, oneMinus(j(0, n[2])));
            case "besselk(#,#*x)*cos(#*x)" ->
                new Split(
                        x -> Math.PI / 2,
                        damped("damped-hankel", 0, 0, n[1]).times(Complex.I).times(at("cos", n[2])));
            case "x*hankel1(#,(#+i*#)*x)" -> new Split(x -> x, damped("damped-hankel", n[0], n[1], n[2]));
            case "x^#*besselj(#,(#+i*#)*x)" ->
                new Split(x -> pow(x, n[0]), damped("damped-bessel-j", n[1], n[2], n[3]));
            case "x*hankel1(#,(#+i*#)*x)*besselj(#,#*x)" ->
                new Split(x -> x, damped("damped-hankel", n[0], n[1], n[2]).times(j(n[3], n[4])));
            case "besselj(#,#*#*sin(x))" ->
                new Split(x -> 1, j(n[0], n[1] * n[2]).of(Math::sin));
            case "sin(x)*besselj(#,#*sin(x))*exp(i*#*cos(x))" ->
                new Split(Math::sin, j(n[0], n[1]).of(Math::sin).times(at("cosine-phase", n[2])));
            case "x*besselj(#,#*x)*besselj(#,#*sqrt(x^#+#^#))/sqrt(x^#+#^#)" ->
                new Split(
                        x -> x / Math.hypot(x, n[5]),
                        j(n[0], n[1]).times(j(n[2], n[3]).of(x -> sqrt(x * x + n[5] * n[5]))));
            case "x*besselj(#,#*x)*exp(#*i*(x^#/#-x))" ->
                new Split(x -> x, j(n[0], n[1]).times(at("quadratic", n[2] / 2)).times(at("linear", -n[2])));
            case "(x^#+x^#+x)*sphericalj(#,#*x)*sphericalj(#,#*x)*sphericalj(#,#*x)" ->
                new Split(
                        x -> x * (1 + x * (1 + x)),
                        spherical(n[2], n[3]).times(spherical(n[4], n[5])).times(spherical(n[6], n[7])));
            default -> throw new IllegalArgumentException(shape);
        };
    }

    private static Split other(String shape, double[] n) {
        return switch (shape) {
            case "(#*(sin(#*x)-#*x*cos(#*x))/(#*x)^#)^#*x^#" ->
                new Split(x -> 9 / (n[1] * n[1]), spherical(1, n[1]).pow(2));
            case "(#-cos(#*x))/x^#*exp(-#*x)" -> new Split(x -> exp(-n[3] * x) / (x * x), oneMinus(at("cos", n[1])));
            case "exp(-x/#)*coth(x/#)*(#-cos(#*x))/x" ->
                new Split(x -> exp(-x / n[0]) / Math.tanh(x / 2) / x, oneMinus(at("cos", n[3])));
            case "sinc(#*x)^#" ->
                new Split(x -> pow(n[0] * x, -n[1]), at("sin", n[0]).pow((int) n[1]));
            case "sin(#*x)*sin(#*x)/x^#", "sin(#*x)*sin(#*x)*sin(#*x)*sin(#*x)*sin(#*x)*sin(#*x)/x^#" -> {
                Kernel product = at("sin", n[0]);
                for (int k = 1; k < n.length - 1; k++) {
                    product = product.times(at("sin", n[k]));
                }
                yield new Split(x -> pow(x, 1 - n.length), product);
            }
            case "airyai(x)*exp(i*#*x)" -> new Split(x -> 1, at("airy-ai", 1).times(at("linear", n[0])));
            case "x^#*airyai(-#*x)" ->
                new Split(x -> pow(x, n[0]), at("airy-ai", n[1]).of(-1, 0));
            case "airyai(#*x)^#" -> new Split(x -> 1, at("airy-ai", n[0]).pow(2));
            default -> throw new IllegalArgumentException(shape);
        };
    }

    private static Kernel at(String name, double omega) {
        return FILON.kernel(name).atFrequency(omega);
    }

    private static Kernel j(double nu, double omega) {
        return at("bessel-j", omega).with("nu", nu);
    }

    private static Kernel spherical(double nu, double omega) {
        return at("spherical-j", omega).with("nu", nu);
    }

    private static Kernel damped(String name, double nu, double omega, double damping) {
        return at(name, omega).with("nu", nu).with("damping", damping);
    }

    private static Kernel oneMinus(Kernel kernel) {
        return kernel.pow(0).minus(kernel);
    }
}
