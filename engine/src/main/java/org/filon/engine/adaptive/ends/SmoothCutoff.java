package org.filon.engine.adaptive.ends;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.engine.adaptive.panel.PanelIntegral;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.filon.special.numerics.basis.PolynomialBasis;

/**
 * The integrals of f·h over a layer against three windows. Let s run from −1 to 1 across the layer, towards the end. The bump
 * is b(s) = (1 − s²)⁹, scaled to area 1, and the step is ∫ b from s to 1.
 *
 * <p>A sharp cut leaves an error as large as the integrand's waves. If they turn through κ radians on each half of the
 * layer, the step leaves 19!!/κ¹⁰ of that, and so gives their Abel sum. The bumps measure what is left: the part of the
 * integrand that does not oscillate, or not yet fast enough.
 *
 * @param step against the step
 * @param even against b(s)
 * @param odd against s·b(s)
 * @param rounding the error of each that more samples would not remove
 */
record SmoothCutoff(Complex step, Complex even, Complex odd, double rounding) {
    /** The power in the bump. It brings κ = 384, that of the layer from 256 to 1024 at ω = 1, down to rounding. */
    private static final int FLATNESS = 9;

    private static final int TERMS = 2 * FLATNESS + 2;

    /** So many terms share one bound on their errors. */
    private static final int BLOCK = 4;

    /** The top of the bump, 19!!/(2·18!!). */
    static final double HEIGHT = 654_729_075.0 / 371_589_120;

    private static final ChebyshevGrid GRID = ChebyshevGrid.of(24);
    private static final double[][] RIGHTWARDS = windows(t -> t);
    private static final double[][] LEFTWARDS = windows(t -> -t);

    static SmoothCutoff of(Layer layer, MeshIntegrand integrand, boolean rightwards) {
        double[] sums = new double[7];
        Interval span = layer.span();
        for (Panel panel : layer.isNegligible() ? List.<Panel>of() : layer.panels()) {
            double from = Doubles.local(span, panel.interval().from());
            double to = Doubles.local(span, panel.interval().to());
            double[][] windows = layer.panels().size() == 1
                    ? rightwards ? RIGHTWARDS : LEFTWARDS
                    : windows(t -> (rightwards ? 1 : -1) * Doubles.global(from, to, t));
            add(panel, integrand, windows, sums);
        }
        return new SmoothCutoff(
                new Complex(sums[0], sums[1]),
                new Complex(sums[2], sums[3]),
                new Complex(sums[4], sums[5]),
                HEIGHT * layer.fixed() + sums[6]);
    }

    /** The size of what the bumps have measured. The odd one is about a quarter as high. */
    double residue() {
        return Math.max(even.abs(), 2 * odd.abs());
    }

    /** Adds a panel's three integrals, and their error, by way of ∫ Tⱼ f h = ½ Σ cₙ (σ_{n+j} + σ_{|n−j|}). */
    private static void add(Panel panel, MeshIntegrand integrand, double[][] windows, double[] sums) {
        Interpolant p = panel.of(integrand.amplitude());
        if (p.peak() == 0) {
            return;
        }
        boolean chebyshev = p.basis() == PolynomialBasis.CHEBYSHEV;
        int count = chebyshev ? Math.min(p.degree() + 1, PanelIntegral.momentCount(p)) : p.degree() + 1;
        MomentVector moments = chebyshev
                ? integrand.moments().of(panel, count + TERMS)
                : integrand
                        .kernel()
                        .moments(p.panel(), PolynomialBasis.CHEBYSHEV, count + TERMS, GrowthLimit.SMOOTH_SERIES);
        double[] re = chebyshev ? p.re() : inChebyshev(p, p.re());
        double[] im = p.im() == null || chebyshev ? p.im() : inChebyshev(p, p.im());
        double[] productRe = Chebyshev.times(re, count, moments.re(), TERMS);
        double[] productIm = Chebyshev.times(re, count, moments.im(), TERMS);
        if (im != null) {
            double[] imRe = Chebyshev.times(im, count, moments.re(), TERMS);
            double[] imIm = Chebyshev.times(im, count, moments.im(), TERMS);
            Arrays.setAll(productRe, j -> productRe[j] - imIm[j]);
            Arrays.setAll(productIm, j -> productIm[j] + imRe[j]);
        }
        double error = 0;
        for (int j = 0; j < TERMS; j++) {
            for (int window = 0; window < windows.length; window++) {
                sums[2 * window] += windows[window][j] * productRe[j];
                sums[2 * window + 1] += windows[window][j] * productIm[j];
            }
            if (j % BLOCK == 0) {
                // The moments' errors grow with n, so those for the last j of a block cover it.
                error = 0;
                for (int n = 0; n < count; n++) {
                    error += p.sizes()[n] * moments.error()[n + j + BLOCK - 1];
                }
            }
            sums[6] += Math.max(Math.abs(windows[0][j]), Math.abs(windows[1][j])) * error;
        }
    }

    private static double[] inChebyshev(Interpolant p, double[] coefficients) {
        ChebyshevGrid grid = ChebyshevGrid.of(p.degree());
        return grid.coefficients(Arrays.stream(grid.nodes())
                .map(t -> p.basis().evaluate(coefficients, t))
                .toArray());
    }

    /** Returns the Chebyshev series of the three windows on a panel, given s as a function of its t. */
    private static double[][] windows(DoubleUnaryOperator position) {
        double[] nodes = GRID.nodes();
        double[][] windows = new double[3][nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            double s = position.applyAsDouble(nodes[j]);
            windows[0][j] = step(s);
            windows[1][j] = HEIGHT * Math.pow((1 - s) * (1 + s), FLATNESS);
            windows[2][j] = s * windows[1][j];
        }
        Arrays.setAll(windows, k -> GRID.coefficients(windows[k]));
        return windows;
    }

    /** Integrating by parts, ∫ b from 0 to s is (s/2) Σ (1 − s²)ᵏ (2k − 1)!!/(2k)!! over k up to the flatness. */
    private static double step(double s) {
        double sum = 1;
        for (int k = FLATNESS; k > 0; k--) {
            sum = 1 + sum * (1 - s) * (1 + s) * (k - 0.5) / k;
        }
        return 0.5 - 0.5 * s * sum;
    }
}
