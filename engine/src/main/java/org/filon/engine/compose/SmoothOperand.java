package org.filon.engine.compose;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.support.Doubles;

/** A coefficient that does not oscillate. It is always sampled, and is singular at an end where it is not finite. */
final class SmoothOperand implements Operand, LeafFamily {
    /** What a short formula loses. Noise beyond it is measured. */
    private static final double ACCURACY = 4 * Doubles.EPSILON;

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

    private Complex at(double x) {
        return leaf.function().apply(leaf.argument().at(x));
    }

    @Override
    public double accuracy(double x) {
        return ACCURACY;
    }

    @Override
    public double bound(Interval part) {
        return 2
                * Arrays.stream(values(Nodes.of(part, LocalForm.SMOOTH)))
                        .mapToDouble(Complex::abs)
                        .max()
                        .orElseThrow();
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return specialPoints;
    }

    @Override
    public Frequencies frequencies(double x, double length) {
        return Frequencies.NONE;
    }

    @Override
    public LocalForm best(Interval part) {
        return sampled(part);
    }

    @Override
    public LocalForm sampled(Interval part) {
        return new LocalForm(0, Trace.DEGREE, this::sample);
    }

    private Complex[] values(Nodes nodes) {
        Complex[] values = new Complex[nodes.count()];
        for (int j = 0; j < values.length; j++) {
            double x = nodes.x()[j].hi();
            Complex value = at(x);
            values[j] = value.isFinite() ? value : at(Nodes.beside(x, nodes.part()));
        }
        return values;
    }

    private Modes sample(Nodes nodes) {
        Interval part = nodes.part();
        Complex[] values = values(nodes);
        DD[] x = nodes.x();
        double rounding = Math.ulp(Doubles.reach(part));
        Modes modes = Sampling.mode(values, x, ACCURACY, 0, rounding);
        Envelope envelope = modes.list().get(0).series();
        if (envelope.isResolved()) {
            return modes;
        }
        double noise = Trace.measuredNoise(u -> at(u).re(), part, envelope.peak())
                + Trace.measuredNoise(u -> at(u).im(), part, envelope.peak());
        return Sampling.mode(values, x, ACCURACY, noise, rounding);
    }
}
