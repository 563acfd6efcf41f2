package org.filon.engine.adaptive.ends;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.filon.api.Complex;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.GaussGrid;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.jspecify.annotations.Nullable;

/**
 * Predicts f alone, towards a point where h is smooth. A layer's term is the series of its interpolant. The predicted layers
 * are summed against true moments until h is a {@link TaylorPolynomial}, and in closed form from there. So f is needed only
 * where it still has digits, however fast h oscillates there.
 */
final class AmplitudeSequence implements LayerSequence {
    /** The coefficients that are fitted. The later ones have fallen below 10⁻⁷, and add little. */
    private static final int FITTED = 16;

    /** The coefficients that are summed: those of a layer of twice the first degree. */
    private static final int LONGEST = 2 * OpenEnd.LAYER_DEGREE + 1;

    /** Where h vanishes at the point, rounding leaves its first Taylor coefficients below this share of the others. */
    private static final double VANISHES = 1e-10;

    /** For each basis and side, at [q][n]: ∫ v^q φₙ dv over the layer from v = 1 to 4. */
    private static final double[][][][] POWER_MOMENTS = {
        powerMoments(PolynomialBasis.CHEBYSHEV), powerMoments(PolynomialBasis.LEGENDRE)
    };

    private final List<Layer> layers;
    private final MeshIntegrand integrand;
    private final Progression points;
    private final Asymptote asymptote;
    private @Nullable TaylorPolynomial taylor;
    private @Nullable MomentVector[] moments = {};
    private @Nullable Products[] products = {};
    private double relativeError;

    /** How fast h turns at the origin, in radians per unit of x. */
    private double rate;

    AmplitudeSequence(List<Layer> layers, MeshIntegrand integrand, Progression points, Asymptote asymptote) {
        this.asymptote = asymptote;
        this.layers = layers;
        this.integrand = integrand;
        this.points = points;
    }

    private Interpolant interpolant(int layer) {
        return Objects.requireNonNull(layers.get(layer).series(integrand.amplitude()));
    }

    @Override
    public double @Nullable [] term(int layer) {
        Interpolant p = layers.get(layer).series(integrand.amplitude());
        if (p == null) {
            return null;
        }
        double[] im = p.im();
        double[] both = new double[im == null ? FITTED : 2 * FITTED];
        System.arraycopy(p.re(), 0, both, 0, FITTED);
        if (im != null) {
            System.arraycopy(im, 0, both, FITTED, FITTED);
        }
        return both;
    }

    @Override
    public double noise(int layer) {
        // Errors of an ulp in each of N samples leave about 1/√N ulps in a coefficient.
        return Doubles.EPSILON * interpolant(layer).peak() / Math.sqrt(FITTED);
    }

    @Override
    public int layersToFit(int order) {
        return 1;
    }

    @Override
    public Tail beyond(int layer, double[] weights) {
        int passed = layers.get(layer).geometry().passed();
        TaylorPolynomial kernel = taylor();

        int order = weights.length;
        Products[] sampled = new Products[order];
        // Each predicted layer is a combination of the sampled ones. Row i holds that of the i-th newest.
        double[][] recent = new double[order][order];
        for (int i = 0; i < order; i++) {
            sampled[i] = products(layer - i);
            recent[i][i] = 1;
        }
        double re = 0;
        double im = 0;
        for (int point = passed; point < kernel.point(); point++) {
            advance(recent, weights);
            for (int i = 0; i < order; i++) {
                Complex term = sampled[i].withKernel(point);
                re += recent[0][i] * term.re();
                im += recent[0][i] * term.im();
            }
        }
        Tail inside = inside(kernel, Math.max(passed, kernel.point()), sampled, recent, weights);
        Complex value = inside.value().plus(new Complex(re, im));
        return new Tail(value, inside.errorOfKernel() + errorOfKernel(value));
    }

    /** The first polynomial serves all later layers too. Nearer to the point, an h that cancels has fewer digits. */
    private TaylorPolynomial taylor() {
        TaylorPolynomial kernel = taylor;
        if (kernel == null) {
            kernel = TaylorPolynomial.of(
                    points, layers.get(layers.size() - 1).geometry().passed(), integrand.kernel());
            taylor = kernel;
            rate = kernel.rate() / points.distance(kernel.point());
            moments = new MomentVector[kernel.point() + 1];
            relativeError = kernel.error();
        }
        return kernel;
    }

    /** The integrals of one layer's interpolant, moved to later layers, against h and against powers. Every fit needs them. */
    private final class Products {
        private final Interpolant p;
        private final Complex[] withPowers = new Complex[TaylorPolynomial.DEGREE + 1];
        private @Nullable Complex[] withKernel = {};

        Products(Interpolant p) {
            this.p = p;
            double[][] powers =
                    POWER_MOMENTS[p.basis() == PolynomialBasis.CHEBYSHEV ? 0 : 1][points.first() > 0 ? 0 : 1];
            Arrays.setAll(withPowers, q -> dot(powers[q]));
        }

        Complex withKernel(int point) {
            if (point >= withKernel.length) {
                withKernel = Arrays.copyOf(withKernel, moments.length);
            }
            Complex known = withKernel[point];
            if (known == null) {
                MomentVector sigma = moments(point, p.basis(), p.degree() + 1);
                known = dot(sigma.re()).plus(dot(sigma.im()).times(Complex.I));
                withKernel[point] = known;
            }
            return known;
        }

        private Complex dot(double[] vector) {
            double[] re = p.re();
            double[] im = p.im();
            return new Complex(sumOfProducts(re, vector), im == null ? 0 : sumOfProducts(im, vector));
        }
    }

    /** The degree is a multiple of four, and so many sums at once hide their latency. */
    private static double sumOfProducts(double[] series, double[] vector) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int n = series.length - 1; n > 0; n -= 4) {
            fourth += series[n] * vector[n];
            third += series[n - 1] * vector[n - 1];
            second += series[n - 2] * vector[n - 2];
            first += series[n - 3] * vector[n - 3];
        }
        return series[0] * vector[0] + (first + (second + (third + fourth)));
    }

    @SuppressWarnings("ReferenceEquality") // A layer that is refined gets a new interpolant.
    private Products products(int layer) {
        if (layer >= products.length) {
            products = Arrays.copyOf(products, layers.size());
        }
        Products known = products[layer];
        if (known == null || known.p != interpolant(layer)) {
            known = new Products(interpolant(layer));
            products[layer] = known;
        }
        return known;
    }

    /** Puts the predicted layer first, in the place of the oldest. */
    private static void advance(double[][] recent, double[] weights) {
        int last = recent.length - 1;
        double[] next = recent[last];
        for (int n = 0; n <= last; n++) {
            next[n] *= weights[last];
            for (int i = 0; i < last; i++) {
                next[n] += weights[i] * recent[i][n];
            }
        }
        System.arraycopy(recent, 0, recent, 1, last);
        recent[0] = next;
    }

    /** The moments of the interval beyond a point. A layer that has been sampled there has them already. */
    private MomentVector moments(int point, PolynomialBasis basis, int count) {
        MomentVector known = moments[point];
        if (known == null || known.count() < count) {
            Layer layer = point + 1 < layers.size() ? layers.get(point + 1) : null;
            known = layer != null && layer.panels().size() == 1 && layer.span().equals(points.beyond(point))
                    ? integrand.moments().of(layer.panels().get(0), count)
                    : integrand.kernel().moments(points.beyond(point), basis, count, GrowthLimit.SMOOTH_SERIES);
            moments[point] = known;
            relativeError = Math.max(relativeError, known.scale() == 0 ? 0 : 2 * known.error()[1] / known.scale());
        }
        return known;
    }

    /**
     * Sums the layers beyond a point against each power v^q, whose integral over a layer shrinks by 4^(q+1) at each. If f is too
     * singular for the first powers, h must lack them. The noise in its other coefficients then no longer cancels.
     */
    private Tail inside(TaylorPolynomial kernel, int point, Products[] sampled, double[][] recent, double[] weights) {
        double largest = 0;
        for (Complex coefficient : kernel.coefficients()) {
            largest = Math.max(largest, Doubles.size(coefficient));
        }
        Complex sum = Complex.ZERO;
        Complex ofNoise = Complex.ZERO;
        Complex[] integrals = new Complex[weights.length];
        boolean converges = false;
        double factor = 1;
        double shrink = points.distance(point) / points.distance(kernel.point());
        double scale = points.distance(point);
        for (int q = 0; q <= TaylorPolynomial.DEGREE; q++, scale *= shrink) {
            factor /= Progression.RATIO;
            Complex coefficient = kernel.coefficients()[q];
            converges = converges || LinearPrediction.converges(weights, factor);
            if (converges) {
                for (int i = 0; i < integrals.length; i++) {
                    double re = 0;
                    double im = 0;
                    for (int j = 0; j < sampled.length; j++) {
                        re += recent[i][j] * sampled[j].withPowers[q].re();
                        im += recent[i][j] * sampled[j].withPowers[q].im();
                    }
                    integrals[i] = new Complex(re, im);
                }
                Complex ofPower =
                        LinearPrediction.sum(weights, factor, integrals).times(scale);
                sum = sum.plus(coefficient.times(ofPower));
                ofNoise = ofNoise.plus(ofPower.times(kernel.likelyNoise(q)));
            } else if (!(coefficient.abs() <= Math.max(VANISHES * largest, kernel.noiseOfCoefficient(q)))) {
                return Tail.DIVERGES;
            }
        }
        return new Tail(sum, Doubles.size(ofNoise));
    }

    private double errorOfKernel(Complex value) {
        // Moving the singular point by an ulp turns its contribution as far as h turns in that distance.
        double turn = asymptote.isShifted() ? rate * Math.ulp(points.origin()) : 0;
        double largest = value.abs();
        for (int k = 0; turn > 0 && k < layers.size(); k++) {
            largest = Math.max(largest, layers.get(k).size());
        }
        return relativeError * value.abs() + turn * largest;
    }

    private static double[][][] powerMoments(PolynomialBasis basis) {
        GaussGrid gauss = GaussGrid.of((LONGEST + TaylorPolynomial.DEGREE) / 2);
        double halfWidth = (Progression.RATIO - 1) / 2;
        double[][][] moments = new double[2][TaylorPolynomial.DEGREE + 1][LONGEST];
        for (int j = 0; j < gauss.nodes().length; j++) {
            double t = gauss.nodes()[j];
            double previous = 0;
            double current = 1;
            for (int n = 0; n < LONGEST; n++) {
                double term = halfWidth * gauss.gaussWeight(j) * current;
                for (int q = 0; q <= TaylorPolynomial.DEGREE; q++, term *= 1 + halfWidth * (1 + t)) {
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
