package org.filon.formula.integration;

import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.filon.special.numerics.Doubles;

/** A running sum of parts. Its error is the sum of theirs, of their coefficients' and of the rounding of the sum. */
final class Total {
    private Complex value = Complex.ZERO;
    private double error;
    private double size;
    private Status worst = Status.OK;
    private String message = "";
    private double messageError = -1;
    private int failures;

    void add(Part part, Complex coefficient, Integral integral) {
        Complex term = coefficient.times(integral.value());
        double own = coefficient.abs() * integral.error();
        value = value.plus(term);
        size += term.abs();
        error += own + (part.term().uncertainty() + Math.ulp(1.0)) * term.abs();
        failures += integral.status().isFailure() ? 1 : 0;
        int order = severity(integral.status()) - severity(worst);
        if (order > 0 || (order == 0 && own > messageError)) {
            worst = integral.status();
            message = part.message(integral);
            messageError = own;
        }
    }

    private static int severity(Status status) {
        return switch (status) {
            case OK -> 0;
            case ROUNDOFF -> 1;
            case BUDGET -> 2;
            case DIVERGES -> 3;
            default -> 4;
        };
    }

    /** Whether every part has a value. */
    boolean hasValue() {
        return severity(worst) <= severity(Status.BUDGET);
    }

    /** Whether one part diverges and no other fails, so that nothing yet can cancel it. */
    boolean divergesAlone() {
        return worst == Status.DIVERGES && failures == 1;
    }

    double error() {
        return error;
    }

    double tolerance(Options options) {
        return Math.max(options.absoluteTolerance(), options.relativeTolerance() * value.abs());
    }

    /** Whether the parts are as good as was asked, and only their cancelling makes the sum miss the tolerance. */
    boolean cancels(Options options) {
        return error > tolerance(options) && error <= options.relativeTolerance() * size;
    }

    /** Judges the sum against the tolerance, and drops the imaginary part of one that is real. */
    Integral judge(Options options, boolean real, int evaluations) {
        if (!hasValue()) {
            return new Integral(Doubles.NOT_A_NUMBER, Double.POSITIVE_INFINITY, evaluations, worst, message);
        }
        Complex sum = new Complex(value.re() + 0.0, real ? 0 : value.im() + 0.0);
        if (error <= tolerance(options) && sum.isFinite()) {
            return new Integral(sum, error, evaluations, Status.OK, worst == Status.OK && size == 0 ? message : "");
        } else if (worst != Status.OK) {
            return new Integral(
                    sum, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error, evaluations, worst, message);
        }
        return sum.isFinite()
                ? new Integral(
                        sum,
                        error,
                        evaluations,
                        Status.ROUNDOFF,
                        "the terms cancel, and their rounding is above the tolerance; give an absolute tolerance")
                : new Integral(
                        Doubles.NOT_A_NUMBER,
                        Double.POSITIVE_INFINITY,
                        evaluations,
                        Status.NOT_FINITE,
                        "the sum of the terms overflows");
    }
}
