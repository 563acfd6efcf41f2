package org.filon.engine.moments.wkb;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.algebra.Argument;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Roughness;
import org.filon.special.numerics.basis.Chebyshev;
import org.jspecify.annotations.Nullable;

/**
 * A factor's argument y on one part, as a function of the part's t.
 *
 * @param span holds every value of y
 * @param speed the largest |dy/dt|
 * @param noise the error of a value of y
 * @param slope the series of dy/dt, or null if y is not smooth enough to have one
 */
record LocalArgument(Argument whole, Interval span, double speed, double noise, double @Nullable [] slope) {
    /** It resolves a pole of y at a third of the part's length from an end, which is where geometric parts leave it. */
    static final int DEGREE = 40;

    /** Returns null if y is not finite on the part. */
    static @Nullable LocalArgument of(Argument whole, Interval part) {
        if (!whole.isAffine()) {
            return curved(whole, part);
        }
        double slope = whole.map().scale().hi() * part.halfWidth();
        DD low = whole.at(DD.of(slope > 0 ? part.from() : part.to()));
        DD high = whole.at(DD.of(slope > 0 ? part.to() : part.from()));
        // The ends are rounded outwards, so that the span holds the nodes.
        double from = low.lo() < 0 ? Math.max(whole.image().from(), Math.nextDown(low.hi())) : low.hi();
        double to = high.lo() > 0 ? Math.min(whole.image().to(), Math.nextUp(high.hi())) : high.hi();
        return Double.isFinite(from) && Double.isFinite(to)
                ? new LocalArgument(whole, Doubles.hull(from, to), Math.abs(slope), 0, new double[] {slope})
                : null;
    }

    private static @Nullable LocalArgument curved(Argument whole, Interval part) {
        Nodes nodes = Nodes.of(part, DEGREE);
        double[] y = new double[DEGREE + 1];
        Arrays.setAll(y, j -> at(whole, nodes, j).hi());
        if (!Double.isFinite(Doubles.largest(y, 0, y.length))) {
            return null;
        }
        double noise = 0;
        int lowest = 0;
        int highest = 0;
        for (int j = 1; j <= DEGREE; j++) {
            double slope = (y[j] - y[j - 1]) / (nodes.t()[j] - nodes.t()[j - 1]) / part.halfWidth();
            noise = Math.max(noise, whole.rounding(nodes.x()[j].hi(), y[j], slope));
            lowest = y[j] < y[lowest] ? j : lowest;
            highest = y[j] > y[highest] ? j : highest;
        }
        double[] series = Chebyshev.through(y);
        double tail = Chebyshev.tail(series);
        if (tail > noise) {
            noise = Math.max(noise, Roughness.noise(whole.map()::at, part, y[highest] - y[lowest]));
        }
        // An extreme between the nodes is beyond the nearest by less than that is beyond its neighbours.
        Interval image = whole.image();
        double from = Math.min(y[lowest], Math.max(image.from(), y[lowest] - excess(y, lowest)));
        double to = Math.max(y[highest], Math.min(image.to(), y[highest] + excess(y, highest)));
        Interval span = Doubles.hull(from, to);
        if (tail > noise) {
            return new LocalArgument(whole, span, span.halfWidth(), noise, null);
        }
        // Independent errors of the samples leave well under half their bound in any coefficient.
        double[] slope = Chebyshev.derivative(Chebyshev.chop(series, Math.max(0.5 * noise, tail)));
        return new LocalArgument(
                whole, span, Doubles.largest(Chebyshev.at(slope, nodes.t()), 0, DEGREE + 1), noise, slope);
    }

    private static double excess(double[] y, int j) {
        return j == 0 || j == DEGREE ? 0 : Math.abs(y[j - 1] - 2 * y[j] + y[j + 1]);
    }

    /** Returns y at a node, or just beside it if y is not finite there. */
    private static DD at(Argument whole, Nodes nodes, int j) {
        DD x = nodes.x()[j];
        DD y = whole.at(x);
        return y.isFinite() ? y : whole.at(DD.of(Nodes.beside(x.hi(), nodes.part())));
    }

    /** Returns y at a node. */
    DD at(Nodes nodes, int j) {
        return at(whole, nodes, j);
    }

    /** Returns y at the nodes. */
    DD[] at(Nodes nodes) {
        DD[] y = nodes.x().clone();
        for (int j = 0; !whole.isIdentity() && j < y.length; j++) {
            y[j] = at(whole, nodes, j);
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
     * Adds the phase function exp(iθ(y(t))) to the nodes, and returns its number.
     *
     * @param inY the phase function, with its rate and that rate's error per unit of y
     */
    int addPhaseFunction(Nodes nodes, PhaseFunction inY) {
        double[] series = slope == null ? new double[] {Double.NaN} : slope;
        double[] rate = Chebyshev.at(series, nodes.t());
        for (int j = 0; j < rate.length; j++) {
            rate[j] *= inY.rate()[j];
        }
        double fastest = Doubles.largest(inY.rate(), 0, rate.length);
        // By Markov's inequality, differentiating a polynomial of degree n magnifies its error by at most n².
        double slopeError = 0.5 * noise * series.length * series.length;
        nodes.phaseFunctions()
                .add(new PhaseFunction(
                        rate,
                        speed * inY.rateError() + fastest * (slopeError + Doubles.EPSILON * speed),
                        speed * (inY.rateError() + Doubles.EPSILON * fastest) + 2 * fastest * noise,
                        inY.left(),
                        inY.right(),
                        inY.endError() + fastest * noise));
        return nodes.phaseFunctions().size() - 1;
    }

    /** Returns z/|z|, or 1 for zero. */
    static Complex unit(Complex z) {
        double modulus = z.abs();
        return modulus == 0 ? Complex.ONE : new Complex(z.re() / modulus, z.im() / modulus);
    }
}
