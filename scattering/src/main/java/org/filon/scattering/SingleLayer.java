package org.filon.scattering;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.engine.Moments;
import org.filon.special.Phase;

/**
 * The operator S applied to the basis functions Pₙ(d) exp(ikd), at points on the screen's line. The values for one
 * element are the Legendre moments of the kernel {@code hankel}, with β = 1 and c at the point.
 */
final class SingleLayer {
    /** The factor of H₀ in the fundamental solution. */
    static final Complex FACTOR = Complex.imaginary(0.25);

    private final Filon filon;
    private final double k;
    private final Mesh mesh;
    private final Kernel outward;
    private final Kernel inward;

    SingleLayer(Filon filon, double k, Mesh mesh) {
        this.filon = filon;
        this.k = k;
        this.mesh = mesh;
        outward = filon.kernel("hankel").with("beta", 1);
        inward = outward.with("beta", -1);
    }

    /** Gives S of an edge's basis functions, at a distance of at most 1 from that edge. */
    Complex[] fromNearEdge(double distance) {
        Complex[] row = new Complex[mesh.size()];
        Kernel kernel = outward.with("c", distance);
        for (int element = 0; element < mesh.elements(); element++) {
            fill(row, element, kernel, mesh.from(element), mesh.to(element), FACTOR);
        }
        return row;
    }

    /** Gives S of an edge's basis functions, at a distance of at most 1 from the other edge. */
    Complex[] fromFarEdge(double distance) {
        Complex[] row = new Complex[mesh.size()];
        int last = mesh.elements() - 1;
        // The short elements are well away from the point, so what rounding takes from c changes only the phase.
        DD c = DD.ofDifference(Edge.LENGTH, distance);
        Kernel kernel = outward.with("c", c.hi());
        Complex factor = FACTOR.times(Phase.ofProduct(k, c.lo()));
        for (int element = 0; element < last; element++) {
            fill(row, element, kernel, mesh.from(element), mesh.to(element), factor);
        }
        // The longest one reaches the other edge, and is measured from there: d = 2 − x.
        Complex turn = FACTOR.times(Phase.ofProduct(k, Edge.LENGTH)).negate();
        fill(row, last, inward.with("c", distance), Edge.LENGTH - mesh.from(last), 0, turn);
        return row;
    }

    private void fill(Complex[] row, int element, Kernel kernel, double from, double to, Complex factor) {
        Moments moments = filon.moments(kernel, k, from, to, Basis.LEGENDRE, mesh.order);
        for (int n = 0; n < mesh.order; n++) {
            row[element * mesh.order + n] = moments.value(n).times(factor).times(mesh.normaliser(element, n));
        }
    }
}
