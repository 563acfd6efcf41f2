package org.filon.engine.kernel.algebra;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.filon.api.Arguments;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.wiring.WiredKernel;
import org.jspecify.annotations.Nullable;

/** A kernel as a tree. Changes of frequency and of variable are pushed down to its leaves as they are made. */
public sealed interface Expression {
    /** A function of x that has to be sampled. */
    sealed interface Leaf extends Expression {
        /** Returns the map from x to this function's own variable. */
        Substitution argument();

        /** Returns this function of a map of x. */
        Leaf of(Substitution inner);
    }

    /**
     * A named kernel, at a frequency that is a map of ω and an argument that is a map of x.
     *
     * @param range what the kernel is set up for, in its own variable; null for the values that the argument takes
     */
    record Factor(
            WiredKernel wired,
            Arguments arguments,
            Substitution frequency,
            Substitution argument,
            @Nullable Interval range)
            implements Leaf {
        /** Returns a kernel as it was loaded. */
        public static Factor plain(WiredKernel wired) {
            Arguments defaults = Arguments.defaults(wired.kernel().parameters());
            return new Factor(wired, defaults, Substitution.IDENTITY, Substitution.IDENTITY, null);
        }

        @Override
        public Factor of(Substitution inner) {
            return new Factor(wired, arguments, frequency, argument.after(inner), range);
        }

        /** Returns this factor at a map of ω. */
        public Factor at(Substitution inner) {
            return new Factor(wired, arguments, frequency.after(inner), argument, range);
        }

        /** Returns this factor with other values of its parameters. */
        public Factor with(Arguments others) {
            return new Factor(wired, others, frequency, argument, range);
        }

        public Factor over(Interval own) {
            return new Factor(wired, arguments, frequency, argument, own);
        }

        /** Whether neither the frequency nor the argument is mapped. */
        public boolean isPlain() {
            return frequency.isIdentity() && argument.isIdentity();
        }
    }

    /** A function that does not oscillate. */
    record Coefficient(DoubleFunction<Complex> function, Substitution argument) implements Leaf {
        @Override
        public Coefficient of(Substitution inner) {
            return new Coefficient(function, argument.after(inner));
        }
    }

    /** A number. */
    record Constant(Complex value) implements Expression {}

    /** The sum of two expressions. */
    record Sum(Expression left, Expression right) implements Expression {}

    /** The product of two expressions. */
    record Product(Expression left, Expression right) implements Expression {}

    /** A power with an exponent of at least 2. */
    record Power(Expression base, int exponent) implements Expression {}

    /** The complex conjugate. */
    record Conjugate(Expression inner) implements Expression {}

    /** The real part. */
    record RealPart(Expression inner) implements Expression {}

    /** Returns the operands. */
    default List<Expression> operands() {
        if (this instanceof Sum sum) {
            return List.of(sum.left, sum.right);
        } else if (this instanceof Product product) {
            return List.of(product.left, product.right);
        } else if (this instanceof Power power) {
            return List.of(power.base);
        } else if (this instanceof Conjugate conjugate) {
            return List.of(conjugate.inner);
        }
        return this instanceof RealPart real ? List.of(real.inner) : List.of();
    }

    /** Returns the nodes, each before its operands. */
    default Stream<Expression> nodes() {
        Stream.Builder<Expression> nodes = Stream.builder();
        visit(this, nodes);
        return nodes.build();
    }

    private static void visit(Expression node, Stream.Builder<Expression> nodes) {
        nodes.add(node);
        for (Expression operand : node.operands()) {
            visit(operand, nodes);
        }
    }

    /** Returns the named kernels, from left to right. */
    default List<Factor> factors() {
        return this instanceof Factor only
                ? List.of(only)
                : nodes().filter(Factor.class::isInstance)
                        .map(Factor.class::cast)
                        .toList();
    }

    /** Returns the same tree with other leaves. */
    default Expression map(UnaryOperator<Leaf> change) {
        if (this instanceof Sum sum) {
            return new Sum(sum.left.map(change), sum.right.map(change));
        } else if (this instanceof Product product) {
            return new Product(product.left.map(change), product.right.map(change));
        } else if (this instanceof Power power) {
            return new Power(power.base.map(change), power.exponent);
        } else if (this instanceof Conjugate conjugate) {
            return new Conjugate(conjugate.inner.map(change));
        } else if (this instanceof RealPart real) {
            return new RealPart(real.inner.map(change));
        }
        return this instanceof Leaf leaf ? change.apply(leaf) : this;
    }

    /** Writes the tree as a formula, given how to write a named kernel. */
    default String text(Function<Factor, String> named) {
        if (this instanceof Sum sum) {
            return "(" + sum.left.text(named) + " + " + sum.right.text(named) + ")";
        } else if (this instanceof Product product) {
            return product.left.text(named) + " * " + product.right.text(named);
        } else if (this instanceof Power power) {
            return "(" + power.base.text(named) + ")^" + power.exponent;
        } else if (this instanceof Conjugate conjugate) {
            return "conj(" + conjugate.inner.text(named) + ")";
        } else if (this instanceof RealPart real) {
            return "re(" + real.inner.text(named) + ")";
        } else if (this instanceof Constant constant) {
            return constant.value.im() == 0 ? text(constant.value.re()) : "(" + constant.value + ")";
        } else if (this instanceof Factor factor) {
            return named.apply(factor) + substitutions(factor);
        }
        return "c(" + ((Coefficient) this).argument.text("x") + ")";
    }

    private static String substitutions(Factor factor) {
        String frequency = "omega -> " + factor.frequency.text("omega");
        String argument = "x -> " + factor.argument.text("x");
        if (factor.frequency.isIdentity()) {
            return factor.isPlain() ? "" : " [" + argument + "]";
        }
        return " [" + frequency + (factor.argument.isIdentity() ? "" : ", " + argument) + "]";
    }

    /** Writes a number, and a whole one with no decimal point. */
    static String text(double number) {
        return Double.toString(number).replaceFirst("\\.0$", "");
    }
}
