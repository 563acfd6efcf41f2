package org.filon.scattering;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.special.Bessel;
import org.filon.special.Phase;

/**
 * Sφ at one point of the plane, at a cost that grows like log k. With r the distance to the point, H₀(kr) is exp(ikr)
 * times a function that does not oscillate, so each term of φ gives an integral of the kernel {@code phase}.
 */
final class NearField {
    /** Relative to the incident wave, and below the error of any density. */
    private static final double TOLERANCE = 1e-10;

    /** The field's slope is at most about 10⁴ k, at the edges, so a point this many radians off the line is on it. */
    private static final double ON_THE_LINE = 1e-14;

    private static final Bessel HANKEL = Bessel.ofOrder(0);

    private final Density density;
    private final SingleLayer layer;

    NearField(Density density, SingleLayer layer) {
        this.density = density;
        this.layer = layer;
    }

    /** Gives Sφ(x, y). */
    Complex at(double x, double y) {
        GeometricalOptics optics = density.optics();
        Edge near = Edge.nearest(x);
        if (Math.abs(y) * Math.max(density.k(), 1) < ON_THE_LINE) {
            return optics.singleLayer(near, near.distance(x)).plus(edgeWaves(near, near.distance(x)));
        }
        Complex sum = fromOptics(near, new Sightline(near, x, y));
        for (Edge edge : Edge.values()) {
            sum = sum.plus(fromEdge(edge, new Sightline(edge, x, y)));
        }
        return sum.times(SingleLayer.FACTOR);
    }

    /** Gives S(φ − V₀) on the screen's line, at a distance of at most 1 from an edge. */
    Complex edgeWaves(Edge edge, double distance) {
        return Vectors.dot(layer.fromNearEdge(distance), density.coefficients(edge))
                .plus(Vectors.dot(layer.fromFarEdge(distance), density.coefficients(edge.opposite())));
    }

    private Complex fromOptics(Edge edge, Sightline line) {
        GeometricalOptics optics = density.optics();
        double[] breaks = optics.breaks().map(s -> line.variable(1 + s)).toArray();
        DoubleFunction<Complex> v = sigma -> optics.amplitude(edge.position(line.distance(sigma)));
        return radiate(v, edge.direction * optics.wave().cos, line, breaks).times(optics.phase(edge, 0));
    }

    private Complex fromEdge(Edge edge, Sightline line) {
        Mesh mesh = density.mesh();
        double[] breaks = Arrays.stream(mesh.breaks()).map(line::variable).toArray();
        // The element is found from σ, so that v jumps exactly where the integrator is told that it does.
        DoubleFunction<Complex> v =
                sigma -> mesh.evaluate(density.coefficients(edge), Mesh.element(breaks, sigma), line.distance(sigma));
        return radiate(v, 1, line, breaks);
    }

    /** Gives ∫ v exp(ikβd) H₀(kr) dd over the screen, for v and its break points in terms of σ. */
    private Complex radiate(DoubleFunction<Complex> v, double beta, Sightline line, double[] breaks) {
        Filon filon = density.filon();
        double k = density.k();
        Amplitude f = Amplitude.complex(sigma -> {
            double r = line.range(sigma);
            return v.apply(sigma).times(HANKEL.stripped(k * r, 0).value()).times(r);
        });
        Kernel kernel = filon.kernel("phase").with("g", line.phase(beta));
        Options options = Options.defaults().withAbsoluteTolerance(TOLERANCE).withBreaks(breaks);
        return Checks.valueOf(filon.integrate(f, kernel, k, 0, line.variable(Edge.LENGTH), options))
                .times(Phase.ofProduct(k, 0, line.start.hi(), line.start.lo()));
    }
}
