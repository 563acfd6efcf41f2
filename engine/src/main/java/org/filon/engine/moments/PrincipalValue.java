package org.filon.engine.moments;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.moments.chebyshev.Assembly;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.engine.moments.chebyshev.LocalMoments;
import org.filon.engine.support.Route;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.Barycentric;
import org.filon.special.numerics.basis.Chebyshev;
import org.filon.special.numerics.basis.ChebyshevGrid;
import org.filon.special.numerics.basis.GaussGrid;
import org.jspecify.annotations.Nullable;

/**
 * The moments of a part that holds a simple pole c. On a short interval centred there h = r(x)/(x − c) with r smooth, and a
 * Gauss rule with an even number of points gives the principal value, since it is symmetric. The two sides have no pole.
 *
 * @param residue r on the centred interval
 */
record PrincipalValue(Interval centred, Envelope residue) {
    /** Enough to resolve r over half a radian, an eighth of the way to the next special point. Odd, to miss the pole. */
    private static final int DEGREE = 15;

    /** Within this many ulps of the pole, the nodes of that degree would round onto it or onto each other. */
    private static final double FEWEST_ULPS = 128;

    /** A series that is this near to converging, and no better on a shorter interval, is limited by the rounding of c. */
    private static final double NEARLY_RESOLVED = 1e-3;

    /** The rule's weights, divided by t, sum to less than this. */
    private static final double GAIN = 16;

    /** Returns null if the part holds no pole. */
    static @Nullable LocalMoments on(Interval part, Subdivision task) {
        WeightFunction weight = task.weight();
        double pole = SpecialPoints.poleInside(weight.specialPoints(), part);
        if (Double.isNaN(pole)) {
            return null;
        }
        Route.PRINCIPAL_VALUE.count();
        PrincipalValue value = around(weight, pole, part);
        return LocalMoments.complete(part, assembly -> {
            value.addTo(assembly);
            for (double[] ends :
                    new double[][] {{part.from(), value.centred.from()}, {value.centred.to(), part.to()}}) {
                if (ends[0] < ends[1]) {
                    Interval side = new Interval(ends[0], ends[1]);
                    assembly.add(side, task.nested(weight, side, assembly.countFor(side), task.limit()));
                }
            }
        });
    }

    /** Shortens the interval until r is resolved on it, or as nearly as doubles allow. */
    private static PrincipalValue around(WeightFunction weight, double pole, Interval part) {
        double radius = Math.min(pole - part.from(), part.to() - pole);
        for (SpecialPoint point : weight.specialPoints()) {
            radius = point.x() == pole ? radius : Math.min(radius, Math.abs(point.x() - pole) / 8);
        }
        PrincipalValue best = of(weight.wave(), pole, radius, part);
        for (radius /= 4;
                !best.residue.isResolved() && radius > FEWEST_ULPS * Math.max(Math.ulp(pole), Double.MIN_NORMAL);
                radius /= 4) {
            PrincipalValue next = of(weight.wave(), pole, radius, part);
            double truncation = best.residue.truncation();
            if (truncation < NEARLY_RESOLVED * best.residue.peak() && next.residue.truncation() >= truncation) {
                break;
            }
            best = next;
        }
        return best;
    }

    private static PrincipalValue of(Wave wave, double pole, double wanted, Interval part) {
        // Round on the side where the doubles are sparser. The other side is then exact.
        double radius = Math.abs((pole + Math.copySign(wanted, pole)) - pole);
        boolean narrow = radius < FEWEST_ULPS * Math.ulp(pole);
        double[] nodes = ChebyshevGrid.of(DEGREE).nodes();
        double[] points = narrow ? new double[] {1, -1} : nodes.clone();
        double[] re = new double[points.length];
        double[] im = new double[points.length];
        for (int j = 0; j < points.length; j++) {
            double x = pole + radius * points[j];
            Complex residue = wave.values(x)[0].times(x - pole);
            points[j] = (x - pole) / radius;
            re[j] = residue.re();
            im[j] = residue.im();
        }
        double peak = Doubles.peak(re, im);
        // A line through the ends gives the change of r, and leaves out about the cube of its relative change.
        double change = narrow && peak > 0 ? Doubles.size(re[0] - re[1], im[0] - im[1]) / peak : 0;
        double error = peak * (wave.accuracy(pole + radius) + change * change * change / GAIN);
        Barycentric exact = new Barycentric(points);
        return new PrincipalValue(
                new Interval(Math.max(part.from(), pole - radius), Math.min(part.to(), pole + radius)),
                Envelope.through(exact.resample(re, nodes), exact.resample(im, nodes), error, error));
    }

    private void addTo(Assembly assembly) {
        GaussGrid gauss = GaussGrid.of((assembly.countFor(centred) + DEGREE) / 2 | 1);
        double[] nodes = gauss.nodes().clone();
        double[] weightsRe = Chebyshev.at(residue.re(), nodes);
        double[] weightsIm = Chebyshev.at(residue.im(), nodes);
        for (int j = 0; j < nodes.length; j++) {
            weightsRe[j] *= gauss.gaussWeight(j) / nodes[j];
            weightsIm[j] *= gauss.gaussWeight(j) / nodes[j];
            nodes[j] = assembly.local(centred, centred.halfWidth() * (1 + nodes[j]));
        }
        assembly.addRule(nodes, weightsRe, weightsIm);
        assembly.addError(GAIN * (residue.error() + residue.truncation()));
    }
}
