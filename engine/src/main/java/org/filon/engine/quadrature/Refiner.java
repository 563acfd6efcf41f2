package org.filon.engine.quadrature;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.filon.api.Interval;
import org.filon.engine.amplitude.Halt;
import org.filon.engine.amplitude.Interpolant;
import org.filon.engine.amplitude.Interpolator;
import org.filon.engine.amplitude.Tail;
import org.filon.engine.basis.GaussGrid;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Doubles;

/** Spends samples on the parts of a mesh that a {@link Tally} picks. */
record Refiner(
        Interpolator interpolator,
        MomentSource kernel,
        Cuts cuts,
        Interval range,
        Function<Interpolant, Estimate> estimates) {
    /** Splitting must promise to cut the rounding error by this factor. */
    private static final double LOPSIDED = 0.03;

    /** Refines each candidate once. */
    void refine(List<Tally.Candidate> candidates) {
        IdentityHashMap<Interpolant, List<Interpolant>> replacements = new IdentityHashMap<>();
        Set<List<Interpolant>> holders = Collections.newSetFromMap(new IdentityHashMap<>());
        try {
            for (Tally.Candidate candidate : candidates) {
                Interpolant p = candidate.panel();
                if (p == null) {
                    Objects.requireNonNull(candidate.end()).extend(interpolator, cuts, !kernel.hasOde());
                } else if (!replacements.containsKey(p)) {
                    replacements.put(p, improve(p));
                    holders.add(candidate.holder());
                }
            }
        } finally {
            // Whatever was paid for before a halt is kept.
            for (List<Interpolant> holder : holders) {
                List<Interpolant> old = List.copyOf(holder);
                holder.clear();
                old.forEach(p -> holder.addAll(replacements.getOrDefault(p, List.of(p))));
            }
        }
    }

    private List<Interpolant> improve(Interpolant p) {
        // Samples crowd towards a node as the degree rises, which a 0/0 there repays with noise.
        if (Interpolator.shouldRaise(p) && !(p.hasHole() && p.degree() > Interpolator.LOWEST_DEGREE)) {
            return List.of(interpolator.raise(p));
        }
        if (p.hasHole() && !cuts.isPole(p.hole())) {
            throw new Halt(Halt.Reason.SINGULAR_POINT, p.hole());
        }
        List<Interpolant> halves = interpolator.split(p, cuts.within(p.panel()));
        for (Interpolant half : halves) {
            if (!Interpolator.canSplit(half) && half.tail().kind() == Tail.Kind.ROUGH) {
                if (half.hasHole()) {
                    throw new Halt(Halt.Reason.SINGULAR_POINT, half.hole());
                }
                interpolator.spike(half, range).ifPresent(x -> {
                    throw new Halt(Halt.Reason.SINGULAR_POINT, x);
                });
            }
        }
        return halves;
    }

    /**
     * Whether f is large where h is small. Rounding errors go with the product of their largest values, which then
     * splitting the panel reduces.
     */
    boolean isLopsided(Interpolant p) {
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
                    * kernel.value(Doubles.global(p.panel(), t)).abs();
            ofKernel += weight;
            ofProduct += weight * p.at(t).abs();
        }
        double size = estimates.apply(p).size();
        return ofProduct < LOPSIDED * size && ofProduct < LOPSIDED * p.peak() * ofKernel;
    }
}
