package org.filon.engine.compose;

import java.util.List;
import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.Wave;
import org.filon.engine.moments.KernelOnRange;
import org.filon.special.Sinusoid;

/** Sets an expression up for a range. */
public final class Composition {
    private Composition() {}

    /** Returns the expression's waves on a range. */
    public static KernelOnRange on(Expression expression, Interval range) {
        if (expression instanceof Expression.Factor factor && factor.isPlain()) {
            return KernelOnRange.of(factor.wired(), factor.arguments(), range);
        }
        return new KernelOnRange(
                "composed", omega -> new Sampled(expression, omega), Arguments.defaults(List.of()), range, null, null);
    }

    private record Sampled(Expression expression, double omega) implements Wave {
        @Override
        public Complex[] values(double x) {
            return new Complex[] {PointValue.of(expression, omega, x)};
        }

        @Override
        public Optional<Ode> ode() {
            return Optional.empty();
        }

        @Override
        public List<Piece> handOver(Interval panel) {
            return List.of(Piece.of(Sinusoid.exponential(0, 0), panel)
                    .withFactor(offset -> values(panel.from() + offset)[0])
                    .withAccuracy(1e-12));
        }
    }
}
