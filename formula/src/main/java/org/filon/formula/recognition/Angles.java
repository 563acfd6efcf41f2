package org.filon.formula.recognition;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.filon.formula.analysis.Magnitudes;
import org.filon.formula.analysis.Polynomials;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;

/** Takes the argument of an oscillating function apart: into real and imaginary parts, and those into summands. */
final class Angles {
    /** Sums that share subexpressions could be written out to any length, so past this many summands the rest stay whole. */
    private static final int MOST_SUMMANDS = 64;

    record Parts(Node re, Node im) {}

    /** The product of a node with no x and one that has it. */
    record Summand(Node rate, Node shape) {}

    /** The sum of a node with no x and of summands. */
    record Angle(Node offset, List<Summand> summands) {}

    private final Graph graph;
    private final Polynomials polynomials;
    private final Magnitudes magnitudes;
    private final Map<Node, Parts> parts = new HashMap<>();
    private final Map<Node, Summand> factored = new HashMap<>();

    Angles(Graph graph, Polynomials polynomials, Magnitudes magnitudes) {
        this.graph = graph;
        this.polynomials = polynomials;
        this.magnitudes = magnitudes;
    }

    /** Splits a node by the rules of arithmetic as far as they go, which leaves a polynomial's parts polynomials. */
    Parts parts(Node node) {
        Parts known = parts.get(node);
        if (known == null) {
            known = !graph.isComplex() || node.isReal() ? new Parts(node, graph.number(0)) : split(node);
            parts.put(node, known);
        }
        return known;
    }

    private Parts split(Node node) {
        if (!node.hasComplex() && (node.hasX() ? magnitudes.staysReal(node) : node.hasOmega())) {
            // A function of ω alone is taken to be real. A frequency at which it is not gets a split of its own.
            return new Parts(node, graph.number(0));
        }
        switch (node.operation()) {
            case LOCAL -> {
                return parts(node.first());
            }
            case NEGATE, CONJ -> {
                Parts u = parts(node.first());
                return new Parts(node.is(Operation.CONJ) ? u.re : graph.negate(u.re), graph.negate(u.im));
            }
            case ADD, SUBTRACT -> {
                Parts u = parts(node.first());
                Parts v = parts(node.is(Operation.ADD) ? node.last() : graph.negate(node.last()));
                return new Parts(graph.plus(u.re, v.re), graph.plus(u.im, v.im));
            }
            case MULTIPLY -> {
                return product(parts(node.first()), parts(node.last()));
            }
            case DIVIDE -> {
                Parts u = parts(node.first());
                Parts v = parts(node.last());
                if (v.im.is(0)) {
                    return new Parts(quotient(u.re, v.re), quotient(u.im, v.re));
                } else if (v.re.is(0)) {
                    return new Parts(quotient(u.im, v.im), graph.negate(quotient(u.re, v.im)));
                } else if (!node.last().hasX()) {
                    Node inverse = graph.over(graph.number(1), node.last());
                    return product(
                            u, new Parts(graph.apply(Operation.RE, inverse), graph.apply(Operation.IM, inverse)));
                }
            }
            case POWER -> {
                if (node.last().is(2) || node.last().is(3) || node.last().is(4)) {
                    Node lower = graph.apply(
                            Operation.POWER,
                            node.first(),
                            graph.number(node.last().real() - 1));
                    return product(parts(node.first()), parts(node.last().is(2) ? node.first() : lower));
                }
            }
            default -> {}
        }
        return new Parts(graph.apply(Operation.RE, node), graph.apply(Operation.IM, node));
    }

    private Node quotient(Node u, Node v) {
        return u.is(0) ? u : graph.over(u, v);
    }

    private Parts product(Parts u, Parts v) {
        return new Parts(
                graph.plus(graph.times(u.re, v.re), graph.negate(graph.times(u.im, v.im))),
                graph.plus(graph.times(u.re, v.im), graph.times(u.im, v.re)));
    }

    /** Splits a real node at its plus signs. A multiple of a polynomial stays whole, since k(x − c) is exact and kx − kc is not. */
    Angle angle(Node node) {
        List<Summand> summands = new ArrayList<>();
        return new Angle(collect(node, graph.number(1), summands, new int[1]), summands);
    }

    private Node collect(Node node, Node multiplier, List<Summand> summands, int[] visits) {
        if (!node.hasX()) {
            return graph.times(multiplier, node);
        }
        Summand product = factor(node);
        Node rate = graph.times(multiplier, product.rate);
        Node shape = product.shape;
        boolean multiple = !shape.hasOmega() && !rate.isExactly(1) && !rate.isExactly(-1);
        boolean whole = multiple && (rate.hasOmega() || polynomials.degree(shape) >= 0);
        if (whole || !(shape.is(Operation.ADD) || shape.is(Operation.SUBTRACT)) || ++visits[0] > MOST_SUMMANDS) {
            summands.add(new Summand(rate, shape));
            return graph.number(0);
        }
        Node first = collect(shape.first(), rate, summands, visits);
        return graph.plus(
                first, collect(shape.last(), shape.is(Operation.ADD) ? rate : graph.negate(rate), summands, visits));
    }

    /** Gathers the constant factors of a product. */
    Summand factor(Node node) {
        Summand known = factored.get(node);
        if (known == null) {
            known = node.hasX() ? gather(node) : new Summand(node, graph.number(1));
            factored.put(node, known);
        }
        return known;
    }

    private Summand gather(Node node) {
        boolean wholePower = node.is(Operation.POWER) && node.last().isWhole();
        if (!wholePower && !node.is(Operation.MULTIPLY) && !node.is(Operation.DIVIDE) && !node.is(Operation.NEGATE)) {
            return new Summand(graph.number(1), node);
        }
        Summand u = factor(node.first());
        Summand v = factor(node.last());
        return switch (node.operation()) {
            case NEGATE -> new Summand(graph.negate(u.rate), u.shape);
            case MULTIPLY -> new Summand(graph.times(u.rate, v.rate), graph.times(u.shape, v.shape));
            case DIVIDE -> new Summand(graph.over(u.rate, v.rate), graph.over(u.shape, v.shape));
            default ->
                new Summand(
                        graph.apply(Operation.POWER, u.rate, node.last()),
                        graph.apply(Operation.POWER, u.shape, node.last()));
        };
    }
}
