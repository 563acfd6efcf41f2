package org.filon.scattering;

import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.engine.Moments;
import org.filon.special.Phase;
import org.filon.special.numerics.Fma;

/**
 * A computed density φ = V₀ + Σ v(d) exp(ikd), summed over the two edges with d the distance from each.
 *
 * @param optics the term V₀
 * @param mesh the basis of both amplitudes v
 * @param left the coefficients of the left edge's v
 * @param right those of the right edge's
 */
record Density(GeometricalOptics optics, Mesh mesh, Complex[] left, Complex[] right) {
    Filon filon() {
        return optics.filon();
    }

    double k() {
        return optics.k();
    }

    Complex[] coefficients(Edge edge) {
        return edge == Edge.LEFT ? left : right;
    }

    /** Gives φ(s). */
    Complex at(double s) {
        double rate = k() * optics.wave().cos;
        Complex sum = optics.amplitude(s).times(Phase.ofProduct(rate, Fma.productError(k(), optics.wave().cos), s, 0));
        for (Edge edge : Edge.values()) {
            Complex phase = Phase.ofProduct(k(), 1).times(Phase.ofProduct(k(), edge.direction * s));
            sum = sum.plus(mesh.evaluate(coefficients(edge), edge.distance(s)).times(phase));
        }
        return sum;
    }

    /** Gives ∫ φ exp(−ikbs) ds, for any real b. An element's share is a sum of moments of the kernel {@code linear}. */
    Complex transform(double b) {
        Kernel linear = filon().kernel("linear");
        Complex sum = optics.transform(b);
        for (Edge edge : Edge.values()) {
            double omega = k() * (1 - edge.direction * b);
            Complex[] coefficients = coefficients(edge);
            Complex share = Complex.ZERO;
            for (int element = 0; element < mesh.elements(); element++) {
                Moments moments = filon().moments(
                                linear, omega, mesh.from(element), mesh.to(element), Basis.LEGENDRE, mesh.order);
                for (int n = 0; n < mesh.order; n++) {
                    Complex moment = moments.value(n).times(mesh.normaliser(element, n));
                    share = share.plus(moment.times(coefficients[element * mesh.order + n]));
                }
            }
            sum = sum.plus(share.times(Phase.ofProduct(k(), edge.direction * b)));
        }
        return sum;
    }
}
