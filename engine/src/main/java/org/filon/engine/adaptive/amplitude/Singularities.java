package org.filon.engine.adaptive.amplitude;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.LocalExponent;
import org.jspecify.annotations.Nullable;

/**
 * Locates the point that keeps a panel rough. On a grid whose step is halved again and again around the largest second
 * difference, that difference grows at a pole, stays level at a logarithm or a jump, and falls everywhere else.
 */
record Singularities(Sampler sampler, int amplitude) {
    /** The grid's intervals. Half of them are kept at each step, which leaves one to spare on each side of the point. */
    private static final int INTERVALS = 8;

    /** The search ends when the difference has fallen by this factor: in three steps if f is smooth, six at a kink. */
    private static final double FALLEN = 60;

    /** Enough steps to go from a whole panel to neighbouring doubles, except near zero. */
    private static final int MOST_STEPS = 64;

    /**
     * The ratio of the changes of f over 4 to 16 doubles and over 16 to 64 doubles from a point is ¼ if f is smooth, 1 for a
     * logarithm and more for a pole. It is above this if the singularity is within about 5 to 25 doubles of the point.
     */
    private static final double SINGULAR_RATIO = 0.7;

    /** Changes below this share of f may be its noise. */
    private static final double LEAST_CHANGE = 1e-9;

    /** Around zero, where doubles never run out, this share of the panel stands for one double. */
    private static final double FINEST = 1e-100;

    /**
     * Searches a panel.
     *
     * @return a few doubles, strictly inside it, across which f jumps; null if there is no jump
     * @throws SamplingFailure at a point where f is unbounded, or not finite
     */
    @Nullable
    Interval search(Interval panel) {
        if (sampler.remaining() < MOST_STEPS * INTERVALS) {
            return null;
        }
        throwIfSingular(panel.from(), 1, panel);
        throwIfSingular(panel.to(), -1, panel);
        double[] x = new double[INTERVALS + 1];
        Complex[] f = new Complex[INTERVALS + 1];
        for (int j = 0; j <= INTERVALS; j++) {
            // The ends may be break points, where f has the value of the other side.
            x[j] = Doubles.global(panel, (2.0 * j / INTERVALS - 1) * (1 - CheckPoints.NEAR_END));
            f[j] = at(x[j]);
        }
        double largest = 0;
        for (int step = 0; step < MOST_STEPS; step++) {
            int worst = 1;
            for (int j = 2; j < INTERVALS; j++) {
                worst = secondDifference(f, j) > secondDifference(f, worst) ? j : worst;
            }
            largest = Math.max(largest, secondDifference(f, worst));
            if (secondDifference(f, worst) <= largest / FALLEN) {
                return null;
            }
            if (Doubles.ulpsAcross(new Interval(x[0], x[INTERVALS])) <= INTERVALS) {
                throwIfSingular(x[worst], 1, panel);
                throwIfSingular(x[worst], -1, panel);
                // At the jump itself f may take a third value, so the step can span two doubles on either side.
                Interval jump = new Interval(x[worst] - 3 * Math.ulp(x[worst]), x[worst] + 3 * Math.ulp(x[worst]));
                return panel.from() < jump.from() && jump.to() < panel.to() ? jump : null;
            }
            zoom(x, f, Math.min(INTERVALS / 2, Math.max(0, worst - INTERVALS / 4)));
        }
        return null;
    }

    /** Keeps half of the grid, from a place on, and halves its step. */
    private void zoom(double[] x, Complex[] f, int from) {
        double[] keptX = x.clone();
        Complex[] keptF = f.clone();
        for (int j = 0; j <= INTERVALS; j++) {
            int left = from + j / 2;
            x[j] = j % 2 == 0 ? keptX[left] : 0.5 * keptX[left] + 0.5 * keptX[left + 1];
            f[j] = j % 2 == 0 ? keptF[left] : at(x[j]);
        }
    }

    private static double secondDifference(Complex[] f, int j) {
        return f[j - 1].plus(f[j + 1]).minus(f[j].times(2)).abs();
    }

    private Complex at(double x) {
        Complex value = sampler.at(x, amplitude);
        if (!value.isFinite()) {
            throw new SamplingFailure(SamplingFailure.Reason.SINGULAR_POINT, x, amplitude);
        }
        return value;
    }

    /** Tests one side of a point, at 4, 16, 64 and 256 doubles from it. A {@link LocalExponent} of |f| would miss a singular part beside a constant. */
    private void throwIfSingular(double point, int side, Interval panel) {
        Complex[] f = new Complex[4];
        double distance = Math.max(Math.ulp(point), FINEST * panel.halfWidth());
        for (int k = 0; k < f.length; k++) {
            distance *= 4;
            if (!panel.contains(point + side * distance)) {
                return;
            }
            f[k] = sampler.at(point + side * distance, amplitude);
        }
        double inner = f[0].minus(f[1]).abs();
        double middle = f[1].minus(f[2]).abs();
        double outer = f[2].minus(f[3]).abs();
        // Noise goes up and down, but a singularity is approached from one direction.
        boolean monotonic = f[0].minus(f[3]).abs() > Math.max(inner + middle, middle + outer);
        boolean steep = inner > SINGULAR_RATIO * middle && middle > SINGULAR_RATIO * outer;
        if (Double.isInfinite(f[0].abs()) || (monotonic && steep && outer > LEAST_CHANGE * f[3].abs())) {
            throw new SamplingFailure(SamplingFailure.Reason.SINGULAR_POINT, point, amplitude);
        }
    }
}
