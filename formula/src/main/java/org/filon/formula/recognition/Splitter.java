package org.filon.formula.recognition;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.formula.analysis.FeatureSearch;
import org.filon.formula.analysis.Features;
import org.filon.formula.analysis.Magnitudes;
import org.filon.formula.analysis.Polynomials;
import org.filon.formula.analysis.Profile;
import org.filon.formula.analysis.Range;
import org.filon.formula.evaluation.Cancellation;
import org.filon.formula.evaluation.Program;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.special.numerics.Interruption;
import org.jspecify.annotations.Nullable;

/** Makes one {@link Split}: it expands the integrand on the range, and again on each subrange that {@link RangeCuts} asks for. */
public final class Splitter {
    /** How much of the work is done. */
    public enum Extent {
        /** The formula is the amplitude. */
        NOTHING,
        /** The formula is the amplitude, and its features are break points. */
        FEATURES,
        /** The oscillating factors become kernels too. */
        EVERYTHING,
        /** The same, but the terms of an infinite tail, which may diverge apart, are one kernel. */
        JOINED_TAILS
    }

    /** A factor that turns through fewer radians costs about 200 samples in the amplitude, which is less than in a product. */
    private static final double SLOW_ANGLE = 100;

    /** A table is swept far faster against one kernel than against a product, and has many intervals anyway. */
    private static final double SLOW_ANGLE_OF_TABLE = 1000;

    /** Past this many subranges, the rest stay as they are written. */
    private static final int MOST_SUBRANGES = 256;

    private final Graph graph;
    private final Polynomials polynomials = new Polynomials();
    private final Kernels kernels;
    private final @Nullable Kernel kernel;
    private final Range range;
    private final TermBuilder terms;
    private final Set<String> notes = new LinkedHashSet<>();
    private boolean asWritten = true;

    /**
     * Prepares for one integrand.
     *
     * @param kernel the caller's, which multiplies the formula at the frequency ω
     */
    public Splitter(Filon filon, Graph graph, @Nullable Kernel kernel, Range range) {
        this.graph = graph;
        this.kernels = new Kernels(filon, graph, polynomials);
        this.terms = new TermBuilder(graph, polynomials, kernels, kernel, range);
        this.kernel = kernel;
        this.range = range;
    }

    /** Returns the split, or nothing if the integrand has ω and no one split serves every value of it. */
    public Optional<Split> split(Node integrand, Extent extent) {
        Subrange whole = new Subrange(integrand, range, 0);
        try {
            if (integrand.depth() > FeatureSearch.MOST_DEPTH) {
                if (integrand.hasOmega()) {
                    return Optional.empty();
                }
                notes.add("the formula is more than " + FeatureSearch.MOST_DEPTH
                        + " operations deep, so it was not analysed");
            }
            if (extent.compareTo(Extent.EVERYTHING) >= 0
                    && notes.isEmpty()
                    && integrand.inOrder().stream().anyMatch(node -> Expander.mayOscillate(graph, node))) {
                divide(whole, extent == Extent.JOINED_TAILS);
            } else {
                terms.add(whole, Map.of(), integrand, extent == Extent.NOTHING ? null : features(range));
            }
        } catch (Separation.Inseparable e) {
            return Optional.empty();
        }
        if (!terms.areSearched() && integrand.depth() <= FeatureSearch.MOST_DEPTH) {
            notes.add("the search for break points was cut short, as the formula is too long");
        }
        boolean real = kernel == null && (integrand.isReal() || !graph.isComplex());
        return Optional.of(
                new Split(terms.all(), graph.isComplex(), real, asWritten, terms.areExact(), List.copyOf(notes)));
    }

    private void divide(Subrange whole, boolean joining) {
        Deque<Subrange> waiting = new ArrayDeque<>(List.of(whole));
        for (int count = 1; !waiting.isEmpty(); ) {
            Interruption.check();
            Subrange subrange = waiting.pop();
            Function<Node, Features> features = features(subrange.range());
            Sum sum = expand(subrange, count == 1 && subrange.origin() == 0);
            List<Subrange> smaller = sum.hasFactors()
                    ? new RangeCuts(graph, polynomials, features, subrange, sum, kernel != null).subranges()
                    : List.of();
            asWritten &= !sum.hasFactors();
            if (count + smaller.size() > MOST_SUBRANGES) {
                notes.add("the range would need more than " + MOST_SUBRANGES + " pieces, so some were not split");
                terms.add(subrange, Map.of(), subrange.integrand(), features);
            } else if (!smaller.isEmpty()) {
                count += smaller.size() - 1;
                for (int index = smaller.size() - 1; index >= 0; index--) {
                    waiting.push(smaller.get(index));
                }
            } else if (joining
                    && sum.terms().size() > 1
                    && !subrange.range().isFinite()
                    && !subrange.integrand().hasY()) {
                join(subrange, sum, features);
            } else if (sum.hasFactors()) {
                sum.terms().forEach((product, amplitude) -> terms.add(subrange, product, amplitude, features));
            } else {
                terms.add(subrange, Map.of(), sum.amplitude(), features);
            }
        }
    }

    /** Joins the terms beyond the last feature of any of them, where their amplitudes are smooth. */
    private void join(Subrange subrange, Sum sum, Function<Node, Features> features) {
        Range tails = subrange.range();
        DoubleSummaryStatistics rough = sum.terms().values().stream()
                .flatMapToDouble(
                        amplitude -> Arrays.stream(features.apply(amplitude).breaks()))
                .summaryStatistics();
        Arrays.stream(tails.within(tails.from(), 0, tails.to())).forEach(rough);
        double margin = Math.max(1, 0.5 * Math.max(-rough.getMin(), rough.getMax()));
        for (Subrange part : subrange.cutAt(rough.getMin() - margin, rough.getMax() + margin)) {
            if (part.range().isFinite()) {
                Function<Node, Features> within = features(part.range());
                sum.terms().forEach((product, amplitude) -> terms.add(part, product, amplitude, within));
            } else {
                terms.join(part, sum);
            }
        }
    }

    private Sum expand(Subrange subrange, boolean whole) {
        Node integrand = withoutKinks(subrange);
        Magnitudes magnitudes = new Magnitudes(graph, polynomials, integrand, subrange.range());
        Expander expander = new Expander(
                graph, polynomials, kernels, magnitudes, integrand.hasY() ? SLOW_ANGLE_OF_TABLE : SLOW_ANGLE, true);
        Sum sum = expander.of(integrand);
        Set<Node> left = expander.unrecognised(sum);
        if (whole && kernel == null && !sum.hasFactors() && left.isEmpty()) {
            // With nothing to multiply it by, a kernel pays as soon as it turns once.
            Sum eager = new Expander(graph, polynomials, kernels, magnitudes, 2 * Math.PI, false).of(integrand);
            Set<Factor> factors = eager.factors();
            if (eager.terms().size() == 1
                    && eager.terms()
                            .containsKey(
                                    factors.size() == 1
                                            ? Map.of(factors.iterator().next(), 1)
                                            : Map.of())
                    && factors.stream().allMatch(factor -> polynomials.degree(factor.shape()) == 1)) {
                return eager;
            }
        }
        left.stream()
                .limit(3)
                .forEach(node -> notes.add(
                        node + " oscillates, but has no kernel or too many terms, and so stayed in the amplitude"));
        return sum;
    }

    /** Resolves abs, sign, step, min and max of a polynomial that keeps its sign on the subrange. */
    private Node withoutKinks(Subrange subrange) {
        return graph.rebuild(subrange.integrand(), (original, node) -> {
            Node u = switch (node.operation()) {
                case ABS, SIGN, STEP -> node.first();
                case MIN, MAX -> graph.apply(Operation.SUBTRACT, node.first(), node.last());
                default -> null;
            };
            if (u == null
                    || polynomials.degree(u) < 1
                    || Profile.zeros(graph, polynomials, u, subrange.range()).stream()
                            .anyMatch(subrange.range()::surrounds)) {
                return node;
            }
            boolean positive = new Program(u, false).real(subrange.range().typical()) > 0;
            return switch (node.operation()) {
                case ABS -> positive ? u : graph.negate(u);
                case SIGN -> graph.number(positive ? 1 : -1);
                case STEP -> graph.number(positive ? 1 : 0);
                default -> positive == node.is(Operation.MAX) ? node.first() : node.last();
            };
        });
    }

    private Function<Node, Features> features(Range part) {
        Map<Node, Features> known = new HashMap<>();
        return node -> known.computeIfAbsent(
                node, key -> FeatureSearch.of(graph, polynomials, Cancellation.rewrite(graph, key), part));
    }
}
