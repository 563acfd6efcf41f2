package org.filon.engine.moments.chebyshev;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.special.numerics.Doubles;

/** The moments σ₀, σ₁, … of one panel, with their errors. Its arrays are written only by the code that makes it. */
public final class MomentVector {
    private final double[] re;
    private final double[] im;
    private final double[] error;
    private double scale;

    /** Makes this many moments, all exactly zero. */
    public MomentVector(int count) {
        this(new double[count], new double[count], new double[count], 0);
    }

    /** Takes the arrays over, without copying them. */
    public MomentVector(double[] re, double[] im, double[] error, double scale) {
        this.re = re;
        this.im = im;
        this.error = error;
        this.scale = scale;
    }

    /** Returns moments that could not be computed. */
    public static MomentVector notFinite(int count) {
        MomentVector moments = new MomentVector(count);
        Arrays.fill(moments.re, Double.NaN);
        Arrays.fill(moments.im, Double.NaN);
        Arrays.fill(moments.error, Double.POSITIVE_INFINITY);
        moments.scale = Double.NaN;
        return moments;
    }

    /** The size of the largest moment. */
    public double largest() {
        return Doubles.peak(re, im);
    }

    public void set(int n, Complex value, double bound) {
        re[n] = value.re();
        im[n] = value.im();
        error[n] = bound;
    }

    /** Adds the first of some other moments, and their errors. The scale stays. */
    public void add(MomentVector other) {
        for (int n = 0; n < re.length; n++) {
            re[n] += other.re[n];
            im[n] += other.im[n];
            error[n] += other.error[n];
        }
    }

    MomentVector realPart() {
        return new MomentVector(re, new double[re.length], error, scale);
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
