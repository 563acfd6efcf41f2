package org.filon.engine;

import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.engine.adaptive.amplitude.Source;
import org.filon.engine.table.spline.SampledData;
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
     * frequency aliases. The limits must lie within the samples, unless they are {@link #withPowerTails continued}.
     *
     * <p>An integral's error estimate is that of the interpolation, for a function that the samples resolve. Samples
     * cannot be refined, so an estimate above the tolerance has the status {@link org.filon.api.Status#ROUNDOFF}. The
     * options' basis plays no part, and their budget and break points matter only for a {@link #map} or {@link
     * #withPowerTails tails}.
     *
     * @param x from 2 to 50,000,000 points, strictly increasing or strictly decreasing, at any spacing
     * @param y the value at each point
     * @return the amplitude, which keeps its own copy of the arrays
     * @throws IllegalArgumentException if the lengths differ, a number is not finite, or x repeats or turns back; the
     *     message names the index; or if the spline cannot fit the heap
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

    /**
     * Makes the amplitude g(x, f(x)), for a weight, a window or any other function of this one. Of samples it is g of their
     * spline, integrated to the tolerance by the same fast methods, and the spline's error is carried through ∂g/∂y. It may be
     * singular at a limit or a break point. Filon calls g as it would any function, and with values of y near f(x).
     *
     * @param g a function of x and of this amplitude's value y
     * @return the amplitude
     */
    public Amplitude map(BiFunction<Double, Complex, Complex> g) {
        Objects.requireNonNull(g, "g");
        return data == null ? complex(x -> g.apply(x, source.at(x))) : new Amplitude(data.map(g));
    }

    /**
     * Continues the samples beyond each end as a power of x, so that the limits may lie anywhere from 0 to infinity on their
     * side. The power is that of the last samples, and their curvature on logarithmic axes enters the error estimate. Real and
     * imaginary parts are continued separately, and any {@link #map} applies afterwards.
     *
     * <p>An integral that needs a tail throws {@link IllegalArgumentException} if the samples are no power at that end.
     *
     * @return the amplitude with tails
     * @throws IllegalStateException if this amplitude is not made of samples
     */
    public Amplitude withPowerTails() {
        return new Amplitude(samples("tails").withPowerTails());
    }

    /**
     * Gives the samples independent random errors, so that each result of a sweep has a {@link Spectrum#standardDeviation}.
     * That takes time proportional to the samples times the frequencies. The errors pass through any {@link #map} and {@link
     * #withPowerTails tails} to first order.
     *
     * @param sigma each sample's standard deviation, in the order of x; for a complex sample, that of each part
     * @return the amplitude, which keeps its own copy of the array
     * @throws IllegalArgumentException if the length is wrong, or a number is negative or not finite
     * @throws IllegalStateException if this amplitude is not made of samples
     */
    public Amplitude withStandardDeviations(double[] sigma) {
        return new Amplitude(samples("standard deviations").withDeviations(sigma));
    }

    /**
     * Evaluates the amplitude.
     *
     * @param x a point
     * @return f(x)
     * @throws IllegalArgumentException if x lies beyond the samples, and no tail reaches it
     */
    public Complex at(double x) {
        return source.at(x);
    }

    /** {@return whether the values may have an imaginary part: false only for a real function or unmapped real samples} */
    public boolean isComplex() {
        return data == null ? source.parts() > 1 : data.isComplex();
    }

    private SampledData samples(String what) {
        if (data == null) {
            throw new IllegalStateException("only samples can have " + what + ", and this amplitude is a function");
        }
        return data;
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
