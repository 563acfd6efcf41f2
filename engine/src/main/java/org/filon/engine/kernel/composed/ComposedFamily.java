package org.filon.engine.kernel.composed;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.api.WeightedSinusoid;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.algebra.Algebra;
import org.filon.engine.kernel.algebra.Expression;
import org.filon.engine.kernel.algebra.Laws;
import org.filon.engine.kernel.algebra.Tree;

/** The waves of a composed kernel. What they declare is derived from what its leaves do. Immutable. */
public final class ComposedFamily implements KernelOnRange.DerivedFamily {
    /** The factor g(ω · scale · x), where the kernel is set up for the values of scale · x. */
    public record DilatedFactor(KernelOnRange kernel, double scale) {}

    private final Tree tree;
    private final List<? extends LeafFamily> leaves;
    private final WaveFamily waves;

    /** Takes the leaves in the order of their numbers. */
    ComposedFamily(Tree tree, List<? extends LeafFamily> leaves, WaveFamily waves) {
        this.tree = tree;
        this.leaves = leaves;
        this.waves = waves;
    }

    @Override
    public Wave at(double omega) {
        return waves.at(omega);
    }

    @Override
    public Optional<Harmonic> asSinusoid() {
        return waves.asSinusoid();
    }

    @Override
    public List<WeightedSinusoid> asWeightedSinusoids() {
        return evaluate(WeightedSinusoids.ALGEBRA, k -> leaves.get(k).weightedSinusoids());
    }

    @Override
    public Optional<Scaling> frequencyScaling() {
        return evaluate(Laws.SCALING, k -> leaves.get(k).scaling().map(Laws.Exponents::of))
                .map(Laws.Exponents::scaling);
    }

    @Override
    public Optional<Phases> phasesAt(double x, int sign) {
        return evaluate(Laws.PHASES, k -> leaves.get(k).phasesAt(x, sign));
    }

    /** Whether it is one named kernel of x itself, whose moments cost no more than that kernel's. */
    public boolean isSingle() {
        return leaves.size() == 1
                && tree.evaluate(Algebra.DEGREES, k -> 1.0) == 1
                && tree.leaves().get(0).argument().isIdentity();
    }

    /** Returns the user's functions of ω at which factors are taken. */
    public List<DoubleUnaryOperator> frequencyMaps() {
        return tree.leaves().stream()
                .map(leaf -> leaf instanceof Expression.Factor factor
                        ? factor.frequency().curve()
                        : null)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    /** Returns how fast the leaves that ω does not move oscillate together, given how to read that from one's values. */
    public double fixedRate(ToDoubleFunction<DoubleFunction<Complex>> rate) {
        return evaluate(Algebra.DEGREES, k -> {
            Operand fixed = leaves.get(k).isFixed() ? leaves.get(k).operand(0) : null;
            return fixed == null ? 0 : rate.applyAsDouble(x -> fixed.value(x).total());
        });
    }

    /** Returns the leaves in the order of their numbers, or none unless each declares itself a function of ωx alone. */
    public List<DilatedFactor> dilatedFactors() {
        List<DilatedFactor> factors = new ArrayList<>();
        for (LeafFamily leaf : leaves) {
            if (!(leaf instanceof FactorFamily factor && factor.scaling().equals(Optional.of(Scaling.DILATION)))) {
                return List.of();
            }
            factors.add(new DilatedFactor(
                    factor.bind(factor.waves()), factor.argument().map().scale().hi()));
        }
        return factors;
    }

    /** Evaluates the kernel's expression, given the value of the leaf of each number. */
    public <T> T evaluate(Algebra<T> algebra, IntFunction<T> ofLeaf) {
        return tree.evaluate(algebra, ofLeaf);
    }
}
