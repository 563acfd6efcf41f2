package org.filon.engine.quadrature;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.filon.api.Basis;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.amplitude.Halt;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.amplitude.Interpolator;
import org.filon.engine.amplitude.PeriodicInterpolant;
import org.filon.engine.amplitude.Sampler;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.moments.MomentSource;
import org.jspecify.annotations.Nullable;

/**
 * Integrates one amplitude over one range, against a kernel at any number of frequencies in turn. It keeps its
 * interpolants, and refines them whenever a frequency needs more.
 */
public final class Integrator {
    /** Unless Fourier was asked for, an amplitude that needs more points than this gets polynomial panels. */
    private static final int MOST_POINTS_TO_TRY = 512;

    private final Sampler sampler;
    private final Interval range;
    private final Goal goal;
    private final Interpolator interpolator;
    private Set<Double> singularPoints = Set.of();
    private @Nullable Mesh mesh;
    private @Nullable PeriodicInterpolant periodic;
    private @Nullable Outcome failure;
    private boolean started;
    private boolean spent;

    public Integrator(Sampler sampler, Interval range, Goal goal) {
        this.sampler = sampler;
        this.range = range;
        this.goal = goal;
        interpolator = new Interpolator(
                sampler, goal.basis() == Basis.LEGENDRE ? PolynomialBasis.LEGENDRE : PolynomialBasis.CHEBYSHEV);
    }

    /** Integrates, sampling as much as that takes. */
    public Outcome integrate(MomentSource kernel) {
        return integrate(kernel, goal);
    }

    /** Does the same with the tolerances times a margin. */
    public Outcome integrate(MomentSource kernel, double margin) {
        return integrate(
                kernel,
                new Goal(
                        margin * goal.relativeTolerance(),
                        margin * goal.absoluteTolerance(),
                        goal.breaks(),
                        goal.basis()));
    }

    private Outcome integrate(MomentSource kernel, Goal aim) {
        Outcome outcome = started ? failure : start(kernel, aim);
        if (outcome != null) {
            return outcome;
        }
        return periodic != null ? PeriodicRule.integrate(periodic, kernel, range, aim) : refine(kernel, aim);
    }

    /** Integrates with the samples in hand, or returns null if it needs more. Threads may call this at the same time. */
    public @Nullable Outcome tryIntegrate(MomentSource kernel) {
        if (failure != null) {
            return failure;
        }
        if (periodic != null) {
            return PeriodicRule.integrate(periodic, kernel, range, goal);
        }
        if (mesh == null || !hasOpenEndsFor(kernel)) {
            return null;
        }
        Function<Interpolant, Estimate> estimates = remembering(kernel);
        Tally tally = new Tally(mesh, estimates, kernel, spent);
        Outcome outcome = tally.verdict(goal);
        if (spent) {
            return outcome != null ? outcome : tally.outOfBudget();
        }
        return outcome == null
                        || !lopsided(outcome, tally, refiner(kernel, estimates)).isEmpty()
                ? null
                : outcome;
    }

    /** Returns the value and the error that the samples in hand give, whatever the tolerance; null if there is none. */
    public @Nullable Outcome bestSoFar(MomentSource kernel) {
        if (periodic != null) {
            return PeriodicRule.integrate(periodic, kernel, range, goal);
        }
        if (failure != null || mesh == null || !hasOpenEndsFor(kernel)) {
            return null;
        }
        Tally tally = new Tally(mesh, remembering(kernel), kernel, spent);
        Outcome outcome = tally.verdict(goal);
        return outcome != null ? outcome : tally.outOfBudget();
    }

    /** Returns a finite interval outside which the amplitude is negligible, or null if none is known. */
    public @Nullable Interval span() {
        return range.isFinite() ? range : mesh == null ? null : mesh.span();
    }

    /** Returns the interpolants if they cover the whole range with no open end, and nothing otherwise. */
    public List<Interpolant> closedPanels() {
        return failure == null && mesh != null && mesh.ends().isEmpty() ? mesh.panels() : List.of();
    }

    /** Chooses the basis. For a plain range it also tries a single panel, which is all that most integrals need. */
    private @Nullable Outcome start(MomentSource kernel, Goal aim) {
        boolean fourier = wantsFourier(kernel);
        started = true;
        try {
            if (fourier && startPeriodic()) {
                return null;
            }
            if (range.isFinite()
                    && goal.breaks().length == 0
                    && kernel.nonIntegrablePoint(range).isEmpty()) {
                SinglePanel single = SinglePanel.attempt(interpolator, range, kernel, aim);
                mesh = single == null ? null : Mesh.of(single.interpolant());
                return single == null ? null : single.outcome();
            }
        } catch (Halt halt) {
            if (halt.reason() == Halt.Reason.SINGULAR_POINT) {
                addSingularPoint(halt.x());
            } else if (halt.reason() != Halt.Reason.BUDGET || mesh == null) {
                failure = Outcome.of(halt);
            }
        }
        return failure;
    }

    private boolean wantsFourier(MomentSource kernel) {
        if (goal.basis() == Basis.FOURIER) {
            kernel.requireFourier(range);
            return true;
        }
        return goal.basis() == null
                && Math.abs(range.halfWidth() - Math.PI) < 0.1
                && goal.breaks().length == 0
                && kernel.fourierObstacle(range).isEmpty()
                && sampler.remaining() >= 4 * MOST_POINTS_TO_TRY;
    }

    private boolean startPeriodic() {
        boolean asked = goal.basis() == Basis.FOURIER;
        try {
            PeriodicInterpolant p =
                    PeriodicInterpolant.of(sampler, range, asked ? Integer.MAX_VALUE : MOST_POINTS_TO_TRY);
            periodic = asked || p.deviation() == 0 ? p : null;
        } catch (Halt halt) {
            if (asked) {
                throw halt;
            }
        }
        return periodic != null;
    }

    private Outcome refine(MomentSource kernel, Goal aim) {
        if (!hasOpenEndsFor(kernel)) {
            nonIntegrablePoints(kernel).forEach(this::addSingularPoint);
        }
        Function<Interpolant, Estimate> estimates = remembering(kernel);
        Refiner refiner = refiner(kernel, estimates);
        Mesh previous = null;
        while (true) {
            try {
                if (mesh == null) {
                    mesh = Mesh.lay(range, goal.breaks(), singularPoints, refiner.cuts(), interpolator);
                }
                Tally tally = new Tally(mesh, estimates, kernel, spent);
                Outcome outcome = tally.verdict(aim);
                List<Tally.Candidate> next = outcome == null ? tally.worst() : lopsided(outcome, tally, refiner);
                if (spent || next.isEmpty()) {
                    return outcome != null ? outcome : tally.outOfBudget();
                }
                refiner.refine(next);
            } catch (Halt halt) {
                if (halt.reason() == Halt.Reason.SINGULAR_POINT
                        && !refiner.cuts().isPole(halt.x())) {
                    previous = mesh != null ? mesh : previous;
                    addSingularPoint(halt.x());
                } else if (halt.reason() == Halt.Reason.BUDGET && (mesh != null || previous != null)) {
                    mesh = mesh != null ? mesh : previous;
                    spent = true;
                } else {
                    failure = halt.reason() == Halt.Reason.SINGULAR_POINT ? Tally.diverges(halt.x()) : Outcome.of(halt);
                }
                if (failure != null) {
                    return failure;
                }
            }
        }
    }

    /** Starts afresh with an open end at x, unless that has been tried. */
    private void addSingularPoint(double x) {
        Set<Double> more = new TreeSet<>(singularPoints);
        if (!more.add(x + 0.0)) {
            failure = Outcome.of(new Halt(Halt.Reason.SINGULAR_POINT, x));
        }
        singularPoints = more;
        mesh = null;
    }

    private boolean hasOpenEndsFor(MomentSource kernel) {
        return nonIntegrablePoints(kernel).isEmpty();
    }

    /** Returns the points where the kernel cannot be integrated and the mesh has no open end. */
    private List<Double> nonIntegrablePoints(MomentSource kernel) {
        return kernel.specialPoints().stream()
                .filter(point -> MomentSource.isNonIntegrable(point, range))
                .map(point -> point.x() + 0.0)
                .filter(x -> !singularPoints.contains(x))
                .distinct()
                .toList();
    }

    private static List<Tally.Candidate> lopsided(Outcome outcome, Tally tally, Refiner refiner) {
        return outcome.status() != Status.ROUNDOFF
                ? List.of()
                : tally.worstSettled().stream()
                        .filter(candidate -> refiner.isLopsided(Objects.requireNonNull(candidate.panel())))
                        .toList();
    }

    private Refiner refiner(MomentSource kernel, Function<Interpolant, Estimate> estimates) {
        return new Refiner(interpolator, kernel, new Cuts(kernel.specialPoints()), range, estimates);
    }

    private static Function<Interpolant, Estimate> remembering(MomentSource kernel) {
        IdentityHashMap<Interpolant, Estimate> known = new IdentityHashMap<>(4);
        return p -> known.computeIfAbsent(p, key -> Estimate.of(key, kernel));
    }
}
