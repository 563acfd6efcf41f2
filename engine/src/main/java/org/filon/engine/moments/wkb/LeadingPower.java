package org.filon.engine.moments.wkb;

import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.algebra.Algebra;
import org.filon.engine.kernel.composed.Operands;
import org.filon.engine.moments.chebyshev.Envelope;
import org.filon.engine.moments.chebyshev.LocalMoments;
import org.filon.engine.moments.chebyshev.ModulatedWeight;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.support.Route;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Writes a composed wave as (1 ± t)^α times an envelope, on a part with a singular point at that end. The envelope is smooth
 * for a product of powers. Logarithms and mixed powers leave a remainder, which shrinks as the part is split towards the point.
 */
final class LeadingPower {
    /** A power above this is so smooth that a few splittings make what is left of it negligible. */
    private static final double HIGHEST_POWER = 4;

    private LeadingPower() {}

    /** Returns null if the part must be split. */
    static @Nullable LocalMoments of(Operands operands, Interval part, double c) {
        double turns = operands.tree()
                .evaluate(
                        Algebra.DEGREES,
                        k -> LeafForms.sampled(operands.list().get(k), part).turns());
        int side = c == part.from() ? 1 : -1;
        double length = side * 2 * part.halfWidth();
        double exponent = turns <= Envelope.SLOW_RADIANS ? operands.exponent(c, length) : Double.NaN;
        if (!(exponent > -1 && exponent < HIGHEST_POWER)) {
            return null;
        }
        double alpha = exponent > 0 ? exponent - Math.floor(exponent) : exponent;
        DD[] nodes = Nodes.besideSingularity(part, turns).x();
        double accuracy = operands.accuracy(part.middle());
        double[] re = new double[nodes.length];
        double[] im = new double[nodes.length];
        double[] errors = new double[nodes.length];
        for (int j = 0; j < nodes.length; j++) {
            double x = j == (side > 0 ? nodes.length - 1 : 0) ? Operands.nearest(c, length) : nodes[j].hi();
            double power = Math.pow(Math.abs(x - c) / part.halfWidth(), alpha);
            Complex value = operands.value(x);
            re[j] = value.re() / power;
            im[j] = value.im() / power;
            errors[j] = accuracy * operands.modulus(x) / power;
        }
        Envelope envelope = Envelope.through(re, im, errors);
        if (!envelope.isFinite()) {
            return null;
        }
        Route.POWER_WEIGHT.count();
        ModulatedWeight term = ModulatedWeight.ofSingular(envelope, count -> ofPower(part, alpha, side, count));
        return LocalMoments.of(
                part,
                List.of(term),
                false,
                envelope.truncation() * ofPower(part, alpha, side, 1).scale(),
                Double.NaN);
    }

    /**
     * Returns ∫ (1 + side · t)^α Tₙ dx, by Piessens and Branders's recurrence (n − 1)(n + α + 1) Mₙ = −2^(α+1) − n(n − α − 2)
     * Mₙ₋₁, which is stable forwards for |α| &lt; 1. The singular kernels have their own
     * closed forms, for two ends and any α, but the engine depends on no kernel.
     */
    private static MomentVector ofPower(Interval part, double alpha, int side, int count) {
        double end = Math.pow(2, alpha + 1) * part.halfWidth();
        double mass = end / (alpha + 1);
        MomentVector moments = new MomentVector(count);
        double moment = mass;
        for (int n = 0; n < count; n++) {
            if (n > 0) {
                moment = n == 1
                        ? mass * alpha / (alpha + 2)
                        : -(end + n * (n - alpha - 2) * moment) / ((n - 1) * (n + alpha + 1));
            }
            // The exponent is measured to an ulp or two, which the mass magnifies as it nears −1.
            double error = Doubles.EPSILON * mass * (n + 4 / (alpha + 1));
            moments.set(n, Complex.real(n % 2 == 1 ? side * moment : moment), error);
        }
        moments.setScale(mass);
        return moments;
    }
}
