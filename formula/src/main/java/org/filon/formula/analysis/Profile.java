package org.filon.formula.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import org.filon.formula.evaluation.Program;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.special.numerics.DerivativeRoots;
import org.filon.special.numerics.ExactPolynomial;
import org.filon.special.numerics.Roots;

/**
 * The zeros and the extrema of one real subexpression on a range. They are complete for a polynomial. Anything else is
 * sampled, more densely if it oscillates, and at the zeros of the straight lines inside it.
 */
public final class Profile {
    /** An oscillating subexpression gets this many samples a radian, and is not searched if that passes the most. */
    private static final int SAMPLES_PER_RADIAN = 4;

    private static final int MOST_SAMPLES = 1 << 14;

    /** A zero within this many doubles of an end is at the end, as that of sin x is at the double nearest to π. */
    private static final int NEAR_END = 8;

    private final Program program;
    private final Range range;
    private final List<Double> zeros = new ArrayList<>();
    private final List<Double> extrema = new ArrayList<>();
    private double spacing = Double.POSITIVE_INFINITY;
    private long work;

    /**
     * Searches a node that has only x in it.
     *
     * @param alive the part of the range on which an oscillating node is searched
     * @param landmarks points near which something is known to happen
     */
    Profile(Graph graph, Polynomials polynomials, Node node, Range range, Supplier<Range> alive, double[] landmarks) {
        this.program = new Program(node, graph.isComplex());
        this.range = range;
        double[] grid = grid(graph, polynomials, node, alive, landmarks);
        double[] values = values(grid);
        int degree = polynomials.degree(node);
        for (int j = 1; j + 1 < grid.length; j++) {
            double sign = Math.signum(values[j + 1] - values[j]);
            if (sign != 0 && sign * (values[j - 1] - values[j]) >= 0) {
                boolean exact = degree == 2 || values[j] == 0;
                extrema.add(exact ? grid[j] : Roots.minimum(x -> sign * at(x), grid[j - 1], grid[j], grid[j + 1]));
            }
        }
        if (!extrema.isEmpty()) {
            // Two zeros may lie on either side of an extremum, between two samples.
            grid = range.within(
                    DoubleStream.concat(Arrays.stream(grid), extrema.stream().mapToDouble(x -> x))
                            .toArray());
            values = values(grid);
        }
        findZeros(grid, values);
    }

    /** Returns the zeros of a real node that has only x in it, ends included. */
    public static List<Double> zeros(Graph graph, Polynomials polynomials, Node node, Range range) {
        return new Profile(graph, polynomials, node, range, () -> range, new double[0]).zeros;
    }

    List<Double> zeros() {
        return zeros;
    }

    List<Double> extrema() {
        return extrema;
    }

    /** Returns a distance over which the node is resolved, which is infinite unless it oscillates. */
    double spacing() {
        return spacing;
    }

    /** Returns how many operations have been evaluated. */
    long work() {
        return work;
    }

    double at(double x) {
        work += program.length() + 1;
        return program.real(x);
    }

    private double[] values(double[] grid) {
        double[] values = new double[grid.length];
        Arrays.setAll(values, j -> at(grid[j]));
        return values;
    }

    private double[] grid(Graph graph, Polynomials polynomials, Node node, Supplier<Range> alive, double[] landmarks) {
        Range bounded = range.bounded();
        DoubleStream.Builder points =
                DoubleStream.builder().add(bounded.from()).add(0).add(bounded.to());
        double radians = 0;
        for (Node inner : node.inOrder()) {
            if (polynomials.degree(inner) == 1) {
                double[] line = polynomials.coefficients(inner);
                points.add(-line[0] / line[1]);
            } else if (oscillates(inner)) {
                Program angle = new Program(inner.last(), graph.isComplex());
                radians += Magnitudes.variation(Arrays.stream(alive.get().grid())
                        .map(x -> inner.is(Operation.EXP)
                                ? angle.complex(x).im()
                                : angle.complex(x).re())
                        .toArray());
            }
        }
        if (polynomials.degree(node) >= 0) {
            Arrays.stream(new DerivativeRoots(ExactPolynomial.of(polynomials.coefficients(node))).of(1))
                    .filter(bounded::contains)
                    .forEach(points::add);
            return range.within(points.build().toArray());
        }
        Arrays.stream(landmarks).forEach(points::add);
        if (radians <= Math.PI) {
            return range.grid(points.build().toArray());
        } else if (!(SAMPLES_PER_RADIAN * radians <= MOST_SAMPLES)
                || !alive.get().isFinite()) {
            return new double[0];
        }
        double[] even = alive.get().even((int) (SAMPLES_PER_RADIAN * radians));
        spacing = even[1] - even[0];
        Arrays.stream(even).forEach(points::add);
        return alive.get().grid(points.build().toArray());
    }

    private static boolean oscillates(Node node) {
        return node.hasX()
                && switch (node.operation()) {
                    case SIN,
                            COS,
                            TAN,
                            SINC,
                            AIRYAI,
                            AIRYBI,
                            BESSELJ,
                            BESSELY,
                            HANKEL1,
                            HANKEL2,
                            SPHERICALJ,
                            SPHERICALY -> true;
                    case EXP -> node.hasComplex();
                    default -> false;
                };
    }

    private void findZeros(double[] grid, double[] values) {
        for (int j = 0; j < grid.length; j++) {
            boolean end = grid[j] == range.from() || grid[j] == range.to();
            if (values[j] == 0) {
                // In a run of zeros, which cancellation or underflow leaves, only x = 0 or an end can be meant.
                boolean alone = (j == 0 || values[j - 1] != 0) && (j + 1 == grid.length || values[j + 1] != 0);
                boolean adjacent = j > 0 && grid[j] - grid[j - 1] <= NEAR_END * Math.ulp(grid[j]);
                if (alone || adjacent || end || grid[j] == 0) {
                    add(grid[j]);
                }
            } else if (end && grid[j] != 0) {
                double inside = grid[j] + (j == 0 ? NEAR_END : -NEAR_END) * Math.ulp(grid[j]);
                if (range.contains(inside) && Math.abs(values[j]) <= Math.abs(at(inside) - values[j])) {
                    add(grid[j]);
                }
            }
            if (j + 1 < grid.length && Math.signum(values[j]) * Math.signum(values[j + 1]) < 0) {
                add(Roots.zero(this::at, grid[j], grid[j + 1]));
            }
        }
    }

    private void add(double x) {
        double tolerance = NEAR_END * Math.ulp(x);
        double zero = x - range.from() <= tolerance ? range.from() : range.to() - x <= tolerance ? range.to() : x;
        if (zeros.isEmpty() || zero - zeros.get(zeros.size() - 1) > tolerance) {
            zeros.add(zero + 0.0);
        }
    }
}
