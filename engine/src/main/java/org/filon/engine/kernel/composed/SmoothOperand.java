package org.filon.engine.kernel.composed;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.algebra.Expression;
import org.filon.engine.kernel.algebra.Value;
import org.filon.special.numerics.Doubles;

/** A coefficient that does not oscillate. It is always sampled, and is singular at an end where it is not finite. */
public final class SmoothOperand implements Operand, LeafFamily {
    /** What a short formula loses. Noise beyond it is measured. */
    public static final double ACCURACY = 4 * Doubles.EPSILON;

    private final Expression.Coefficient leaf;
    private final List<SpecialPoint> specialPoints = new ArrayList<>();

    SmoothOperand(Expression.Coefficient leaf, Interval range) {
        this.leaf = leaf;
        for (double end : new double[] {range.from(), range.to()}) {
            if (Double.isFinite(end) && !at(end).isFinite()) {
                specialPoints.add(SpecialPoint.singular(end));
            }
        }
        specialPoints.addAll(SpecialPoints.farChanges(x -> at(x).abs(), range));
    }

    @Override
    public Operand operand(double omega) {
        return this;
    }

    @Override
    public Value value(double x) {
        return Value.of(at(x));
    }

    public Complex at(double x) {
        return leaf.function().apply(leaf.argument().at(x));
    }

    @Override
    public double accuracy(double x) {
        return ACCURACY;
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return specialPoints;
    }
}
