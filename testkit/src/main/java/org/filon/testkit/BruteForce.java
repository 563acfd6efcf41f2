package org.filon.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;

/**
 * Integrates f·h from the values of h alone, by Gauss rules on panels that resolve every oscillation. Around a singular
 * point the panels form shells of halving radius, whose sums are extrapolated to radius zero. A shell takes both sides
 * together, so that a pole gives the principal value.
 */
final class BruteForce {
    private static final double EPSILON = Math.ulp(1.0);

    /** Panels this many to the range leave the rule enough degrees for the contract's amplitudes. */
    private static final int LEAST_PANELS = 16;

    /** A Gauss rule is exact to twice the degree of its interpolant, so its error is about the square of this. */
    private static final double RESOLVED = 1e-9;

    /** No stated accuracy excuses a larger tail: the default one grows without bound at a singular point. */
    private static final double NOISIEST = 1e-5;

    /** Some 10,000 radians, and a few hundredths of a second. */
    private static final int MOST_PANELS = 1000;

    /** A panel of fewer ulps than this has nodes that round too far to be moved back. */
    private static final double LEAST_ULPS = 1e7;

    private static final int MOST_SHELLS = 40;
    private static final int MOST_HALVINGS = 50;

    /** A node, with h times the weight, and the error of that product. */
    private record Node(double x, Complex weight, double error) {}

    private final Subject subject;
    private final double omega;
    private final Wave wave;
    private final List<Node> regular = new ArrayList<>();
    private final List<List<List<Node>>> shellsByPoint = new ArrayList<>();
    private int panels;

    private BruteForce(Subject subject, double omega) {
        this.subject = subject;
        this.omega = omega;
        this.wave = subject.wave(omega);
    }

    /** The rule at this frequency, or at a quarter, a sixteenth, … of it if there are too many oscillations. */
    static BruteForce atOrBelow(Subject subject, double omega) {
        for (double lower = omega; ; lower = Math.abs(lower) > 8 ? Math.rint(lower / 4) : lower / 4) {
            Optional<BruteForce> rule = at(subject, lower);
            if (rule.isPresent()) {
                return rule.get();
            }
            if (Math.abs(lower) < 1e-3) {
                throw subject.failure(
                        lower,
                        "brute force cannot resolve h. Choose a shorter range, or one that avoids a point where h"
                                + " oscillates without end, or see whether values() is noisier than accuracy() says.");
            }
        }
    }

    private static Optional<BruteForce> at(Subject subject, double omega) {
        BruteForce rule = new BruteForce(subject, omega);
        rule.coverRange();
        return rule.panels > MOST_PANELS ? Optional.empty() : Optional.of(rule);
    }

    double omega() {
        return omega;
    }

    /** ∫ f h dx, for an f that a polynomial of degree 30 resolves on a sixteenth of the range. */
    Estimate integrate(DoubleFunction<Complex> f) {
        Estimate total = sum(regular, f);
        for (List<List<Node>> shells : shellsByPoint) {
            List<Complex> terms = new ArrayList<>();
            for (List<Node> shell : shells) {
                Estimate term = sum(shell, f);
                terms.add(term.value());
                total = total.plus(term);
            }
            total = total.plus(Estimate.remainderOf(terms));
        }
        return total;
    }

    /** ∫ |h| dx, leaving out the innermost neighbourhood of each singular point. */
    double mass() {
        double mass = regular.stream().mapToDouble(node -> node.weight.abs()).sum();
        for (List<List<Node>> shells : shellsByPoint) {
            mass += shells.stream()
                    .flatMap(List::stream)
                    .mapToDouble(node -> node.weight.abs())
                    .sum();
        }
        return mass;
    }

    private static Estimate sum(List<Node> nodes, DoubleFunction<Complex> f) {
        Complex sum = Complex.ZERO;
        double error = 0;
        for (Node node : nodes) {
            Complex value = f.apply(node.x);
            sum = sum.plus(value.times(node.weight));
            error += node.error * Math.max(1, value.abs());
        }
        return new Estimate(sum, error);
    }

    private void coverRange() {
        Interval range = subject.range();
        List<Double> singular = singularPoints();
        double start = range.from();
        for (double point : singular) {
            double room = range.halfWidth() / 64;
            for (double other : singular) {
                room = other == point ? room : Math.min(room, Math.abs(other - point) / 4);
            }
            room = point == range.from() ? room : Math.min(room, (point - range.from()) / 2);
            room = point == range.to() ? room : Math.min(room, (range.to() - point) / 2);
            // A power of two, so that point ± radius is exact.
            double radius = Math.scalb(1.0, Math.getExponent(room));
            coverSmooth(start, point - radius);
            coverShells(point, radius, point > range.from(), point < range.to());
            start = point + radius;
        }
        coverSmooth(start, range.to());
    }

    private List<Double> singularPoints() {
        Interval range = subject.range();
        List<Double> points = new ArrayList<>();
        for (SpecialPoint point : wave.specialPoints()) {
            if (point.isSingular() && range.contains(point.x())) {
                boolean atEnd = point.x() == range.from() || point.x() == range.to();
                if (point.kind() == SpecialPoint.Kind.NON_INTEGRABLE
                        || (point.kind() == SpecialPoint.Kind.POLE && atEnd)) {
                    throw subject.failure(
                            omega, "h has no integral at x = " + point.x() + ". Choose a range that avoids it.");
                }
                points.add(point.x() + 0.0);
            }
        }
        return points.stream().distinct().sorted().toList();
    }

    private void coverSmooth(double from, double to) {
        int count = (int)
                Math.ceil(LEAST_PANELS * (to - from) / (2 * subject.range().halfWidth()));
        for (int k = 0; k < count; k++) {
            double left = from + (to - from) * k / count;
            double right = k + 1 == count ? to : from + (to - from) * (k + 1) / count;
            cover(left, right, 0);
        }
    }

    /** Each half gets its own origin, so that its offsets stay exact however small it is. */
    private void cover(double from, double to, int halvings) {
        if (!resolves(new GaussPanel(from, 0, to - from), regular, halvings)) {
            double middle = (from + to) / 2;
            cover(from, middle, halvings + 1);
            cover(middle, to, halvings + 1);
        }
    }

    private void coverShells(double point, double radius, boolean left, boolean right) {
        List<List<Node>> shells = new ArrayList<>();
        for (double outer = radius;
                shells.size() < MOST_SHELLS && (shells.size() < 8 || outer > LEAST_ULPS * Math.ulp(point));
                outer /= 2) {
            List<Node> shell = new ArrayList<>();
            if (left) {
                coverShell(new GaussPanel(point, -outer, -outer / 2), shell, 0);
            }
            if (right) {
                coverShell(new GaussPanel(point, outer / 2, outer), shell, 0);
            }
            shells.add(shell);
        }
        shellsByPoint.add(shells);
    }

    private void coverShell(GaussPanel panel, List<Node> shell, int halvings) {
        if (!resolves(panel, shell, halvings)) {
            coverShell(panel.leftHalf(), shell, halvings + 1);
            coverShell(panel.rightHalf(), shell, halvings + 1);
        }
    }

    /** Adds the panel's nodes if it resolves h. Past the budget it does nothing, so that the recursion ends. */
    private boolean resolves(GaussPanel panel, List<Node> nodes, int halvings) {
        if (++panels > MOST_PANELS) {
            return true;
        }
        Complex[] values = panel.sample(x -> EquationCheck.finiteValues(subject, omega, wave, x)[0]);
        double size = 0;
        for (Complex value : values) {
            size = Math.max(size, value.abs());
        }
        double middle = panel.node(GaussPanel.POINTS / 2);
        double accuracy = wave.accuracy(middle);
        if (GaussPanel.tail(values) > Math.min(RESOLVED + 16 * accuracy, NOISIEST) * size + EquationCheck.UNDERFLOW) {
            if (halvings > MOST_HALVINGS || panel.to() - panel.from() < LEAST_ULPS * Math.ulp(middle) / 1e3) {
                throw subject.failure(
                        omega,
                        "h is not smooth near x = " + (float) middle + ". Declare a SpecialPoint.singular there, or"
                                + " mend a jump between two formulas in values().");
            }
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            double error = (accuracy + 64 * EPSILON) * size * panel.weight(i);
            nodes.add(new Node(panel.node(i), values[i].times(panel.weight(i)), error));
        }
        return true;
    }
}
