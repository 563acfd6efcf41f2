package org.filon.engine.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.moments.GrowthLimit;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.moments.SinusoidMoments;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Expands a part that has a singular point at an end, or a pole inside. If one factor alone is rough there, the rest is an
 * envelope on that kernel's own moments. Otherwise the leading power of the whole is the weight.
 */
final class SingularPart {
    /** The most that the rest may turn. Each radian asks for one more of the rough factor's moments. */
    private static final double SLOW = 16;

    /** A power above this is so smooth that a few splittings make what is left of it negligible. */
    private static final double HIGHEST_POWER = 4;

    /** A node nearer to a pole than this fraction of the half-width would have too few digits. */
    private static final double CLEAR_OF_POLE = 0.004;

    private final Operands operands;
    private final Interval part;
    private final List<LocalForm> forms = new ArrayList<>();

    private SingularPart(Operands operands, Interval part) {
        this.operands = operands;
        this.part = part;
        operands.list().forEach(operand -> forms.add(operand.sampled(part)));
    }

    /** Returns null if the part must be split. The points are the whole wave's singular ones on the part. */
    static @Nullable Expansion of(Operands operands, Interval part, List<SpecialPoint> points) {
        SingularPart singular = new SingularPart(operands, part);
        Expansion own = singular.onOwnMoments();
        if (own != null || points.size() > 1 || !(singular.turns(new boolean[singular.forms.size()]) <= SLOW)) {
            return own;
        }
        double c = points.get(0).x();
        return c == part.from() || c == part.to() ? singular.onPower(c) : singular.onPole(c);
    }

    private double turns(boolean[] leftOut) {
        return operands.tree()
                .evaluate(Algebra.DEGREES, k -> leftOut[k] ? 0 : forms.get(k).turns());
    }

    private Nodes nodes(double turns) {
        return Nodes.of(part, Series.roundUp(turns + Math.max(Trace.DEGREE, Series.transition(turns))));
    }

    private @Nullable Expansion onOwnMoments() {
        boolean[] rough = new boolean[forms.size()];
        for (int k = 0; k < rough.length; k++) {
            rough[k] = isSingular(k) && !(forms.get(k).turns() <= SLOW);
        }
        if (!(turns(rough) <= SLOW) || operands.degreeIn(k -> rough[k]) > 1) {
            return null;
        }
        Nodes nodes = nodes(turns(rough));
        List<Modes> leaves = new ArrayList<>();
        for (int k = 0; k < rough.length; k++) {
            Modes samples = rough[k] ? null : forms.get(k).modes().apply(nodes);
            if (samples != null
                    && !(isSingular(k)
                            && !samples.essential(nodes.count()).get(0).series().isResolved())) {
                leaves.add(samples);
                continue;
            }
            if (!hasOwnMoments(operands.list().get(k))) {
                return null;
            }
            // The factor passes through the arithmetic as a symbol, in the place of a carrier.
            rough[k] = true;
            leaves.add(Modes.of(
                    Mode.constant(DD.ZERO, Complex.ONE, 0, nodes.count()).on(k)));
        }
        return operands.degreeIn(k -> rough[k]) == 1
                ? onOwnMoments(operands.tree().evaluate(Modes.ALGEBRA, leaves::get), nodes)
                : null;
    }

    private @Nullable Expansion onOwnMoments(Modes modes, Nodes nodes) {
        List<Mode> smooth = new ArrayList<>(1);
        List<Term> terms = new ArrayList<>();
        for (Mode mode : modes.essential(nodes.count())) {
            if (mode.direction() == 0) {
                smooth.add(mode);
                continue;
            }
            Envelope envelope = mode.series();
            if (!envelope.isResolved() || !envelope.isFinite()) {
                return null;
            }
            FactorOperand factor = (FactorOperand) operands.list().get(mode.powers().length - 1);
            terms.add(term(envelope, count -> {
                MomentVector moments = factor.moments(part, count, GrowthLimit.EVERY_MOMENT);
                for (int n = 0; mode.direction() < 0 && n < count; n++) {
                    moments.im()[n] = -moments.im()[n];
                }
                return moments;
            }));
        }
        Expansion rest = Terms.expand(smooth, modes.real(), nodes);
        terms.addAll(rest.terms());
        return new Expansion(part, terms, modes.real(), rest.remainder(), rest.cut());
    }

    private boolean isSingular(int k) {
        return operands.list().get(k).specialPoints().stream()
                .anyMatch(point -> point.isSingular() && part.contains(point.x()));
    }

    private boolean hasOwnMoments(Operand operand) {
        return operand instanceof FactorOperand factor
                && factor.argument().isAffine()
                && factor.specialPoints().stream().noneMatch(point -> MomentSource.isNonIntegrable(point, part));
    }

    /** The envelope may be small where the weight is large, so the scale is read from the first moments. */
    private static Term term(Envelope envelope, IntFunction<MomentVector> weight) {
        MomentVector first = weight.apply(envelope.length() + 3);
        double scale = Math.min(
                envelope.peak() * first.scale(),
                4 * new Term(envelope, count -> first, 0, 0, null).moments(4).largest());
        return new Term(envelope, weight, scale, 0, null);
    }

    /**
     * Writes h as (1 ± t)^α times an envelope. That is smooth for a product of powers. Logarithms and mixed powers leave a
     * remainder, which shrinks as the part is split towards c.
     */
    private @Nullable Expansion onPower(double c) {
        int side = c == part.from() ? 1 : -1;
        double length = side * 2 * part.halfWidth();
        double exponent = operands.exponent(c, length);
        if (!(exponent > -1 && exponent < HIGHEST_POWER)) {
            return null;
        }
        double alpha = exponent > 0 ? exponent - Math.floor(exponent) : exponent;
        Nodes nodes = nodes(turns(new boolean[forms.size()]));
        double[] x = points(nodes);
        x[side > 0 ? x.length - 1 : 0] = Operands.nearest(c, length);
        double accuracy = operands.accuracy(part.middle());
        Envelope envelope = over(x, at -> Math.pow(Math.abs(at - c) / part.halfWidth(), alpha), at -> accuracy);
        IntFunction<MomentVector> weight = count -> ofPower(alpha, side, count);
        double remainder = envelope.truncation() * weight.apply(1).scale();
        return envelope.isFinite()
                ? new Expansion(part, List.of(term(envelope, weight)), false, remainder, Double.NaN)
                : null;
    }

    /** Writes h as an envelope over t − τ, for the principal value. */
    private @Nullable Expansion onPole(double c) {
        double[] x = points(nodes(turns(new boolean[forms.size()])));
        for (double at : x) {
            if (Math.abs(at - c) < CLEAR_OF_POLE * part.halfWidth()) {
                return null;
            }
        }
        Envelope envelope = over(x, at -> part.halfWidth() / (at - c), operands::accuracy);
        return envelope.isResolved() && envelope.isFinite()
                ? new Expansion(part, List.of(term(envelope, count -> ofPole(c, count))), false, 0, Double.NaN)
                : null;
    }

    private static double[] points(Nodes nodes) {
        double[] x = new double[nodes.count()];
        for (int j = 0; j < x.length; j++) {
            x[j] = nodes.x()[j].hi();
        }
        return x;
    }

    /** Returns the envelope h/weight. */
    private Envelope over(double[] x, DoubleUnaryOperator weight, DoubleUnaryOperator accuracy) {
        double[] re = new double[x.length];
        double[] im = new double[x.length];
        double[] errors = new double[x.length];
        for (int j = 0; j < x.length; j++) {
            double divisor = weight.applyAsDouble(x[j]);
            Complex value = operands.value(x[j]);
            re[j] = value.re() / divisor;
            im[j] = value.im() / divisor;
            errors[j] = accuracy.applyAsDouble(x[j]) * operands.modulus(x[j]) / Math.abs(divisor);
        }
        return Envelope.through(re, im, errors);
    }

    /**
     * Returns ∫ (1 + side · t)^α Tₙ dx, by Piessens and Branders's recurrence (n − 1)(n + α + 1) Mₙ = −2^(α+1) − n(n − α − 2)
     * Mₙ₋₁, which is stable forwards for |α| &lt; 1.
     */
    private MomentVector ofPower(double alpha, int side, int count) {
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

    /** Returns the principal values Qₙ of ∫ Tₙ/(t − τ) dx, by Qₙ₊₁ = 2τQₙ − Qₙ₋₁ + 2 ∫ Tₙ dx. */
    private MomentVector ofPole(double c, int count) {
        double halfWidth = part.halfWidth();
        double tau = Doubles.local(part, c);
        double current = halfWidth * Math.log((part.to() - c) / (c - part.from()));
        double scale = Math.abs(current) + 2 * halfWidth;
        // The pole is placed to an ulp of c.
        double accuracy = 2 * Doubles.EPSILON + Math.ulp(c) / Math.min(part.to() - c, c - part.from());
        double before = tau * current + 2 * halfWidth;
        MomentVector moments = new MomentVector(count);
        for (int n = 0; n < count; n++) {
            moments.set(n, Complex.real(current), (n + 1) * accuracy * scale);
            double next = 2 * tau * current - before - (n % 2 == 0 ? 2 * halfWidth * SinusoidMoments.forcing(n) : 0);
            before = current;
            current = next;
        }
        moments.setScale(scale);
        return moments;
    }
}
