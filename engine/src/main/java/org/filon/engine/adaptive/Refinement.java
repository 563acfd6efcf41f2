package org.filon.engine.adaptive;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.adaptive.amplitude.Interpolant;
import org.filon.engine.adaptive.amplitude.Interpolator;
import org.filon.engine.adaptive.amplitude.Panel;
import org.filon.engine.adaptive.amplitude.Partition;
import org.filon.engine.adaptive.amplitude.SamplingFailure;
import org.filon.engine.adaptive.ends.EndIntegral;
import org.filon.engine.adaptive.panel.MeshIntegrand;
import org.filon.engine.adaptive.panel.PanelCuts;
import org.filon.engine.kernel.SpecialPoints;

/** One way to spend samples, with the error that it would reduce. */
sealed interface Refinement {
    double error();

    /** A higher degree or a split, for one panel of a partition. The cut is the t that a split should aim at. */
    record OfPanel(double error, Panel panel, Partition partition, double cut) implements Refinement {
        OfPanel(double error, Panel panel, Partition partition) {
            this(error, panel, partition, 0);
        }
    }

    /** Whatever an open end needs. */
    record OfEnd(double error, EndIntegral end) implements Refinement {}

    /** Carries refinements out. What was paid for before a {@link SamplingFailure} is kept. */
    static void apply(List<Refinement> steps, Interpolator interpolator, MeshIntegrand integrand, Interval range) {
        Map<Partition, Map<Panel, List<Panel>>> replacements = new HashMap<>();
        try {
            for (Refinement step : steps) {
                if (step instanceof OfPanel of) {
                    replacements
                            .computeIfAbsent(of.partition, key -> new HashMap<>())
                            .computeIfAbsent(of.panel, panel -> improve(panel, of.cut, interpolator, integrand));
                } else if (step instanceof OfEnd of) {
                    extend(of.end, interpolator, integrand, range);
                }
            }
        } finally {
            replacements.forEach(Partition::replace);
        }
    }

    private static void extend(EndIntegral end, Interpolator interpolator, MeshIntegrand integrand, Interval range) {
        switch (end.need()) {
            case LAYERS -> end.end().addLayers(interpolator, integrand.kernel(), range, integrand.amplitude());
            case ASYMPTOTE -> end.end().far().extendAsymptote(interpolator.sampler(), integrand.amplitude());
            case ENVELOPE ->
                end.end()
                        .far()
                        .sampleWaves(
                                interpolator.sampler(),
                                integrand.amplitude(),
                                end.end().passed());
            case NOTHING -> throw new IllegalStateException("an open end that needs nothing was chosen for refinement");
        }
    }

    private static List<Panel> improve(Panel panel, double cut, Interpolator interpolator, MeshIntegrand integrand) {
        Interpolant p = panel.of(integrand.amplitude());
        if (Interpolator.shouldRaise(p)) {
            return List.of(interpolator.raise(panel));
        }
        PanelCuts cuts = new PanelCuts(integrand.kernel().specialPoints());
        if (p.hasUndefinedPoint()
                && !SpecialPoints.has(cuts.specialPoints(), SpecialPoint.Kind.POLE, p.undefinedPoint())) {
            throw new SamplingFailure(SamplingFailure.Reason.SINGULAR_POINT, p.undefinedPoint(), integrand.amplitude());
        }
        return interpolator.split(panel, integrand.amplitude(), cuts.within(p.panel(), cut));
    }
}
