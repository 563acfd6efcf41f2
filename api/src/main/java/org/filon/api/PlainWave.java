package org.filon.api;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/** The wave of {@link Wave#of}. */
record PlainWave(Ode equation, DoubleFunction<Complex[]> function, List<SpecialPoint> specialPoints) implements Wave {
    @Override
    public Complex[] values(double x) {
        return function.apply(x);
    }

    @Override
    public Optional<Ode> ode() {
        return Optional.of(equation);
    }
}
