package org.filon.engine.table.spline;

import java.util.Arrays;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.Segment;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.ChangeOfBasis;
import org.filon.special.numerics.basis.ChebyshevGrid;

/**
 * The interpolant P of the samples nearest to one interval, and an estimate of |f − P| there. P has degree 7 where Newton's
 * series falls steadily, and otherwise degree 5, and the next two terms judge it. On a coarse logarithmic grid the series of a
 * power diverges, though the spline is good, so logarithmic {@link Axes} are tried where the samples suggest them. One thread
 * may use an instance.
 */
final class LocalFit {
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

    /** A logarithm is tried if x, or y three times running, changes by these factors. Below them it is nearly linear. */
    private static final double STEEP_X = 1.03;

    private static final double STEEP_Y = 1.1;

    /** Other axes must divide the remainder by this, so that chance alone does not choose them. */
    private static final double LEAST_GAIN = 4;

    private static final Axes[] LOGARITHMIC = {Axes.LOG_LOG, Axes.LOG_X, Axes.LOG_Y};

    /** P is a line plus t² − 1 times this cubic. */
    final double[] factor = new double[Segment.TERMS];

    double remainder;

    /** Whether Newton's series falls fast, so that f − P is smooth. */
    boolean smooth;

    private final Knots knots;
    private final double[] y;
    private final Stencil stencil;
    private final double[] terms = new double[Stencil.MOST_NODES];

    /** What {@link #judge} finds for the stencil in hand. */
    private int degree;

    private boolean falling;

    LocalFit(Knots knots, double[] y) {
        this.knots = knots;
        this.y = y;
        stencil = new Stencil(knots, y);
    }

    void moveTo(int i) {
        stencil.moveTo(i);
        remainder = judge();
        smooth = falling;
        stencil.expand(degree, factor);
        remainder += economise(factor);
        if (degree == Stencil.ENOUGH_NODES - 1) {
            return;
        }
        double ratio = knots.at(i + 1) / knots.at(i);
        boolean steepX = ratio > 0 && (ratio > STEEP_X || ratio < 1 / STEEP_X) && Double.isFinite(ratio);
        boolean steepY = isSteep(i);
        for (Axes axes : LOGARITHMIC) {
            if ((axes.logX ? steepX : steepY) && stencil.moveTo(i, axes)) {
                tryOther(i, axes);
            }
        }
    }

    private boolean isSteep(int i) {
        int first = Math.max(0, Math.min(i - 1, y.length - 4));
        boolean rising = y.length > 3;
        boolean sinking = rising;
        for (int j = first; j < first + 3 && (rising || sinking); j++) {
            double ratio = y[j + 1] / y[j];
            rising &= ratio > STEEP_Y;
            sinking &= ratio > 0 && ratio < 1 / STEEP_Y;
        }
        return rising || sinking;
    }

    /** Chooses the degree, and returns the remainder in the stencil's own ordinate. */
    private double judge() {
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
        degree = steady ? Stencil.ENOUGH_NODES - 1 : Math.min(used, Segment.TERMS) - 1;
        falling = steady || next < SMOOTH_RATIO * quintic;
        return (stencil.isOneSided() ? END_SAFETY : REMAINDER_SAFETY) * (steady ? terms[8] + terms[9] : next);
    }

    /** Takes the stencil in hand if it is much better. Its interpolant is then no polynomial in t, and is sampled. */
    private void tryOther(int i, Axes axes) {
        double error = judge();
        error = axes.logY ? Math.max(Math.abs(y[i]), Math.abs(y[i + 1])) * Math.expm1(error) : error;
        if (!(LEAST_GAIN * error < remainder)) {
            return;
        }
        ChebyshevGrid grid = ChebyshevGrid.of(Stencil.ENOUGH_NODES);
        double[] values = new double[grid.nodes().length];
        Arrays.setAll(values, j -> {
            double x = Doubles.global(knots.at(i), knots.at(i + 1), grid.nodes()[j]);
            return axes.rise(y[i], stencil.evaluate(degree, axes.abscissa(knots, i, x)));
        });
        double[] series = grid.coefficients(values);
        double[] powers = ChangeOfBasis.toPowers(series, Stencil.ENOUGH_NODES);
        // Dividing by t² − 1 leaves the line.
        double[] quotient = new double[Segment.TERMS];
        for (int k = Segment.TERMS - 1; k >= 0; k--) {
            quotient[k] = powers[k + 2] + (k + 2 < Segment.TERMS ? quotient[k + 2] : 0);
        }
        double ofPolynomial = economise(quotient) + REMAINDER_SAFETY * Math.abs(series[Stencil.ENOUGH_NODES]);
        if (LEAST_GAIN * (error + ofPolynomial) < remainder) {
            System.arraycopy(quotient, 0, factor, 0, Segment.TERMS);
            remainder = error + ofPolynomial;
            smooth = falling || error < ofPolynomial;
        }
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
        c[4] = 0;
        c[5] = 0;
        return change;
    }
}
