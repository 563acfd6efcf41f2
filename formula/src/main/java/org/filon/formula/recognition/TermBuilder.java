package org.filon.formula.recognition;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.apache.commons.numbers.core.DD;
import org.filon.engine.Kernel;
import org.filon.formula.analysis.Features;
import org.filon.formula.analysis.Polynomials;
import org.filon.formula.analysis.Range;
import org.filon.formula.analysis.StableForm;
import org.filon.formula.evaluation.Program;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.KernelCall;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.jspecify.annotations.Nullable;

/** Turns amplitudes and products of factors into {@link Term}s, by composing their kernels with the caller's. */
final class TermBuilder {
    private final Graph graph;
    private final Polynomials polynomials;
    private final Kernels kernels;
    private final Separation separation;
    private final @Nullable Kernel kernel;
    private final Range range;
    private final List<Term> terms = new ArrayList<>();
    private boolean exact = true;
    private boolean searched = true;

    TermBuilder(Graph graph, Polynomials polynomials, Kernels kernels, @Nullable Kernel kernel, Range range) {
        this.graph = graph;
        this.polynomials = polynomials;
        this.kernels = kernels;
        this.separation = new Separation(graph);
        this.kernel = kernel;
        this.range = range;
    }

    List<Term> all() {
        return List.copyOf(terms);
    }

    /** Whether every factor's argument is a polynomial. */
    boolean areExact() {
        return exact;
    }

    /** Whether every search for break points came to its end. */
    boolean areSearched() {
        return searched;
    }

    /** Adds one term, or several if its amplitude has ω. With no features, the amplitude is taken just as it is. */
    void add(
            Subrange subrange,
            Map<Factor, Integer> product,
            Node amplitude,
            @Nullable Function<Node, Features> features) {
        int count = kernel == null ? 0 : 1;
        double uncertainty = 0;
        for (Map.Entry<Factor, Integer> power : product.entrySet()) {
            Factor factor = power.getKey();
            count += power.getValue();
            uncertainty += power.getValue() * factor.uncertainty();
            exact &= factor.kind() == Factor.Kind.NAMED || polynomials.degree(factor.shape()) > 0;
        }
        Kernel composed;
        Node frequency;
        List<Node> rates = new ArrayList<>();
        if (kernel == null && product.size() == 1) {
            // A kernel that keeps its own frequency keeps the engine's fastest paths.
            Map.Entry<Factor, Integer> only = product.entrySet().iterator().next();
            Kernels.Choice choice = choose(only.getKey(), subrange, false, rates);
            composed = choice.kernel().pow(only.getValue());
            frequency = choice.frequency();
        } else {
            composed = count == 0 ? kernels.one() : product(subrange, product, false, rates);
            boolean swept = kernel != null
                    || product.keySet().stream()
                            .anyMatch(factor -> factor.rate().hasOmega());
            frequency = swept ? graph.apply(Operation.OMEGA) : graph.number(0);
        }
        Resonance resonance = product.size() + (kernel == null ? 0 : 1) < 2
                        || subrange.range().isFinite()
                ? null
                : resonance(subrange, product);
        Term.Oscillation oscillation =
                new Term.Oscillation(formula(product), composed, frequency, count, List.copyOf(rates), resonance);
        for (Map.Entry<Node, Node> part : separation.of(amplitude).entrySet()) {
            Features found = features == null ? null : features.apply(part.getValue());
            searched &= found == null || found.isComplete();
            terms.add(new Term(
                    subrange.range(),
                    subrange.origin(),
                    part.getKey(),
                    uncertainty,
                    found == null ? part.getValue() : StableForm.of(found),
                    found == null ? new double[0] : found.breaks(),
                    found != null && found.hasHiddenLines(),
                    oscillation));
        }
    }

    /** Returns null if rounding the rates changes nothing. */
    private @Nullable Resonance resonance(Subrange subrange, Map<Factor, Integer> product) {
        List<Resonance.Rate> rates = new ArrayList<>();
        if (kernel != null) {
            rates.add(new Resonance.Rate(omega -> omega, 1, 1, 1));
        }
        boolean changes = false;
        for (Map.Entry<Factor, Integer> power : product.entrySet()) {
            Factor factor = power.getKey();
            Node shape = factor.kind() == Factor.Kind.NAMED ? graph.x() : factor.shape();
            int degree = polynomials.degree(shape);
            if (degree == 1 || Kernels.isPowerOfLine(polynomials, shape)) {
                DD slope = polynomials.exact(shape).get(degree);
                changes |= slope.lo() != 0
                        || factor.rate().low().re() != 0
                        || (factor.rate().hasOmega() && !factor.rate().is(Operation.OMEGA));
                Program frequency = new Program(graph.substitute(factor.rate(), Operation.OMEGA, graph.x()), false);
                rates.add(new Resonance.Rate(frequency::real, slope.hi(), degree, power.getValue()));
            }
        }
        return changes ? new Resonance(product(subrange, product, true, new ArrayList<>()), List.copyOf(rates)) : null;
    }

    /** Adds a whole sum as one kernel, inside which the engine lets the terms cancel. Their amplitudes must be smooth. */
    void join(Subrange subrange, Sum sum) {
        Kernel joined = null;
        Node formula = graph.number(0);
        List<Node> rates = new ArrayList<>();
        for (Map.Entry<Map<Factor, Integer>, Node> term : sum.terms().entrySet()) {
            Kernel next = product(subrange, term.getKey(), false, rates)
                    .times(new Program(term.getValue(), graph.isComplex())::complex);
            joined = joined == null ? next : joined.plus(next);
            formula = graph.plus(formula, graph.times(term.getValue(), formula(term.getKey())));
        }
        Node one = graph.number(1);
        Term.Oscillation oscillation = new Term.Oscillation(
                formula,
                Objects.requireNonNull(joined),
                graph.apply(Operation.OMEGA),
                sum.factors().size() + 1,
                List.copyOf(rates),
                null);
        terms.add(new Term(subrange.range(), subrange.origin(), one, 0, one, new double[0], false, oscillation));
    }

    /** Returns the caller's kernel times some factors, each at its own rate. */
    private Kernel product(Subrange subrange, Map<Factor, Integer> product, boolean rounded, List<Node> rates) {
        Kernel composed = kernel == null ? null : onSubrange(kernel, subrange);
        for (Map.Entry<Factor, Integer> power : product.entrySet()) {
            Kernels.Choice choice = choose(power.getKey(), subrange, rounded, rates);
            Kernel next = atRate(choice.kernel(), choice.frequency()).pow(power.getValue());
            composed = composed == null ? next : composed.times(next);
        }
        return composed == null ? kernels.one().pow(0) : composed;
    }

    /** Chooses a factor's kernel, and adds its frequency to the {@link Term.Oscillation#rates} if that is one. */
    private Kernels.Choice choose(Factor factor, Subrange subrange, boolean rounded, List<Node> rates) {
        Kernels.Choice plain = factor.kind() == Factor.Kind.NAMED
                ? new Kernels.Choice(
                        onSubrange(
                                Objects.requireNonNull(
                                        factor.shape().detail(KernelCall.class).kernel()),
                                subrange),
                        factor.rate())
                : kernels.of(factor, subrange.range(), rounded);
        Node frequency = plain.frequency();
        Node unsigned = frequency.is(Operation.NEGATE) ? frequency.first() : frequency;
        if (frequency.hasOmega() && !unsigned.is(Operation.OMEGA) && polynomials.degree(factor.shape()) > 0) {
            rates.add(frequency);
        }
        return factor.conjugate() ? new Kernels.Choice(plain.kernel().conjugate(), frequency) : plain;
    }

    /** A kernel such as {@code jacobi} takes its meaning from the ends of the whole range. */
    private Kernel onSubrange(Kernel own, Subrange subrange) {
        if (subrange.origin() != 0) {
            return own.over(range.from(), range.to()).of(1, subrange.origin());
        }
        boolean whole =
                subrange.range().from() == range.from() && subrange.range().to() == range.to();
        return whole ? own : own.over(range.from(), range.to());
    }

    private Kernel atRate(Kernel factor, Node rate) {
        if (rate.is(Operation.OMEGA)) {
            return factor;
        }
        Node function = graph.substitute(rate, Operation.OMEGA, graph.x());
        Program frequency = new Program(function, false);
        if (!rate.hasOmega()) {
            return factor.atFrequency(frequency.real(0));
        }
        double[] line = polynomials.coefficients(function);
        return line.length == 2 && line[0] == 0 ? factor.scaleFrequency(line[1]) : factor.mapFrequency(frequency::real);
    }

    private Node formula(Map<Factor, Integer> product) {
        Node formula = graph.number(1);
        for (Map.Entry<Factor, Integer> power : product.entrySet()) {
            Node factor = power.getKey().formula(graph);
            formula = graph.times(
                    formula,
                    power.getValue() == 1
                            ? factor
                            : graph.apply(Operation.POWER, factor, graph.number(power.getValue())));
        }
        return formula;
    }
}
