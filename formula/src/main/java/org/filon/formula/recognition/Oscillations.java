package org.filon.formula.recognition;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.formula.analysis.Magnitudes;
import org.filon.formula.analysis.Polynomials;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.formula.recognition.Angles.Angle;
import org.filon.formula.recognition.Angles.Parts;
import org.filon.formula.recognition.Angles.Summand;
import org.filon.formula.recognition.Factor.Kind;
import org.jspecify.annotations.Nullable;

/** Writes one exponential, sine or cosine in terms of factors, by the addition theorems. What turns slowly stays in the amplitude. */
final class Oscillations {
    /** An angle above this loses more than three digits when it is rounded, and so is not formed in an amplitude. */
    static final double LARGE_ANGLE = 1000;

    /** A polynomial this many times as fast as the rest of a phase keeps its own kernel, which is exact. */
    private static final double DOMINANT = 1000;

    /** What the rounding of a polynomial's coefficients takes from a phase is ignored below this many radians. */
    private static final double NEGLIGIBLE_ANGLE = 0x1p-50;

    /** An angle as the sum of those that kernels take, of constants, which are not added up as that would round them, and of the rest. */
    private record Phase(List<Summand> fast, List<Node> offsets, Node slow) {}

    private final Graph graph;
    private final Polynomials polynomials;
    private final Magnitudes magnitudes;
    private final Angles angles;
    private final double slowAngle;

    /**
     * Prepares for one subrange of a range.
     *
     * @param slowAngle the most radians through which a function may turn in the amplitude
     */
    Oscillations(Graph graph, Polynomials polynomials, Magnitudes magnitudes, Angles angles, double slowAngle) {
        this.graph = graph;
        this.polynomials = polynomials;
        this.magnitudes = magnitudes;
        this.angles = angles;
        this.slowAngle = slowAngle;
    }

    /** Whether an angle needs a kernel, and can have one. One that depends on ω always needs it. */
    boolean isFast(Summand summand) {
        Node shape = summand.shape();
        if (shape.hasOmega()
                || shape.hasY()
                || !(summand.rate().hasOmega() || Double.isFinite(summand.rate().real()))) {
            return false;
        } else if (summand.rate().is(0) || polynomials.degree(shape) == 0) {
            return false;
        } else if (summand.rate().hasOmega()) {
            return true;
        }
        double rate = Math.abs(summand.rate().real());
        return rate * magnitudes.variation(shape) > slowAngle
                || (polynomials.degree(shape) > 0 && rate * magnitudes.size(shape) > LARGE_ANGLE);
    }

    /** Returns exp(u), or null if it turns slowly. */
    @Nullable
    Sum exponential(Node u) {
        Parts parts = angles.parts(u);
        Phase phase = phase(parts.im());
        if (phase == null) {
            return null;
        }
        Node rest = graph.apply(Operation.EXP, graph.plus(parts.re(), graph.times(Complex.I, phase.slow)));
        for (Node offset : phase.offsets) {
            rest = graph.times(graph.apply(Operation.EXP, graph.times(Complex.I, offset)), rest);
        }
        Sum product = Sum.of(graph, rest);
        for (Summand summand : phase.fast) {
            product = product.times(Sum.of(graph, Factor.of(Kind.EXP, summand.rate(), summand.shape())));
        }
        return product;
    }

    /** Returns sin u or cos u, or null if it turns slowly. */
    @Nullable
    Sum sinusoid(Node u, boolean sine) {
        Parts parts = angles.parts(u);
        Phase phase = phase(parts.re());
        if (phase == null) {
            return null;
        }
        List<Sum[]> turns = new ArrayList<>();
        List<Node> slow = new ArrayList<>(phase.offsets);
        slow.add(graph.plus(phase.slow, graph.times(Complex.I, parts.im())));
        for (Node angle : slow) {
            turns.add(new Sum[] {
                Sum.of(graph, graph.apply(Operation.COS, angle)), Sum.of(graph, graph.apply(Operation.SIN, angle))
            });
        }
        for (Summand summand : phase.fast) {
            turns.add(new Sum[] {
                Sum.of(graph, Factor.of(Kind.COS, summand.rate(), summand.shape())),
                Sum.of(graph, Factor.of(Kind.SIN, summand.rate(), summand.shape()))
            });
        }
        Sum cos = Sum.of(graph, graph.number(1));
        Sum sin = Sum.of(graph, graph.number(0));
        for (Sum[] turn : turns) {
            Sum turned = cos.times(turn[0]).minus(sin.times(turn[1]));
            sin = sin.times(turn[0]).plus(cos.times(turn[1]));
            cos = turned;
        }
        return sine ? sin : cos;
    }

    private @Nullable Phase phase(Node real) {
        Angle angle = angles.angle(real);
        Node slow = graph.number(0);

        // The summands that depend on ω are gathered by their rates, and the others by whether they are polynomials.
        Map<Node, Node> swept = new LinkedHashMap<>();
        List<Summand> polynomial = new ArrayList<>();
        List<Summand> general = new ArrayList<>();
        List<Node> offsets = new ArrayList<>(List.of(angle.offset()));
        for (Summand summand : angle.summands()) {
            double[] line = polynomials.coefficients(summand.shape());
            double rate = summand.rate().real();
            if (line.length == 2
                    && Math.abs(rate * line[0]) > LARGE_ANGLE
                    && !isFast(new Summand(graph.number(rate * line[1]), graph.x()))) {
                // It starts from a large angle, but turns little.
                DD start = summand.rate()
                        .exact()
                        .multiply(polynomials.exact(summand.shape()).get(0));
                offsets.add(graph.number(start.hi()));
                slow = graph.plus(
                        slow,
                        graph.plus(graph.number(start.lo()), graph.times(graph.number(rate * line[1]), graph.x())));
            } else if (!isFast(summand)) {
                slow = graph.plus(slow, graph.times(summand.rate(), summand.shape()));
            } else if (summand.rate().hasOmega()) {
                swept.merge(summand.rate(), summand.shape(), graph::plus);
            } else {
                (polynomials.degree(summand.shape()) > 0 ? polynomial : general).add(summand);
            }
        }
        if (!polynomial.isEmpty() && !general.isEmpty() && !(radians(polynomial) > DOMINANT * radians(general))) {
            general.addAll(polynomial);
            polynomial.clear();
        }
        List<Summand> fast = new ArrayList<>();
        swept.forEach((rate, shape) -> fast.add(new Summand(rate, shape)));
        for (List<Summand> group : List.of(polynomial, general)) {
            Summand merged = group.isEmpty() ? null : merge(group);
            if (merged != null && polynomials.degree(merged.shape()) == 0) {
                slow = graph.plus(slow, graph.times(merged.rate(), merged.shape()));
            } else if (merged != null) {
                fast.add(merged);
            }
        }
        for (Summand summand : List.copyOf(fast)) {
            Summand rest = new Summand(summand.rate(), Kernels.remainder(graph, polynomials, summand));
            Node lost = graph.times(rest.rate(), rest.shape());
            if (!lost.hasOmega() && lost.hasX() && isFast(rest)) {
                fast.add(rest);
            } else if (lost.hasOmega() || magnitudes.size(lost) > NEGLIGIBLE_ANGLE) {
                slow = graph.plus(slow, lost);
            }
        }
        boolean large = offsets.stream().anyMatch(offset -> Math.abs(offset.real()) > LARGE_ANGLE);
        return fast.isEmpty() && !large ? null : new Phase(fast, offsets, slow);
    }

    private double radians(List<Summand> group) {
        Summand merged = merge(group);
        return Math.abs(merged.rate().real()) * magnitudes.variation(merged.shape());
    }

    private Summand merge(List<Summand> group) {
        if (group.size() == 1) {
            return group.get(0);
        }
        Node sum = graph.number(0);
        for (Summand summand : group) {
            sum = graph.plus(sum, graph.times(summand.rate(), summand.shape()));
        }
        return new Summand(graph.number(1), sum);
    }
}
