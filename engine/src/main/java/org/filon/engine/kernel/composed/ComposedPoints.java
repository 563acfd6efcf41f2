package org.filon.engine.kernel.composed;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.api.SpecialPoint.Kind;
import org.filon.engine.kernel.SpecialPoints;

/** Gathers the special points of a composed wave's factors, and says what each is for the whole. */
final class ComposedPoints {
    /** A measured exponent must be above this to count as integrable. Logarithms and rounding blur it by less. */
    private static final double INTEGRABLE = -0.999;

    private ComposedPoints() {}

    /** Returns one point for each place, in order. */
    static List<SpecialPoint> ofFactors(Operands operands) {
        Interval range = operands.range();
        Map<Double, Kind> worst = new TreeMap<>();
        for (Operand operand : operands.list()) {
            for (SpecialPoint point : operand.specialPoints()) {
                worst.merge(point.x() + 0.0, point.kind(), (a, b) -> a.compareTo(b) > 0 ? a : b);
            }
        }
        List<SpecialPoint> points = new ArrayList<>(worst.size());
        worst.forEach((x, kind) -> points.add(new SpecialPoint(
                x, kind != Kind.STATIONARY && range.contains(x) ? classify(operands, range, x, kind) : kind)));
        return points;
    }

    /** One kernel's own word holds while the rest is smooth. Otherwise singularities may add up or cancel, and are measured. */
    private static Kind classify(Operands operands, Interval range, double x, Kind worst) {
        List<Operand> list = operands.list();
        boolean affine = true;
        for (Operand operand : list) {
            if (operand.essentialSingularities().contains(x)) {
                return Kind.NON_INTEGRABLE;
            }
            affine &= !SpecialPoints.isSingular(operand.specialPoints(), x)
                    || (operand instanceof FactorOperand factor
                            && factor.argument().isAffine());
        }
        boolean alone =
                operands.degreeIn(k -> SpecialPoints.isSingular(list.get(k).specialPoints(), x)) <= 1;
        boolean inside = range.from() < x && x < range.to();
        if (alone && ((worst == Kind.SINGULAR && affine) || (worst == Kind.POLE && inside && isCrossed(list, x)))) {
            return worst;
        }
        for (double end : new double[] {range.from(), range.to()}) {
            if (end != x && !(operands.exponent(x, Math.max(-1, Math.min(1, end - x))) > INTEGRABLE)) {
                return Kind.NON_INTEGRABLE;
            }
        }
        return Kind.SINGULAR;
    }

    /** A pole that a curved argument only touches is a double one. */
    private static boolean isCrossed(List<Operand> list, double x) {
        return list.stream()
                .noneMatch(operand -> operand instanceof FactorOperand factor
                        && SpecialPoints.isSingular(factor.specialPoints(), x)
                        && factor.argument().specialPoints().contains(SpecialPoint.stationary(x)));
    }
}
