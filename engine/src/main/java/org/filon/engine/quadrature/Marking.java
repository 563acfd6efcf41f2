package org.filon.engine.quadrature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.filon.api.Status;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.amplitude.Interpolator;
import org.filon.engine.amplitude.Panel;
import org.filon.engine.basis.GaussGrid;
import org.filon.engine.ends.EndIntegral;
import org.filon.engine.ends.Ring;
import org.filon.engine.panel.Integrand;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/** Marks the parts of a mesh that would repay more samples. */
final class Marking {
    /** Taking all within this factor of the worst needs far fewer rounds than one at a time, and few more samples. */
    private static final double NEAR_WORST = 8;

    /** A split for the sake of rounding must promise to cut it to this share. */
    private static final double WORTH_A_SPLIT = 0.03;

    private Marking() {}

    /** Returns the refinements that follow a verdict, the most urgent first; none if it is final. */
    static List<Refinement> after(@Nullable Outcome verdict, MeshIntegral integral) {
        if (verdict == null) {
            return nearWorst(forTruncation(integral));
        }
        return verdict.status() == Status.ROUNDOFF ? forRounding(integral) : List.of();
    }

    private static List<Refinement> forTruncation(MeshIntegral integral) {
        Integrand integrand = integral.integrand();
        List<Refinement> steps = new ArrayList<>();
        for (EndIntegral end : integral.ends()) {
            Ring limiting = end.limitingRing();
            double error = end.remainder().error();
            if (limiting != null) {
                double mean = limiting.reducible() / limiting.panels().size();
                for (Panel panel : limiting.panels()) {
                    if (integrand.over(panel).reducible() >= 0.5 * mean) {
                        steps.add(new Refinement.OfPanel(error, panel, limiting.partition()));
                    }
                }
            } else if (end.need() != EndIntegral.Need.NOTHING) {
                steps.add(new Refinement.OfEnd(error, end));
            }
        }
        integral.visitPanels((panel, partition, weight) ->
                steps.add(new Refinement.OfPanel(weight * integrand.over(panel).reducible(), panel, partition)));
        return steps;
    }

    /** Rounding errors go with the product of the largest f and the largest h. Where those lie apart, a split helps. */
    private static List<Refinement> forRounding(MeshIntegral integral) {
        Integrand integrand = integral.integrand();
        List<Refinement> steps = new ArrayList<>();
        integral.visitPanels((panel, partition, weight) ->
                steps.add(new Refinement.OfPanel(integrand.over(panel).fixed(), panel, partition)));
        double least = integral.fixed() / (2 * NEAR_WORST * steps.size());
        return nearWorst(steps).stream()
                .filter(step -> step.error() >= least
                        && step instanceof Refinement.OfPanel of
                        && peaksLieApart(of.panel(), integrand))
                .toList();
    }

    private static boolean peaksLieApart(Panel panel, Integrand integrand) {
        Interpolant p = panel.of(integrand.amplitude());
        if (!Interpolator.canSplit(p) || p.hasHole()) {
            return false;
        }
        GaussGrid grid = GaussGrid.of(Interpolator.LOWEST_DEGREE);
        double ofKernel = 0;
        double ofProduct = 0;
        for (int j = 0; j < grid.nodes().length; j++) {
            double t = grid.nodes()[j];
            double weight = grid.gaussWeight(j)
                    * p.panel().halfWidth()
                    * integrand.kernel().value(Doubles.global(p.panel(), t)).abs();
            ofKernel += weight;
            ofProduct += weight * p.at(t).abs();
        }
        return ofProduct < WORTH_A_SPLIT * Math.min(integrand.over(panel).size(), p.peak() * ofKernel);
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
