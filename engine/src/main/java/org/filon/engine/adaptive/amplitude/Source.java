package org.filon.engine.adaptive.amplitude;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.jspecify.annotations.Nullable;

/**
 * One or more amplitudes, as a function of x with real components. A real amplitude is one component and a complex one is
 * two, so that amplitude k starts at component k · parts.
 *
 * @param parts 1 if the amplitudes are real, and 2 if they are complex
 * @param scalar the same function if it has just one component, which is then faster to call; null otherwise
 */
public record Source(
        int amplitudes,
        int parts,
        Components function,
        @Nullable DoubleUnaryOperator scalar) {
    /** A function with real components. */
    @FunctionalInterface
    public interface Components {
        /** Writes every component at x. */
        void at(double x, double[] values);
    }

    public static Source of(int amplitudes, int parts, Components function) {
        return new Source(amplitudes, parts, function, null);
    }

    public static Source real(DoubleUnaryOperator f) {
        return new Source(1, 1, (x, values) -> values[0] = f.applyAsDouble(x), f);
    }

    public static Source complex(DoubleFunction<Complex> f) {
        return of(1, 2, (x, values) -> {
            Complex value = f.apply(x);
            values[0] = value.re();
            values[1] = value.im();
        });
    }

    int components() {
        return amplitudes * parts;
    }

    /** Returns the first amplitude at x. */
    public Complex at(double x) {
        return amplitude(values(x), 0);
    }

    /** Picks one amplitude out of all the components at a point. */
    public Complex amplitude(double[] values, int k) {
        return new Complex(values[k * parts], parts == 1 ? 0 : values[k * parts + 1]);
    }

    double[] values(double x) {
        if (scalar != null) {
            return new double[] {scalar.applyAsDouble(x)};
        }
        double[] values = new double[components()];
        function.at(x, values);
        return values;
    }
}
