package org.filon.scattering;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.filon.api.Complex;

/**
 * What a {@link Screen} does to one incident wave. Immutable and safe to share between threads. Coordinates are at most
 * 10¹² in size. An argument outside its range throws {@link IllegalArgumentException}, and an integral that fails throws
 * {@link ArithmeticException}.
 */
public final class Solution {
    /** The residual is taken at this many equally spaced points on each half of the screen, among others. */
    private static final int EVEN_CHECKS = 24;

    /** Within this many radians of an edge the residual is larger, but radiates next to nothing. */
    private static final double NEAREST_CHECK = 0.01;

    private final Density density;
    private final NearField nearField;

    Solution(Density density, SingleLayer layer) {
        this.density = density;
        this.nearField = new NearField(density, layer);
    }

    /**
     * Evaluates the density. It grows like the inverse square root of the distance from an edge, which it follows down
     * to about 10⁻⁴/max(k, 1). Its pointwise error is larger than that of the fields, which are its integrals.
     *
     * @param s a point of the screen, strictly between −1 and 1
     * @return φ(s), which is ∂u/∂y above the screen less ∂u/∂y below it
     */
    public Complex density(double s) {
        if (!(Math.abs(s) < 1)) {
            throw new IllegalArgumentException("the density is finite only strictly between -1 and 1, not at " + s);
        }
        return density.at(s);
    }

    /**
     * Evaluates the far field F(t) = −∫ exp(−iks cos t) φ(s) ds. At a large distance r in the direction t, uₛ approaches
     * exp(iπ/4 + ikr) F(t) / √(8πkr).
     *
     * @param t the direction, finite
     * @return F(t)
     */
    public Complex farField(double t) {
        Checks.angle("t", t);
        return density.transform(Math.cos(t)).negate();
    }

    /** {@return the scattered field uₛ at any point, on the screen too, with an error of about the residual or less} */
    public Complex scatteredField(double x, double y) {
        Checks.coordinate("x", x);
        Checks.coordinate("y", y);
        return nearField.at(x, y).negate();
    }

    /** {@return the total field uᵢ + uₛ at any point} */
    public Complex totalField(double x, double y) {
        return incidentField(x, y).plus(scatteredField(x, y));
    }

    /**
     * Evaluates the total field on a grid, for a picture: with a further error of up to 10⁻⁴, and hundreds of times as
     * fast as point by point while k(1 + |y|) and 20/|y| stay below about 10⁴.
     *
     * @param xs the columns' coordinates
     * @param ys the rows' coordinates; a row and its mirror image cost the time of one
     * @return u(xs[j], ys[i]) at [i][j]
     */
    public Complex[][] totalField(double[] xs, double[] ys) {
        Arrays.stream(xs).forEach(x -> Checks.coordinate("x", x));
        Arrays.stream(ys).forEach(y -> Checks.coordinate("y", y));
        AngularSpectrum spectrum = new AngularSpectrum(density);
        Map<Double, Complex[]> lines = new HashMap<>();
        Complex[][] field = new Complex[ys.length][xs.length];
        for (int row = 0; row < ys.length; row++) {
            double y = ys[row];
            Complex[] layer = lines.computeIfAbsent(
                    Math.abs(y),
                    height -> spectrum.serves(height)
                            ? spectrum.along(xs, height)
                            : Arrays.stream(xs)
                                    .mapToObj(x -> nearField.at(x, height))
                                    .toArray(Complex[]::new));
            Arrays.setAll(field[row], column -> incidentField(xs[column], y).minus(layer[column]));
        }
        return field;
    }

    /**
     * Measures how well the boundary condition is met, anew at each call. The error of the field off the screen, and
     * that of the far field relative to its peak, are as a rule smaller.
     *
     * @return the largest |u| at about a hundred points of the screen that are not collocation points: spread evenly,
     *     graded towards each edge down to 0.01/max(k, 1) from it, and across a beam
     */
    public double residual() {
        double largest = 0;
        for (double distance : checkPoints()) {
            for (Edge edge : Edge.values()) {
                Complex total = density.optics().defect(edge, distance).minus(nearField.edgeWaves(edge, distance));
                largest = Math.max(largest, total.abs());
            }
        }
        return largest;
    }

    private double[] checkPoints() {
        double nearest = NEAREST_CHECK / Math.max(density.k(), 1);
        double footprint = density.optics().footprint();
        DoubleStream.Builder points = DoubleStream.builder();
        for (int index = 0; index < EVEN_CHECKS; index++) {
            points.add((index + 0.5) / EVEN_CHECKS);
        }
        // The error of an element's polynomial is largest at its ends.
        Arrays.stream(density.mesh().breaks()).forEach(points::add);
        DoubleStream.of(0, 0.5, 1, 2, 3).forEach(widths -> points.add(1 - widths * footprint));
        return points.build().filter(d -> d >= nearest && d <= 1).toArray();
    }

    private Complex incidentField(double x, double y) {
        return density.optics().wave().field(density.k(), x, y);
    }
}
