package org.filon.engine;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Parameter;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.algebra.Expression;
import org.filon.engine.kernel.algebra.Expression.Factor;
import org.filon.engine.kernel.algebra.Substitution;
import org.filon.engine.kernel.composed.Composition;
import org.filon.engine.kernel.composed.PointValue;
import org.filon.engine.kernel.wiring.WiredKernel;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Refusal;
import org.jspecify.annotations.Nullable;

/**
 * A function h(x) with a frequency ω: a kernel chosen by name, with values for its parameters, or one composed from
 * those. Immutable; get one from {@link Filon#kernel}. Setting a parameter throws {@link IllegalArgumentException} with
 * the valid names, or the valid range, if it does not fit.
 *
 * <pre>{@code
 * Kernel j = filon.kernel("spherical-j").with("nu", 100);
 * Kernel shells = j.times(j.of(1.05, 0));                  // j₁₀₀(ωx) j₁₀₀(1.05 ωx)
 * }</pre>
 *
 * <p>A composed kernel goes wherever a named one does. It may have up to 1,000 operands and operations. A sweep may call
 * the functions that it was given from several threads.
 */
public final class Kernel {
    /** It keeps recursion over the tree within a thread's stack, and repeated doubling from filling the memory. */
    private static final int MOST_NODES = 1000;

    /** A power of a real oscillation has one frequency more than its exponent, and each is integrated on its own. */
    private static final int HIGHEST_POWER = 64;

    private final Expression expression;

    /** It is made on first use. A race only makes it twice, since it is immutable. */
    private @Nullable Composition composition;

    Kernel(WiredKernel wired) {
        this(Factor.plain(wired));
    }

    private Kernel(Expression expression) {
        this.expression = expression;
    }

    /** {@return this kernel with a parameter set to a number, or to a list of numbers, in each factor that has it} */
    public Kernel with(String parameter, double... values) {
        return set(parameter, arguments -> arguments.with(parameter, values));
    }

    /** {@return this kernel with a parameter set to a function, which a sweep may call from several threads} */
    public Kernel with(String parameter, DoubleUnaryOperator function) {
        return set(parameter, arguments -> arguments.with(parameter, function));
    }

    private Kernel set(String parameter, UnaryOperator<Arguments> change) {
        if (expression instanceof Factor only) {
            return new Kernel(only.with(Refusal.from(() -> change.apply(only.arguments()))));
        }
        // This refuses a name that no factor has.
        Arguments.defaults(parameters()).has(parameter);
        return mapFactors(factor -> factor.wired().kernel().parameters().stream()
                        .anyMatch(declared -> declared.name().equals(parameter))
                ? factor.with(change.apply(factor.arguments()))
                : factor);
    }

    /** {@return the product of this kernel and another, at the same ω and x} */
    public Kernel times(Kernel other) {
        return composed(new Expression.Product(expression, other.expression));
    }

    /** {@return this kernel times a finite number} */
    public Kernel times(double constant) {
        return times(Complex.real(constant));
    }

    /** {@return this kernel times a finite complex number} */
    public Kernel times(Complex constant) {
        if (!constant.isFinite()) {
            throw new Refusal("a kernel's constant factor must be finite, not " + constant);
        }
        return constant.equals(Complex.ONE)
                ? this
                : composed(new Expression.Product(new Expression.Constant(constant), expression));
    }

    /**
     * Multiplies by a function of x, as the terms of a sum may need. A function that multiplies the whole kernel is
     * cheaper, and may be rougher, as the amplitude.
     *
     * @param coefficient a function that does not oscillate, and is smooth inside the range
     * @return c(x) h(x)
     */
    public Kernel times(DoubleFunction<Complex> coefficient) {
        Expression leaf =
                new Expression.Coefficient(Objects.requireNonNull(coefficient, "coefficient"), Substitution.IDENTITY);
        return composed(new Expression.Product(leaf, expression));
    }

    /** {@return the sum of this kernel and another} */
    public Kernel plus(Kernel other) {
        return composed(new Expression.Sum(expression, other.expression));
    }

    /** {@return this kernel less another} */
    public Kernel minus(Kernel other) {
        return plus(other.times(-1));
    }

    /** {@return this kernel to a power from 0 to 64; the power 0 is the kernel h = 1} */
    public Kernel pow(int exponent) {
        if (exponent < 0 || exponent > HIGHEST_POWER) {
            throw new Refusal("a kernel's exponent must be from 0 to " + HIGHEST_POWER + ", not " + exponent);
        }
        if (exponent == 0) {
            return new Kernel(new Expression.Constant(Complex.ONE));
        }
        return exponent == 1 ? this : composed(new Expression.Power(expression, exponent));
    }

    /** {@return the complex conjugate} */
    public Kernel conjugate() {
        return composed(new Expression.Conjugate(expression));
    }

    /** {@return the real part} */
    public Kernel realPart() {
        return composed(new Expression.RealPart(expression));
    }

    /** {@return the imaginary part, which is real} */
    public Kernel imaginaryPart() {
        return times(Complex.imaginary(-1)).realPart();
    }

    /** {@return this kernel at a fixed frequency, whatever ω it is then used with} */
    public Kernel atFrequency(double omega) {
        KernelOnRange.requireFrequency(omega);
        return at(Substitution.affine(0, omega));
    }

    /**
     * Multiplies the frequency. The product is exact for a sinusoid, and is rounded to a double for any other kernel.
     * Where h depends on ωx alone, {@link #of(double, double) of(factor, 0)} does the same and is always exact.
     *
     * @param factor a finite number
     * @return this kernel at the frequency factor · ω
     */
    public Kernel scaleFrequency(double factor) {
        if (!Double.isFinite(factor)) {
            throw new Refusal("the factor of a frequency must be finite, not " + factor);
        }
        return at(Substitution.affine(factor, 0));
    }

    /** {@return this kernel at a frequency that is a function of ω} */
    public Kernel mapFrequency(DoubleUnaryOperator frequency) {
        return at(Substitution.of(Objects.requireNonNull(frequency, "frequency")));
    }

    /**
     * Scales and shifts the argument. It is formed in twice the precision of a double, so that no phase loses digits.
     *
     * @param scale a finite number other than zero
     * @param shift a finite number
     * @return h(scale · x + shift)
     */
    public Kernel of(double scale, double shift) {
        return of(scale, 0, shift, 0);
    }

    /**
     * Does the same for a scale or a shift that is no double, such as ⅓. Each is given as the sum of two.
     *
     * @param scale the scale, rounded
     * @param scaleLow what the rounding left of it
     * @param shift the shift, rounded
     * @param shiftLow what the rounding left of it
     * @return h((scale + scaleLow) x + shift + shiftLow)
     */
    public Kernel of(double scale, double scaleLow, double shift, double shiftLow) {
        Substitution line = new Substitution(DD.ofSum(scale, scaleLow), DD.ofSum(shift, shiftLow), null);
        if (!line.scale().isFinite() || !line.shift().isFinite() || line.scale().isZero()) {
            throw new Refusal(
                    "an argument needs a finite scale other than 0 and a finite shift, not " + scale + " and " + shift);
        }
        return of(line);
    }

    /**
     * Changes the argument. The rounding of g moves a phase by about 10⁻¹⁶ of itself, which the error estimate includes.
     *
     * @param argument a function g that is smooth inside the range, with values in this kernel's domain. It need not be
     *     monotone, and it may have a branch point or be infinite at an end.
     * @return h(g(x))
     */
    public Kernel of(DoubleUnaryOperator argument) {
        return of(Substitution.of(Objects.requireNonNull(argument, "argument")));
    }

    /**
     * Fixes the range that the kernel is set up for. That matters to one that takes its meaning from the ends of the range,
     * when only a part of the range is integrated or a {@link #value value} is wanted. A factor keeps the first range given.
     *
     * @param a one end, which may be infinite
     * @param b the other end
     * @return the kernel of that range, which refuses any x outside it
     */
    public Kernel over(double a, double b) {
        Interval range = Limits.range(a, b);
        return mapFactors(factor -> Composition.over(factor, range));
    }

    /**
     * Evaluates the kernel.
     *
     * @param omega the frequency
     * @param x a finite point
     * @return h(x). At its singular point a factor has its limit from the right, or NaN if that is not finite.
     * @throws IllegalArgumentException if ω or x is outside a factor's domain, or a factor needs {@link #over a range}
     */
    public Complex value(double omega, double x) {
        KernelOnRange.requireFrequency(omega);
        if (!Double.isFinite(x)) {
            throw new Refusal("x must be finite, not " + x);
        }
        return PointValue.of(expression, omega, x);
    }

    private Kernel at(Substitution frequency) {
        return mapFactors(factor -> factor.at(frequency));
    }

    private Kernel of(Substitution argument) {
        return new Kernel(expression.map(leaf -> leaf.of(argument)));
    }

    private Kernel mapFactors(UnaryOperator<Factor> change) {
        return new Kernel(expression.map(leaf -> leaf instanceof Factor factor ? change.apply(factor) : leaf));
    }

    private static Kernel composed(Expression expression) {
        if (expression.nodes().count() > MOST_NODES) {
            throw new Refusal("a composed kernel may have at most " + MOST_NODES + " operands and operations");
        }
        return new Kernel(expression);
    }

    /** {@return the name; for a composed kernel, a formula in its factors' names} */
    public String name() {
        return expression.text(factor -> factor.wired().kernel().name());
    }

    /** {@return h(x) in plain text} */
    public String formula() {
        return expression.text(factor -> factor.wired().kernel().formula());
    }

    /** {@return the valid x and ω in plain text; for a composed kernel, those of each factor} */
    public String domain() {
        return expression instanceof Factor only && only.isPlain()
                ? only.wired().kernel().domain()
                : list(wired -> wired.kernel().name() + ": " + wired.kernel().domain());
    }

    /** {@return whether this is a named kernel that {@link org.filon.api.OscillatoryKernel#givesWay gives way}} */
    public boolean givesWay() {
        return expression instanceof Factor only && only.wired().kernel().givesWay();
    }

    /** {@return the declared parameters; where factors share a name, the first factor's declaration} */
    public List<Parameter> parameters() {
        Map<String, Parameter> byName = new LinkedHashMap<>();
        for (Factor factor : expression.factors()) {
            factor.wired().kernel().parameters().forEach(parameter -> byName.putIfAbsent(parameter.name(), parameter));
        }
        return List.copyOf(byName.values());
    }

    /** {@return the values of the parameters; where factors share a name, the first factor's value} */
    public Arguments arguments() {
        if (expression instanceof Factor only) {
            return only.arguments();
        }
        Arguments all = Arguments.defaults(parameters());
        for (Parameter parameter : parameters()) {
            String name = parameter.name();
            Arguments own = expression.factors().stream()
                    .filter(factor -> factor.wired().kernel().parameters().contains(parameter))
                    .findFirst()
                    .orElseThrow()
                    .arguments();
            if (own.has(name)) {
                all = switch (parameter.kind()) {
                    case REAL -> all.with(name, own.real(name));
                    case INTEGER -> all.with(name, own.integer(name));
                    case LIST -> all.with(name, own.list(name));
                    case FUNCTION -> all.with(name, own.function(name));
                };
            }
        }
        return all;
    }

    /** {@return the jar or folder that the kernel came from, or those of its factors} */
    public String origin() {
        return list(WiredKernel::origin);
    }

    private String list(Function<WiredKernel, String> text) {
        return expression.factors().stream()
                .map(factor -> text.apply(factor.wired()))
                .distinct()
                .collect(Collectors.joining("; "));
    }

    /** Two kernels are equal if they are composed in the same way, from the same kernels and functions. */
    @Override
    @SuppressWarnings("exports") // The annotation is not needed to call it.
    public boolean equals(@Nullable Object other) {
        return other instanceof Kernel kernel && expression.equals(kernel.expression);
    }

    @Override
    public int hashCode() {
        return expression.hashCode();
    }

    @Override
    public String toString() {
        return expression.text(factor -> factor.wired().kernel().name()
                + (factor.wired().kernel().parameters().isEmpty() ? "" : "(" + factor.arguments() + ")"));
    }

    /** Refuses a kernel that lacks a required parameter. */
    void requireArguments() {
        for (Factor factor : expression.factors()) {
            for (Parameter parameter : factor.wired().kernel().parameters()) {
                if (!factor.arguments().has(parameter.name())) {
                    throw new Refusal("the parameter " + parameter.name() + " is required: " + parameter.range());
                }
            }
        }
    }

    /** Sets the kernel up at one frequency, and refuses it if it has no moments on the range. */
    MomentSource integrable(double omega, Interval range) {
        MomentSource source = new MomentSource(on(range), omega);
        source.nonIntegrablePoint(range).ifPresent(x -> {
            throw new Refusal("the kernel " + name() + " is not integrable at x = " + x);
        });
        return source;
    }

    /** Whether a user's function is part of it. That may change its state, so equal kernels need not be the same h. */
    boolean hasFunction() {
        return expression.nodes().anyMatch(Expression.Coefficient.class::isInstance)
                || expression.factors().stream()
                        .anyMatch(factor -> factor.frequency().curve() != null
                                || factor.argument().curve() != null
                                || factor.wired().kernel().parameters().stream()
                                        .anyMatch(parameter -> parameter.kind() == Parameter.Kind.FUNCTION));
    }

    /** Sets the kernel up for a range. */
    KernelOnRange on(Interval range) {
        Composition prepared = composition;
        if (prepared == null) {
            prepared = new Composition(expression);
            composition = prepared;
        }
        return prepared.on(range);
    }
}
