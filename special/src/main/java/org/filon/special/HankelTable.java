package org.filon.special;

import org.filon.api.Complex;
import org.filon.special.Bessel.Values;
import org.filon.special.numerics.Fma;

/**
 * The Hankel function of an order |μ| ≤ ½ for 1 ≤ x &lt; 32, between the reach of the power series and that of {@link
 * HankelExpansion}. The slowly varying w of that expansion satisfies
 *
 * <pre>x² (w″ + 2i w′) + (¼ − μ²) w = 0.</pre>
 *
 * <p>The equation is stepped down from 32 by Taylor series, and the series are kept, four to an octave. They hold w − 1,
 * which is below ⅛, so that the roundings of all the steps stay under an ulp of w.
 */
final class HankelTable {
    static final double START = 1;

    private static final int CELLS = 20;

    /** No step exceeds a ninth of the distance to the singularity at 0, and 9⁻¹⁸ is below rounding. */
    private static final int TERMS = 18;

    /** The exponent and the two leading bits of the fraction number the cells. */
    private static final int SHIFT = 50;

    private static final long FIRST_CELL = Double.doubleToRawLongBits(START) >> SHIFT;

    private final HankelExpansion expansion;
    private final double[][] cells = new double[CELLS][];

    HankelTable(double mu, HankelExpansion expansion) {
        this.expansion = expansion;
        double strength = (0.5 - mu) * (0.5 + mu);
        Values atEdge = expansion.correction(edge(CELLS));
        for (int cell = CELLS - 1; cell >= 0; cell--) {
            double centre = centre(cell);
            double step = edge(cell) - centre;
            cells[cell] = taylor(strength, centre, sum(taylor(strength, edge(cell + 1), atEdge), step));
            atEdge = sum(cells[cell], step);
        }
    }

    /** Returns exp(−ix) H and exp(−ix) H′. */
    Values stripped(double x) {
        int cell = (int) ((Double.doubleToRawLongBits(x) >> SHIFT) - FIRST_CELL);
        return expansion.stripped(x, sum(cells[cell], x - centre(cell)));
    }

    private static double edge(int cell) {
        return Double.longBitsToDouble((FIRST_CELL + cell) << SHIFT);
    }

    private static double centre(int cell) {
        return 0.5 * (edge(cell) + edge(cell + 1));
    }

    /** Returns the Taylor coefficients of w − 1 about x, real and imaginary parts in turn. */
    private static double[] taylor(double strength, double x, Values start) {
        double[] series = new double[2 * TERMS];
        Complex before = Complex.ZERO;
        Complex current = start.value().plus(Complex.ONE);
        Complex next = start.derivative();
        series[0] = start.value().re();
        series[1] = start.value().im();
        for (int k = 0; k + 1 < TERMS; k++) {
            series[2 * k + 2] = next.re();
            series[2 * k + 3] = next.im();
            // The coefficient of hᵏ in the equation at x + h.
            Complex after = next.times(new Complex(2 * x * k * (k + 1), 2 * x * x * (k + 1)))
                    .plus(current.times(new Complex(k * (k - 1) + strength, 4 * x * k)))
                    .plus(before.times(Complex.imaginary(2 * (k - 1))))
                    .times(-1 / (x * x * (k + 1) * (k + 2)));
            before = current;
            current = next;
            next = after;
        }
        return series;
    }

    private static Values sum(double[] series, double step) {
        double re = 0;
        double im = 0;
        double slopeRe = 0;
        double slopeIm = 0;
        for (int k = TERMS - 1; k >= 0; k--) {
            slopeRe = Fma.plain(slopeRe, step, re);
            slopeIm = Fma.plain(slopeIm, step, im);
            re = Fma.plain(re, step, series[2 * k]);
            im = Fma.plain(im, step, series[2 * k + 1]);
        }
        return new Values(new Complex(re, im), new Complex(slopeRe, slopeIm));
    }
}
