package org.filon.engine.spline;

import java.util.Arrays;
import org.filon.engine.piecewise.Knots;
import org.filon.engine.piecewise.Segment;
import org.filon.engine.support.Interruption;

/**
 * Estimates the error f − S of a spline from its samples. On each interval let P be the polynomial through the nearest
 * samples: of degree 7 where Newton's series falls fast, and otherwise of degree 5. Then f − S = (P − S) + (f − P). The defect
 * P − S is nearly all of it for smooth data. The remainder f − P is judged by the next two terms of the series, and takes over
 * where the data are noisy, rough or too sparse. See {@link Segment} for what is done with each. Immutable.
 */
final class InterpolationError {
    /** A jump next to a knot gives Newton terms that sum, over the intervals that see it, to a third of its error. */
    private static final double REMAINDER_SAFETY = 4;

    /** Next to an end the stencil is one-sided, and the terms for an amplitude like √x fall very slowly. */
    private static final double END_SAFETY = 16;

    /** Around a jump or a kink, and in noise, two Newton terms are more than this times the two before. */
    private static final double SMOOTH_RATIO = 0.05;

    /** Nor do they fall by this twice running. For a sinusoid they do from six samples in a wavelength on. */
    private static final double STEADY_RATIO = 0.25;

    /**
     * With under six samples the lower of the last two Newton terms is part of S, and is no error. It stands in for the
     * next term of its parity, which symmetry can hide: five even samples of an odd function always lie on a cubic. This
     * weight covers tanh x at the integers from −2 to 2, and half of it does not.
     */
    private static final double STAND_IN = 0.125;

    /** The most that {@link #economise} changes (1 − t²) t⁴ or (1 − t²) t⁵ by. */
    private static final double ECONOMY_ERROR = 0.05;

    private static final int INTERVALS_BETWEEN_CHECKS = 1 << 16;

    /** For each interval, the four coefficients of the cubic (P − S)/(t² − 1). */
    private final double[] factors;

    private final double[] remainders;
    private final boolean[] smooth;

    InterpolationError(Knots knots, double[] y, double[] slopes) {
        int intervals = y.length - 1;
        factors = new double[4 * intervals];
        remainders = new double[intervals];
        smooth = new boolean[intervals];
        Stencil stencil = new Stencil(knots, y);
        double[] terms = new double[Stencil.MOST_NODES];
        double[] factor = new double[Segment.TERMS];
        for (int i = 0; i < intervals; i++) {
            if (i % INTERVALS_BETWEEN_CHECKS == INTERVALS_BETWEEN_CHECKS - 1) {
                Interruption.check();
            }
            stencil.moveTo(i);
            estimate(i, stencil, terms, factor);
            double eighth = 0.125 * knots.width(i);
            factors[4 * i] = factor[0] - eighth * (slopes[i + 1] - slopes[i]);
            factors[4 * i + 1] = factor[1] - (eighth * (slopes[i + 1] + slopes[i]) - 0.25 * (y[i + 1] - y[i]));
            factors[4 * i + 2] = factor[2];
            factors[4 * i + 3] = factor[3];
        }
    }

    /** Sets the remainder of interval i, and writes the cubic factor of P, which is a line plus t² − 1 times that. */
    private void estimate(int i, Stencil stencil, double[] terms, double[] factor) {
        double product = 1;
        for (int k = 1; k < stencil.size; k++) {
            product *= stencil.nodes[k - 1];
            terms[k] = stencil.coefficients[k] == 0 ? 0 : Math.abs(stencil.coefficients[k] * product);
        }
        int used = Math.min(Stencil.ENOUGH_NODES, stencil.size);
        double next = terms[used - 1] + (used < Segment.TERMS ? STAND_IN : 1) * terms[used - 2];
        double quintic = used == Stencil.ENOUGH_NODES ? terms[4] + terms[5] : 0;
        boolean steady = stencil.size == Stencil.MOST_NODES
                && next < STEADY_RATIO * quintic
                && terms[8] + terms[9] < STEADY_RATIO * next;
        expand(stencil, steady ? 7 : Math.min(5, used - 1), factor);
        double safety = i == 0 || i == remainders.length - 1 ? END_SAFETY : REMAINDER_SAFETY;
        remainders[i] = steady ? safety * (terms[8] + terms[9]) + economise(factor) : safety * next;
        smooth[i] = steady || next < SMOOTH_RATIO * quintic;
    }

    /** Writes Σ cₖ (t − t₂) ⋯ (t − tₖ₋₁), for k from 2 to the degree, in powers of t. */
    private static void expand(Stencil stencil, int degree, double[] into) {
        double c0 = 0;
        double c1 = 0;
        double c2 = 0;
        double c3 = 0;
        double c4 = 0;
        double c5 = 0;
        for (int k = degree; k >= 2; k--) {
            double t = stencil.nodes[k];
            c5 = c4 - t * c5;
            c4 = c3 - t * c4;
            c3 = c2 - t * c3;
            c2 = c1 - t * c2;
            c1 = c0 - t * c1;
            c0 = stencil.coefficients[k] - t * c0;
        }
        into[0] = c0;
        into[1] = c1;
        into[2] = c2;
        into[3] = c3;
        into[4] = c4;
        into[5] = c5;
    }

    /**
     * Replaces a quintic by the cubic that has the same first four moments with the weight 1 − t², by dropping its last two
     * Gegenbauer terms. Returns a bound on the change, times that weight.
     */
    static double economise(double[] c) {
        double change = ECONOMY_ERROR * (Math.abs(c[4]) + Math.abs(c[5]));
        c[0] -= 1.0 / 21 * c[4];
        c[1] -= 5.0 / 33 * c[5];
        c[2] += 2.0 / 3 * c[4];
        c[3] += 10.0 / 11 * c[5];
        Arrays.fill(c, 4, 6, 0);
        return change;
    }

    /** Writes the six coefficients of P − S on interval i, in powers of t. */
    void read(int i, double[] into) {
        into[0] = -factors[4 * i];
        into[1] = -factors[4 * i + 1];
        into[2] = factors[4 * i] - factors[4 * i + 2];
        into[3] = factors[4 * i + 1] - factors[4 * i + 3];
        into[4] = factors[4 * i + 2];
        into[5] = factors[4 * i + 3];
    }

    /** Returns (P − S)/(t² − 1) at a point of interval i. */
    double factor(int i, double t) {
        return ((factors[4 * i + 3] * t + factors[4 * i + 2]) * t + factors[4 * i + 1]) * t + factors[4 * i];
    }

    /** An estimate of the largest |f − P| on interval i. */
    double remainder(int i) {
        return remainders[i];
    }

    /** Whether Newton's series falls fast on interval i, so that f − P is smooth there. */
    boolean isSmooth(int i) {
        return smooth[i];
    }
}
