package org.filon.engine.compose;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.filon.api.Interval;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.engine.moments.KernelOnRange;

/** The waves of a composed kernel, which also show what they are made of. Immutable. */
public final class ComposedFamily implements WaveFamily {
    /** The factor w(scale · x), where the kernel w is set up for the values of that argument. */
    public record ScaledFactor(KernelOnRange kernel, double scale) {}

    private final Tree tree;
    private final Interval range;
    private final WaveFamily waves;

    ComposedFamily(Tree tree, Interval range, WaveFamily waves) {
        this.tree = tree;
        this.range = range;
        this.waves = waves;
    }

    @Override
    public Wave at(double omega) {
        return waves.at(omega);
    }

    /** Returns the leaves in the order of their numbers, or none unless each is a named kernel of a multiple of x. */
    public List<ScaledFactor> scaledFactors() {
        List<ScaledFactor> factors = new ArrayList<>();
        for (Expression.Leaf leaf : tree.leaves()) {
            if (!(leaf instanceof Expression.Factor factor && factor.argument().isLinear())) {
                return List.of();
            }
            factors.add(new ScaledFactor(
                    Composition.family(factor, range).bind(),
                    factor.argument().scale().hi()));
        }
        return factors;
    }

    /** Evaluates the kernel's expression, given the value of the leaf of each number. */
    public <T> T evaluate(Algebra<T> algebra, IntFunction<T> ofLeaf) {
        return tree.evaluate(algebra, ofLeaf);
    }
}
