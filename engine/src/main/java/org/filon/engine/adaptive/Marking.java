package org.filon.engine.adaptive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.ends.EndIntegral;
import org.filon.engine.adaptive.ends.Layer;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/** Marks the parts of a mesh that would repay more samples. */
final class Marking {
    /** Taking all within this factor of the worst needs far fewer rounds than one at a time, and few more samples. */
    private static final double NEAR_WORST = 8;

    /** A split for the sake of rounding must promise to cut it to this share. */
    private static final double WORTH_A_SPLIT = 0.1;

    /** The t of the cuts by which that promise is judged. They are graded, as f or h is often largest at an end. */
    private static final double[] PIECES = {-1, -0.875, -0.5, 0, 0.5, 0.875, 1};

    /** The |t| of a cut a quarter of the way from an end. */
    private static final double QUARTER = 0.5;

    /** A layer whose rounding error is above this share of its value says little of the trend towards an end. */
    private static final double BLURRED = 1e-8;

    private Marking() {}

    /** Returns the refinements that follow a verdict, the most urgent first; none if it is final. */
    static List<Refinement> after(@Nullable Outcome verdict, MeshIntegral integral) {
        if (verdict == null) {
            return nearWorst(forTruncation(integral));
        }
        return verdict.status() == Status.ROUNDOFF ? forRounding(integral) : List.of();
    }

    private static List<Refinement> forTruncation(MeshIntegral integral) {
        MeshIntegrand integrand = integral.integrand();
        List<Refinement> steps = new ArrayList<>();
        for (EndIntegral end : integral.ends()) {
            List<Refinement> ofLayers = ofLayers(end, integrand);
            steps.addAll(ofLayers);
            if (ofLayers.isEmpty() && end.need() != EndIntegral.Need.NOTHING) {
                steps.add(new Refinement.OfEnd(end.remainder().error(), end));
            }
        }
        integral.visitPanels((panel, partition, weight) ->
                steps.add(new Refinement.OfPanel(weight * integrand.over(panel).reducible(), panel, partition)));
        return steps;
    }

    /** Returns the refinements of the layers whose own errors limit the remainder of an end. */
    static List<Refinement> ofLayers(EndIntegral end, MeshIntegrand integrand) {
        List<Refinement> steps = new ArrayList<>();
        double error = end.remainder().error();
        Layer limiting = end.limitingLayer();
        if (limiting != null) {
            for (Panel panel : limiting.panels()) {
                if (2 * integrand.over(panel).reducible() * limiting.panels().size() >= limiting.reducible()) {
                    steps.add(new Refinement.OfPanel(error, panel, limiting.partition()));
                }
            }
            return steps;
        }
        for (Layer layer : end.remainder().isKnown() ? List.<Layer>of() : end.lastLayers()) {
            for (Panel panel : layer.isNegligible() ? List.<Panel>of() : layer.panels()) {
                if (integrand.over(panel).fixed() > BLURRED * layer.value().abs() && peaksLieApart(panel, integrand)) {
                    steps.add(new Refinement.OfPanel(error, panel, layer.partition()));
                }
            }
        }
        return steps;
    }

    /** Rounding errors go with the product of the largest f and the largest h. Where those lie apart, a split helps. */
    private static List<Refinement> forRounding(MeshIntegral integral) {
        MeshIntegrand integrand = integral.integrand();
        List<Refinement> steps = new ArrayList<>();
        integral.visitPanels((panel, partition, weight) ->
                steps.add(new Refinement.OfPanel(integrand.over(panel).fixed(), panel, partition)));
        double least = integral.fixed() / (2 * NEAR_WORST * steps.size());
        List<Refinement> splits = new ArrayList<>();
        for (Refinement step : nearWorst(steps)) {
            if (step.error() >= least
                    && step instanceof Refinement.OfPanel of
                    && peaksLieApart(of.panel(), integrand)) {
                splits.add(new Refinement.OfPanel(
                        of.error(), of.panel(), of.partition(), towardsKernel(of.panel(), integrand)));
            }
        }
        return splits;
    }

    /** Returns the t of a cut. Quarters reach an end where h is concentrated with half as many panels as halves do. */
    private static double towardsKernel(Panel panel, MeshIntegrand integrand) {
        Interval span = panel.of(integrand.amplitude()).panel();
        double cut = Doubles.global(span, -QUARTER);
        double left = integrand.kernel().scale(new Interval(span.from(), cut));
        double middle = integrand.kernel().scale(new Interval(cut, Doubles.global(span, QUARTER)));
        double right = integrand.kernel().scale(new Interval(Doubles.global(span, QUARTER), span.to()));
        return left > 2 * Math.max(middle, right) ? -QUARTER : right > 2 * Math.max(middle, left) ? QUARTER : 0;
    }

    private static boolean peaksLieApart(Panel panel, MeshIntegrand integrand) {
        Interpolant p = panel.of(integrand.amplitude());
        if (!Doubles.canSplit(p.panel()) || p.hasUndefinedPoint()) {
            return false;
        }
        double limit = WORTH_A_SPLIT * integrand.over(panel).size();
        for (int k = 1; k < PIECES.length; k++) {
            double peak = 0;
            for (double t : new double[] {PIECES[k - 1], 0.5 * (PIECES[k - 1] + PIECES[k]), PIECES[k]}) {
                peak = Math.max(peak, p.at(t).abs());
            }
            Interval piece =
                    new Interval(Doubles.global(p.panel(), PIECES[k - 1]), Doubles.global(p.panel(), PIECES[k]));
            if (!(peak * integrand.kernel().scale(piece) < limit)) {
                return false;
            }
        }
        return true;
    }

    private static List<Refinement> nearWorst(List<Refinement> steps) {
        double worst = 0;
        for (Refinement step : steps) {
            worst = Math.max(worst, step.error());
        }
        List<Refinement> chosen = new ArrayList<>();
        for (Refinement step : steps) {
            if (step.error() > 0 && step.error() >= worst / NEAR_WORST) {
                chosen.add(step);
            }
        }
        chosen.sort(Comparator.comparingDouble(step -> -step.error()));
        return chosen;
    }
}
