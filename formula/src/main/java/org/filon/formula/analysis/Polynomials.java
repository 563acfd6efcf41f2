package org.filon.formula.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies out the nodes that are real polynomials in x. The coefficients have twice the precision of a double, so
 * that a large phase such as 10⁹ (x³/3 − x) keeps its digits.
 */
public final class Polynomials {
    /** The highest degree that the kernels of polynomial phases take. */
    private static final int HIGHEST_DEGREE = 24;

    private final Map<Node, DD @Nullable []> known = new HashMap<>();

    /** Returns the degree, or −1 if the node is no such polynomial. */
    public int degree(Node node) {
        DD[] coefficients = of(node);
        return coefficients == null ? -1 : coefficients.length - 1;
    }

    /** Returns the coefficients rounded to doubles, lowest first; none if the node is no such polynomial. */
    public double[] coefficients(Node node) {
        DD[] exact = of(node);
        double[] rounded = new double[degree(node) + 1];
        for (int k = 0; exact != null && k < rounded.length; k++) {
            rounded[k] = exact[k].hi();
        }
        return rounded;
    }

    /** Returns the polynomial that rounding takes away. The slope of a straight line counts as exact, as a frequency does. */
    public Node remainder(Graph graph, Node node) {
        DD[] exact = of(node);
        Node sum = graph.number(0);
        for (int k = degree(node) == 1 ? 0 : degree(node); exact != null && k >= 0; k--) {
            sum = graph.plus(graph.times(sum, graph.x()), graph.number(exact[k].lo()));
        }
        return sum;
    }

    private DD @Nullable [] of(Node node) {
        if (!known.containsKey(node)) {
            DD[] found = node.hasOmega() || node.hasY() || node.hasComplex() ? null : expand(node);
            boolean usable = found != null && found.length <= HIGHEST_DEGREE + 1;
            for (int k = 0; found != null && k < found.length; k++) {
                usable &= found[k].isFinite();
            }
            known.put(node, usable ? found : null);
        }
        return known.get(node);
    }

    private DD @Nullable [] expand(Node node) {
        return switch (node.operation()) {
            case NUMBER -> new DD[] {DD.of(node.real())};
            case X -> new DD[] {DD.ZERO, DD.ONE};
            case LOCAL -> of(node.first());
            case NEGATE, ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER -> {
                DD[] u = of(node.first());
                DD[] v = of(node.last());
                yield u == null || v == null ? null : combine(node, u, v);
            }
            default -> null;
        };
    }

    private static DD @Nullable [] combine(Node node, DD[] u, DD[] v) {
        return switch (node.operation()) {
            case NEGATE -> sum(new DD[] {DD.ZERO}, v, -1);
            case ADD, SUBTRACT -> sum(u, v, node.is(Operation.ADD) ? 1 : -1);
            case MULTIPLY -> product(u, v);
            case DIVIDE -> v.length == 1 ? product(u, new DD[] {v[0].reciprocal()}) : null;
            default -> {
                double n = node.last().real();
                DD[] power = node.last().isWhole() && n >= 0 && n <= HIGHEST_DEGREE ? new DD[] {DD.ONE} : null;
                for (int k = 0; power != null && k < n; k++) {
                    power = power.length > HIGHEST_DEGREE ? null : product(power, u);
                }
                yield power;
            }
        };
    }

    private static DD[] sum(DD[] u, DD[] v, int sign) {
        DD[] sum = new DD[Math.max(u.length, v.length)];
        int length = 1;
        for (int k = 0; k < sum.length; k++) {
            DD left = k < u.length ? u[k] : DD.ZERO;
            sum[k] = k < v.length ? left.add(v[k].multiply(sign)) : left;
            // Where x is measured from the double nearest to a root, that double stands for the root.
            if (k == 0 && Math.abs(sum[k].hi()) <= Math.ulp(left.hi())) {
                sum[k] = DD.ZERO;
            }
            length = sum[k].hi() != 0 ? k + 1 : length;
        }
        return Arrays.copyOf(sum, length);
    }

    private static DD[] product(DD[] u, DD[] v) {
        DD[] product = new DD[u.length + v.length - 1];
        Arrays.fill(product, DD.ZERO);
        for (int j = 0; j < u.length; j++) {
            for (int k = 0; k < v.length; k++) {
                product[j + k] = product[j + k].add(u[j].multiply(v[k]));
            }
        }
        return sum(new DD[] {DD.ZERO}, product, 1);
    }
}
