package org.filon.search;

import static org.filon.search.Expression.fill;
import static org.filon.search.Expression.product;
import static org.filon.search.Expression.replace;

import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.FilonBuilder;
import org.filon.engine.Kernel;

/**
 * A function h of x and ω, in three forms.
 *
 * @param text a formula, which can stand as a factor without further brackets
 * @param kernel the same from built-in kernels
 * @param plugin the same from {@link PlainKernel}s
 */
record Oscillation(String text, Kernel kernel, Kernel plugin) {
    /** The built-in kernels, and the plain ones. */
    static final Filon FILON = load();

    static final Oscillation LINEAR = twins("exp(i*omega*x)", "linear");
    static final Oscillation COS = twins("cos(omega*x)", "cos");
    static final Oscillation SIN = twins("sin(omega*x)", "sin");
    static final Oscillation AIRY = twins("airyai(omega*x)", "airy-ai");
    static final Oscillation NONE = COS.map("1", h -> h.atFrequency(0));

    private static Filon load() {
        FilonBuilder builder = Filon.builder();
        PlainKernel.all().forEach(builder::addKernel);
        return builder.build();
    }

    private static Oscillation twins(String text, String name) {
        return new Oscillation(text, FILON.kernel(name), FILON.kernel(PlainKernel.PREFIX + name));
    }

    static Oscillation besselJ(double nu) {
        return twins("", "bessel-j").map(fill("besselj(%s,omega*x)", nu), h -> h.with("nu", nu));
    }

    static Oscillation besselY(double nu) {
        return twins("", "bessel-y").map(fill("bessely(%s,omega*x)", nu), h -> h.with("nu", nu));
    }

    /** {@return this function, with a built-in kernel of its own in place of the composed one} */
    Oscillation as(String name, UnaryOperator<Kernel> parameters) {
        return new Oscillation(text, parameters.apply(FILON.kernel(name)), plugin);
    }

    /** {@return the function that a change to both kernels gives, and that the new text describes} */
    Oscillation map(String newText, UnaryOperator<Kernel> change) {
        return new Oscillation(newText, change.apply(kernel), change.apply(plugin));
    }

    boolean isSinusoid() {
        return equals(LINEAR) || equals(COS) || equals(SIN);
    }

    Oscillation plus(Oscillation other) {
        return new Oscillation(
                "(" + text + "+" + other.text + ")", kernel.plus(other.kernel), plugin.plus(other.plugin));
    }

    Oscillation times(Oscillation other) {
        return new Oscillation(product(text, other.text), kernel.times(other.kernel), plugin.times(other.plugin));
    }

    Oscillation times(double c) {
        return map(product(fill("%s", c), text), h -> h.times(c));
    }

    Oscillation times(Expression weight) {
        DoubleFunction<Complex> coefficient = x -> Complex.real(weight.at(x));
        return map(product(weight.text(), text), h -> h.times(coefficient));
    }

    Oscillation squared() {
        return map("(" + text + ")^2", h -> h.pow(2));
    }

    /** {@return h(g(x))} */
    Oscillation of(Expression g) {
        return map(replace(text, "x", g.text()), h -> h.of(g.function()));
    }

    /** {@return h(scale · x)} */
    Oscillation scaled(double scale) {
        return map(replace(text, "x", Expression.X.times(scale).text()), h -> h.of(scale, 0));
    }

    /** {@return h(x − c)} */
    Oscillation shifted(double c) {
        return map(replace(text, "x", Expression.offset(-c).text()), h -> h.of(1, -c));
    }

    Oscillation atFrequency(double omega) {
        return map(replace(text, "omega", fill("%s", omega)), h -> h.atFrequency(omega));
    }

    /** {@return h at the frequency g(ω)} */
    Oscillation mapFrequency(Expression g) {
        return map(replace(text, "omega", replace(g.text(), "x", "omega")), h -> h.mapFrequency(g.function()));
    }
}
