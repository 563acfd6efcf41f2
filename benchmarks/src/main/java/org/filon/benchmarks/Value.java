package org.filon.benchmarks;

import org.filon.api.Complex;
import org.filon.engine.Integral;

/** An integral at one frequency, from a peer or a closed form, with an estimate of its error. */
record Value(double omega, Complex value, double error) {
    static Value of(double omega, Integral integral) {
        return new Value(omega, integral.value(), integral.error());
    }

    /** A closed form in doubles, which is good to a few ulps. */
    static Value closedForm(double omega, Complex value) {
        return new Value(omega, value, 8 * Math.ulp(value.abs()));
    }

    /** Refuses a result that fails, or lies further from this value than their two estimates allow. */
    void check(String subject, Integral ours) {
        if (ours.status().isFailure() || !(ours.value().minus(value).abs() <= ours.error() + error)) {
            throw new IllegalStateException(subject + ": Filon gives " + ours + " in place of " + this);
        }
    }
}
