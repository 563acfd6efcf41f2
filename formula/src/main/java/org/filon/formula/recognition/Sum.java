package org.filon.formula.recognition;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.filon.api.Complex;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;

/** A sum of terms, each an amplitude times powers of oscillating factors. Like terms are collected. Immutable. */
final class Sum {
    /** Each term is an integral, of a few hundred samples, so no more fit in the usual budget. */
    static final int MOST_TERMS = 256;

    /** A product of n real oscillations has 2ⁿ frequencies. */
    static final int MOST_FACTORS = 8;

    static final int HIGHEST_POWER = 64;

    /** Thrown where a result would pass one of those limits. */
    static final class TooLong extends RuntimeException {
        private static final long serialVersionUID = 1;

        TooLong() {
            super(null, null, false, false);
        }
    }

    private final Graph graph;

    /** The amplitude of each product, which gives the power of each factor. */
    private final Map<Map<Factor, Integer>, Node> terms = new LinkedHashMap<>();

    private Sum(Graph graph) {
        this.graph = graph;
    }

    static Sum of(Graph graph, Node amplitude) {
        return new Sum(graph).add(Map.of(), amplitude);
    }

    static Sum of(Graph graph, Factor factor) {
        return new Sum(graph).add(Map.of(factor, 1), graph.number(1));
    }

    Map<Map<Factor, Integer>, Node> terms() {
        return terms;
    }

    Set<Factor> factors() {
        Set<Factor> factors = new LinkedHashSet<>();
        terms.keySet().forEach(product -> factors.addAll(product.keySet()));
        return factors;
    }

    boolean hasFactors() {
        return terms.size() > (terms.containsKey(Map.<Factor, Integer>of()) ? 1 : 0);
    }

    /** Whether it is one amplitude times exponentials, so that its modulus is that of the amplitude. */
    boolean isOneWave() {
        return terms.size() == 1 && factors().stream().allMatch(factor -> factor.kind() == Factor.Kind.EXP);
    }

    /** Returns the amplitude of the first term. */
    Node amplitude() {
        return terms.isEmpty() ? graph.number(0) : terms.values().iterator().next();
    }

    private Sum add(Map<Factor, Integer> product, Node amplitude) {
        Node total = graph.plus(terms.getOrDefault(product, graph.number(0)), amplitude);
        if (total.is(0)) {
            terms.remove(product);
        } else if (terms.put(product, total) == null && terms.size() > MOST_TERMS) {
            throw new TooLong();
        }
        return this;
    }

    Sum plus(Sum other) {
        Sum sum = new Sum(graph);
        sum.terms.putAll(terms);
        other.terms.forEach(sum::add);
        return sum;
    }

    Sum minus(Sum other) {
        return plus(other.map(graph::negate));
    }

    /** Changes each amplitude. */
    Sum map(UnaryOperator<Node> change) {
        Sum sum = new Sum(graph);
        terms.forEach((product, amplitude) -> sum.add(product, change.apply(amplitude)));
        return sum;
    }

    Sum times(Node factor) {
        return map(amplitude -> graph.times(amplitude, factor));
    }

    Sum times(Complex factor) {
        return times(graph.number(factor));
    }

    Sum times(Sum other) {
        if (terms.size() * other.terms.size() > 4 * MOST_TERMS) {
            throw new TooLong();
        }
        Sum sum = new Sum(graph);
        terms.forEach((left, u) -> other.terms.forEach((right, v) -> sum.add(product(left, right), graph.times(u, v))));
        return sum;
    }

    private Map<Factor, Integer> product(Map<Factor, Integer> left, Map<Factor, Integer> right) {
        Map<Factor, Integer> product = new LinkedHashMap<>(left);
        right.forEach((factor, power) -> {
            // exp(iθ) exp(−iθ) = 1.
            Factor opposite = factor.kind() == Factor.Kind.EXP ? factor.conjugated(graph) : factor;
            int against = opposite.equals(factor) ? 0 : product.getOrDefault(opposite, 0);
            if (against > 0) {
                product.remove(opposite);
            }
            if (power != against) {
                product.merge(power > against ? factor : opposite, Math.abs(power - against), Integer::sum);
            }
        });
        if (product.size() > MOST_FACTORS || product.values().stream().anyMatch(power -> power > HIGHEST_POWER)) {
            throw new TooLong();
        }
        return product;
    }

    Sum pow(int exponent) {
        if (exponent > HIGHEST_POWER) {
            throw new TooLong();
        }
        Sum power = of(graph, graph.number(1));
        for (int k = 0; k < exponent; k++) {
            power = power.times(this);
        }
        if (terms.size() == 1 && exponent > 1) {
            return power.map(written -> graph.apply(Operation.POWER, amplitude(), graph.number(exponent)));
        }
        return power;
    }

    /** Returns the reciprocal of {@link #isOneWave one wave}. */
    Sum reciprocal() {
        return conjugate().map(conjugate -> graph.over(graph.number(1), amplitude()));
    }

    Sum conjugate() {
        Sum sum = new Sum(graph);
        terms.forEach((product, amplitude) -> sum.add(conjugate(product), graph.conjugate(amplitude)));
        return sum;
    }

    private Map<Factor, Integer> conjugate(Map<Factor, Integer> product) {
        Map<Factor, Integer> conjugate = new LinkedHashMap<>();
        product.forEach((factor, power) -> conjugate.put(factor.conjugated(graph), power));
        return conjugate;
    }

    Sum realPart() {
        Sum sum = new Sum(graph);
        terms.forEach((product, amplitude) -> {
            Map<Factor, Integer> conjugate = conjugate(product);
            if (conjugate.equals(product)) {
                sum.add(product, amplitude.isReal() ? amplitude : graph.apply(Operation.RE, amplitude));
            } else {
                Node half = graph.times(graph.number(0.5), amplitude);
                sum.add(product, half).add(conjugate, graph.conjugate(half));
            }
        });
        return sum;
    }
}
