package org.filon.engine.adaptive;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.amplitude.Partition;
import org.filon.engine.adaptive.amplitude.SamplingFailure;
import org.filon.engine.adaptive.ends.EndIntegral;
import org.filon.engine.adaptive.ends.Layer;
import org.filon.engine.adaptive.ends.OpenEnd;
import org.filon.engine.adaptive.ends.Remainder;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.engine.adaptive.panel.PanelIntegral;
import org.filon.engine.support.Route;
import org.jspecify.annotations.Nullable;

/** The integral over a whole {@link Mesh} at one frequency, and where its error comes from. For one thread. */
final class MeshIntegral {
    /** The search for a better remainder ends at this share of the tolerance. */
    private static final double SHARE_OF_AN_END = 0.05;

    private final Mesh mesh;
    private final MeshIntegrand integrand;
    private final Goal goal;
    private final List<EndIntegral> ends = new ArrayList<>(2);
    private double re;
    private double im;
    private double reducible;
    private double fixed;
    private boolean allZero;
    private boolean isLast;
    private @Nullable Outcome failure;

    /** Receives the panels whose errors count, each with the factor by which it does. */
    interface PanelVisitor {
        void visit(Panel panel, Partition partition, double weight);
    }

    MeshIntegral(Mesh mesh, MeshIntegrand integrand, Goal goal) {
        this.mesh = mesh;
        this.integrand = integrand;
        this.goal = goal;
        for (OpenEnd end : mesh.ends()) {
            ends.add(new EndIntegral(end, integrand, goal.abel()));
        }
    }

    /** Sums the mesh as it now is; last says that there will be no more samples. */
    void sum(boolean last) {
        Route.MESH.count();
        isLast = last;
        re = 0;
        im = 0;
        reducible = 0;
        fixed = 0;
        failure = null;
        allZero = true;
        for (Panel panel : mesh.partition().panels()) {
            PanelIntegral integral = integrand.over(panel);
            add(integral.re(), integral.im(), integral.reducible(), integral.fixed());
            allZero &= panel.of(integrand.amplitude()).peak() == 0;
            failure = integral.isFinite() ? failure : overflow(panel.interval());
        }
        Complex rough = new Complex(re, im);
        for (EndIntegral end : ends) {
            rough = rough.plus(end.sumLayers());
            allZero &= end.isZero();
        }
        // The sharp sum says nothing of an Abel value.
        double enough = SHARE_OF_AN_END * goal.tolerance(goal.abel() ? 0 : rough.abs());
        for (EndIntegral end : ends) {
            end.findRemainder(enough, allZero);
            if (last) {
                end.dropUnfinishedLayer(enough);
            }
            addEnd(end);
        }
    }

    private void addEnd(EndIntegral end) {
        Remainder remainder = end.remainder();
        for (int k = 0; k < end.layers().size(); k++) {
            Layer layer = end.layers().get(k);
            double weight = end.weight(k);
            if (k < remainder.layers()) {
                add(layer.value().re(), layer.value().im(), weight * layer.reducible(), weight * layer.fixed());
                failure = layer.value().isFinite() ? failure : overflow(layer.span());
            } else {
                add(0, 0, weight == 0 ? 0 : layer.reducible(), 0);
            }
        }
        boolean settled = end.need() == EndIntegral.Need.NOTHING
                && Marking.ofLayers(end, integrand).isEmpty();
        add(
                remainder.value().re(),
                remainder.value().im(),
                settled ? 0 : remainder.error(),
                settled ? remainder.error() : 0);
        if (settled && !remainder.isKnown() && failure == null) {
            SamplingFailure fault = end.end().fault();
            boolean undefined = fault != null && fault.reason() == SamplingFailure.Reason.NOT_A_NUMBER;
            failure = undefined && fault != null
                    ? Outcome.of(fault)
                    : Outcome.diverges(end.end().limit());
        }
    }

    private void add(double valueRe, double valueIm, double moreReducible, double moreFixed) {
        re += valueRe;
        im += valueIm;
        reducible += moreReducible;
        fixed += moreFixed;
    }

    private static Outcome overflow(Interval where) {
        return Outcome.failed(
                Status.NOT_FINITE,
                "the kernel or the integral is not finite between x = " + where.from() + " and " + where.to()
                        + "; narrow the range, or scale the amplitude");
    }

    /** Returns the outcome of the last sum, or null if it is worth going on. */
    @Nullable
    Outcome verdict() {
        if (failure != null) {
            return failure;
        }
        Status status = goal.verdict(new Complex(re, im).abs(), fixed, reducible);
        if (status == null && isLast && reducible <= fixed) {
            // No budget could even halve the error.
            status = Status.ROUNDOFF;
        }
        if (status != Status.OK && integrand.kernel().exhausted()) {
            return new Outcome(re, im, fixed + reducible, Status.BUDGET, Outcome.KERNEL_TOO_COSTLY);
        }
        if (status != null && !Double.isFinite(fixed + reducible)) {
            return Outcome.failed(Status.NOT_FINITE, "the error of the integral overflows; scale the amplitude");
        }
        if (status != null && allZero) {
            return new Outcome(re, im, fixed + reducible, status, Outcome.ALL_ZERO);
        }
        return status == null ? null : Outcome.answered(re, im, fixed + reducible, status);
    }

    /** Returns the last sum, whatever the tolerance. */
    Approximation approximation() {
        double remainders = 0;
        for (EndIntegral end : ends) {
            remainders += end.remainder().value().abs() + end.remainder().error();
        }
        return failure != null || integrand.kernel().exhausted()
                ? Approximation.NONE
                : new Approximation(re, im, fixed, reducible, remainders);
    }

    /** Returns the last sum as the best that the budget allowed. A peak that is not resolved may hold anything. */
    Outcome outOfBudget() {
        List<Panel> panels = new ArrayList<>();
        visitPanels((panel, partition, weight) -> panels.add(panel));
        int amplitude = integrand.amplitude();
        double highest = panels.stream()
                .mapToDouble(panel -> panel.of(amplitude).peak())
                .max()
                .orElse(0);
        double error = fixed + reducible;
        double worst = 0;
        double place = Double.NaN;
        for (Panel panel : panels) {
            double own = integrand.over(panel).reducible();
            error = own > 0 && Interpolator.mayHidePeak(panel.of(amplitude), highest)
                    ? Double.POSITIVE_INFINITY
                    : error;
            place = own > worst ? panel.interval().middle() : place;
            worst = Math.max(worst, own);
        }
        for (EndIntegral end : ends) {
            place = end.remainder().error() > worst ? end.end().limit() : place;
        }
        return new Outcome(
                re,
                im,
                error,
                Status.BUDGET,
                "the evaluation budget ran out, with the largest error near x = " + Outcome.place(place)
                        + "; if the amplitude oscillates there, make that a factor of the kernel, and if it has kinks or"
                        + " peaks, name them as break points; or raise the budget");
    }

    void visitPanels(PanelVisitor visitor) {
        for (Panel panel : mesh.partition().panels()) {
            visitor.visit(panel, mesh.partition(), 1);
        }
        for (EndIntegral end : ends) {
            for (int k = 0; k < end.layers().size(); k++) {
                Layer layer = end.layers().get(k);
                for (int j = 0;
                        !layer.isNegligible()
                                && end.weight(k) > 0
                                && j < layer.panels().size();
                        j++) {
                    visitor.visit(layer.panels().get(j), layer.partition(), end.weight(k));
                }
            }
        }
    }

    @SuppressWarnings("ReferenceEquality") // A mesh changes as it is refined, and stays the same one.
    boolean isOver(Mesh other) {
        return mesh == other;
    }

    MeshIntegrand integrand() {
        return integrand;
    }

    List<EndIntegral> ends() {
        return ends;
    }

    /** The error of the last sum that no more samples would remove. */
    double fixed() {
        return fixed;
    }
}
