package org.filon.engine.compose;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.support.Doubles;
import org.filon.special.arithmetic.Roughness;
import org.jspecify.annotations.Nullable;

/**
 * A factor's argument y on one part, as a function of the part's t.
 *
 * @param span holds every value of y
 * @param speed the largest |dy/dt|
 * @param noise the error of a value of y
 * @param slope the series of dy/dt, or null if y is not smooth enough to have one
 */
record Trace(Argument argument, Interval span, double speed, double noise, double @Nullable [] slope) {
    /** It resolves a pole of y at a third of the part's length from an end, which is where geometric parts leave it. */
    static final int DEGREE = 40;

    /** Over this fraction of a part, the fourth difference of a function that any grid resolves is noise alone. */
    private static final double NOISE_STEP = 0x1p-20;

    /** What looks like noise above this fraction of a function's variation is more likely an aliased oscillation. */
    private static final double LOUDEST_NOISE = 0.01;

    /** Returns null if y is not finite on the part. */
    static @Nullable Trace of(Argument argument, Interval part) {
        if (!argument.isAffine()) {
            return curved(argument, part);
        }
        double slope = argument.map().scale().hi() * part.halfWidth();
        DD low = argument.at(DD.of(slope > 0 ? part.from() : part.to()));
        DD high = argument.at(DD.of(slope > 0 ? part.to() : part.from()));
        // The ends are rounded outwards, so that the span holds the nodes.
        double from = low.lo() < 0 ? Math.max(argument.image().from(), Math.nextDown(low.hi())) : low.hi();
        double to = high.lo() > 0 ? Math.min(argument.image().to(), Math.nextUp(high.hi())) : high.hi();
        return Double.isFinite(from) && Double.isFinite(to)
                ? new Trace(argument, Argument.hull(from, to), Math.abs(slope), 0, new double[] {slope})
                : null;
    }

    private static @Nullable Trace curved(Argument argument, Interval part) {
        Nodes nodes = Nodes.of(part, DEGREE);
        double[] y = new double[DEGREE + 1];
        Arrays.setAll(y, j -> at(argument, nodes, j).hi());
        if (!Double.isFinite(Doubles.largest(y, 0, y.length))) {
            return null;
        }
        double noise = 0;
        int lowest = 0;
        int highest = 0;
        for (int j = 1; j <= DEGREE; j++) {
            double slope = (y[j] - y[j - 1]) / (nodes.t()[j] - nodes.t()[j - 1]) / part.halfWidth();
            noise = Math.max(noise, argument.rounding(nodes.x()[j].hi(), y[j], slope));
            lowest = y[j] < y[lowest] ? j : lowest;
            highest = y[j] > y[highest] ? j : highest;
        }
        double[] series = Series.through(y);
        double tail = Series.tail(series);
        if (tail > noise) {
            noise = Math.max(noise, measuredNoise(argument.map()::at, part, y[highest] - y[lowest]));
        }
        // An extreme between the nodes is beyond the nearest by less than that is beyond its neighbours.
        Interval image = argument.image();
        double from = Math.min(y[lowest], Math.max(image.from(), y[lowest] - excess(y, lowest)));
        double to = Math.max(y[highest], Math.min(image.to(), y[highest] + excess(y, highest)));
        Interval span = Argument.hull(from, to);
        if (tail > noise) {
            return new Trace(argument, span, span.halfWidth(), noise, null);
        }
        // Independent errors of the samples leave well under half their bound in any coefficient.
        double[] slope = Series.derivative(Series.chop(series, Math.max(0.5 * noise, tail)));
        return new Trace(argument, span, Doubles.largest(Series.at(slope, nodes.t()), 0, DEGREE + 1), noise, slope);
    }

    private static double excess(double[] y, int j) {
        return j == 0 || j == DEGREE ? 0 : Math.abs(y[j - 1] - 2 * y[j] + y[j + 1]);
    }

    /**
     * Measures the noise of a function that cancels inside, by fourth differences at two places (as in Moré and Wild's
     * ECnoise). Errors of size σ give those a deviation of σ√70. Returns zero if the result is too large to be noise, or a ripple.
     */
    static double measuredNoise(DoubleUnaryOperator f, Interval part, double variation) {
        double step = NOISE_STEP * part.halfWidth();
        double largest = 0;
        double place = part.middle();
        for (double t : new double[] {-0.61, 0.73}) {
            double start = Doubles.global(part, t);
            double spacing = (start + step) - start;
            double[] v = new double[9];
            Arrays.setAll(v, k -> f.applyAsDouble(start + k * spacing));
            for (int k = 0; k + 4 < v.length; k++) {
                double outer = (v[k] - v[k + 2]) + (v[k + 4] - v[k + 2]);
                double difference = Math.abs(outer - 4 * ((v[k + 1] - v[k + 2]) + (v[k + 3] - v[k + 2])));
                place = difference > largest ? start + k * spacing : place;
                largest = Math.max(largest, difference);
            }
        }
        double noise = 0.25 * largest;
        return noise > 0 && noise <= LOUDEST_NOISE * variation && Roughness.isNoise(f, place, place + 4 * step, noise)
                ? noise
                : 0;
    }

    /** Returns y at a node, or just beside it if y is not finite there. */
    private static DD at(Argument argument, Nodes nodes, int j) {
        DD x = nodes.x()[j];
        DD y = argument.at(x);
        return y.isFinite() ? y : argument.at(DD.of(Nodes.beside(x.hi(), nodes.part())));
    }

    /** Returns y at a node. */
    DD at(Nodes nodes, int j) {
        return at(argument, nodes, j);
    }

    /** Returns y at the nodes. */
    DD[] at(Nodes nodes) {
        DD[] y = nodes.x().clone();
        for (int j = 0; !argument.isIdentity() && j < y.length; j++) {
            y[j] = at(argument, nodes, j);
        }
        return y;
    }

    /** Maps values of y to the t of an interval. */
    static double[] local(Interval interval, DD[] y) {
        double[] t = new double[y.length];
        Arrays.setAll(t, j -> Doubles.local(interval, y[j].hi()) + y[j].lo() / interval.halfWidth());
        return t;
    }

    /**
     * Adds the carrier exp(iθ(y(t))) to the nodes, and returns its number.
     *
     * @param inY the carrier, with its rate and that rate's error per unit of y
     */
    int addCarrier(Nodes nodes, Carrier inY) {
        double[] series = slope == null ? new double[] {Double.NaN} : slope;
        double[] rate = Series.at(series, nodes.t());
        for (int j = 0; j < rate.length; j++) {
            rate[j] *= inY.rate()[j];
        }
        double fastest = Doubles.largest(inY.rate(), 0, rate.length);
        // By Markov's inequality, differentiating a polynomial of degree n magnifies its error by at most n².
        double slopeError = 0.5 * noise * series.length * series.length;
        nodes.carriers()
                .add(new Carrier(
                        rate,
                        speed * inY.rateError() + fastest * (slopeError + Doubles.EPSILON * speed),
                        speed * (inY.rateError() + Doubles.EPSILON * fastest) + 2 * fastest * noise,
                        inY.left(),
                        inY.right(),
                        inY.endError() + fastest * noise));
        return nodes.carriers().size() - 1;
    }

    /** Returns z/|z|, or 1 for zero. */
    static Complex unit(Complex z) {
        double modulus = z.abs();
        return modulus == 0 ? Complex.ONE : new Complex(z.re() / modulus, z.im() / modulus);
    }
}
