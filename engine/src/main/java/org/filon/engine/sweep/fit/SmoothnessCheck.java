package org.filon.engine.sweep.fit;

import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Chebyshev;

/**
 * Tells whether a user's function g(ω), at which a factor of the kernel is taken, is as smooth at a frequency as the nodes
 * of a band make it seem. A narrow line of g itself is one that no {@link LineWidth} can bound. But g is cheap, so it is
 * held against its own interpolant at every frequency.
 */
final class SmoothnessCheck implements DoublePredicate {
    private static final int DEGREE = 64;

    /** The interpolant may be off by this many ulps of its largest value. A function that needs more is not smooth. */
    private static final double MOST_ULPS = 256;

    private final Band band;
    private final DoubleUnaryOperator map;
    private final double[] series;
    private final double allowed;

    /** A map of one sign is held by its logarithm, so that the test is relative at both ends of a wide band. */
    SmoothnessCheck(Band band, DoubleUnaryOperator g) {
        this.band = band;
        Fit fit = new Interpolation(band, DEGREE);
        double middle = g.applyAsDouble(band.frequency(0));
        boolean oneSign = Arrays.stream(fit.nodes()).allMatch(omega -> g.applyAsDouble(omega) / middle > 0);
        map = oneSign ? omega -> Math.log(g.applyAsDouble(omega) / middle) : g;
        double[] values = Arrays.stream(fit.nodes()).map(map).toArray();
        double ulp = Doubles.EPSILON * (Doubles.largest(values, 0, values.length) + (oneSign ? 1 : 0));
        series = fit.fit(values, new double[values.length], ulp).re()[0];
        allowed = MOST_ULPS * ulp;
    }

    @Override
    public boolean test(double omega) {
        double[] t = {omega};
        band.coordinates(t, 1, t);
        return Math.abs(map.applyAsDouble(omega) - Chebyshev.at(series, t[0])) <= allowed;
    }
}
