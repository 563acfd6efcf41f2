package org.filon.formula.integration;

import java.util.Optional;
import org.filon.api.Status;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.filon.engine.support.Refusal;
import org.filon.formula.recognition.Splitter.Extent;
import org.jspecify.annotations.Nullable;

/** One integrand on one range. It chooses a plan for each frequency, and keeps the one that serves them all. Thread-safe. */
public final class PlanChooser {
    /** Makes a plan. */
    public interface Planner {
        /** Returns the plan for a frequency; for NaN, the one for every frequency, if there is one. */
        Optional<Plan> plan(double omega, Extent extent);
    }

    private record Latest(double omega, Plan plan) {}

    private final Planner planner;
    private final Extent extent;
    private final boolean hasOmega;
    private final @Nullable Plan general;
    private volatile @Nullable Latest latest;

    /** Prepares for a formula that has ω, or does not. */
    public PlanChooser(Planner planner, Extent extent, boolean hasOmega) {
        this.planner = planner;
        this.extent = extent;
        this.hasOmega = hasOmega;
        general = general(planner, extent, hasOmega);
    }

    private static @Nullable Plan general(Planner planner, Extent extent, boolean hasOmega) {
        try {
            return planner.plan(Double.NaN, extent).orElse(null);
        } catch (Refusal refusal) {
            if (!hasOmega) {
                throw refusal;
            }
            // A kernel's parameter depends on ω. Any other cause will be met again at each frequency.
            return null;
        }
    }

    /** Returns the plan for every frequency, if there is one. */
    public @Nullable Plan general() {
        return general;
    }

    /** Returns the best plan for one frequency. */
    public Plan at(double omega) {
        return general != null && (!hasOmega || (general.isSimple() && general.serves(omega) && !general.rounds(omega)))
                ? general
                : own(omega);
    }

    private Plan own(double omega) {
        Latest known = latest;
        if (known == null || known.omega != omega) {
            known = new Latest(omega, planner.plan(omega, extent).orElseThrow());
            latest = known;
        }
        return known.plan;
    }

    public Integral integrate(double omega, Options options) {
        Plan plan = at(omega);
        if (hasOmega && plan == general && !plan.split().asWritten()) {
            try {
                return withNotes(plan, plan.integrate(omega, options).integral());
            } catch (Refusal outsideTheDomain) {
                // The general plan took ω to be positive.
                return integrate(own(omega), omega, options);
            }
        }
        return integrate(plan, omega, options);
    }

    /** Where a split fails, its terms may only diverge apart at infinity, or the formula may do as it stands. */
    private Integral integrate(Plan plan, double omega, Options options) {
        if (plan.split().asWritten()) {
            return withNotes(plan, plan.integrate(omega, options).integral());
        }
        Plan.Attempt attempt;
        try {
            attempt = plan.integrate(omega, options);
        } catch (Refusal refusal) {
            Integral whole = unsplit(omega).integrate(omega, options).integral();
            return note(whole, "the oscillations stayed in the amplitude, because " + refusal.getMessage());
        }
        Integral integral = withNotes(plan, attempt.integral());
        if (!integral.status().isFailure() || plan.isSimple() || attempt.divergesAlone()) {
            return integral;
        }

        long tails = plan.split().terms().stream()
                .filter(term -> !term.range().isFinite())
                .count();
        if (integral.status() == Status.DIVERGES && tails > 1) {
            integral = better(integral, omega, Extent.JOINED_TAILS, options);
        }
        return integral.status().isFailure() ? better(integral, omega, Extent.FEATURES, options) : integral;
    }

    /** Tries another plan, with what is left of the budget. */
    private Integral better(Integral failure, double omega, Extent other, Options options) {
        int left = options.maxEvaluations() - failure.evaluations();
        if (left < Plan.LEAST_BUDGET) {
            return failure;
        }
        Integral next;
        try {
            next = planner.plan(omega, other)
                    .orElseThrow()
                    .integrate(omega, options.withMaxEvaluations(left))
                    .integral();
        } catch (Refusal tooLargeAKernel) {
            return failure;
        }
        boolean closer = failure.status() == Status.BUDGET && next.error() < failure.error();
        Integral best = closer || !next.status().isFailure() ? next : failure;
        return new Integral(
                best.value(), best.error(), failure.evaluations() + next.evaluations(), best.status(), best.message());
    }

    /** Returns the plan that has the formula as its amplitude. */
    Plan unsplit(double omega) {
        return planner.plan(omega, Extent.FEATURES).orElseThrow();
    }

    private static Integral withNotes(Plan plan, Integral integral) {
        return plan.split().notes().isEmpty()
                ? integral
                : note(integral, String.join("; ", plan.split().notes()));
    }

    private static Integral note(Integral integral, String note) {
        return integral.status().isFailure()
                ? new Integral(
                        integral.value(),
                        integral.error(),
                        integral.evaluations(),
                        integral.status(),
                        note + "; " + integral.message())
                : integral;
    }
}
