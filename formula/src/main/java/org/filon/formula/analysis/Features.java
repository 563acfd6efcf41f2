package org.filon.formula.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;

/**
 * The kinks, singular points and narrow lines of a formula on a range, and the break points that they call for. Only a {@link
 * FeatureSearch} adds to them.
 */
public final class Features {
    final Graph graph;
    final Node root;
    final Range range;
    final NavigableSet<Double> kinks = new TreeSet<>();
    final NavigableSet<Double> singular = new TreeSet<>();
    final NavigableSet<Double> nearlySingular = new TreeSet<>();
    final List<Line> lines = new ArrayList<>();
    boolean singularAtZero;
    boolean complete;

    Features(Graph graph, Node root, Range range) {
        this.graph = graph;
        this.root = root;
        this.range = range;
    }

    /** Whether the whole formula was searched. */
    public boolean isComplete() {
        return complete;
    }

    /** Returns the kinks, the jumps, the poles and the branch points, with those at the ends. */
    public NavigableSet<Double> roughPoints() {
        NavigableSet<Double> all = new TreeSet<>(kinks);
        all.addAll(singular);
        return all;
    }

    /** Returns the poles and the branch points, with those at the ends. */
    public NavigableSet<Double> singularPoints() {
        return singular;
    }

    /** Returns the points nearest to poles and branch points that lie just off the axis. */
    public NavigableSet<Double> nearlySingularPoints() {
        return nearlySingular;
    }

    /** Whether a divisor or the like vanishes at x = 0, be that in the range or not. */
    public boolean isSingularAtZero() {
        return singularAtZero;
    }

    /** Whether sampling could miss something without the break points. It finds kinks, and lines at an end, by itself. */
    public boolean hasHiddenLines() {
        return lines.stream().anyMatch(line -> range.surrounds(line.centre()));
    }

    /**
     * Returns the break points for the engine, in order. None lies within a stretch where the formula has underflowed, as
     * it may at the line of one factor, since the engine would search each panel there for a value.
     */
    public double[] breaks() {
        double[] points = landmarks();
        if (lines.isEmpty() || root.hasY() || root.hasOmega()) {
            return points;
        }
        double[] sizes =
                Arrays.stream(points).map(Magnitudes.modulus(graph, root)).toArray();
        NavigableSet<Double> rough = roughPoints();
        return IntStream.range(0, points.length)
                .filter(j -> sizes[Math.max(0, j - 1)] + sizes[j] + sizes[Math.min(points.length - 1, j + 1)] != 0
                        || rough.contains(points[j]))
                .mapToDouble(j -> points[j])
                .toArray();
    }

    /** Returns the rough points and the brackets of the lines that are known so far, in order. */
    double[] landmarks() {
        if (kinks.isEmpty() && singular.isEmpty() && lines.isEmpty()) {
            return new double[0];
        }
        NavigableSet<Double> centres = roughPoints();
        DoubleStream.Builder points = DoubleStream.builder();
        centres.stream().filter(x -> range.surrounds(x) || kinks.contains(x)).forEach(points::add);
        lines.forEach(line -> centres.add(line.centre()));
        lines.forEach(line -> line.addBreaks(centres, range, points));
        return range.within(points.build().toArray());
    }
}
