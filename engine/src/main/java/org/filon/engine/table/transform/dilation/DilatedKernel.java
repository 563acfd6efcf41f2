package org.filon.engine.interpolant.transform.dilation;

import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.support.Refusal;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * The function g of a kernel that declares h(x) = g(ωx), for positive x and ω. A wave may only be called within its range, so
 * g(z) is read at one fixed x, with ω = z/x. That x is a power of two, which makes the quotient exact. Immutable.
 */
public final class DilatedKernel {

    private final KernelOnRange kernel;
    private final double x;

    private DilatedKernel(KernelOnRange kernel, double x) {
        this.kernel = kernel;
        this.x = x;
    }

    /** Takes a kernel of that form. Returns null unless a finite range is positive, and the kernel's holds such an x. */
    public static @Nullable DilatedKernel of(KernelOnRange kernel, Interval range) {
        double x = Doubles.powerOfTwoBelow(Math.nextDown(range.to()));
        return range.from() < 0 || x <= kernel.range().from() ? null : new DilatedKernel(kernel, x);
    }

    /** Returns the wave at a frequency, or null if the kernel refuses it or is singular anywhere beyond the origin. */
    private @Nullable Wave wave(double omega) {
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
        } catch (Refusal refusal) {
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
