package org.filon.engine.kernel.composed;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.WaveFamily;
import org.filon.engine.kernel.HarmonicWave;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.Providers;
import org.filon.engine.kernel.algebra.Argument;
import org.filon.engine.kernel.algebra.Expression;
import org.filon.engine.kernel.algebra.Substitution;
import org.filon.engine.kernel.algebra.Tree;
import org.jspecify.annotations.Nullable;

/** Sets an expression up for a range, as the simplest kind of wave that it is. Immutable. */
public final class Composition {

    private final Expression expression;
    private final Tree tree;

    /** Null unless the expression is linear in one leaf and its conjugate. */
    private final LinearImage.@Nullable Coefficients map;

    /** Does the work that depends on neither the range nor ω. */
    public Composition(Expression expression) {
        this.expression = expression;
        tree = new Tree(expression);
        map = LinearImage.Coefficients.of(tree).orElse(null);
    }

    /** Returns the expression's waves on a range. */
    public KernelOnRange on(Interval range) {
        if (expression instanceof Expression.Factor factor && factor.isPlain() && factor.range() == null) {
            return KernelOnRange.of(factor.wired(), factor.arguments(), range);
        }
        if (map != null && tree.leaves().get(0) instanceof Expression.Factor factor) {
            return ofOneFactor(factor, map, range);
        }
        List<LeafFamily> leaves = new ArrayList<>();
        for (Expression.Leaf leaf : tree.leaves()) {
            leaves.add(
                    leaf instanceof Expression.Factor factor
                            ? family(factor, range)
                            : new SmoothOperand((Expression.Coefficient) leaf, range));
        }
        return composed(leaves, range, omega -> {
            List<Operand> operands = new ArrayList<>(leaves.size());
            leaves.forEach(leaf -> operands.add(leaf.operand(omega)));
            return ComposedWave.of(new Operands(tree, operands, range));
        });
    }

    /** Returns a factor that is set up for a range of x from now on, whatever part of that is integrated. */
    public static Expression.Factor over(Expression.Factor factor, Interval range) {
        return factor.range() != null ? factor : factor.over(new Argument(factor.argument(), range, null).image());
    }

    static FactorFamily family(Expression.Factor factor, Interval range) {
        return new FactorFamily(factor, new Argument(factor.argument(), range, factor.range()));
    }

    private KernelOnRange ofOneFactor(Expression.Factor factor, LinearImage.Coefficients map, Interval range) {
        FactorFamily family = family(factor, range);
        Substitution argument = factor.argument();
        Harmonic form = family.sinusoids();
        // With a shift, A cos kx + B sin kx would lose the digits of a sine near its zero.
        if (form != null && argument.isLinear()) {
            Harmonic mapped =
                    new Harmonic(map.apply(form.cosinePart()), map.apply(form.sinePart()), form.rate(), form.rateLow());
            return composed(
                    List.of(family),
                    range,
                    new Sinusoids(HarmonicWave.faster(mapped, argument.scale()), factor.frequency()));
        }
        boolean inX = argument.isIdentity();
        if (inX && expression instanceof Expression.Factor) {
            return family.bind(new ComposedFamily(tree, List.of(family), family.waves()));
        }
        return composed(List.of(family), range, omega -> {
            FactorOperand operand = new FactorOperand(family, omega);
            Operands operands = new Operands(tree, List.of(operand), range);
            return inX ? new LinearImage(map, operand, operands) : ComposedWave.of(operands);
        });
    }

    private KernelOnRange composed(List<? extends LeafFamily> leaves, Interval range, WaveFamily waves) {
        return new KernelOnRange("composed", new ComposedFamily(tree, leaves, waves), range, Providers.none(range));
    }
}
