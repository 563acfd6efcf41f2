package org.filon.formula.analysis;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.filon.formula.evaluation.Program;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Measures the subexpressions of an integrand on a range, by sampling them where the integrand has not died away. The
 * measures choose between ways that are all right, so a wrong one costs only time.
 */
public final class Magnitudes {
    /** What stands for y, ω and a kernel where only an order of magnitude is wanted. It cancels against nothing usual. */
    private static final double STAND_IN = 0.7390851332;

    private final Graph graph;
    private final Polynomials polynomials;
    private final Node integrand;
    private final Range range;
    private double @Nullable [] points;

    public Magnitudes(Graph graph, Polynomials polynomials, Node integrand, Range range) {
        this.graph = graph;
        this.polynomials = polynomials;
        this.integrand = integrand;
        this.range = range;
    }

    /** Returns the modulus of any node as a function of x alone, with a stand-in for whatever else it has. */
    public static DoubleUnaryOperator modulus(Graph graph, Node node) {
        Program program = program(graph, node);
        return x -> program.complex(x).abs();
    }

    private static Program program(Graph graph, Node node) {
        Node plain = !node.hasOmega() && !node.hasY() && !node.hasComplex()
                ? node
                : graph.rebuild(node, (original, copy) -> switch (original.operation()) {
                    case Y, OMEGA, KERNEL -> graph.number(STAND_IN);
                    default -> copy;
                });
        return new Program(plain, graph.isComplex());
    }

    /** Returns the sign of a real node at a typical x and a positive ω. */
    public int sign(Node node) {
        double value = node.is(Operation.NUMBER)
                ? node.real()
                : program(graph, node).complex(range.typical()).re();
        return value < 0 ? -1 : 1;
    }

    /** Whether a node that has no complex operand stays on the real line. */
    public boolean staysReal(Node node) {
        Program program = program(graph, node);
        return Arrays.stream(range.grid())
                .noneMatch(
                        x -> range.surrounds(x) && Math.abs(program.complex(x).im()) > 0);
    }

    /** Returns the total variation of a real node: for an angle, the radians through which it turns. */
    public double variation(Node node) {
        if (range.isFinite() && polynomials.degree(node) == 1) {
            return Math.abs(polynomials.coefficients(node)[1]) * (range.to() - range.from());
        }
        return variation(values(node));
    }

    static double variation(double[] values) {
        double sum = 0;
        double before = Double.NaN;
        for (double value : values) {
            sum += Double.isNaN(value - before) ? 0 : Math.abs(value - before);
            before = Double.isNaN(value) ? before : value;
        }
        return sum;
    }

    /** Returns the largest modulus of a real node. */
    public double size(Node node) {
        if (range.isFinite() && polynomials.degree(node) == 1) {
            double[] line = polynomials.coefficients(node);
            return Math.max(Math.abs(line[0] + line[1] * range.from()), Math.abs(line[0] + line[1] * range.to()));
        }
        double largest = 0;
        for (double value : node.hasX() ? values(node) : new double[] {node.real()}) {
            largest = Math.abs(value) > largest ? Math.abs(value) : largest;
        }
        return largest;
    }

    private double[] values(Node node) {
        if (points == null) {
            Range alive = range.isFinite()
                    ? range
                    : range.whileAlive(
                            modulus(graph, integrand),
                            FeatureSearch.of(graph, polynomials, integrand, range)
                                    .breaks());
            points = Arrays.stream(alive.grid(alive.isFinite() ? range.grid() : new double[0]))
                    .filter(range::surrounds)
                    .toArray();
            if (range.isFinite() && points.length < 2) {
                points = new double[] {range.from(), range.to()};
            }
        }
        Program program = program(graph, node);
        return Arrays.stream(points).map(x -> program.complex(x).re()).toArray();
    }
}
