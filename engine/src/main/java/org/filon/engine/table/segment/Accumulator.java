package org.filon.engine.table.segment;

import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.numerics.Doubles;

/** The real or the imaginary part of an amplitude, and the totals that its integrals are added to. */
public record Accumulator(Projections projections, boolean imaginary, Totals totals) {
    public PiecewisePolynomial polynomial() {
        return projections.polynomial();
    }

    public void add(int place, double re, double im, double defectRe, double defectIm, double bound) {
        if (imaginary) {
            totals.add(place, -im, re, -defectIm, defectRe, bound);
        } else {
            totals.add(place, re, im, defectRe, defectIm, bound);
        }
    }

    /** Adds the dot products of the value's and the defect's numbers with the kernel's, whose errors join the bound. */
    public void add(int place, double[] value, double[] defect, MomentVector kernel, double bound) {
        double re = 0;
        double im = 0;
        double defectRe = 0;
        double defectIm = 0;
        double error = bound;
        for (int n = kernel.count() - 1; n >= 0; n--) {
            re += value[n] * kernel.re()[n];
            im += value[n] * kernel.im()[n];
            defectRe += defect[n] * kernel.re()[n];
            defectIm += defect[n] * kernel.im()[n];
            error += Doubles.size(value[n], defect[n]) * kernel.error()[n];
        }
        add(place, re, im, defectRe, defectIm, error);
    }
}
