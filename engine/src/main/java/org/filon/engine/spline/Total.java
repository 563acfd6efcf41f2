package org.filon.engine.spline;

import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.quadrature.Goal;
import org.filon.engine.quadrature.Outcome;

/**
 * What is known of the integral of sampled data; see {@link Defects} for P.
 *
 * @param value ∫ S h
 * @param defect ∫ (P − S) h
 * @param doubt an estimate of |∫ (f − P) h|, with the errors of the moments and of rounding
 */
record Total(Complex value, Complex defect, double doubt) {
    static final Total ZERO = new Total(Complex.ZERO, Complex.ZERO, 0);

    static final String LIMITED = "the samples limit the accuracy: their interpolation error exceeds the tolerance";

    /** Adds the total of the data's real part, which is part 0, or of their imaginary part. */
    Total plus(int part, Total other) {
        return new Total(
                value.plus(turned(part, other.value)), defect.plus(turned(part, other.defect)), doubt + other.doubt);
    }

    private static Complex turned(int part, Complex z) {
        return part == 0 ? z : new Complex(-z.im(), z.re());
    }

    Outcome judge(Goal goal) {
        if (!value.isFinite()) {
            return Outcome.failed(Status.NOT_FINITE, "the kernel or the integral is not finite");
        }
        double error = Defects.SAFETY * defect.abs() + doubt;
        return error <= goal.tolerance(value.abs())
                ? new Outcome(value.re(), value.im(), error, Status.OK, "")
                : new Outcome(
                        value.re(),
                        value.im(),
                        Double.isNaN(error) ? Double.POSITIVE_INFINITY : error,
                        Status.ROUNDOFF,
                        LIMITED);
    }
}
