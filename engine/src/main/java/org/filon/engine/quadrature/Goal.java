package org.filon.engine.quadrature;

import org.filon.api.Basis;
import org.filon.api.Status;
import org.jspecify.annotations.Nullable;

/**
 * What an integration is asked for.
 *
 * @param breaks in increasing order
 * @param basis null to let the integrand decide
 */
public record Goal(
        double relativeTolerance,
        double absoluteTolerance,
        double[] breaks,
        @Nullable Basis basis) {
    /** The error that is allowed for a value of this modulus. */
    public double tolerance(double modulus) {
        return Math.max(absoluteTolerance, relativeTolerance * modulus);
    }

    /**
     * Judges a value.
     *
     * @param fixed the part of its error that no more samples would remove
     * @param reducible the rest
     * @return null if it is worth going on
     */
    public @Nullable Status verdict(double modulus, double fixed, double reducible) {
        double tolerance = tolerance(modulus);
        if (fixed + reducible <= tolerance) {
            return Status.OK;
        }
        return reducible <= (fixed > tolerance ? fixed : 0.1 * fixed) ? Status.ROUNDOFF : null;
    }
}
