package org.filon.engine.ends;

import java.util.Arrays;
import java.util.List;
import org.filon.api.Complex;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.basis.GaussGrid;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.moments.GrowthLimit;
import org.filon.engine.panel.Integrand;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Predicts f alone, towards a point where h is smooth. A ring's term is the series of its interpolant. The predicted rings
 * are summed against true moments until h is a {@link TaylorKernel}, and in closed form from there. So f is needed only
 * where it still has digits, however fast h oscillates there.
 */
final class AmplitudeSequence implements RingSequence {
    /** The coefficients that are fitted. The later ones have fallen below 10⁻⁷, and add little. */
    private static final int FITTED = 16;

    /** The coefficients that are summed: those of a ring of twice the first degree. */
    private static final int LONGEST = 2 * OpenEnd.RING_DEGREE + 1;

    /** Where h vanishes at the point, rounding leaves its first Taylor coefficients below this share of the others. */
    private static final double VANISHES = 1e-10;

    /** For each basis and side, at [q][n]: ∫ v^q φₙ dv over the ring from v = 1 to 4. */
    private static final double[][][][] POWER_MOMENTS = {
        powerMoments(PolynomialBasis.CHEBYSHEV), powerMoments(PolynomialBasis.LEGENDRE)
    };

    private final List<Ring> rings;
    private final Integrand integrand;
    private final Progression points;
    private final Asymptote asymptote;
    private @Nullable TaylorKernel taylor;
    private @Nullable MomentVector[] moments = {};
    private double relativeError;

    /** How fast h turns at the origin, in radians per unit of x. */
    private double rate;

    AmplitudeSequence(List<Ring> rings, Integrand integrand, Progression points, Asymptote asymptote) {
        this.asymptote = asymptote;
        this.rings = rings;
        this.integrand = integrand;
        this.points = points;
    }

    private Interpolant interpolant(int ring) {
        return rings.get(ring).panels().get(0).of(integrand.amplitude());
    }

    @Override
    public double @Nullable [] term(int ring) {
        return rings.get(ring).panels().size() == 1 ? coefficients(ring, FITTED) : null;
    }

    /** The real parts, and then any imaginary ones. */
    private double[] coefficients(int ring, int count) {
        Interpolant p = interpolant(ring);
        double[] im = p.im();
        double[] both = new double[im == null ? count : 2 * count];
        System.arraycopy(p.re(), 0, both, 0, Math.min(count, p.degree() + 1));
        if (im != null) {
            System.arraycopy(im, 0, both, count, Math.min(count, p.degree() + 1));
        }
        return both;
    }

    @Override
    public double noise(int ring) {
        // Errors of an ulp in each of N samples leave about 1/√N ulps in a coefficient.
        return Doubles.EPSILON * interpolant(ring).peak() / Math.sqrt(FITTED);
    }

    @Override
    public int ringsToFit(int order) {
        return 1;
    }

    @Override
    public Complex beyond(int ring, double[] weights) {
        int passed = rings.get(ring).geometry().passed();
        TaylorKernel kernel = taylor;
        if (kernel == null || kernel.point() < passed) {
            int deepest = rings.get(rings.size() - 1).geometry().passed();
            kernel = TaylorKernel.of(points, deepest, integrand.kernel());
            taylor = kernel;
            rate = Math.max(rate, kernel.rate() / points.distance(kernel.point()));
            moments = Arrays.copyOf(moments, kernel.point() + 1);
            relativeError = Math.max(relativeError, kernel.error());
        }
        int count = 0;
        for (int i = 0; i < weights.length; i++) {
            count = Math.max(count, interpolant(ring - i).degree() + 1);
        }
        double[][] recent = new double[weights.length][];
        for (int i = 0; i < weights.length; i++) {
            recent[i] = coefficients(ring - i, count);
        }
        PolynomialBasis basis = interpolant(ring).basis();
        Complex sum = Complex.ZERO;
        for (int point = passed; point < kernel.point(); point++) {
            advance(recent, weights);
            MomentVector sigma = moments(point, basis, count);
            sum = sum.plus(dot(recent[0], count, sigma.re()))
                    .plus(dot(recent[0], count, sigma.im()).times(Complex.I));
        }
        return sum.plus(inside(kernel, recent, count, weights, basis));
    }

    /** Puts the predicted ring first, and forgets the oldest. */
    private static void advance(double[][] recent, double[] weights) {
        double[] next = new double[recent[0].length];
        for (int i = 0; i < weights.length; i++) {
            for (int n = 0; n < next.length; n++) {
                next[n] += weights[i] * recent[i][n];
            }
        }
        System.arraycopy(recent, 0, recent, 1, recent.length - 1);
        recent[0] = next;
    }

    /** The moments of the interval beyond a point. A ring that has been sampled there has them already. */
    private MomentVector moments(int point, PolynomialBasis basis, int count) {
        MomentVector known = moments[point];
        if (known == null || known.count() < count) {
            Ring ring = point + 1 < rings.size() ? rings.get(point + 1) : null;
            known = ring != null && ring.panels().size() == 1 && ring.span().equals(points.beyond(point))
                    ? integrand.moments().of(ring.panels().get(0), count)
                    : integrand.kernel().moments(points.beyond(point), basis, count, GrowthLimit.SMOOTH_SERIES);
            moments[point] = known;
            relativeError = Math.max(relativeError, known.scale() == 0 ? 0 : 2 * known.error()[1] / known.scale());
        }
        return known;
    }

    /** Sums all further rings against each power v^q, whose integral over a ring shrinks by 4^(q+1) at each. */
    private Complex inside(TaylorKernel kernel, double[][] recent, int count, double[] weights, PolynomialBasis basis) {
        double[][] powers = POWER_MOMENTS[basis == PolynomialBasis.CHEBYSHEV ? 0 : 1][points.first() > 0 ? 0 : 1];
        double largest = 0;
        for (Complex coefficient : kernel.coefficients()) {
            largest = Math.max(largest, Doubles.size(coefficient.re(), coefficient.im()));
        }
        Complex sum = Complex.ZERO;
        Complex[] integrals = new Complex[weights.length];
        boolean converges = false;
        double factor = 1;
        for (int q = 0; q <= TaylorKernel.DEGREE; q++) {
            factor /= Progression.RATIO;
            Complex coefficient = kernel.coefficients()[q];
            converges = converges || LinearPrediction.converges(weights, factor);
            if (converges) {
                for (int i = 0; i < integrals.length; i++) {
                    integrals[i] = dot(recent[i], count, powers[q]);
                }
                sum = sum.plus(coefficient.times(LinearPrediction.sum(weights, factor, integrals)));
            } else if (!(coefficient.abs() <= Math.max(VANISHES * largest, kernel.noiseOfCoefficient(q)))) {
                return Remainder.NO_VALUE;
            }
        }
        return sum.times(points.distance(kernel.point()));
    }

    private static Complex dot(double[] coefficients, int count, double[] moments) {
        double re = 0;
        double im = 0;
        for (int n = count - 1; n >= 0; n--) {
            re += coefficients[n] * moments[n];
        }
        for (int n = coefficients.length - 1; n >= count; n--) {
            im += coefficients[n] * moments[n - count];
        }
        return new Complex(re, im);
    }

    @Override
    public double errorOfKernel(Complex value) {
        // Moving the singular point by an ulp turns its contribution as far as h turns in that distance.
        double turn = asymptote.isShifted() ? rate * Math.ulp(points.origin()) : 0;
        double largest = value.abs();
        for (int k = 0; turn > 0 && k < rings.size(); k++) {
            largest = Math.max(largest, rings.get(k).size());
        }
        return relativeError * value.abs() + turn * largest;
    }

    private static double[][][] powerMoments(PolynomialBasis basis) {
        GaussGrid gauss = GaussGrid.of((LONGEST + TaylorKernel.DEGREE) / 2);
        double halfWidth = (Progression.RATIO - 1) / 2;
        double[][][] moments = new double[2][TaylorKernel.DEGREE + 1][LONGEST];
        for (int j = 0; j < gauss.nodes().length; j++) {
            double t = gauss.nodes()[j];
            double previous = 0;
            double current = 1;
            for (int n = 0; n < LONGEST; n++) {
                double term = halfWidth * gauss.gaussWeight(j) * current;
                for (int q = 0; q <= TaylorKernel.DEGREE; q++, term *= 1 + halfWidth * (1 + t)) {
                    moments[0][q][n] += term;
                    moments[1][q][n] += n % 2 == 0 ? term : -term;
                }
                double next = (t * current - (1 - basis.raising(n)) * previous) / basis.raising(n);
                previous = current;
                current = next;
            }
        }
        return moments;
    }
}
