package org.filon.testkit;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.filon.api.Interval;
import org.filon.engine.Kernel;

/**
 * A range and values for a kernel's parameters, on which {@link KernelContract} tries it. The contract picks the
 * frequencies, from zero to 10⁹ and of both signs, and passes over those that the kernel refuses. Immutable.
 *
 * <pre>Sample.on(-1, 2).with("alpha", -0.25)</pre>
 */
public final class Sample {
    private static final double HIGHEST_FREQUENCY = 1e9;
    private static final double LEAST_HIGHEST_FREQUENCY = 1e3;

    private final Interval range;
    private final UnaryOperator<Kernel> arguments;
    private final double highestFrequency;
    private final String description;

    private Sample(Interval range, UnaryOperator<Kernel> arguments, double highestFrequency, String description) {
        this.range = range;
        this.arguments = arguments;
        this.highestFrequency = highestFrequency;
        this.description = description;
    }

    /**
     * Starts a sample, with every parameter at its default.
     *
     * @param from the left end of a range over which h has an integral, or a principal value
     * @param to the right end. Either may be infinite, if h grows no faster than a power there.
     * @return the sample
     * @throws IllegalArgumentException unless from is below to
     */
    public static Sample on(double from, double to) {
        Interval range = new Interval(from, to);
        return new Sample(range, kernel -> kernel, HIGHEST_FREQUENCY, "[" + from + ", " + to + "]");
    }

    /** {@return this sample with a parameter set to a number, or to a list of numbers} */
    public Sample with(String parameter, double... values) {
        double[] copy = values.clone();
        String text = copy.length == 1 ? Double.toString(copy[0]) : Arrays.toString(copy);
        return then(kernel -> kernel.with(parameter, copy), parameter + "=" + text);
    }

    /** {@return this sample with a parameter set to a function} */
    public Sample with(String parameter, DoubleUnaryOperator function) {
        return then(kernel -> kernel.with(parameter, function), parameter + "=function");
    }

    /**
     * Lowers the highest frequency, for a kernel whose phase outgrows double precision before 10⁹.
     *
     * @param omega from 10³ to 10⁹
     * @return this sample with that limit
     * @throws IllegalArgumentException if it is outside that range
     */
    public Sample upToFrequency(double omega) {
        if (!(omega >= LEAST_HIGHEST_FREQUENCY && omega <= HIGHEST_FREQUENCY)) {
            throw new IllegalArgumentException("the highest frequency must be from 1e3 to 1e9, not " + omega);
        }
        return new Sample(range, arguments, omega, description);
    }

    @Override
    public String toString() {
        return description;
    }

    Interval range() {
        return range;
    }

    double highestFrequency() {
        return highestFrequency;
    }

    Kernel applyTo(Kernel kernel) {
        return arguments.apply(kernel);
    }

    private Sample then(UnaryOperator<Kernel> setting, String text) {
        return new Sample(
                range, kernel -> setting.apply(arguments.apply(kernel)), highestFrequency, description + " " + text);
    }
}
