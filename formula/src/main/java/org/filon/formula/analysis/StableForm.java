package org.filon.formula.analysis;

import java.util.ArrayList;
import java.util.List;
import org.filon.formula.evaluation.Cancellation;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;

/** Rewrites a formula so that it keeps its digits at its singular points; see {@link Cancellation}. */
public final class StableForm {
    /** Series are made at this many singular points at most, those nearest to zero first. */
    private static final int MOST_POINTS = 32;

    private StableForm() {}

    /** Returns the formula that has these features. */
    public static Node of(Features features) {
        Graph graph = features.graph;
        List<Double> centres = new ArrayList<>(features.singular);
        features.nearlySingular.stream()
                .filter(centre -> Cancellation.vanishesExactly(graph, features.root, centre))
                .forEach(centres::add);
        if (features.singularAtZero && !features.range.contains(0)) {
            centres.add(0.0);
        }
        centres.sort((u, v) -> Double.compare(Math.abs(u), Math.abs(v)));
        Node stable = Cancellation.stabiliseExponentials(graph, features.root);
        for (double centre : centres.subList(0, Math.min(centres.size(), MOST_POINTS))) {
            stable = at(graph, stable, centre, features.range);
        }
        return stable;
    }

    /** Stabilises a formula on each side of a point on which some of a range lies. */
    public static Node at(Graph graph, Node formula, double centre, Range range) {
        Node stable = formula;
        for (int side = -1; side <= 1; side += 2) {
            double room = range.room(centre, side);
            if (room > 0) {
                stable = Cancellation.stabilise(graph, stable, centre, side * (Double.isFinite(room) ? room : 1));
            }
        }
        return stable;
    }
}
