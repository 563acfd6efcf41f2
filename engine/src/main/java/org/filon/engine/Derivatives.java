package org.filon.engine;

import java.util.Arrays;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.filon.api.Complex;

/** An amplitude with its derivatives, for a {@link FixedRule}. Whatever it throws reaches the caller unchanged. */
@FunctionalInterface
public interface Derivatives {
    /**
     * Evaluates the amplitude and its derivatives.
     *
     * @param x a point of the range
     * @param order the highest derivative that is wanted; 0 for the value alone
     * @return f(x), f′(x), …, at least order + 1 numbers
     */
    Complex[] at(double x, int order);

    /**
     * Differentiates a real function automatically, as in {@code Derivatives.automatic(x -> x.sin().exp())}.
     *
     * @param f the function, written in the arithmetic of Commons Math
     * @return its derivatives, which throw {@link IllegalArgumentException} for an order outside 0 to 16
     */
    static Derivatives automatic(UnaryOperator<DerivativeStructure> f) {
        Objects.requireNonNull(f, "f");
        return (x, order) -> {
            // Beyond 16, DerivativeStructure's integer coefficients overflow without a word.
            if (order < 0 || order > 16) {
                throw new IllegalArgumentException("automatic derivatives have orders from 0 to 16, not " + order);
            }
            DerivativeStructure y = f.apply(new DerivativeStructure(1, order, 0, x));
            Complex[] derivatives = new Complex[order + 1];
            Arrays.setAll(derivatives, j -> Complex.real(y.getPartialDerivative(j)));
            return derivatives;
        };
    }
}
