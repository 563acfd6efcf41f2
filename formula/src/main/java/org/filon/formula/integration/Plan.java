package org.filon.formula.integration;

import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Status;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.filon.formula.recognition.Split;
import org.filon.formula.recognition.Term;
import org.jspecify.annotations.Nullable;

/** A split, ready for the engine. Its parts share one tolerance and one budget. Immutable. */
public final class Plan {
    /** The least budget that the engine takes. */
    static final int LEAST_BUDGET = 25;

    private static final Integral NOT_REACHED = new Integral(
            Complex.ZERO,
            Double.POSITIVE_INFINITY,
            0,
            Status.BUDGET,
            "the evaluations ran out before every term was integrated; allow more");

    /**
     * An integral by this plan.
     *
     * @param divergesAlone whether one part diverges and all the others have values, so that the sum diverges too
     */
    record Attempt(Integral integral, boolean divergesAlone) {}

    private final Split split;
    private final List<Part> parts;

    /** Whether the one part's integral is the result as it stands. */
    private final boolean direct;

    /** Prepares the integral from the left end to the right, or backwards. */
    public Plan(Filon filon, Split split, @Nullable Amplitude table, boolean backwards) {
        this.split = split;
        parts = split.terms().stream()
                .map(term -> new Part(filon, term, split.complex(), table, backwards))
                .toList();
        Term first = split.terms().get(0);
        direct = parts.size() == 1
                && first.coefficient().is(1)
                && first.origin() == 0
                && first.uncertainty() == 0
                && !(split.real() && split.complex());
    }

    public Split split() {
        return split;
    }

    List<Part> parts() {
        return parts;
    }

    boolean isDirect() {
        return direct;
    }

    /** Whether it is one amplitude against one kernel with an exact argument, which no other split could better. */
    public boolean isSimple() {
        return parts.size() == 1 && parts.get(0).term().oscillation().factors() <= 1 && split.exact();
    }

    /** Whether every coefficient and frequency has a value at ω. */
    public boolean serves(double omega) {
        for (Part part : parts) {
            if (!part.coefficient(omega).isFinite() || !Double.isFinite(part.frequency(omega))) {
                return false;
            }
        }
        return true;
    }

    /** Whether a kernel would round its frequency at ω, which the plan for that ω alone does not. */
    boolean rounds(double omega) {
        for (Part part : parts) {
            if (part.lowOfFrequency(omega) != 0 || part.roundsWithin(omega)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Integrates each part to its share of what the sum so far allows. If the parts then turn out to cancel, it integrates
     * again those whose errors are too large for the sum.
     */
    Attempt integrate(double omega, Options options) {
        if (direct) {
            Integral integral = parts.get(0).integrate(omega, options);
            return new Attempt(integral, integral.status() == Status.DIVERGES);
        }
        int count = parts.size();
        double share = count == 1 ? 0.9 : 0.5;
        Integral[] integrals = new Integral[count];
        Total total = new Total();
        int spent = 0;
        for (int index = 0; index < count && (total.hasValue() || total.divergesAlone()); index++) {
            Part part = parts.get(index);
            double allowed = share * total.tolerance(options) / count;
            integrals[index] = integrate(part, omega, options, share * options.relativeTolerance(), allowed, spent);
            spent += integrals[index].evaluations();
            total.add(part, part.coefficient(omega), integrals[index]);
        }
        if (total.hasValue() && total.error() > total.tolerance(options) && Double.isFinite(total.error())) {
            double allowed = share * Math.max(total.tolerance(options), unavoidable(integrals, omega)) / count;
            total = new Total();
            for (int index = 0; index < count; index++) {
                Part part = parts.get(index);
                Integral integral = integrals[index];
                if (integral.status() == Status.OK
                        && integral.error() * part.coefficient(omega).abs() > allowed) {
                    Integral again = integrate(part, omega, options, 0, allowed, spent);
                    spent += again.evaluations();
                    integral = again.error() < integral.error() ? again : like(integral, again);
                }
                total.add(part, part.coefficient(omega), integral);
            }
        }
        return new Attempt(total.judge(options, split.real(), spent), total.divergesAlone());
    }

    /** Returns an integral's value with the reason why a second attempt did not improve it. */
    private static Integral like(Integral integral, Integral again) {
        return again.status() == Status.BUDGET
                ? new Integral(integral.value(), integral.error(), 0, Status.BUDGET, again.message())
                : integral;
    }

    /** Returns the error of the parts that could not reach their tolerance. */
    private double unavoidable(Integral[] integrals, double omega) {
        double sum = 0;
        for (int index = 0; index < integrals.length; index++) {
            if (integrals[index].status() != Status.OK) {
                sum += integrals[index].error()
                        * parts.get(index).coefficient(omega).abs();
            }
        }
        return sum;
    }

    private static Integral integrate(
            Part part, double omega, Options options, double relative, double absolute, int spent) {
        int left = options.maxEvaluations() - spent;
        if (left < LEAST_BUDGET) {
            return NOT_REACHED;
        }
        double scaled = absolute / part.coefficient(omega).abs();
        return part.integrate(
                omega,
                options.withRelativeTolerance(relative)
                        .withAbsoluteTolerance(Double.isFinite(scaled) ? scaled : 0)
                        .withMaxEvaluations(left));
    }
}
