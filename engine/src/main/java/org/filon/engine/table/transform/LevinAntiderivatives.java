package org.filon.engine.table.transform;

import java.util.Arrays;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Wave;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.table.segment.Segment;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.SeriesTail;
import org.jspecify.annotations.Nullable;

/**
 * The first six repeated antiderivatives of a fast wave on a panel, by Levin's collocation. They give the moments of every
 * interval in the panel from the wave's values at its ends. In the t that runs from −1 to 1, let h″ + p h′ + q h = 0. Then
 * r h + s h′ is an antiderivative of f h + g h′ if
 *
 * <pre>−s″ + p s′ + (p′ − q) s = f − g′,   r = g − s′ + p s.</pre>
 *
 * For h′ + q h = 0 it is r h, with r′ − q r = f. Away from special points these have a solution that does not oscillate, and
 * collocation finds that one. The equation is linear, and belongs to the adjoint. So it is not the Riccati equation of the WKB
 * modes, which gives the wave's own phase, nor a formal solution, which holds only far out. Immutable.
 */
final class LevinAntiderivatives {
    /** The least radians between the panel's middle and its end, so that the points cannot follow the other solutions. */
    private static final double FEWEST_RADIANS = Collocation.SIZE;

    /** In an interval of fewer radians, integration by parts would cancel. */
    private static final double FEWEST_IN_AN_INTERVAL = 1.5;

    /** The first antiderivative's series must come down to this. */
    private static final double RESOLVED = 32 * Doubles.EPSILON;

    /** Each further one, and each further moment, may have this much more error. It meets a smaller coefficient of the data. */
    private static final double GROWTH = 6;

    /** The error of the first moment may be this times the rounding. */
    private static final double WORST_LOSS = 64;

    /** Moment k may also lose 2ᵏ times this of the accuracy of the wave's values, as it does from 2.5 radians on. */
    private static final double LOSS_OF_VALUES = 4;

    /**
     * The antiderivatives at one point.
     *
     * @param reach the size of the first beside that of the wave, which is the reciprocal of its rate
     * @param envelope the wave's size
     * @param accuracy the wave's relative error
     */
    record Point(double x, MomentVector values, double reach, double envelope, double accuracy) {}

    private final Wave wave;
    private final Interval panel;
    private final int order;

    /** The radians in a unit of t. */
    private final double rate;

    /** For each antiderivative, the Chebyshev series of the real and imaginary parts of r, and then those of s. */
    private final double[][][] series = new double[Segment.TERMS][][];

    private final double[] sizes = new double[Segment.TERMS];
    private final double[] errors = new double[Segment.TERMS];

    private LevinAntiderivatives(Wave wave, Interval panel, int order, double rate) {
        this.wave = wave;
        this.panel = panel;
        this.order = order;
        this.rate = rate;
    }

    /** Whether a wave's equation says that it is fast enough, on a panel of so many intervals. */
    static boolean suits(Ode ode, Interval panel, int intervals) {
        double rate = Math.min(ode.rate(panel.from()), ode.rate(panel.to())) * panel.halfWidth();
        return ode.order() <= 2 && rate >= FEWEST_RADIANS && 2 * rate >= FEWEST_IN_AN_INTERVAL * intervals;
    }

    /** Returns null if the solutions are not resolved. */
    static @Nullable LevinAntiderivatives of(Wave wave, Ode ode, Interval panel) {
        int order = ode.order();
        double[][] p = new double[2][Collocation.SIZE];
        double[][] q = new double[2][Collocation.SIZE];
        for (int j = 0; j < Collocation.SIZE; j++) {
            double x = Doubles.global(panel, Collocation.POINTS.nodes()[j]);
            Complex inverse = Complex.real(panel.halfWidth()).dividedBy(ode.coefficientAt(order, x));
            Complex ofSlope = order == 1 ? Complex.ONE : ode.coefficientAt(1, x).times(inverse);
            Complex ofValue = ode.coefficientAt(0, x).times(inverse).times(order == 1 ? 1 : panel.halfWidth());
            p[0][j] = ofSlope.re();
            p[1][j] = ofSlope.im();
            q[0][j] = ofValue.re();
            q[1][j] = ofValue.im();
        }
        double[][] zero = new double[2][Collocation.SIZE];
        Collocation operator = new Collocation(1 - order, p, minus(order == 1 ? zero : Collocation.derivative(p), q));
        LevinAntiderivatives result =
                new LevinAntiderivatives(wave, panel, order, ode.rate(panel.middle()) * panel.halfWidth());
        double[][] r = {new double[Collocation.SIZE], zero[1]};
        Arrays.fill(r[0], 1);
        double[][] s = zero;
        for (int k = 0; k < Segment.TERMS; k++) {
            if (order == 1) {
                r = operator.solve(r);
            } else {
                double[][] next = operator.solve(minus(r, Collocation.derivative(s)));
                r = minus(s, minus(Collocation.derivative(next), times(p, next)));
                s = next;
            }
            if (!result.keep(k, order == 1 ? r : new double[][] {r[0], r[1], s[0], s[1]})) {
                return null;
            }
        }
        return result;
    }

    private static double[][] minus(double[][] u, double[][] v) {
        double[][] difference = new double[2][Collocation.SIZE];
        for (int j = 0; j < Collocation.SIZE; j++) {
            difference[0][j] = u[0][j] - v[0][j];
            difference[1][j] = u[1][j] - v[1][j];
        }
        return difference;
    }

    private static double[][] times(double[][] u, double[][] v) {
        double[][] product = new double[2][Collocation.SIZE];
        for (int j = 0; j < Collocation.SIZE; j++) {
            product[0][j] = u[0][j] * v[0][j] - u[1][j] * v[1][j];
            product[1][j] = u[0][j] * v[1][j] + u[1][j] * v[0][j];
        }
        return product;
    }

    /** Expands antiderivative k, and returns whether it is resolved. */
    private boolean keep(int k, double[][] values) {
        double[][] full = new double[values.length][];
        double[] terms = new double[Collocation.SIZE];
        for (int row = 0; row < values.length; row++) {
            full[row] = Collocation.POINTS.coefficients(values[row]);
            for (int n = 0; n < terms.length; n++) {
                terms[n] += Math.abs(full[row][n]) * (row < 2 ? 1 : rate);
            }
        }
        sizes[k] = Arrays.stream(terms).sum();
        double tail = SeriesTail.largestOfFour(terms, terms.length - 1) / sizes[k];
        errors[k] = (k == 0 ? 0 : errors[k - 1]) + 2 * (tail + Segment.ROUNDING);
        int length = SeriesTail.significant(terms, Doubles.EPSILON * sizes[k], 1);
        series[k] = Arrays.stream(full).map(row -> Arrays.copyOf(row, length)).toArray(double[][]::new);
        return tail <= RESOLVED * Math.pow(GROWTH, k);
    }

    Point at(double x) {
        double[] chebyshev = Chebyshev.polynomials(Doubles.local(panel, x), Collocation.SIZE);

        Complex[] h = wave.values(x);
        Complex slope = order == 1 ? Complex.ZERO : h[1].times(panel.halfWidth());
        double envelope = Doubles.size(h[0]) + Doubles.size(slope) / rate;
        double accuracy = wave.accuracy(x);
        MomentVector values = new MomentVector(Segment.TERMS);
        for (int k = 0; k < Segment.TERMS; k++) {
            Complex value = sum(series[k], 0, chebyshev).times(h[0]);
            value = order == 1 ? value : value.plus(sum(series[k], 2, chebyshev).times(slope));
            values.set(k, value, sizes[k] * envelope * (errors[k] + accuracy));
        }
        return new Point(x, values, sizes[0] * panel.halfWidth(), envelope, accuracy);
    }

    private static Complex sum(double[][] rows, int first, double[] chebyshev) {
        double re = 0;
        double im = 0;
        for (int n = rows[first].length - 1; n >= 0; n--) {
            re = Fma.plain(rows[first][n], chebyshev[n], re);
            im = Fma.plain(rows[first + 1][n], chebyshev[n], im);
        }
        return new Complex(re, im);
    }

    /**
     * Returns ∫ τᵏ h dx between two points, where τ runs from −1 to 1 between them, by parts. Returns null if they cancel too much.
     * Their scale bounds the integral of a bump of height 1.
     */
    @Nullable
    MomentVector powerMoments(Point left, Point right) {
        double ratio = 2 * panel.halfWidth() / (right.x - left.x);
        double scale = left.reach * left.envelope + right.reach * right.envelope;
        double allowed = WORST_LOSS * Segment.ROUNDING * scale;
        double ofValues = LOSS_OF_VALUES * Math.max(left.accuracy, right.accuracy) * scale;
        MomentVector moments = new MomentVector(Segment.TERMS);
        for (int k = 0; k < Segment.TERMS; k++, allowed *= GROWTH, ofValues *= 2) {
            double factor = panel.halfWidth();
            for (int j = 0; j <= k; factor *= -(k - j++) * ratio) {
                double sign = (k - j) % 2 == 0 ? 1 : -1;
                moments.re()[k] +=
                        factor * (right.values.re()[j] - sign * left.values.re()[j]);
                moments.im()[k] +=
                        factor * (right.values.im()[j] - sign * left.values.im()[j]);
                moments.error()[k] += Math.abs(factor)
                        * (right.values.error()[j] + left.values.error()[j]);
            }
            if (!(moments.error()[k] <= allowed + ofValues)) {
                return null;
            }
        }
        moments.setScale(scale);
        return moments;
    }
}
