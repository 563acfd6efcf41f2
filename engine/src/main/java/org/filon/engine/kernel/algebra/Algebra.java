package org.filon.engine.kernel.algebra;

import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.filon.api.Complex;

/** A meaning for the operations of an {@link Expression}, on values of one type. */
public record Algebra<T>(
        Function<Complex, T> constant,
        BinaryOperator<T> plus,
        BinaryOperator<T> times,
        UnaryOperator<T> conjugate,
        UnaryOperator<T> realPart) {
    /** The values themselves. */
    public static final Algebra<Complex> VALUES =
            new Algebra<>(c -> c, Complex::plus, Complex::times, Complex::conjugate, z -> Complex.real(z.re()));

    /** Upper bounds on the modulus. */
    public static final Algebra<Double> BOUNDS =
            new Algebra<>(Complex::abs, Double::sum, (a, b) -> a * b, a -> a, a -> a);

    /** What adds up in a product and is the larger one in a sum: a degree, a bandwidth or a relative error. */
    public static final Algebra<Double> DEGREES = new Algebra<>(c -> 0.0, Math::max, Double::sum, a -> a, a -> a);

    /** Evaluates an expression, given the values of its leaves. */
    public T evaluate(Expression node, Function<Expression.Leaf, T> leaves) {
        if (node instanceof Expression.Leaf leaf) {
            return leaves.apply(leaf);
        } else if (node instanceof Expression.Product product) {
            return times.apply(evaluate(product.left(), leaves), evaluate(product.right(), leaves));
        } else if (node instanceof Expression.Sum sum) {
            return plus.apply(evaluate(sum.left(), leaves), evaluate(sum.right(), leaves));
        } else if (node instanceof Expression.Power power) {
            return power(evaluate(power.base(), leaves), power.exponent());
        } else if (node instanceof Expression.Conjugate conjugated) {
            return conjugate.apply(evaluate(conjugated.inner(), leaves));
        } else if (node instanceof Expression.RealPart real) {
            return realPart.apply(evaluate(real.inner(), leaves));
        }
        return constant.apply(((Expression.Constant) node).value());
    }

    private T power(T base, int exponent) {
        if (exponent == 1) {
            return base;
        }
        T root = power(base, exponent / 2);
        T square = times.apply(root, root);
        return exponent % 2 == 0 ? square : times.apply(square, base);
    }
}
