package org.filon.formula.evaluation;

import java.util.List;
import java.util.Map;
import org.filon.api.Complex;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.LocalValue;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;

/**
 * Keeps the digits of a difference that vanishes at a singular point, as sin x − x cos x does over x³. Near the point
 * the difference is taken from its series, but only where that agrees with the direct value to rounding. So a series
 * that is blind to something, such as a narrow line nearby, cannot hide it.
 */
public final class Cancellation {
    /** With this many terms an entire function's series serves for about a radian, beyond which little cancels. */
    static final int TERMS = 22;

    /** A series with fewer terms left than this serves too short a stretch to matter. */
    private static final int FEWEST_TERMS = 6;

    /** How far, relative to its operands, a direct value may be from the series through rounding alone. */
    private static final double AGREEMENT = 0x1p-44;

    /** A direct value above this share of its operands has lost at most three bits, and is kept. */
    private static final double LITTLE_LOST = 0.125;

    /** Deeper sums are not searched for an exponential, which would take time like the cube of their length. */
    private static final int MOST_DEPTH_OF_SUM = 16;

    /** The series on one side of a point, in t = (x − centre)/step, which is exact to rounding up to the radius. */
    private record Local(LaurentSeries series, double centre, double step, double radius) implements LocalValue {
        @Override
        public Complex improve(double x, Complex direct, double size) {
            double t = (x - centre) / step;
            if (!(t >= 0 && t <= radius) || direct.abs() > LITTLE_LOST * size) {
                return direct;
            }
            Complex value = series.at(t);
            return value.minus(direct).abs() <= AGREEMENT * size ? value : direct;
        }
    }

    /** The value of the whole formula at a removable singularity, and so near it that the series' powers underflow. */
    private record Limit(double centre, double reach, Complex value) implements LocalValue {
        @Override
        public Complex improve(double x, Complex direct, double size) {
            return x == centre ? (direct.isFinite() ? direct : value) : isWithin(x - centre) ? value : direct;
        }

        private boolean isWithin(double offset) {
            return offset / reach > 0 && offset / reach <= 1;
        }
    }

    private Cancellation() {}

    /** Rewrites exp(u) − 1, 1 − cos u and log(1 + u), which then keep their digits wherever u is small. */
    public static Node rewrite(Graph graph, Node root) {
        return graph.rebuild(root, (original, node) -> {
            if (node.is(Operation.LOG) && node.first().is(Operation.ADD)) {
                Node other = besideOne(node.first());
                return other == node.first() ? node : graph.apply(Operation.LOG1P, other);
            } else if (!node.is(Operation.SUBTRACT)) {
                return node;
            }
            Node other = besideOne(node);
            Node lessOne;
            if (other.is(Operation.EXP)) {
                lessOne = graph.apply(Operation.EXPM1, other.first());
            } else if (other.is(Operation.COS)) {
                Node sine = graph.apply(Operation.SIN, graph.times(graph.number(0.5), other.first()));
                lessOne = graph.times(graph.number(-2), graph.times(sine, sine));
            } else {
                return node;
            }
            return other == node.first() ? lessOne : graph.negate(lessOne);
        });
    }

    /**
     * Stabilises each sum that is a function of one exponential u alone, and vanishes with it, as sin eˣ − eˣ does. Its series is in
     * u, since the place where it vanishes is at infinity.
     */
    public static Node stabiliseExponentials(Graph graph, Node root) {
        Node zero = graph.number(0);
        return graph.rebuild(root, (original, node) -> {
            if (!(node.is(Operation.ADD) || node.is(Operation.SUBTRACT)) || node.depth() > MOST_DEPTH_OF_SUM) {
                return node;
            }
            for (Node u : node.inOrder()) {
                if (isExponential(u)
                        && graph.rebuild(node, (old, copy) -> old == u ? zero : copy)
                                .is(0)) {
                    Node inX = graph.rebuild(node, (old, copy) -> old == u ? graph.x() : copy);
                    return graph.substitute(stabilise(graph, inX, 0, 1), Operation.X, u);
                }
            }
            return node;
        });
    }

    private static boolean isExponential(Node u) {
        return u.hasX()
                && u.isReal()
                && switch (u.operation()) {
                    case EXP, SECH, ERFC -> true;
                    case POWER -> u.last().hasX();
                    default -> false;
                };
    }

    /** Returns the other operand if one of two is 1, and the node itself otherwise. */
    private static Node besideOne(Node node) {
        return node.first().is(1) ? node.last() : node.last().is(1) ? node.first() : node;
    }

    /**
     * Stabilises one side of a point.
     *
     * @param step towards that side, and no longer than the stretch on which the formula is used
     */
    public static Node stabilise(Graph graph, Node root, double centre, double step) {
        if (root.inOrder().stream().noneMatch(Cancellation::mayCancel)) {
            return root;
        }
        Map<Node, LaurentSeries> all = SeriesFunctions.expand(root, graph.isComplex(), centre, step, TERMS);
        // A tangent keeps its digits beside its pole if the cosine that vanishes there does.
        Node quotients = graph.rebuild(
                root,
                (original, node) -> node.is(Operation.TAN)
                                && all.getOrDefault(original, LaurentSeries.UNKNOWN)
                                                .valuation()
                                        < 0
                        ? graph.over(graph.apply(Operation.SIN, node.first()), graph.apply(Operation.COS, node.first()))
                        : node);
        if (quotients != root) {
            return stabilise(graph, quotients, centre, step);
        }
        Node x = graph.x();
        Node stable = graph.rebuild(root, (original, node) -> {
            LaurentSeries series = all.getOrDefault(original, LaurentSeries.UNKNOWN);
            if (!cancels(original, series, all) || node.operands().isEmpty()) {
                return node;
            }
            Local local = new Local(series, centre, step, radius(series));
            return graph.node(Operation.LOCAL, List.of(node, node.first(), node.last(), x), local);
        });
        LaurentSeries whole = all.getOrDefault(root, LaurentSeries.UNKNOWN);
        if (!whole.isBounded()
                || new Program(stable, graph.isComplex()).complex(centre).isFinite()) {
            return stable;
        }
        boolean flat = whole.valuation() == 0 && whole.terms() >= FEWEST_TERMS;
        double reach = flat ? 0x1p-64 * step * Math.min(1, radius(whole)) : 0;
        return graph.node(Operation.LOCAL, List.of(stable, x, x, x), new Limit(centre, reach, whole.coefficient(0)));
    }

    /**
     * Whether all that a series takes to vanish at a point does so exactly. If not, stabilising it would move the zero to
     * that point, which is meant for a singularity but would displace a narrow line.
     */
    public static boolean vanishesExactly(Graph graph, Node root, double centre) {
        if (root.inOrder().stream().noneMatch(Cancellation::mayCancel)) {
            return true;
        }
        Map<Node, LaurentSeries> all = SeriesFunctions.expand(root, graph.isComplex(), centre, 1, FEWEST_TERMS);
        return root.inOrder().stream().noneMatch(node -> {
            LaurentSeries series = all.getOrDefault(node, LaurentSeries.UNKNOWN);
            if (!(series.leadingPower() > 0) || node.operands().isEmpty() || !vanishesFaster(node, series, all)) {
                return false;
            }
            Node value = graph.substitute(node, Operation.X, graph.number(centre));
            return value.is(Operation.NUMBER) && !value.isExactly(0);
        });
    }

    /** A constant is subtracted from x itself without rounding. */
    private static boolean mayCancel(Node node) {
        return switch (node.operation()) {
            case ADD, SUBTRACT -> node.depth() > 2;
            case DIVIDE -> node.first().hasX() && node.last().hasX();
            case RE, IM, LOG, SIN, COS, TAN, LOGGAMMA -> true;
            default -> false;
        };
    }

    private static boolean cancels(Node node, LaurentSeries series, Map<Node, LaurentSeries> all) {
        return mayCancel(node)
                && !node.is(Operation.DIVIDE)
                && series.terms() >= FEWEST_TERMS
                && vanishesFaster(node, series, all);
    }

    /** Whether a node vanishes faster than its operands. */
    private static boolean vanishesFaster(Node node, LaurentSeries series, Map<Node, LaurentSeries> all) {
        return series.leadingPower()
                > Math.min(
                        all.getOrDefault(node.first(), series).leadingPower(),
                        all.getOrDefault(node.last(), series).leadingPower());
    }

    /** Returns the t at which the last terms reach rounding beside the first. Three are read, as two may vanish. */
    private static double radius(LaurentSeries series) {
        double first = series.coefficient(series.valuation()).abs();
        double radius = Double.POSITIVE_INFINITY;
        for (int k = series.terms() - 3; k < series.terms(); k++) {
            double last = series.coefficient(series.valuation() + k).abs();
            radius = Math.min(radius, Math.pow(0x1p-52 * first / last, 1.0 / k));
        }
        return radius;
    }
}
