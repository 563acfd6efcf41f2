package org.filon.engine.kernel.algebra;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.filon.api.Phases;
import org.filon.api.Scaling;

/** How the {@link Scaling} and the {@link Phases} of a sum or a product follow from those of its parts. Empty is unknown. */
public final class Laws {
    /** The phases of a function that does not turn with ω. They go with any power. */
    public static final Optional<Phases> NO_PHASE = Optional.of(Phases.linear(0));

    /** A sweep can fit no more phases than this, and a product of n real waves has 2ⁿ. */
    private static final int MOST_PHASES = 12;

    /** The p and q of h = ωᵖ g(ωᵠx). A constant has p = 0, and no q since any will do. */
    public record Exponents(double amplitude, Optional<Double> argument) {
        public static Exponents of(Scaling scaling) {
            return new Exponents(scaling.amplitudePower(), Optional.of(scaling.argumentPower()));
        }

        public Scaling scaling() {
            return new Scaling(amplitude, argument.orElse(1.0));
        }

        private Optional<Exponents> times(Exponents other) {
            return argument.isEmpty() || other.argument.isEmpty() || argument.equals(other.argument)
                    ? Optional.of(new Exponents(amplitude + other.amplitude, argument.or(other::argument)))
                    : Optional.empty();
        }

        private Optional<Exponents> plus(Exponents other) {
            return amplitude == other.amplitude ? times(new Exponents(0, other.argument)) : Optional.empty();
        }
    }

    public static final Algebra<Optional<Exponents>> SCALING = new Algebra<>(
            constant -> Optional.of(new Exponents(0, Optional.empty())),
            (a, b) -> both(a, b, Exponents::plus),
            (a, b) -> both(a, b, Exponents::times),
            a -> a,
            a -> a);

    public static final Algebra<Optional<Phases>> PHASES = new Algebra<>(
            constant -> NO_PHASE,
            (a, b) -> both(a, b, Laws::plus),
            (a, b) -> both(a, b, Laws::times),
            a -> a.map(phases -> scaled(phases, -1)),
            a -> a.flatMap(phases -> plus(phases, scaled(phases, -1))));

    private Laws() {}

    private static <T> Optional<T> both(Optional<T> a, Optional<T> b, BiFunction<T, T, Optional<T>> operation) {
        return a.isPresent() && b.isPresent() ? operation.apply(a.get(), b.get()) : Optional.empty();
    }

    /** Multiplies each θ. */
    public static Phases scaled(Phases phases, double factor) {
        return new Phases(
                phases.power(),
                phases.coefficients().stream().map(theta -> factor * theta).toList(),
                phases.lag());
    }

    private static Optional<Phases> plus(Phases a, Phases b) {
        return joined(
                a, b, Stream.concat(a.coefficients().stream(), b.coefficients().stream()), Math.max(a.lag(), b.lag()));
    }

    private static Optional<Phases> times(Phases a, Phases b) {
        Stream<Double> sums = a.coefficients().stream()
                .flatMap(theta -> b.coefficients().stream().map(other -> theta + other));
        return joined(a, b, sums, a.lag() + b.lag());
    }

    private static Optional<Phases> joined(Phases a, Phases b, Stream<Double> coefficients, double lag) {
        List<Double> distinct =
                coefficients.map(theta -> theta + 0.0).distinct().toList();
        return distinct.size() <= MOST_PHASES && (a.power() == b.power() || !turns(a) || !turns(b))
                ? Optional.of(new Phases(turns(a) ? a.power() : b.power(), distinct, lag))
                : Optional.empty();
    }

    private static boolean turns(Phases phases) {
        return phases.coefficients().stream().anyMatch(theta -> theta != 0);
    }
}
