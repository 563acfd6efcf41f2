package org.filon.search;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A real function of x, both as a formula and in Java.
 *
 * @param text the formula, which can stand as a factor without further brackets
 */
record Expression(String text, DoubleUnaryOperator function) {
    static final Expression ONE = constant(1);
    static final Expression X = new Expression("x", x -> x);

    static Expression constant(double c) {
        return new Expression(number(c), x -> c);
    }

    /** {@return x^p} */
    static Expression power(double p) {
        return p == 0 ? ONE : p == 1 ? X : new Expression(fill("x^%s", p), x -> Math.pow(x, p));
    }

    /** {@return exp(ax)} */
    static Expression exponential(double a) {
        return a == 0 ? ONE : new Expression(fill("exp(%s*x)", a), x -> Math.exp(a * x));
    }

    /** {@return exp(−((x − centre)/width)²)} */
    static Expression gaussian(double centre, double width) {
        return new Expression(
                fill("exp(-((x-%s)/%s)^2)", centre, width), x -> Math.exp(-Math.pow((x - centre) / width, 2)));
    }

    /** {@return 1/(1 + ((x − centre)/width)²)} */
    static Expression lorentzian(double centre, double width) {
        return new Expression(
                fill("1/(1+((x-%s)/%s)^2)", centre, width), x -> 1 / (1 + Math.pow((x - centre) / width, 2)));
    }

    /** {@return x + c} */
    static Expression offset(double c) {
        return new Expression("(x" + (c < 0 ? "-" : "+") + number(Math.abs(c)) + ")", x -> x + c);
    }

    double at(double x) {
        return function.applyAsDouble(x);
    }

    Expression plus(Expression g) {
        return new Expression("(" + text + "+" + g.text + ")", x -> at(x) + g.at(x));
    }

    Expression times(Expression g) {
        return new Expression(product(text, g.text), x -> at(x) * g.at(x));
    }

    Expression times(double c) {
        return constant(c).times(this);
    }

    /** {@return this function of g(x)} */
    Expression of(Expression g) {
        return new Expression(replace(text, "x", g.text), x -> at(g.at(x)));
    }

    /** {@return the template with a number for each %s} */
    static String fill(String template, double... numbers) {
        return String.format(
                template, Arrays.stream(numbers).mapToObj(Expression::number).toArray());
    }

    static String product(String left, String right) {
        return left.equals("1") ? right : right.equals("1") ? left : left + "*" + right;
    }

    /** {@return the formula with a name replaced by another formula} */
    static String replace(String formula, String name, String replacement) {
        boolean bracketed = replacement.matches("\\([^()]*\\)");
        return formula.replaceAll("\\b" + name + "\\b", bracketed ? replacement : "(" + replacement + ")");
    }

    /** {@return a literal that reads back as the same double} */
    private static String number(double c) {
        String digits = BigDecimal.valueOf(c).stripTrailingZeros().toPlainString();
        return c < 0 ? "(" + digits + ")" : digits;
    }
}
