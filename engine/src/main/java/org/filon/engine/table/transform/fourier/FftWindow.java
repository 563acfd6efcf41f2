package org.filon.engine.table.transform.fourier;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.ChangeOfBasis;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.filon.special.numerics.basis.GaussGrid;

/**
 * The window of a non-uniform FFT: the exponential of a semicircle, φ(u) = exp(β(√(1 − (2u/w)²) − 1)) for |u| ≤ w/2 grid
 * steps (Barnett, Magland and af Klinteberg, 2019). For any u and |θ| ≤ π/2,
 *
 * <pre>Σₗ φ(u − l) exp(iθl) = φ̂(θ) exp(iθu),</pre>
 *
 * with a relative error of about exp(−πw/√2), which is below the rounding.
 */
final class FftWindow {
    /** The width w. */
    static final int WIDTH = 18;

    /** The coefficients that give φ between two grid points, and φ̂, to 2·10⁻¹⁶. */
    static final int TERMS = 14;

    /** The largest |θ|. The grid is twice as fine as Nyquist's. */
    static final double BAND = Math.PI / 2;

    /** β, which puts the edge of φ̂ just short of the nearest alias, 3π/2. */
    private static final double SHAPE = 2.3 * WIDTH;

    /** Row l holds φ(l + ½ − t/2) in powers of t: the weight of the l-th grid point beyond a cell, from t in the cell. */
    private static final double[][] PIECES = new double[WIDTH / 2][];

    /** φ̂ in powers of 2(θ/BAND)² − 1. */
    private static final double[] TRANSFORM = fit(s -> integral(BAND * Math.sqrt(0.5 + 0.5 * s)));

    static {
        Arrays.setAll(PIECES, l -> fit(t -> window(l + 0.5 - 0.5 * t)));
    }

    private FftWindow() {}

    /** Returns a row of the pieces. The l-th grid point before the cell has the same with −t. Do not write to it. */
    static double[] piece(int l) {
        return PIECES[l];
    }

    /** Returns φ̂(θ). */
    static double transform(double theta) {
        double s = Fma.plain(theta, theta * (2 / (BAND * BAND)), -1);
        return Fma.plain(alternate(TRANSFORM, 1, s * s), s, alternate(TRANSFORM, 0, s * s));
    }

    /** Sums the even or the odd coefficients of a polynomial against the powers of a square. */
    static double alternate(double[] c, int parity, double square) {
        double sum = Fma.plain(Fma.plain(c[12 + parity], square, c[10 + parity]), square, c[8 + parity]);
        sum = Fma.plain(Fma.plain(sum, square, c[6 + parity]), square, c[4 + parity]);
        return Fma.plain(Fma.plain(sum, square, c[2 + parity]), square, c[parity]);
    }

    /** The exponent is written so that it does not cancel. */
    private static double window(double u) {
        double square = 4 * u * u / (WIDTH * WIDTH);
        return Math.exp(-SHAPE * square / (1 + Math.sqrt(1 - square)));
    }

    private static double integral(double theta) {
        GaussGrid gauss = GaussGrid.of(TERMS);
        double sum = 0;
        for (int l = WIDTH / 2 - 1; l >= 0; l--) {
            double cell = 0;
            for (int j = 0; j <= TERMS; j++) {
                double u = l + 0.5 + 0.5 * gauss.nodes()[j];
                cell += gauss.gaussWeight(j) * window(u) * Math.cos(theta * u);
            }
            sum += cell;
        }
        return sum;
    }

    /** Truncates a Chebyshev series that has twice the samples, which averages their rounding, and converts it to powers. */
    private static double[] fit(DoubleUnaryOperator f) {
        ChebyshevGrid grid = ChebyshevGrid.of(32);
        return ChangeOfBasis.toPowers(
                grid.coefficients(Arrays.stream(grid.nodes()).map(f).toArray()), TERMS);
    }
}
