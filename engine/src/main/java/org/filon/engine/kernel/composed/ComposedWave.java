package org.filon.engine.kernel.composed;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;

/**
 * A composed kernel at one frequency. It has no ODE of its own.
 *
 * @param ofFactors the special points of its factors, classified for the whole
 * @param specialPoints those, and the stationary points of its modes on the way to an open end
 */
public record ComposedWave(Operands operands, List<SpecialPoint> ofFactors, List<SpecialPoint> specialPoints)
        implements Wave {
    public static ComposedWave of(Operands operands) {
        List<SpecialPoint> ofFactors = ComposedPoints.ofFactors(operands);
        List<SpecialPoint> all = new ArrayList<>(ofFactors);
        all.addAll(StationaryPoints.towardsOpenEnds(operands));
        return new ComposedWave(operands, ofFactors, List.copyOf(all));
    }

    @Override
    public Complex[] values(double x) {
        return new Complex[] {operands.value(x)};
    }

    @Override
    public Optional<Ode> ode() {
        return Optional.empty();
    }

    @Override
    public double accuracy(double x) {
        return operands.accuracy(x);
    }
}
