package org.filon.formula.recognition;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.filon.api.Complex;
import org.filon.formula.analysis.Magnitudes;
import org.filon.formula.analysis.Polynomials;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.jspecify.annotations.Nullable;

/** Multiplies a formula out into a {@link Sum}, on one subrange of a range. What has no fast oscillation stays as it was written. */
final class Expander {
    /** Past this many nodes in all, which definitions can reach by doubling, the rest stays in the amplitude. */
    private static final int MOST_NODES = 200_000;

    private final Graph graph;
    private final Kernels kernels;
    private final Oscillations oscillations;
    private final CylinderFactors cylinders;
    private final @Nullable Periodic periodic;
    private final Map<Node, Sum> sums = new HashMap<>();
    private final Set<Node> unrecognised = new LinkedHashSet<>();

    /**
     * Prepares for one subrange.
     *
     * @param slowAngle the most radians through which a function may turn in the amplitude
     * @param fourier whether periodic functions are expanded in series
     */
    Expander(
            Graph graph,
            Polynomials polynomials,
            Kernels kernels,
            Magnitudes magnitudes,
            double slowAngle,
            boolean fourier) {
        Angles angles = new Angles(graph, polynomials, magnitudes);
        this.graph = graph;
        this.kernels = kernels;
        oscillations = new Oscillations(graph, polynomials, magnitudes, angles, slowAngle);
        cylinders = new CylinderFactors(graph, polynomials, magnitudes, angles, oscillations);
        periodic = fourier ? new Periodic(graph, polynomials, angles, oscillations) : null;
    }

    /** Whether a node is a function that may oscillate. */
    static boolean mayOscillate(Graph graph, Node node) {
        return node.hasX()
                && switch (node.operation()) {
                    case EXP, EXPM1, SINH, COSH, POWER, BESSELI, BESSELK ->
                        graph.isComplex() && !node.last().isReal();
                    case SIN, COS, TAN, SINC, AIRYAI, AIRYBI, KERNEL -> true;
                    default -> node.operation().hasOrder();
                };
    }

    /** Returns the parts of the formula that oscillate fast, but have stayed in an amplitude of a sum. */
    Set<Node> unrecognised(Sum sum) {
        Set<Node> left = new LinkedHashSet<>();
        if (!unrecognised.isEmpty()) {
            sum.terms().values().forEach(amplitude -> left.addAll(amplitude.inOrder()));
            left.retainAll(unrecognised);
        }
        return left;
    }

    Sum of(Node node) {
        Sum sum = sums.get(node);
        if (sum == null) {
            try {
                sum = node.hasX() && graph.size() < MOST_NODES ? expand(node) : null;
                if (sum != null && !sum.factors().stream().allMatch(kernels::has)) {
                    sum = null;
                    unrecognised.add(node);
                }
            } catch (Sum.TooLong e) {
                unrecognised.add(node);
            }
            sum = sum == null ? Sum.of(graph, node) : sum;
            sums.put(node, sum);
        }
        return sum;
    }

    /** Returns null for a node that stays as it is. */
    private @Nullable Sum expand(Node node) {
        Sum series = periodic == null ? null : periodic.series(node);
        if (series != null || node.operands().isEmpty()) {
            return series;
        }
        Sum function = mayOscillate(graph, node) ? function(node) : squaredModulus(node);
        if (function != null) {
            return function;
        }
        Sum u = of(node.first());
        Sum v = node.is(Operation.LOCAL) ? u : of(node.last());
        if (isWhole(u, node.first()) && isWhole(v, node.is(Operation.LOCAL) ? node.first() : node.last())) {
            return null;
        } else if (!u.hasFactors() && isStabilisedSinusoid(node)) {
            return null;
        } else if (!u.hasFactors() && !v.hasFactors()) {
            // An operand's oscillations have cancelled.
            return node.is(Operation.LOCAL)
                    ? u
                    : Sum.of(
                            graph,
                            node.operands().size() == 1
                                    ? graph.apply(node.operation(), u.amplitude())
                                    : graph.apply(node.operation(), u.amplitude(), v.amplitude()));
        }
        Sum sum = combine(node, u, v);
        if (sum == null) {
            unrecognised.add(node);
        }
        return sum;
    }

    /** Returns an even power of |u| from u times its conjugate, or null for any other node. */
    private @Nullable Sum squaredModulus(Node node) {
        boolean even = node.is(Operation.POWER)
                && node.last().real() > 0
                && node.last().real() % 2 == 0;
        Sum u = even && node.first().is(Operation.ABS) ? of(node.first().first()) : null;
        return u != null && u.hasFactors() && !u.isOneWave()
                ? u.times(u.conjugate()).pow((int) (node.last().real() / 2))
                : null;
    }

    /**
     * Whether a node is a sine or a cosine that is taken to vanish at a singular point, as sin 2000x does at π. While it is
     * slow it must stay so, since its exact phase at the nearest double would leave a pole.
     */
    private static boolean isStabilisedSinusoid(Node node) {
        return node.is(Operation.LOCAL)
                && (node.first().is(Operation.SIN) || node.first().is(Operation.COS));
    }

    private static boolean isWhole(Sum sum, Node node) {
        return !sum.hasFactors() && sum.amplitude() == node;
    }

    private @Nullable Sum combine(Node node, Sum u, Sum v) {
        return switch (node.operation()) {
            case LOCAL -> u;
            case ADD -> u.plus(v);
            case SUBTRACT -> u.minus(v);
            case NEGATE -> u.map(graph::negate);
            case MULTIPLY -> u.times(v);
            case DIVIDE -> quotient(u, v, node.last());
            case POWER -> node.last().isWhole() ? power(u, (int) node.last().real()) : null;
            case RE -> u.realPart();
            case IM -> u.times(Complex.imaginary(-1)).realPart();
            case CONJ -> u.conjugate();
            case ABS -> u.isOneWave() ? Sum.of(graph, graph.apply(Operation.ABS, u.amplitude())) : null;
            default -> null;
        };
    }

    private Sum quotient(Sum u, Sum v, Node divisor) {
        if (!v.hasFactors()) {
            return u.map(amplitude -> graph.over(amplitude, v.amplitude()));
        } else if (v.isOneWave()) {
            return u.times(v.reciprocal());
        } else if (divisor.is(Operation.MULTIPLY) && graph.size() < MOST_NODES) {
            // Its factors may be periodic one by one.
            return quotient(quotient(u, of(divisor.first()), divisor.first()), of(divisor.last()), divisor.last());
        }
        Sum series = periodic == null ? null : periodic.series(graph.over(graph.number(1), divisor));
        if (series == null) {
            unrecognised.add(divisor);
        }
        return series == null ? u.map(amplitude -> graph.over(amplitude, divisor)) : u.times(series);
    }

    private static @Nullable Sum power(Sum u, int n) {
        return n >= 0
                ? u.pow(n)
                : u.isOneWave() && n > Integer.MIN_VALUE ? u.reciprocal().pow(-n) : null;
    }

    private @Nullable Sum function(Node node) {
        Node z = node.last();
        return switch (node.operation()) {
            case EXP -> oscillations.exponential(z);
            case EXPM1 -> {
                Sum exponential = oscillations.exponential(z);
                yield exponential == null ? null : exponential.plus(Sum.of(graph, graph.number(-1)));
            }
            case POWER -> oscillations.exponential(graph.times(z, graph.apply(Operation.LOG, node.first())));
            case SIN, COS -> oscillations.sinusoid(z, node.is(Operation.SIN));
            case COSH -> oscillations.sinusoid(graph.times(Complex.I, z), false);
            case SINH -> {
                Sum sine = oscillations.sinusoid(graph.times(Complex.I, z), true);
                yield sine == null ? null : sine.times(Complex.imaginary(-1));
            }
            case SINC -> {
                Sum sine = cylinders.isStraight(z) ? null : oscillations.sinusoid(z, true);
                yield sine == null
                        ? cylinders.bessel(Operation.SPHERICALJ, 0, z)
                        : sine.map(amplitude -> graph.over(amplitude, z));
            }
            case TAN -> {
                if (oscillations.sinusoid(z, false) != null) {
                    unrecognised.add(node);
                }
                yield null;
            }
            case AIRYAI, AIRYBI -> cylinders.airy(node);
            case KERNEL -> Sum.of(graph, Factor.of(Factor.Kind.NAMED, node.first(), node));
            default -> cylinders.bessel(node.operation(), node.first().real(), z);
        };
    }
}
