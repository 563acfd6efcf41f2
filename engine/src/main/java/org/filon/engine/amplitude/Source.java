package org.filon.engine.amplitude;

import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.jspecify.annotations.Nullable;

/** The user's amplitude, real or complex. Exactly one of the two functions is present. */
public record Source(
        @Nullable DoubleUnaryOperator real, @Nullable DoubleFunction<Complex> complex) {
    public static Source real(DoubleUnaryOperator f) {
        return new Source(f, null);
    }

    public static Source complex(DoubleFunction<Complex> f) {
        return new Source(null, f);
    }

    public Complex at(double x) {
        return real != null
                ? Complex.real(real.applyAsDouble(x))
                : Objects.requireNonNull(complex).apply(x);
    }
}
