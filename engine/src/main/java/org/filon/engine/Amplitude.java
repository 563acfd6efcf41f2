package org.filon.engine;

import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.engine.amplitude.Source;

/**
 * The factor f of an integrand f·h, real or complex. Filon calls it on the real line only, within the range, and from
 * the calling thread only. Whatever it throws reaches the caller unchanged.
 */
public final class Amplitude {
    private final Source source;

    private Amplitude(Source source) {
        this.source = source;
    }

    /** {@return the amplitude given by a real function} */
    public static Amplitude real(DoubleUnaryOperator f) {
        return new Amplitude(Source.real(Objects.requireNonNull(f, "f")));
    }

    /** {@return the amplitude given by a complex function of a real variable} */
    public static Amplitude complex(DoubleFunction<Complex> f) {
        return new Amplitude(Source.complex(Objects.requireNonNull(f, "f")));
    }

    Source source() {
        return source;
    }
}
