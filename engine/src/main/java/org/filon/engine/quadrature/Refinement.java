package org.filon.engine.quadrature;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.amplitude.Halt;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.amplitude.Interpolator;
import org.filon.engine.amplitude.Panel;
import org.filon.engine.amplitude.Partition;
import org.filon.engine.ends.EndIntegral;
import org.filon.engine.panel.Cuts;
import org.filon.engine.panel.Integrand;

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

    /** Carries refinements out. What was paid for before a {@link Halt} is kept. */
    static void apply(List<Refinement> steps, Interpolator interpolator, Integrand integrand, Interval range) {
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

    private static void extend(EndIntegral end, Interpolator interpolator, Integrand integrand, Interval range) {
        switch (end.need()) {
            case RINGS -> end.end().addRings(interpolator, integrand.kernel(), range, integrand.amplitude());
            case ASYMPTOTE -> end.end().extendAsymptote(interpolator.sampler(), integrand.amplitude());
            case ENVELOPE -> end.end().sampleEnvelope(interpolator.sampler(), integrand.amplitude());
            case NOTHING -> throw new IllegalStateException("an open end that needs nothing was chosen for refinement");
        }
    }

    private static List<Panel> improve(Panel panel, double cut, Interpolator interpolator, Integrand integrand) {
        Interpolant p = panel.of(integrand.amplitude());
        if (Interpolator.shouldRaise(p)) {
            return List.of(interpolator.raise(panel));
        }
        Cuts cuts = new Cuts(integrand.kernel().specialPoints());
        if (p.hasHole() && !cuts.has(SpecialPoint.Kind.POLE, p.hole())) {
            throw new Halt(Halt.Reason.SINGULAR_POINT, p.hole(), integrand.amplitude());
        }
        return interpolator.split(panel, integrand.amplitude(), cuts.within(p.panel(), cut));
    }
}
