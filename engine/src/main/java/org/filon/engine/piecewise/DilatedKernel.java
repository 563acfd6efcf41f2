package org.filon.engine.piecewise;

import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.moments.KernelOnRange;
import org.jspecify.annotations.Nullable;

/**
 * The function g of a kernel that seems to be h(x) = g(ωx), for positive x and ω. A wave may only be called within its
 * range, so g(z) is read at one fixed x, with ω = z/x. That x is a power of two, which makes the quotient exact. Immutable.
 */
final class DilatedKernel {
    /** The first test of the form compares values at products near these. They are irregular, and in no simple ratio. */
    private static final double[] TEST_PRODUCTS = {0.7310585786300049, 7.38905609893065};

    /** That test only spares the work for kernels of another form. Each frequency is checked later, to rounding. */
    private static final double ROUGHLY = 1e-8;

    private final KernelOnRange kernel;
    private final double x;

    private DilatedKernel(KernelOnRange kernel, double x) {
        this.kernel = kernel;
        this.x = x;
    }

    /** Returns null if the kernel is seen to be of another form on a finite range. */
    static @Nullable DilatedKernel of(KernelOnRange kernel, Interval range) {
        double x = Math.scalb(1.0, Math.getExponent(range.to()));
        x = x == range.to() ? x / 2 : x;
        if (range.from() < 0 || x <= kernel.range().from()) {
            return null;
        }
        DilatedKernel g = new DilatedKernel(kernel, x);
        double other = range.from() + TEST_PRODUCTS[0] * (range.to() - range.from());
        for (double z : TEST_PRODUCTS) {
            Wave wave = g.wave(z / other);
            Complex value = g.at(z);
            if (wave == null || !(wave.values(other)[0].minus(value).abs() <= ROUGHLY * value.abs())) {
                return null;
            }
        }
        return g;
    }

    /** Returns the wave at a frequency, or null if the kernel refuses it or is singular anywhere beyond the origin. */
    @Nullable
    Wave wave(double omega) {
        if (!(omega > 0 && omega < Double.POSITIVE_INFINITY)) {
            return null;
        }
        try {
            Wave wave = kernel.at(omega);
            for (SpecialPoint point : wave.specialPoints()) {
                if (point.isSingular() && point.x() > 0) {
                    return null;
                }
            }
            return wave;
        } catch (IllegalArgumentException refusal) {
            return null;
        }
    }

    /** Returns g(z), or NaN if there is no {@link #wave} for it. */
    Complex at(double z) {
        Wave wave = wave(z / x);
        return wave == null ? Complex.real(Double.NaN) : wave.values(x)[0];
    }

    /** Returns g′(z), for a kernel whose ODE has order 2. */
    Complex slope(double z) {
        Wave wave = wave(z / x);
        return wave == null ? Complex.real(Double.NaN) : wave.values(x)[1].times(x / z);
    }

    /** Returns the error of g(z), relative to its envelope. */
    double accuracy(double z) {
        Wave wave = wave(z / x);
        return wave == null ? Double.NaN : wave.accuracy(x);
    }

    /** Returns the equation of g, which is that of h at ω = 1. */
    Optional<Ode> ode() {
        return Optional.ofNullable(wave(1)).flatMap(Wave::ode);
    }
}
