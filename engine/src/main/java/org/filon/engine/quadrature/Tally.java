package org.filon.engine.quadrature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.amplitude.Halt;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.moments.MomentSource;
import org.jspecify.annotations.Nullable;

/** The integral over a whole {@link Mesh} at one frequency, and which of its parts would repay more samples. */
final class Tally {
    /** A panel and the list that holds it, or else an open end, with the error that refining it would reduce. */
    record Candidate(
            double error,
            @Nullable Interpolant panel,
            List<Interpolant> holder,
            @Nullable OpenEnd end) {}

    private final Function<Interpolant, Estimate> estimates;
    private final MomentSource kernel;
    private final boolean spent;
    private final List<Candidate> candidates = new ArrayList<>();
    private final List<Candidate> settled = new ArrayList<>();
    private double re;
    private double im;
    private double reducible;
    private double fixed;
    private @Nullable Interval notFinite;
    private @Nullable OpenEnd suspect;
    private double suspectError;

    /** Sums a mesh; spent says that there will be no more samples. */
    Tally(Mesh mesh, Function<Interpolant, Estimate> estimates, MomentSource kernel, boolean spent) {
        this.spent = spent;
        this.estimates = estimates;
        this.kernel = kernel;
        boolean blank = isBlank(mesh.panels());
        for (OpenEnd end : mesh.ends()) {
            blank = blank && end.rings().stream().allMatch(Tally::isBlank);
        }
        addPanels(mesh.panels());
        for (OpenEnd end : mesh.ends()) {
            addEnd(end, blank);
        }
    }

    private static boolean isBlank(List<Interpolant> panels) {
        return panels.stream().allMatch(p -> p.peak() == 0);
    }

    private void addPanels(List<Interpolant> panels) {
        for (Interpolant p : panels) {
            Estimate estimate = add(p);
            if (estimate.reducible() > 0) {
                candidates.add(new Candidate(estimate.reducible(), p, panels, null));
            }
            settled.add(new Candidate(estimate.fixed(), p, panels, null));
        }
    }

    private Estimate add(Interpolant p) {
        Estimate estimate = estimates.apply(p);
        re += estimate.re();
        im += estimate.im();
        reducible += estimate.reducible();
        fixed += estimate.fixed();
        notFinite = estimate.isFinite() ? notFinite : p.panel();
        return estimate;
    }

    private void addEnd(OpenEnd end, boolean blank) {
        Interpolant inner = end.inner();
        if (inner != null && !end.isClosed()) {
            end.rings().forEach(this::addPanels);
            candidates.add(new Candidate(add(inner).reducible(), null, List.of(), end));
            return;
        }
        List<Ring> rings = new ArrayList<>();
        boolean closed = end.isClosed();
        for (List<Interpolant> panels : end.rings()) {
            Ring ring = Ring.of(panels, estimates);
            if (!Double.isFinite(ring.size()) && rings.size() >= 3) {
                // The kernel has overflowed, so the rings stop here.
                closed = true;
                break;
            }
            rings.add(ring);
        }
        int count = rings.size();
        if (spent
                && !closed
                && count > 3
                && !rings.get(count - 1).isResolved()
                && rings.get(count - 1).size() <= rings.get(count - 2).size()) {
            // The budget ran out in the last ring, so the trend of the others says more.
            rings.remove(count - 1);
        }
        Remainder remainder = Remainder.of(end, rings, closed, blank, kernel);
        for (Ring ring : rings.subList(0, remainder.usedRings())) {
            addPanels(ring.panels());
        }
        re += remainder.value().re();
        im += remainder.value().im();
        Ring last = remainder.usedRings() == 0 ? null : rings.get(remainder.usedRings() - 1);
        boolean vague = last != null && !last.isResolved();
        if (closed && !vague) {
            fixed += remainder.error();
            if (remainder.suspect() && remainder.error() > suspectError) {
                suspect = end;
                suspectError = remainder.error();
            }
            return;
        }
        reducible += remainder.error();
        if (last == null || !vague) {
            // A remainder that is summed from the last two rings inherits their errors, which no new ring mends.
            double inherited = rings.stream()
                    .skip(Math.max(0, rings.size() - 2))
                    .mapToDouble(Ring::reducible)
                    .sum();
            if (!(remainder.error() < 8 * inherited)) {
                candidates.add(new Candidate(remainder.error(), null, List.of(), end));
            }
            return;
        }
        // The remainder is judged by the last ring, so that comes first.
        for (Interpolant p : last.panels()) {
            if (estimates.apply(p).reducible()
                    >= 0.5 * last.reducible() / last.panels().size()) {
                candidates.add(new Candidate(remainder.error(), p, last.panels(), null));
            }
        }
    }

    /** Returns the outcome, or null if it is worth going on. */
    @Nullable
    Outcome verdict(Goal goal) {
        if (notFinite != null) {
            return Outcome.failed(
                    Status.NOT_FINITE,
                    "the kernel or the integral is not finite between x = " + notFinite.from() + " and "
                            + notFinite.to());
        }
        Status status = goal.verdict(new Complex(re, im).abs(), fixed, reducible);
        if (status == Status.ROUNDOFF && suspect != null && suspectError >= 0.5 * fixed) {
            Halt fault = suspect.fault();
            return fault != null && fault.reason() == Halt.Reason.NOT_A_NUMBER
                    ? Outcome.of(fault)
                    : diverges(suspect.limit());
        }
        if (status != null && Double.isInfinite(fixed + reducible)) {
            return Outcome.failed(Status.NOT_FINITE, "the error of the integral is not finite");
        }
        return status == null ? null : Outcome.answered(re, im, fixed + reducible, status);
    }

    static Outcome diverges(double x) {
        String place = Double.isFinite(x) ? Double.toString(x) : x > 0 ? "inf" : "-inf";
        return Outcome.failed(
                Status.DIVERGES, "the integral diverges at x = " + place + ", or converges too slowly to tell");
    }

    /** Returns the best value so far. */
    Outcome outOfBudget() {
        return new Outcome(re, im, fixed + reducible, Status.BUDGET, "the evaluation budget ran out");
    }

    /** Returns the parts whose reducible error is near the largest, worst first. */
    List<Candidate> worst() {
        return nearWorst(candidates);
    }

    /** Returns likewise the panels with the largest errors of rounding. */
    List<Candidate> worstSettled() {
        return nearWorst(settled).stream()
                .filter(candidate -> candidate.error() >= fixed / (16 * settled.size()))
                .toList();
    }

    /** Taking all within a factor 8 of the worst needs far fewer rounds than one at a time, and few more samples. */
    private static List<Candidate> nearWorst(List<Candidate> all) {
        double worst = all.stream().mapToDouble(Candidate::error).max().orElse(0);
        return all.stream()
                .filter(candidate -> candidate.error() > 0 && candidate.error() >= worst / 8)
                .sorted(Comparator.comparingDouble(Candidate::error).reversed())
                .toList();
    }
}
