package org.filon.engine.adaptive;

import java.util.List;
import org.filon.api.Basis;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.adaptive.amplitude.Overflow;
import org.filon.engine.adaptive.amplitude.PeriodicInterpolant;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.adaptive.amplitude.SamplingFailure;
import org.filon.engine.adaptive.ends.OpenEnd;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.engine.adaptive.panel.PanelMoments;
import org.filon.engine.moments.MomentSource;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.jspecify.annotations.Nullable;

/**
 * Integrates the amplitudes of a sampler over one range, against any number of kernels in turn. They all share its samples,
 * which it adds to whenever one of them needs more.
 */
public final class Integrator {
    private final Sampler sampler;
    private final Interval range;
    private final Goal goal;
    private final Interpolator interpolator;
    private final AdaptiveMesh adaptive;

    /** For each amplitude, why it cannot be integrated against any kernel. */
    private final @Nullable Outcome[] failures;

    private @Nullable PeriodicRule periodic;
    private boolean started;
    private boolean spent;

    public Integrator(Sampler sampler, Interval range, Goal goal) {
        this.sampler = sampler;
        this.range = range;
        this.goal = goal;
        interpolator = new Interpolator(
                sampler, goal.basis() == Basis.LEGENDRE ? PolynomialBasis.LEGENDRE : PolynomialBasis.CHEBYSHEV);
        adaptive = new AdaptiveMesh(interpolator, range);
        failures = new Outcome[sampler.source().amplitudes()];
    }

    /** Integrates the first amplitude, sampling as much as that takes. */
    public Outcome integrate(MomentSource kernel) {
        return integrate(new PanelMoments(kernel), 0, 1);
    }

    /** Does so for any amplitude, to a margin times the tolerances. The moments serve this integrator alone. */
    public Outcome integrate(PanelMoments moments, int amplitude, double margin) {
        Goal aim = goal.times(margin);
        while (true) {
            Outcome outcome = failures[amplitude];
            try {
                outcome = outcome != null || started ? outcome : start(moments, amplitude, aim);
                if (outcome == null) {
                    outcome = periodic != null
                            ? periodic.integrate(moments.kernel(), amplitude, aim)
                            : adaptive.integrate(new MeshIntegrand(moments, amplitude), aim);
                }
            } catch (SamplingFailure failure) {
                outcome = recover(failure);
            }
            if (outcome != null) {
                spent |= outcome.status() == Status.BUDGET
                        && !sampler.hasQuota()
                        && !moments.kernel().exhausted();
                return outcome;
            }
        }
    }

    /** Tries the Fourier basis, and then a single panel, which is all that most integrals need. */
    private @Nullable Outcome start(PanelMoments moments, int amplitude, Goal aim) {
        MomentSource kernel = moments.kernel();
        periodic = PeriodicRule.choose(sampler, range, goal, kernel);
        started = true;
        if (periodic != null
                || !range.isFinite()
                || goal.breaks().length > 0
                || kernel.nonIntegrablePoint(range).isPresent()) {
            return null;
        }
        try {
            SinglePanel single = SinglePanel.attempt(interpolator, range, moments, amplitude, aim);
            if (single != null) {
                adaptive.startFrom(single.panel());
                return single.outcome();
            }
        } catch (SamplingFailure failure) {
            adaptive.openAt(failure, goal);
        }
        return null;
    }

    /** Returns null to try again: the amplitude at fault then reads as zero, where it overflows or else everywhere. */
    private @Nullable Outcome recover(SamplingFailure failure) {
        if (failure.reason() == SamplingFailure.Reason.BUDGET) {
            return Outcome.of(failure);
        }
        try {
            if (failure.reason() == SamplingFailure.Reason.SINGULAR_POINT
                    || !Overflow.neglect(sampler, range, failure)) {
                failures[failure.amplitude()] = Outcome.of(failure);
                sampler.discard(failure.amplitude());
            }
            return null;
        } catch (SamplingFailure outOfBudget) {
            return Outcome.of(outOfBudget);
        }
    }

    /** Integrates with the samples in hand, or returns null if it needs more. Threads may call this at the same time. */
    public @Nullable Outcome tryIntegrate(PanelMoments moments, int amplitude) {
        if (failures[amplitude] != null) {
            return failures[amplitude];
        }
        if (periodic != null) {
            return periodic.integrate(moments.kernel(), amplitude, goal);
        }
        MeshIntegral integral = adaptive.sum(new MeshIntegrand(moments, amplitude), goal, spent);
        if (integral == null) {
            return null;
        }
        Outcome verdict = integral.verdict();
        if (spent) {
            return verdict != null ? verdict : integral.outOfBudget();
        }
        return verdict != null && Marking.after(verdict, integral).isEmpty() ? verdict : null;
    }

    /** Sums the samples in hand, and seeks remainders to the tolerances times a margin. Threads may call this at once. */
    public Approximation approximate(PanelMoments moments, int amplitude, double margin) {
        if (failures[amplitude] != null) {
            return Approximation.NONE;
        }
        if (periodic != null) {
            return periodic.approximate(moments.kernel(), amplitude);
        }
        MeshIntegral integral = adaptive.sum(new MeshIntegrand(moments, amplitude), goal.times(margin), spent);
        return integral == null ? Approximation.NONE : integral.approximation();
    }

    public int amplitudes() {
        return failures.length;
    }

    /** Returns an amplitude's Fourier series, if that is the basis in use. */
    public @Nullable PeriodicInterpolant fourierSeries(int amplitude) {
        return periodic == null ? null : periodic.interpolants()[amplitude];
    }

    /** Returns an amplitude's interpolants from left to right, those of the open ends included; none without a mesh. */
    public List<Interpolant> interpolants(int amplitude) {
        Mesh mesh = adaptive.mesh();
        return mesh == null || failures[amplitude] != null
                ? List.of()
                : mesh.allPanels().stream().map(panel -> panel.of(amplitude)).toList();
    }

    /** Returns the finite points that the interpolants stop short of. */
    public List<Double> singularPoints() {
        Mesh mesh = adaptive.mesh();
        return mesh == null
                ? List.of()
                : mesh.ends().stream()
                        .map(OpenEnd::limit)
                        .filter(Double::isFinite)
                        .toList();
    }

    /** Whether the interpolants stop short of infinity or of a singular point. */
    public boolean hasOpenEnds() {
        Mesh mesh = adaptive.mesh();
        return mesh != null && !mesh.ends().isEmpty();
    }
}
