package org.filon.testkit;

import static org.filon.testkit.Subject.brief;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Interval;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.filon.testkit.Subject.Setup;

/** An amplitude to try a kernel with. */
record Trial(Subject subject, String name, DoubleUnaryOperator f) {
    /** First an entire amplitude, which one panel resolves, and then one whose poles force several. */
    static List<Trial> all(Subject subject) {
        Interval range = subject.range();
        if (!subject.wholeRange().isFinite()) {
            // These are below 10⁻²⁰ where brute force stops.
            DoubleUnaryOperator u = fromEnd(subject);
            String where = " for u = x less the finite end, or 0";
            return List.of(
                    new Trial(subject, "exp(u-u^2)" + where, u.andThen(v -> Math.exp(v - v * v))),
                    new Trial(
                            subject,
                            "exp(-u^2)/(1+(u-1)^2)" + where,
                            u.andThen(v -> Math.exp(-v * v) / (1 + (v - 1) * (v - 1)))));
        }
        boolean periodic = subject.isPeriodic();
        DoubleUnaryOperator t = periodic ? x -> Math.sin(x + 1) : x -> (x - range.middle()) / range.halfWidth();
        String where = periodic ? " for t = sin(x+1)" : " for t from -1 to 1";
        return List.of(
                new Trial(subject, "exp(t)" + where, t.andThen(Math::exp)),
                new Trial(subject, "1/(1+(5t-1)^2)" + where, t.andThen(u -> 1 / (1 + (5 * u - 1) * (5 * u - 1)))));
    }

    /** An amplitude for an infinite range that falls too slowly for brute force, so that h matters far out. */
    static Trial slowTail(Subject subject) {
        return new Trial(
                subject,
                "1/(1+u^2)^2 for u = x less the finite end, or 0",
                fromEnd(subject).andThen(u -> Math.pow(1 + u * u, -2)));
    }

    private static DoubleUnaryOperator fromEnd(Subject subject) {
        Interval range = subject.wholeRange();
        double end = Double.isFinite(range.from()) ? range.from() : Double.isFinite(range.to()) ? range.to() : 0;
        return x -> x - end;
    }

    Integral integrate(Setup setup, double omega, Options options) {
        Interval range = subject.wholeRange();
        try {
            return setup.filon().integrate(f, setup.kernel(), omega, range.from(), range.to(), options);
        } catch (Probe.TooManyCalls runaway) {
            throw subject.failure(omega, runaway.getMessage() + ". " + CostCheck.ADVICE);
        }
    }

    /** Says what is wrong with the integral, if it fails or its estimate does not reach the expected value. */
    Optional<String> fault(Setup setup, double omega, Options options, Estimate expected, String source) {
        Integral result = integrate(setup, omega, options);
        if (result.status().isFailure()) {
            return Optional.of("the integral of " + name + " ends with status "
                    + result.status().label() + ": " + result.message() + ".");
        }
        Estimate found = new Estimate(result.value(), result.error());
        return found.agreesWith(expected)
                ? Optional.empty()
                : Optional.of("the integral of " + name + " is " + found.value() + " with an error estimate of "
                        + brief(found.error()) + ", but " + source + " gives " + expected.value() + ", which is "
                        + brief(found.distanceTo(expected)) + " away.");
    }
}
