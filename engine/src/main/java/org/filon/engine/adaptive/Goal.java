package org.filon.engine.adaptive;

import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * What an integration is asked for. Every result is held against its tolerance here.
 *
 * @param breaks in increasing order
 * @param basis null to let the integrand decide
 * @param abel whether oscillations that do not die away get their Abel value
 */
public record Goal(
        double relativeTolerance,
        double absoluteTolerance,
        double[] breaks,
        @Nullable Basis basis,
        boolean abel) {
    /** While the fixed error alone meets the tolerance, refinement goes on until the rest is this share of it. */
    private static final double WORTH_REDUCING = 0.1;

    public Goal(double relativeTolerance, double absoluteTolerance, double[] breaks, @Nullable Basis basis) {
        this(relativeTolerance, absoluteTolerance, breaks, basis, false);
    }

    /** Returns this goal with both tolerances times a factor. */
    public Goal times(double factor) {
        return factor == 1
                ? this
                : new Goal(factor * relativeTolerance, factor * absoluteTolerance, breaks, basis, abel);
    }

    public Goal withBasis(@Nullable Basis other) {
        return new Goal(relativeTolerance, absoluteTolerance, breaks, other, abel);
    }

    /** The error that is allowed for a value of this modulus. */
    public double tolerance(double modulus) {
        double relative = relativeTolerance * modulus;
        return relative > absoluteTolerance ? relative : absoluteTolerance;
    }

    /**
     * Judges a value.
     *
     * @param fixed the part of its error that no more samples would remove
     * @param reducible the rest
     * @return {@code OK}, {@code ROUNDOFF}, or null if it is worth going on
     */
    public @Nullable Status verdict(double modulus, double fixed, double reducible) {
        double tolerance = tolerance(modulus);
        if (fixed + reducible <= tolerance) {
            return Status.OK;
        }
        return reducible <= (fixed > tolerance ? fixed : WORTH_REDUCING * fixed) ? Status.ROUNDOFF : null;
    }

    /** Judges a value by its parts. Returns null too if it is not finite. */
    public @Nullable Status verdict(double re, double im, double fixed, double reducible) {
        if (isSurelyMet(re, im, fixed + reducible)) {
            return Status.OK;
        }
        return Double.isFinite(re + im + fixed) ? verdict(new Complex(re, im).abs(), fixed, reducible) : null;
    }

    /** Half the sum of a value's parts is below its modulus, and needs no square root. */
    public boolean isSurelyMet(double re, double im, double error) {
        double size = Doubles.size(re, im);
        return size <= Double.MAX_VALUE && error <= tolerance(0.5 * size);
    }
}
