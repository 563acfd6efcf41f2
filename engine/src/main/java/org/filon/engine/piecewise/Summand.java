package org.filon.engine.piecewise;

import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;

/** The real or the imaginary part of an amplitude, and the totals that its integrals are added to. */
public record Summand(Projections projections, boolean imaginary, Totals totals) {
    PiecewisePolynomial polynomial() {
        return projections.polynomial();
    }

    void add(int place, double re, double im, double defectRe, double defectIm, double bound) {
        if (imaginary) {
            totals.add(place, -im, re, -defectIm, defectRe, bound);
        } else {
            totals.add(place, re, im, defectRe, defectIm, bound);
        }
    }

    /** Adds the dot products of the value's and the defect's numbers with the kernel's, whose errors join the bound. */
    void add(int place, double[] value, double[] defect, MomentVector kernel, double bound) {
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
