package org.filon.formula.analysis;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Multiplies out the nodes that are real polynomials in x. The coefficients have twice the precision of a double, so
 * that a large phase such as 10⁹ (x³/3 − x) keeps its digits.
 */
public final class Polynomials {
    /** The highest degree that the kernels of polynomial phases take. */
    private static final int HIGHEST_DEGREE = 24;

    private final Map<Node, DD @Nullable []> known = new HashMap<>();

    /** For the nodes in which x is measured from a point, how far a root may be from that point and yet be meant. */
    private final Map<Node, Double> slack = new HashMap<>();

    /** Returns point + x. The point is the double nearest to a root, and stands for that root in each polynomial. */
    public Node measuredFrom(Graph graph, double point) {
        Node x = graph.apply(Operation.ADD, graph.number(point), graph.x());
        slack.put(x, Math.ulp(point));
        return x;
    }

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

    /** Returns the coefficients as they are; none if the node is no such polynomial. */
    public List<DD> exact(Node node) {
        DD[] exact = of(node);
        return exact == null ? List.of() : List.of(exact);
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
            case NUMBER -> new DD[] {node.exact()};
            case X -> new DD[] {DD.ZERO, DD.ONE};
            case LOCAL -> {
                DD[] u = of(node.first());
                slack.put(node, slack.getOrDefault(node.first(), 0.0));
                yield u;
            }
            case NEGATE, ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER -> {
                DD[] u = of(node.first());
                DD[] v = of(node.last());
                yield u == null || v == null ? null : withRootAtZero(node, combine(node, u, v));
            }
            default -> null;
        };
    }

    private DD @Nullable [] withRootAtZero(Node node, DD @Nullable [] p) {
        double distance = Math.max(slack.getOrDefault(node.first(), 0.0), slack.getOrDefault(node.last(), 0.0));
        if (distance > 0) {
            slack.put(node, distance);
            if (p != null && p.length > 1 && Math.abs(p[0].hi()) <= distance * Math.abs(p[1].hi())) {
                p[0] = DD.ZERO;
            }
        }
        return p;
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
            if (Math.abs(sum[k].hi()) <= Doubles.DOUBLE_DOUBLE_ROUNDING * Math.abs(left.hi())) {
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
