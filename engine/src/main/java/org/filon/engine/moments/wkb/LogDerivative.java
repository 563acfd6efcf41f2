package org.filon.engine.moments.wkb;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.engine.kernel.ode.CharacteristicRoots;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.filon.special.numerics.basis.LinearMap;
import org.jspecify.annotations.Nullable;

/**
 * A solution r = h′/h of the Riccati equation r′ + r² + pr + q = 0 that does not oscillate, as a Chebyshev series on an
 * interval. It is found by Agocs and Barnett's defect correction. That starts from a root of r² + pr + q, whose residual is
 * R = r′. Each step adds δ = −R/(2r + p), which leaves the residual δ′ + δ². The corrections are the terms of the WKB
 * series, and the grid cuts that off where it would begin to diverge.
 *
 * @param error the absolute error of r
 */
record LogDerivative(double[] re, double[] im, double error) {
    private static final int DEGREE = 32;

    /**
     * The two roots must differ by this over half the interval, at every node. Below about the degree, the grid resolves the
     * beat between the modes, and the corrections do not converge.
     */
    private static final double LEAST_GAP = 30;

    /** Rounding errors grow for about twelve steps and have died by the degree. */
    private static final int MOST_STEPS = 48;

    /** If a mode grows by more than e to this power over half the interval, the other is lost in its errors at one end. */
    static final double STEEPEST = 5;

    private static final LinearMap DIFFERENTIATION =
            LinearMap.differentiation(ChebyshevGrid.of(DEGREE).nodes(), Chebyshev::through);

    /** Returns the two solutions, with the lower frequency first, or none if the interval does not tell them apart. */
    static List<LogDerivative> solve(Ode ode, Interval span) {
        double[] t = ChebyshevGrid.of(DEGREE).nodes();
        double halfWidth = span.halfWidth();
        CharacteristicRoots[] roots = new CharacteristicRoots[DEGREE + 1];
        boolean real = true;
        double noise = 0;
        for (int j = 0; j <= DEGREE; j++) {
            roots[j] = CharacteristicRoots.of(ode, Doubles.global(span, t[j]));
            Complex[] r = roots[j].roots();
            double growth = Math.max(Math.abs(r[0].re()), Math.abs(r[1].re()));
            if (!((r[1].im() - r[0].im()) * halfWidth >= LEAST_GAP && growth * halfWidth <= STEEPEST)) {
                return List.of();
            }
            real &= r[0].re() == r[1].re() && r[0].im() == -r[1].im();
            noise = j % 8 == 0 ? Math.max(noise, Math.max(roots[j].error(0), roots[j].error(1))) : noise;
        }
        LogDerivative upper = correct(roots, 1, span, noise);
        if (upper == null) {
            return List.of();
        }
        LogDerivative lower = real
                ? new LogDerivative(
                        upper.re, Arrays.stream(upper.im).map(c -> -c).toArray(), upper.error)
                : correct(roots, 0, span, noise);
        return lower == null ? List.of() : List.of(lower, upper);
    }

    private static @Nullable LogDerivative correct(
            CharacteristicRoots[] roots, int which, Interval span, double ofRoots) {
        int count = DEGREE + 1;
        double[] re = new double[count];
        double[] im = new double[count];
        Arrays.setAll(re, j -> roots[j].roots()[which].re());
        Arrays.setAll(im, j -> roots[j].roots()[which].im());
        // Rounding a node to a double moves the root too.
        double change = Doubles.size(re[0] - re[DEGREE], im[0] - im[DEGREE]);
        double noise = ofRoots + change / span.halfWidth() * Math.ulp(Doubles.reach(span));
        double[] residualRe = derivative(re, span);
        double[] residualIm = derivative(im, span);
        double[] stepRe = new double[count];
        double[] stepIm = new double[count];
        for (int step = 0; step < MOST_STEPS; step++) {
            for (int j = 0; j < count; j++) {
                Complex p = roots[j].monic()[1];
                double slopeRe = 2 * re[j] + p.re();
                double slopeIm = 2 * im[j] + p.im();
                double inverse = -1 / (slopeRe * slopeRe + slopeIm * slopeIm);
                stepRe[j] = (residualRe[j] * inverse) * slopeRe + (residualIm[j] * inverse) * slopeIm;
                stepIm[j] = (residualIm[j] * inverse) * slopeRe - (residualRe[j] * inverse) * slopeIm;
                re[j] += stepRe[j];
                im[j] += stepIm[j];
            }
            if (Doubles.peak(stepRe, stepIm) <= 0.5 * noise) {
                return expand(re, im, noise);
            }
            residualRe = derivative(stepRe, span);
            residualIm = derivative(stepIm, span);
            for (int j = 0; j < count; j++) {
                residualRe[j] += stepRe[j] * stepRe[j] - stepIm[j] * stepIm[j];
                residualIm[j] += 2 * stepRe[j] * stepIm[j];
            }
        }
        return null;
    }

    private static @Nullable LogDerivative expand(double[] valuesRe, double[] valuesIm, double noise) {
        double[] re = Chebyshev.through(valuesRe);
        double[] im = Chebyshev.through(valuesIm);
        double tail = Chebyshev.tail(re) + Chebyshev.tail(im);
        return tail <= 2 * noise ? new LogDerivative(re, Chebyshev.chop(im, noise / 8), noise + 2 * tail) : null;
    }

    private static double[] derivative(double[] values, Interval span) {
        double[] slopes = DIFFERENTIATION.apply(values, values[DEGREE / 2]);
        Arrays.setAll(slopes, j -> slopes[j] / span.halfWidth());
        return slopes;
    }

    /** Returns r at a point of [−1, 1]. */
    Complex at(double t) {
        return new Complex(Chebyshev.at(re, t), Chebyshev.at(im, t));
    }

    boolean isConjugateOf(LogDerivative other) {
        return Arrays.equals(re, other.re) && im[0] == -other.im[0];
    }
}
