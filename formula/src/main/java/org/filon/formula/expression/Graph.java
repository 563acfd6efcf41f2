package org.filon.formula.expression;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.filon.api.Complex;
import org.jspecify.annotations.Nullable;

/** Makes nodes, each distinct one once, and works out those whose operands are numbers. It is for one thread. */
public final class Graph {
    /** A node's identity. It spells out its methods because a record's own are slow to start. */
    private record Key(
            Operation operation,
            List<Node> operands,
            @Nullable Object detail,
            Complex low) {
        @Override
        public boolean equals(@Nullable Object other) {
            if (!(other instanceof Key key) || operation != key.operation || !operands.equals(key.operands)) {
                return false;
            } else if (detail instanceof Complex u && key.detail instanceof Complex v) {
                return u.re() == v.re() && u.im() == v.im() && low.re() == key.low.re() && low.im() == key.low.im();
            }
            return detail == key.detail || (detail instanceof String name && name.equals(key.detail));
        }

        @Override
        public int hashCode() {
            int ofDetail = detail instanceof Complex u
                    ? Double.hashCode(u.re()) + 7 * Double.hashCode(u.im())
                    : detail instanceof String name ? name.hashCode() : System.identityHashCode(detail);
            return (31 * operands.hashCode() + ofDetail) * 31 + operation.hashCode();
        }
    }

    private final Map<Key, Node> nodes = new HashMap<>();
    private final boolean complex;

    /** In a real graph, whatever leaves the real line is NaN. In a complex one it takes its principal value. */
    public Graph(boolean complex) {
        this.complex = complex;
    }

    public boolean isComplex() {
        return complex;
    }

    public int size() {
        return nodes.size();
    }

    public Node number(double value) {
        return number(Complex.real(value));
    }

    public Node number(Complex value) {
        return number(value, Complex.ZERO);
    }

    private Node number(Complex value, Complex low) {
        return distinct(new Key(Operation.NUMBER, List.of(), new Complex(value.re() + 0.0, value.im() + 0.0), low));
    }

    public Node x() {
        return apply(Operation.X);
    }

    public Node apply(Operation operation, Node... operands) {
        return node(operation, List.of(operands), null);
    }

    /** Makes a node that has a {@link Node#detail(Class) detail}. */
    public Node node(Operation operation, List<Node> operands, @Nullable Object detail) {
        Complex value = operation.operands() > 0 ? fold(operation, operands) : null;
        if (value == null) {
            return distinct(new Key(operation, operands, detail, Complex.ZERO));
        }
        Rounding.Worked worked = Rounding.of(operation, operands.get(0), operands.get(operands.size() - 1), value);
        return number(worked.value(), worked.low());
    }

    private Node distinct(Key key) {
        Node node = nodes.get(key);
        if (node == null) {
            node = new Node(key.operation, List.copyOf(key.operands), key.detail, key.low);
            nodes.put(key, node);
        }
        return node;
    }

    /** A constant that overflows or underflows is left as a formula, since a quotient of two such may have a value. */
    private @Nullable Complex fold(Operation operation, List<Node> operands) {
        Node first = operands.get(0);
        Node last = operands.get(operands.size() - 1);
        if (!first.is(Operation.NUMBER) || !last.is(Operation.NUMBER)) {
            return null;
        }
        Complex value = ComplexFunctions.apply(operation, first.value(), last.value());
        boolean underflows = value.abs() < Double.MIN_NORMAL
                && switch (operation) {
                    case MULTIPLY, DIVIDE, POWER, EXP, SECH, CSCH, ERFC, BESSELK -> !first.is(0) && !last.is(0);
                    default -> false;
                };
        boolean hankel = operation == Operation.HANKEL1 || operation == Operation.HANKEL2;
        return value.isFinite() && !underflows && (complex || (value.im() == 0 && !hankel)) ? value : null;
    }

    /**
     * Copies a node, which may be another graph's, from the leaves up.
     *
     * @param change takes each original node and its copy, whose operands are already changed, to what replaces it
     */
    public Node rebuild(Node root, BinaryOperator<Node> change) {
        Map<Node, Node> copies = new HashMap<>();
        Node copy = root;
        for (Node node : root.inOrder()) {
            List<Node> operands = new ArrayList<>(node.operands().size());
            for (Node operand : node.operands()) {
                operands.add(copies.get(operand));
            }
            copy = change.apply(
                    node,
                    node.is(Operation.NUMBER)
                            ? number(node.value(), node.low())
                            : node(node.operation(), operands, node.detail()));
            copies.put(node, copy);
        }
        return copy;
    }

    /** Puts a node in place of x, y or omega. */
    public Node substitute(Node root, Operation leaf, Node replacement) {
        return rebuild(root, (node, copy) -> node.is(leaf) ? replacement : copy);
    }

    /** Works out a node that has ω but no x. The result is a number, unless a step of it leaves the range of doubles. */
    public static Node at(Node function, double omega) {
        Graph graph = new Graph(function.hasComplex());
        return graph.substitute(function, Operation.OMEGA, graph.number(omega));
    }

    // The rest leave out zeros and ones. The parser avoids them, as that would change where a formula is NaN.

    public Node plus(Node u, Node v) {
        if (u.isExactly(0) || v.isExactly(0)) {
            return u.isExactly(0) ? v : u;
        } else if (v.is(Operation.NEGATE)) {
            return u == v.first() ? number(0) : apply(Operation.SUBTRACT, u, v.first());
        }
        return u.is(Operation.NEGATE) ? plus(v, u) : apply(Operation.ADD, u, v);
    }

    public Node negate(Node u) {
        return u.is(Operation.NEGATE) ? u.first() : apply(Operation.NEGATE, u);
    }

    public Node times(Node u, Node v) {
        if (v.is(Operation.NUMBER) && !u.is(Operation.NUMBER)) {
            return times(v, u);
        } else if (u.isExactly(0) || v.isExactly(1)) {
            return u;
        } else if (u.isExactly(1) || u.isExactly(-1)) {
            return u.is(1) ? v : negate(v);
        } else if (v.is(Operation.DIVIDE) && v.first().isExactly(1)) {
            return over(u, v.last());
        }
        return apply(Operation.MULTIPLY, u, v);
    }

    public Node times(Complex factor, Node u) {
        return times(number(factor), u);
    }

    public Node over(Node u, Node v) {
        return v.isExactly(1) ? u : apply(Operation.DIVIDE, u, v);
    }

    public Node conjugate(Node u) {
        return !complex || u.isReal() ? u : u.is(Operation.CONJ) ? u.first() : apply(Operation.CONJ, u);
    }
}
