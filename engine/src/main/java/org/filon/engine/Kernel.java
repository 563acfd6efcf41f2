package org.filon.engine;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Arguments;
import org.filon.api.Interval;
import org.filon.api.Parameter;
import org.filon.engine.moments.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.wiring.WiredKernel;
import org.jspecify.annotations.Nullable;

/**
 * A kernel chosen by name, with values for its parameters. Immutable; get one from {@link Filon#kernel}. Setting a
 * parameter throws {@link IllegalArgumentException} with the valid names, or the valid range, if it does not fit.
 */
public final class Kernel {
    private final WiredKernel wired;
    private final Arguments arguments;

    Kernel(WiredKernel wired) {
        this(wired, Arguments.defaults(wired.kernel().parameters()));
    }

    private Kernel(WiredKernel wired, Arguments arguments) {
        this.wired = wired;
        this.arguments = arguments;
    }

    /** {@return this kernel with a parameter set to a number, or to a list of numbers} */
    public Kernel with(String parameter, double... values) {
        return new Kernel(wired, arguments.with(parameter, values));
    }

    /** {@return this kernel with a parameter set to a function, which a sweep may call from several threads} */
    public Kernel with(String parameter, DoubleUnaryOperator function) {
        return new Kernel(wired, arguments.with(parameter, function));
    }

    /** {@return the name} */
    public String name() {
        return wired.kernel().name();
    }

    /** {@return h(x) in plain text} */
    public String formula() {
        return wired.kernel().formula();
    }

    /** {@return the valid x and ω in plain text} */
    public String domain() {
        return wired.kernel().domain();
    }

    /** {@return the declared parameters} */
    public List<Parameter> parameters() {
        return List.copyOf(wired.kernel().parameters());
    }

    /** {@return the values of the parameters} */
    public Arguments arguments() {
        return arguments;
    }

    /** {@return the jar or folder that the kernel came from} */
    public String origin() {
        return wired.origin();
    }

    @Override
    @SuppressWarnings("exports") // The annotation is not needed to call it.
    public boolean equals(@Nullable Object other) {
        return other instanceof Kernel kernel && wired.equals(kernel.wired) && arguments.equals(kernel.arguments);
    }

    @Override
    public int hashCode() {
        return Objects.hash(name(), arguments);
    }

    @Override
    public String toString() {
        return parameters().isEmpty() ? name() : name() + "(" + arguments + ")";
    }

    /** Refuses a kernel that lacks a required parameter. */
    void requireArguments() {
        for (Parameter parameter : parameters()) {
            if (!arguments.has(parameter.name())) {
                throw new IllegalArgumentException(
                        "the parameter " + parameter.name() + " is required: " + parameter.range());
            }
        }
    }

    /** Sets the kernel up at one frequency, and refuses it if it has no moments on the range. */
    MomentSource integrable(double omega, Interval range) {
        MomentSource source = new MomentSource(on(range), omega);
        source.nonIntegrablePoint(range).ifPresent(x -> {
            throw new IllegalArgumentException("the kernel " + name() + " is not integrable at x = " + x);
        });
        return source;
    }

    /** Sets the kernel up for a range. */
    KernelOnRange on(Interval range) {
        return new KernelOnRange(
                wired.kernel().waves(arguments, range), arguments, range, wired.recurrence(), wired.initialMoments());
    }
}
