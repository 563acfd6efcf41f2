package org.filon.engine.recurrence;

import org.filon.api.Complex;

/** The moments σ₀, σ₁, … of one panel, with their errors. Its arrays are written only by the code that makes it. */
public final class MomentVector {
    private final double[] re;
    private final double[] im;
    private final double[] error;
    private double scale;

    /** Makes this many moments, all exactly zero. */
    public MomentVector(int count) {
        re = new double[count];
        im = new double[count];
        error = new double[count];
    }

    public int count() {
        return re.length;
    }

    public double[] re() {
        return re;
    }

    public double[] im() {
        return im;
    }

    /** Estimates of the absolute errors. */
    public double[] error() {
        return error;
    }

    public Complex get(int n) {
        return new Complex(re[n], im[n]);
    }

    /** The size of the integral of h over a typical part of the panel: the moments' size where they do not cancel. */
    public double scale() {
        return scale;
    }

    public void setScale(double scale) {
        this.scale = scale;
    }
}
