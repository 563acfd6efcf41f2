package org.filon.formula.analysis;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.filon.formula.evaluation.Program;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@link Features} of a formula. They lie where the argument of a function that is not smooth at zero vanishes or nearly
 * does, and where an exponent peaks or passes zero.
 */
public final class FeatureSearch {
    /** Analysis recurses, so a deeper formula is integrated as it stands. */
    public static final int MOST_DEPTH = 1000;

    /** The search stops after evaluating this many operations, which takes about a fifth of a second. */
    private static final long MOST_WORK = 50_000_000;

    /** A higher power counts as an exponential. This one makes a peak of its base four times as narrow. */
    private static final double HIGH_POWER = 16;

    /** What a function does where its argument vanishes. */
    private enum Role {
        KINK,
        JUMP,
        /** A pole or a branch point. */
        SINGULAR,
        /** It changes by a factor, or levels off, as its argument changes by one. */
        EXPONENT
    }

    private final Graph graph;
    private final Polynomials polynomials;
    private final Range range;
    private final Features found;
    private final Map<Role, Set<Node>> seen = new EnumMap<>(Role.class);
    private final Map<Node, Node> exponents = new HashMap<>();
    private @Nullable Range alive;
    private long work;

    private FeatureSearch(Graph graph, Polynomials polynomials, Node root, Range range) {
        this.graph = graph;
        this.polynomials = polynomials;
        this.range = range;
        found = new Features(graph, root, range);
    }

    public static Features of(Graph graph, Polynomials polynomials, Node root, Range range) {
        FeatureSearch search = new FeatureSearch(graph, polynomials, root, range);
        for (Node node : root.depth() <= MOST_DEPTH ? root.inOrder() : List.<Node>of()) {
            if (node.hasX() && !node.operands().isEmpty()) {
                search.examine(node);
            }
        }
        search.found.complete = search.work <= MOST_WORK && root.depth() <= MOST_DEPTH;
        return search.found;
    }

    private void examine(Node node) {
        Node u = node.last();
        Node one = graph.number(1);
        Node exponent = exponent(node);
        if (exponent.hasX()) {
            exponents.put(node, exponent);
            search(exponent, Role.EXPONENT);
        }
        switch (node.operation()) {
            case ABS -> vanishing(u, Role.KINK);
            case SIGN -> vanishing(u, Role.JUMP);
            case STEP -> vanishing(realPart(u), Role.JUMP);
            case ARG -> {
                vanishing(u, Role.JUMP);
                crossing(u);
            }
            case MIN, MAX -> vanishing(realPart(graph.apply(Operation.SUBTRACT, node.first(), u)), Role.KINK);
            case DIVIDE, GAMMA, LOGGAMMA, BESSELY, HANKEL1, HANKEL2, SPHERICALY -> vanishing(u, Role.SINGULAR);
            case SQRT, LOG -> branching(u);
            case LOG1P -> branching(graph.plus(one, u));
            case TAN -> vanishing(graph.apply(Operation.COS, u), Role.SINGULAR);
            case POWER -> power(node.first(), u);
            case ASIN, ACOS, ACOSH, ATANH -> {
                vanishing(graph.plus(u, one), Role.SINGULAR);
                vanishing(graph.plus(u, graph.negate(one)), Role.SINGULAR);
            }
            case COTH, CSCH, BESSELK -> {
                vanishing(u, Role.SINGULAR);
                search(realPart(u), Role.EXPONENT);
            }
            case BESSELJ, BESSELI, SPHERICALJ -> vanishing(node.first().isWhole() ? one : u, Role.SINGULAR);
            case EXPM1, SINH, COSH, TANH, SECH, ERF, ERFC, ATAN, ASINH, AIRYAI -> search(realPart(u), Role.EXPONENT);
            default -> {}
        }
    }

    private void power(Node base, Node exponent) {
        if (!exponent.isWhole()) {
            branching(base);
        } else if (exponent.real() < 0) {
            vanishing(base, Role.SINGULAR);
        }
    }

    /** Returns the sum of the exponents in a product of exponentials and high powers, which peaks where no factor does. */
    private Node exponent(Node node) {
        Node none = graph.number(0);
        Node first = exponents.getOrDefault(node.first(), none);
        Node last = exponents.getOrDefault(node.last(), none);
        return switch (node.operation()) {
            case EXP -> realPart(node.first());
            case MULTIPLY -> graph.plus(first, last);
            case DIVIDE -> graph.plus(first, graph.negate(last));
            case POWER ->
                Math.abs(node.last().real()) <= HIGH_POWER
                        ? none
                        : realPart(graph.times(
                                node.last(), graph.apply(Operation.LOG, graph.apply(Operation.ABS, node.first()))));
            default -> none;
        };
    }

    private void branching(Node u) {
        vanishing(u, Role.SINGULAR);
        crossing(u);
    }

    /** A principal value jumps where its complex argument crosses the negative axis. */
    private void crossing(Node u) {
        if (u.hasComplex() && !u.isReal() && canSearch(u)) {
            Profile crossings = profile(graph.apply(Operation.IM, u));
            Program value = new Program(u, true);
            crossings.zeros().stream()
                    .filter(x -> range.surrounds(x) && value.complex(x).re() < 0)
                    .forEach(found.kinks::add);
            work += crossings.work();
        }
    }

    /** Looks for the zeros of a node among those of its factors, which are simpler. */
    private void vanishing(Node u, Role role) {
        if (!u.hasX() || !seen.computeIfAbsent(role, key -> new HashSet<>()).add(u)) {
            return;
        }
        switch (u.operation()) {
            case MULTIPLY -> u.operands().forEach(factor -> vanishing(factor, role));
            case DIVIDE, NEGATE, ABS, SQRT, CONJ, POWER -> vanishing(u.first(), role);
            case EXP -> {}
            default -> {
                if (!u.hasComplex()
                        && Set.of(Operation.SINH, Operation.TANH, Operation.EXPM1)
                                .contains(u.operation())) {
                    vanishing(u.first(), role);
                } else if (u.hasComplex() || !u.is(Operation.COSH)) {
                    search(u.isReal() || !graph.isComplex() ? u : graph.apply(Operation.ABS, u), role);
                }
            }
        }
    }

    private Node realPart(Node u) {
        return u.isReal() || !graph.isComplex() ? u : graph.apply(Operation.RE, u);
    }

    private boolean canSearch(Node u) {
        if (!u.hasX() || u.hasY() || u.hasOmega() || work > MOST_WORK) {
            return false;
        }
        List<Node> nodes = u.inOrder();
        work += 100L * nodes.size();
        return !u.hasComplex() || nodes.stream().noneMatch(node -> node.is(Operation.KERNEL));
    }

    private Profile profile(Node u) {
        return new Profile(
                graph,
                polynomials,
                u,
                range,
                this::alive,
                polynomials.degree(u) < 0 ? found.landmarks() : new double[0]);
    }

    private Range alive() {
        if (alive == null) {
            alive = range.isFinite() ? range : range.whileAlive(Magnitudes.modulus(graph, found.root));
        }
        return alive;
    }

    private void search(Node u, Role role) {
        boolean repeated = role == Role.EXPONENT
                && !seen.computeIfAbsent(role, key -> new HashSet<>()).add(u);
        if (repeated || !canSearch(u)) {
            return;
        }
        Profile profile = profile(u);
        if (role == Role.EXPONENT) {
            Set<Double> centres = new TreeSet<>(profile.zeros());
            centres.addAll(profile.extrema());
            Arrays.stream(range.within(range.from(), range.to()))
                    .filter(end -> Math.abs(profile.at(end)) < Line.SETTLED)
                    .forEach(centres::add);
            centres.forEach(centre -> Line.ofExponent(profile, centre, range).ifPresent(found.lines::add));
        } else {
            for (double zero : profile.zeros()) {
                if (role != Role.KINK || range.surrounds(zero)) {
                    (role == Role.SINGULAR ? found.singular : found.kinks).add(zero);
                }
            }
            found.singularAtZero |= role == Role.SINGULAR && profile.at(0) == 0;
            profile.extrema().forEach(centre -> nearZero(profile, centre, role));
        }
        work += profile.work() + 20L * (found.lines.size() + found.kinks.size() + found.singular.size());
    }

    private void nearZero(Profile profile, double centre, Role role) {
        Line.ofNearZero(profile, centre, range).ifPresent(line -> {
            if (line.isPoint()) {
                (role == Role.SINGULAR ? found.singular : found.kinks).add(centre);
            } else {
                found.lines.add(line);
                found.nearlySingular.add(centre);
            }
        });
    }
}
