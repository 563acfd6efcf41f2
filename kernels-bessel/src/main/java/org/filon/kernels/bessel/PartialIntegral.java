package org.filon.kernels.bessel;

/** An integral of a real kernel over a part of its domain, such as a head or a tail, with its absolute error. */
record PartialIntegral(double value, double error) {
    PartialIntegral minus(PartialIntegral other) {
        return new PartialIntegral(value - other.value, error + other.error);
    }
}
