package org.filon.engine.amplitude;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.basis.Grid;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * The amplitude on one panel: its values at the nodes of a grid and at the ends, and its witnesses.
 *
 * @param im null for a real amplitude
 * @param atLeft f at the left end, or just inside it at a break point; NaN at a 0/0
 * @param peak the size of the largest value at a node; NaN if one is
 */
record Samples(
        Interval panel,
        PolynomialBasis basis,
        double[] re,
        double @Nullable [] im,
        Complex atLeft,
        Complex atRight,
        List<Witness> witnesses,
        double peak) {
    private static final double[] NONE = {};

    /** Samples a panel, reusing the samples of half the degree if there are any and the grids nest. */
    static Samples take(Sampler sampler, Samples coarse, int degree) {
        double[] nodes = coarse.basis.grid(degree).nodes();
        double[] re = new double[degree + 1];
        double[] im = sampler.isReal() ? null : new double[degree + 1];
        List<Witness> witnesses = coarse.witnesses;
        long peak;
        if (coarse.basis == PolynomialBasis.LEGENDRE) {
            peak = sampler.fill(coarse.panel, nodes, 0, 1, degree + 1, re, im);
            witnesses = coarse.within(coarse.panel);
        } else if (coarse.re.length > 0) {
            Doubles.spread(coarse.re, re);
            if (im != null && coarse.im != null) {
                Doubles.spread(coarse.im, im);
            }
            peak = Math.max(Doubles.rank(coarse.peak), sampler.fill(coarse.panel, nodes, 1, 2, degree, re, im));
        } else {
            re[0] = coarse.atRight.re();
            re[degree] = coarse.atLeft.re();
            if (im != null) {
                im[0] = coarse.atRight.im();
                im[degree] = coarse.atLeft.im();
            }
            peak = Math.max(
                    Math.max(rank(coarse.atLeft), rank(coarse.atRight)),
                    sampler.fill(coarse.panel, nodes, 1, 1, degree, re, im));
        }
        return new Samples(
                coarse.panel,
                coarse.basis,
                re,
                im,
                coarse.atLeft,
                coarse.atRight,
                witnesses,
                Double.longBitsToDouble(peak));
    }

    private static long rank(Complex value) {
        return Doubles.rank(Doubles.size(value.re(), value.im()));
    }

    /** Returns a panel that is known at its ends and witnesses only. */
    static Samples bare(
            Interval panel, PolynomialBasis basis, Complex atLeft, Complex atRight, List<Witness> witnesses) {
        return new Samples(panel, basis, NONE, null, atLeft, atRight, witnesses, 0);
    }

    Grid grid() {
        return basis.grid(re.length - 1);
    }

    double x(int j) {
        return Doubles.global(panel, grid().nodes()[j]);
    }

    Complex value(int j) {
        return new Complex(re[j], im == null ? 0 : im[j]);
    }

    boolean isBlank() {
        for (int j = 0; j < re.length; j++) {
            if (Math.abs(re[j]) > 0 || (im != null && Math.abs(im[j]) > 0)) {
                return false;
            }
        }
        return true;
    }

    /** Returns all that is known of the amplitude strictly inside a part of the panel. */
    List<Witness> within(Interval part) {
        List<Witness> inside = new ArrayList<>();
        for (Witness witness : witnesses) {
            if (part.from() < witness.x() && witness.x() < part.to()) {
                inside.add(witness);
            }
        }
        for (int j = 0; j < re.length; j++) {
            double x = x(j);
            Complex value = value(j);
            if (part.from() < x && x < part.to() && value.isFinite()) {
                inside.add(new Witness(x, value.re(), value.im(), 0));
            }
        }
        return inside;
    }

    /**
     * Finds the node where f is 0/0.
     *
     * @return its place, or −1 if every sample is finite
     * @throws Halt if f is infinite at a node, or not finite at several
     */
    int hole() {
        int hole = -1;
        int inner = -1;
        int count = 0;
        for (int j = 0; j < re.length; j++) {
            if (!value(j).isFinite()) {
                // On a very narrow panel, neighbouring nodes can be one and the same point.
                if (hole >= 0 && hole == j - 1 && x(hole) != x(j)) {
                    int shown = hole == 0 ? j : hole;
                    throw Halt.notFinite(value(shown), x(shown));
                }
                hole = j;
                inner = panel.from() < x(j) && x(j) < panel.to() ? j : inner;
                count++;
            }
        }
        if (count > 1 || (count == 1 && Sampler.isInfinite(value(hole)))) {
            throw new Halt(Halt.Reason.SINGULAR_POINT, x(inner >= 0 ? inner : hole));
        }
        return hole;
    }
}
