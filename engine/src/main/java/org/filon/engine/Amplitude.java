package org.filon.engine;

import java.util.Objects;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.engine.amplitude.Source;
import org.filon.engine.spline.SampledData;
import org.jspecify.annotations.Nullable;

/**
 * The factor f of an integrand f·h, real or complex: a function, or samples of one. Filon calls a function on the real
 * line only, within the range, and from the calling thread only. Whatever it throws reaches the caller unchanged.
 */
public final class Amplitude {
    private final Source source;
    private final @Nullable SampledData data;

    private Amplitude(Source source) {
        this.source = source;
        data = null;
    }

    private Amplitude(SampledData data) {
        source = Source.complex(data::at);
        this.data = data;
    }

    /** {@return the amplitude given by a real function} */
    public static Amplitude real(DoubleUnaryOperator f) {
        return new Amplitude(Source.real(Objects.requireNonNull(f, "f")));
    }

    /** {@return the amplitude given by a complex function of a real variable} */
    public static Amplitude complex(DoubleFunction<Complex> f) {
        return new Amplitude(Source.complex(Objects.requireNonNull(f, "f")));
    }

    /**
     * Makes an amplitude of real samples: their not-a-knot cubic spline. The spline is integrated exactly, so no
     * frequency aliases. The limits must lie within the samples.
     *
     * <p>An integral's error estimate is that of the interpolation, for a function that the samples resolve. Samples
     * cannot be refined, so an estimate above the tolerance has the status {@link org.filon.api.Status#ROUNDOFF}. There
     * are no evaluations, and the options' budget, break points and basis play no part.
     *
     * @param x from 2 to 50,000,000 points, strictly increasing or strictly decreasing, at any spacing
     * @param y the value at each point
     * @return the amplitude, which keeps its own copy of the arrays
     * @throws IllegalArgumentException if the lengths differ, a number is not finite, or x repeats or turns back; the
     *     message names the index
     */
    public static Amplitude samples(double[] x, double[] y) {
        return new Amplitude(new SampledData(x, y, null));
    }

    /**
     * Makes an amplitude of complex samples, as {@link #samples(double[], double[])} does of real ones.
     *
     * @param x the points
     * @param re the real part at each point
     * @param im the imaginary part at each point
     * @return the amplitude
     */
    public static Amplitude samples(double[] x, double[] re, double[] im) {
        return new Amplitude(new SampledData(x, re, Objects.requireNonNull(im, "im")));
    }

    Source source() {
        return source;
    }

    /** Returns the samples, which must cover both limits, or null for a function. */
    @Nullable
    SampledData dataOver(double a, double b) {
        if (data != null) {
            data.requireCovered(a);
            data.requireCovered(b);
        }
        return data;
    }
}
