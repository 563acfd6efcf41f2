package org.filon.engine.moments;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.basis.Barycentric;
import org.filon.engine.basis.ChebyshevGrid;
import org.filon.engine.basis.GaussGrid;
import org.filon.engine.support.Doubles;

/**
 * The moments of a short interval centred on a simple pole c, from point values. There h = r(x)/(x − c) with r smooth,
 * and a Gauss rule with an even number of points gives the principal value, since it is symmetric.
 */
final class PrincipalValue {
    /** Enough to resolve r over half a radian, an eighth of the way to the next special point. Odd, to miss the pole. */
    private static final int DEGREE = 15;

    /** Within this many ulps of the pole, the nodes of that degree would round onto it or onto each other. */
    private static final double FEWEST_ULPS = 128;

    private PrincipalValue() {}

    /** Returns an interval within the part, exactly symmetric about the pole, on which r hardly varies. */
    static Interval around(WeightFunction weight, double pole, Interval part) {
        double radius = Math.min(pole - part.from(), part.to() - pole);
        for (SpecialPoint point : weight.specialPoints()) {
            radius = point.x() == pole ? radius : Math.min(radius, Math.abs(point.x() - pole) / 8);
        }
        // The pole itself gives a rate of 1/radius.
        Ode ode = weight.wave().odeNear(pole).orElse(null);
        while (ode != null && radius > 1024 * Math.ulp(pole) && radius * ode.rate(pole + radius) > 0.5 + ode.order()) {
            radius /= 2;
        }
        // Round on the side where the doubles are sparser. The other side is then exact.
        radius = Math.abs((pole + Math.copySign(radius, pole)) - pole);
        return new Interval(Math.max(part.from(), pole - radius), Math.min(part.to(), pole + radius));
    }

    static void add(Wave wave, double pole, Interval centred, Assembly assembly) {
        double radius = centred.halfWidth();
        boolean narrow = radius < FEWEST_ULPS * Math.ulp(pole);
        double[] points =
                narrow ? new double[] {1, -1} : ChebyshevGrid.of(DEGREE).nodes().clone();
        double[] re = new double[points.length];
        double[] im = new double[points.length];
        double peak = 0;
        for (int j = 0; j < points.length; j++) {
            double x = pole + radius * points[j];
            Complex residue = wave.values(x)[0].times(x - pole);
            points[j] = (x - pole) / radius;
            re[j] = residue.re();
            im[j] = residue.im();
            peak = Math.max(peak, residue.abs());
        }
        GaussGrid gauss = GaussGrid.of((assembly.countFor(centred) + DEGREE) / 2 | 1);
        Barycentric residue = new Barycentric(points);
        double[] nodes = gauss.nodes().clone();
        double[] weightsRe = residue.resample(re, nodes);
        double[] weightsIm = residue.resample(im, nodes);
        for (int j = 0; j < nodes.length; j++) {
            weightsRe[j] *= gauss.gaussWeight(j) / nodes[j];
            weightsIm[j] *= gauss.gaussWeight(j) / nodes[j];
            nodes[j] = assembly.local(centred, radius * (1 + nodes[j]));
        }
        assembly.addRule(nodes, weightsRe, weightsIm);
        // A line through the ends gives the change of r, and leaves out about the cube of its relative change.
        double change = narrow && peak > 0 ? Doubles.size(re[0] - re[1], im[0] - im[1]) / peak : 0;
        assembly.addError(peak * (16 * wave.accuracy(centred.to()) + change * change * change));
    }
}
