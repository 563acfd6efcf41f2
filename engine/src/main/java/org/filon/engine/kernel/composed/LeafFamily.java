package org.filon.engine.kernel.composed;

import java.util.List;
import java.util.Optional;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.WeightedSinusoid;
import org.filon.engine.kernel.algebra.Laws;

/**
 * A leaf of an expression on a range, for every ω. It declares what a {@link org.filon.api.WaveFamily} does, as a function of
 * the whole kernel's x and ω. The defaults are those of a leaf that ω does not move.
 */
interface LeafFamily {
    Operand operand(double omega);

    /** Whether it is the same function at every ω. */
    default boolean isFixed() {
        return true;
    }

    default List<WeightedSinusoid> weightedSinusoids() {
        return WeightedSinusoids.ofFixed(operand(0));
    }

    default Optional<Scaling> scaling() {
        return Optional.empty();
    }

    default Optional<Phases> phasesAt(double x, int sign) {
        return Laws.NO_PHASE;
    }
}
