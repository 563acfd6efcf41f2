package org.filon.engine;

import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Integrator;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.Source;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.rule.HermiteRule;
import org.jspecify.annotations.Nullable;

/**
 * The rule Q[ν, s] of Maierhofer, Iserles and Peake, for one kernel, frequency and range. It integrates the polynomial
 * that agrees with f at both ends and at ν Clenshaw–Curtis points between them, and with s derivatives of f at the ends.
 * If the kernel is singular or stationary at the midpoint, the derivatives agree there too. Each derivative makes the
 * error fall faster with ω, by one power at an end or a singular point.
 *
 * <p>Applying it costs O(ν log ν + sν + s²). High derivatives magnify rounding errors when ν is large too. Immutable;
 * get one from {@link Filon#fixedRule}.
 */
public final class FixedRule {
    private static final int MOST_INTERIOR_NODES = 1_000_000;

    /** As many as {@link Derivatives#automatic} can give. */
    private static final int MOST_DERIVATIVES = 16;

    /** The adaptive integral may use this share of the tolerance, which leaves the rest to the rule. */
    private static final double REFERENCE_SHARE = 0.125;

    /** An empty range has none. */
    private final @Nullable Prepared prepared;

    private record Prepared(HermiteRule rule, MomentSource kernel, Interval range, double sign, int calls) {}

    FixedRule(Kernel kernel, double omega, double a, double b, int nu, int s) {
        if (nu < 0 || nu > MOST_INTERIOR_NODES) {
            throw new IllegalArgumentException(
                    "the number of interior nodes must be from 0 to " + MOST_INTERIOR_NODES + ", not " + nu);
        }
        if (s < 0 || s > MOST_DERIVATIVES) {
            throw new IllegalArgumentException(
                    "the number of derivatives must be from 0 to " + MOST_DERIVATIVES + ", not " + s);
        }
        Rule.requireHeap(nu + 2);
        if (Rule.isEmpty(kernel, omega, a, b)) {
            prepared = null;
        } else {
            Interval range = Limits.range(a, b);
            MomentSource source = kernel.integrable(omega, range);
            prepared = new Prepared(new HermiteRule(source, range, nu, s), source, range, a < b ? 1 : -1, nu + 2);
        }
    }

    /**
     * Applies the rule, with ν + 2 calls of f and no error estimate.
     *
     * @param f the amplitude and its derivatives
     * @return Q[ν, s] f; NaN if a value or derivative that it needs is not finite
     */
    public Complex apply(Derivatives f) {
        return prepared == null ? Complex.ZERO : value(prepared, prepared.rule.apply((x, order) -> jet(f, x, order)));
    }

    /**
     * Applies the rule, and measures its error against the adaptive integral of f.
     *
     * @param f the amplitude and its derivatives
     * @param options the tolerance to judge by, and the budget for the calls of both methods together
     * @return the rule's value. Its error is the distance from the adaptive integral plus that one's error. The status
     *     is {@link Status#OK} if this meets the tolerance, {@link Status#ROUNDOFF} if the two agree as far as rounding
     *     lets one tell, the adaptive integral's failure if it has one, and {@link Status#BUDGET} otherwise
     */
    public Integral integrate(Derivatives f, Options options) {
        if (prepared == null) {
            return new Integral(Complex.ZERO, 0, 0, Status.OK, "");
        }
        if (prepared.calls > options.maxEvaluations()) {
            String message = "the rule's " + prepared.calls + " nodes exceed the evaluation budget";
            return new Integral(Complex.ZERO, Double.POSITIVE_INFINITY, 0, Status.BUDGET, message);
        }
        int[] calls = {0};
        Outcome fixed = prepared.rule.apply((x, order) -> {
            calls[0]++;
            return jet(f, x, order);
        });
        if (fixed.status().isFailure()) {
            return new Integral(value(prepared, fixed), fixed.error(), calls[0], fixed.status(), fixed.message());
        }
        Sampler sampler = new Sampler(Source.complex(x -> jet(f, x, 0)[0]), options.maxEvaluations() - calls[0]);
        Goal finer = options.goal().times(REFERENCE_SHARE);
        Outcome reference = new Integrator(sampler, prepared.range, finer).integrate(prepared.kernel);
        return judge(
                value(prepared, fixed),
                value(prepared, reference),
                reference,
                calls[0] + sampler.evaluations(),
                options.goal());
    }

    private static Integral judge(Complex value, Complex expected, Outcome reference, int calls, Goal goal) {
        if (!expected.isFinite()) {
            return new Integral(expected, reference.error(), calls, reference.status(), reference.message());
        }
        double distance = value.minus(expected).abs();
        double error = distance + reference.error();
        if (goal.verdict(value.abs(), error, 0) == Status.OK) {
            return new Integral(value, error, calls, Status.OK, "");
        }
        if (reference.status().isFailure()
                || (reference.status() == Status.ROUNDOFF && distance <= reference.error())) {
            return new Integral(value, error, calls, reference.status(), reference.message());
        }
        String message = "the fixed rule misses the tolerance with these numbers of nodes and derivatives";
        return new Integral(value, error, calls, Status.BUDGET, message);
    }

    private static Complex value(Prepared prepared, Outcome outcome) {
        return new Complex(0 + prepared.sign * outcome.re(), 0 + prepared.sign * outcome.im());
    }

    private static Complex[] jet(Derivatives f, double x, int order) {
        Complex[] jet = f.at(x, order);
        if (jet.length <= order) {
            throw new IllegalArgumentException("the derivatives up to order " + order + " are " + (order + 1)
                    + " numbers, but the amplitude gave " + jet.length + " at x = " + x);
        }
        return jet;
    }
}
