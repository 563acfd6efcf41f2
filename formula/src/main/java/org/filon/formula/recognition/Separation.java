package org.filon.formula.recognition;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;

/** Writes an amplitude as Σ c(ω) A(x), so that the frequencies of a sweep can share the samples of each A. */
final class Separation {
    /** Thrown where an integrand must be split afresh at each frequency. */
    static final class Inseparable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Inseparable() {
            super(null, null, false, false);
        }
    }

    /** Each term is a sweep of its own, and many such are likely to cancel. */
    private static final int MOST_TERMS = 16;

    private final Graph graph;
    private final Map<Node, Map<Node, Node>> known = new HashMap<>();

    Separation(Graph graph) {
        this.graph = graph;
    }

    /** Returns each A by its c. */
    Map<Node, Node> of(Node node) {
        Map<Node, Node> terms = known.get(node);
        if (terms == null) {
            Node one = graph.number(1);
            terms = !node.hasOmega() ? Map.of(one, node) : !node.hasX() ? Map.of(node, one) : separate(node);
            known.put(node, terms);
        }
        return terms;
    }

    private Map<Node, Node> separate(Node node) {
        Map<Node, Node> u = of(node.first());
        Map<Node, Node> terms = new LinkedHashMap<>();
        switch (node.operation()) {
            case LOCAL -> terms.putAll(u);
            case NEGATE -> u.forEach((c, a) -> terms.put(c, graph.negate(a)));
            case ADD, SUBTRACT -> {
                terms.putAll(u);
                of(node.is(Operation.ADD) ? node.last() : graph.negate(node.last()))
                        .forEach((c, a) -> terms.merge(c, a, graph::plus));
            }
            case MULTIPLY ->
                u.forEach((c, a) -> of(node.last())
                        .forEach((d, b) -> terms.merge(graph.times(c, d), graph.times(a, b), graph::plus)));
            case DIVIDE -> {
                Map.Entry<Node, Node> v = only(of(node.last()));
                u.forEach((c, a) -> terms.put(graph.over(c, v.getKey()), graph.over(a, v.getValue())));
            }
            case CONJ -> u.forEach((c, a) -> terms.put(graph.conjugate(c), graph.conjugate(a)));
            case RE, IM -> u.forEach((c, a) -> terms.put(real(c), graph.apply(node.operation(), a)));
            case SQRT, ABS -> terms.putAll(multiplicative(node, only(u), w -> graph.apply(node.operation(), w)));
            case POWER -> {
                if (!node.last().is(Operation.NUMBER)) {
                    throw new Inseparable();
                }
                terms.putAll(multiplicative(node, only(u), w -> graph.apply(Operation.POWER, w, node.last())));
            }
            default -> throw new Inseparable();
        }
        if (terms.size() > MOST_TERMS) {
            throw new Inseparable();
        }
        return terms;
    }

    /** (cA)ᵖ = cᵖ Aᵖ for a whole p or a positive c. A real coefficient is NaN where c is negative, and then is not used. */
    private static Map<Node, Node> multiplicative(Node node, Map.Entry<Node, Node> term, UnaryOperator<Node> function) {
        boolean anyBase = node.is(Operation.ABS)
                || (node.is(Operation.POWER) && node.last().isWhole());
        if (node.last().hasComplex() && node.is(Operation.POWER)) {
            throw new Inseparable();
        }
        return Map.of(function.apply(anyBase ? term.getKey() : real(term.getKey())), function.apply(term.getValue()));
    }

    private static Node real(Node coefficient) {
        if (coefficient.hasComplex()) {
            throw new Inseparable();
        }
        return coefficient;
    }

    private static Map.Entry<Node, Node> only(Map<Node, Node> terms) {
        if (terms.size() != 1) {
            throw new Inseparable();
        }
        return terms.entrySet().iterator().next();
    }
}
