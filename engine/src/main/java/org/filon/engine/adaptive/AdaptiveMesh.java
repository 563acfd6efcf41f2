package org.filon.engine.adaptive;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.amplitude.Partition;
import org.filon.engine.adaptive.amplitude.SamplingFailure;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.moments.MomentSource;
import org.jspecify.annotations.Nullable;

/** The adaptive loop: sum, judge, mark, refine. It keeps its mesh, and lays a new one whenever it finds a singular point. */
final class AdaptiveMesh {
    private final Interpolator interpolator;
    private final Interval range;
    private Set<Double> singularPoints = Set.of();
    private @Nullable Mesh mesh;

    AdaptiveMesh(Interpolator interpolator, Interval range) {
        this.interpolator = interpolator;
        this.range = range;
    }

    /**
     * Refines until the goal is met or cannot be.
     *
     * @throws SamplingFailure if an amplitude is not finite, or the budget does not allow a first mesh
     */
    Outcome integrate(MeshIntegrand integrand, Goal goal) {
        MeshIntegral integral = null;
        while (true) {
            try {
                Mesh current = mesh != null && serves(integrand.kernel()) ? mesh : lay(integrand.kernel(), goal);
                if (integral == null || !integral.isOver(current)) {
                    integral = new MeshIntegral(current, integrand, goal);
                }
                integral.sum(false);
                Outcome verdict = integral.verdict();
                List<Refinement> steps = Marking.after(verdict, integral);
                if (steps.isEmpty()) {
                    return verdict != null ? verdict : integral.outOfBudget();
                }
                Refinement.apply(steps, interpolator, integrand, range);
            } catch (SamplingFailure failure) {
                if (failure.reason() == SamplingFailure.Reason.BUDGET && integral != null) {
                    integral.sum(true);
                    Outcome verdict = integral.verdict();
                    return verdict != null ? verdict : integral.outOfBudget();
                }
                if (failure.reason() == SamplingFailure.Reason.SINGULAR_POINT
                        && SpecialPoints.has(integrand.kernel().specialPoints(), SpecialPoint.Kind.POLE, failure.x())) {
                    return Outcome.diverges(failure.x());
                }
                openAt(failure, goal);
            }
        }
    }

    /** Makes an open end of a singular point, unless that has been tried. Any other failure is passed on. */
    void openAt(SamplingFailure failure, Goal goal) {
        Set<Double> more = new TreeSet<>(singularPoints);
        if (failure.reason() != SamplingFailure.Reason.SINGULAR_POINT
                || !more.add(MeshLayout.snapped(failure.x(), range, goal.breaks(), singularPoints))) {
            throw failure;
        }
        singularPoints = more;
        mesh = null;
    }

    private Mesh lay(MomentSource kernel, Goal goal) {
        mesh = null;
        for (SpecialPoint point : kernel.specialPoints()) {
            if (SpecialPoints.isNonIntegrable(point, range)) {
                singularPoints = new TreeSet<>(singularPoints);
                singularPoints.add(point.x() + 0.0);
            }
        }
        mesh = new MeshLayout(range, goal, kernel, interpolator).lay(singularPoints);
        return mesh;
    }

    /** Whether there is an open end wherever a kernel has no moments. */
    private boolean serves(MomentSource kernel) {
        for (SpecialPoint point : kernel.specialPoints()) {
            if (SpecialPoints.isNonIntegrable(point, range) && !singularPoints.contains(point.x() + 0.0)) {
                return false;
            }
        }
        return true;
    }

    /** Starts from one panel that covers the range. */
    void startFrom(Panel panel) {
        mesh = new Mesh(new Partition(List.of(panel)), List.of());
    }

    /** Returns the sum over the mesh as it is, or null if there is none that serves. Threads may call this at once. */
    @Nullable
    MeshIntegral sum(MeshIntegrand integrand, Goal goal, boolean last) {
        if (mesh == null || !serves(integrand.kernel())) {
            return null;
        }
        MeshIntegral integral = new MeshIntegral(mesh, integrand, goal);
        integral.sum(last);
        return integral;
    }

    @Nullable
    Mesh mesh() {
        return mesh;
    }
}
