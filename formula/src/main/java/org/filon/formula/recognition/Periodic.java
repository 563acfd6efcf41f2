package org.filon.formula.recognition;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.formula.analysis.FeatureSearch;
import org.filon.formula.analysis.Polynomials;
import org.filon.formula.analysis.Range;
import org.filon.formula.evaluation.Program;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.formula.recognition.Angles.Angle;
import org.filon.formula.recognition.Angles.Parts;
import org.filon.formula.recognition.Angles.Summand;
import org.filon.formula.recognition.Factor.Kind;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Writes a smooth periodic function of a fast angle θ, such as cos(10 cos θ) or 1/(2 + sin θ), as its Fourier series. The
 * coefficients come from the trapezoidal rule, which converges geometrically for such a function.
 */
final class Periodic {
    private static final int FEWEST_SAMPLES = 64;

    /** The upper half of the harmonics that the samples give must be noise, so this allows as many as a sum has terms. */
    private static final int MOST_SAMPLES = 4 * Sum.MOST_TERMS;

    /** The highest multiple of θ that the formula itself may have. The fewest samples then still see it. */
    private static final int HIGHEST_MULTIPLE = 16;

    /** Coefficients this small beside the function's largest value are taken for the noise of its evaluation. */
    private static final double NOISE = 0x1p-48;

    private final Graph graph;
    private final Polynomials polynomials;
    private final Angles angles;
    private final Oscillations oscillations;
    private final Map<Node, List<Node>> sinusoids = new HashMap<>();
    private final Map<Node, Boolean> nonlinear = new HashMap<>();
    private final Map<Node, Angle> leafAngles = new HashMap<>();

    Periodic(Graph graph, Polynomials polynomials, Angles angles, Oscillations oscillations) {
        this.graph = graph;
        this.polynomials = polynomials;
        this.angles = angles;
        this.oscillations = oscillations;
    }

    /** Returns the series, or null unless the node is a smooth periodic function of a fast angle, and no plain sum of sinusoids. */
    @Nullable
    Sum series(Node node) {
        List<Node> leaves = sinusoids(node);
        if (leaves.isEmpty() || !isNonlinear(node)) {
            return null;
        }
        Summand base = summand(leaves.get(0));
        for (Node leaf : leaves) {
            base = Math.abs(summand(leaf).rate().real()) < Math.abs(base.rate().real()) ? summand(leaf) : base;
        }
        Summand theta = base;
        if (leaves.stream().anyMatch(leaf -> multiple(summand(leaf), theta) == 0) || !oscillations.isFast(theta)) {
            return null;
        }
        Node function = graph.rebuild(node, (original, copy) -> {
            if (!leaves.contains(original)) {
                return original.is(Operation.LOCAL) ? copy.first() : copy;
            }
            Node angle = graph.times(graph.number(multiple(summand(original), theta)), graph.x());
            angle = graph.plus(angle, angle(original).offset());
            return graph.apply(
                    original.operation(), original.is(Operation.EXP) ? graph.times(Complex.I, angle) : angle);
        });
        return fourier(function, theta);
    }

    private Summand summand(Node leaf) {
        return angle(leaf).summands().get(0);
    }

    private Angle angle(Node leaf) {
        return Objects.requireNonNull(leafAngles.get(leaf));
    }

    /** Returns the whole number that one angle is exactly of another, or 0. */
    private static int multiple(Summand angle, Summand base) {
        double rate = base.rate().real();
        double n = angle.rate() == base.rate() ? 1 : Math.rint(angle.rate().real() / rate);
        boolean exact = angle.rate() == base.rate()
                || Math.abs(base.rate()
                                .exact()
                                .multiply(n)
                                .subtract(angle.rate().exact())
                                .hi())
                        <= Doubles.DOUBLE_DOUBLE_ROUNDING * Math.abs(n * rate);
        return angle.shape() == base.shape() && exact && Math.abs(n) <= HIGHEST_MULTIPLE ? (int) n : 0;
    }

    /** Returns the sinusoids through which a node depends on x; none if it also does otherwise, or has too many. */
    private List<Node> sinusoids(Node node) {
        List<Node> found = sinusoids.get(node);
        if (found == null) {
            found = isSinusoid(node) ? List.of(node) : ofOperands(node);
            sinusoids.put(node, found);
        }
        return found;
    }

    private List<Node> ofOperands(Node node) {
        List<Node> all = new ArrayList<>();
        for (Node operand : node.is(Operation.LOCAL) ? List.of(node.first()) : node.operands()) {
            if (operand.hasX() ? sinusoids(operand).isEmpty() : operand.hasOmega()) {
                return List.of();
            }
            sinusoids(operand).stream().filter(leaf -> !all.contains(leaf)).forEach(all::add);
        }
        return all.size() <= 2 * HIGHEST_MULTIPLE ? all : List.of();
    }

    private boolean isSinusoid(Node node) {
        boolean exponential = node.is(Operation.EXP) && graph.isComplex();
        if (!node.hasX()
                || !(exponential || node.is(Operation.SIN) || node.is(Operation.COS) || node.is(Operation.TAN))) {
            return false;
        }
        Parts parts = angles.parts(node.first());
        Angle angle = angles.angle(exponential ? parts.im() : parts.re());
        leafAngles.put(node, angle);
        return (exponential ? parts.re() : parts.im()).is(0)
                && angle.summands().size() == 1
                && Math.abs(angle.offset().real()) <= Oscillations.LARGE_ANGLE
                && polynomials.degree(summand(node).shape()) == 1;
    }

    /** Whether a periodic node does more to its sinusoids than to add them up. */
    private boolean isNonlinear(Node node) {
        Boolean known = nonlinear.get(node);
        if (known == null) {
            known = node.hasX()
                    && switch (node.operation()) {
                        case ADD, SUBTRACT, NEGATE, RE, IM, CONJ ->
                            isNonlinear(node.first()) || isNonlinear(node.last());
                        case MULTIPLY ->
                            node.first().hasX()
                                    ? node.last().hasX() || isNonlinear(node.first())
                                    : isNonlinear(node.last());
                        case DIVIDE -> node.last().hasX() || isNonlinear(node.first());
                        case LOCAL -> isNonlinear(node.first());
                        default -> node.is(Operation.TAN) || !sinusoids(node).contains(node);
                    };
            nonlinear.put(node, known);
        }
        return known;
    }

    private @Nullable Sum fourier(Node function, Summand theta) {
        Program program = new Program(function, graph.isComplex());
        // A narrow peak could hide between the samples, so the series must also hold at the function's features.
        double[] checks = FeatureSearch.of(graph, polynomials, function, new Range(-1, 2 * Math.PI))
                .breaks();
        checks = Arrays.copyOf(checks, checks.length + 1);
        checks[checks.length - 1] = 1;
        for (int count = FEWEST_SAMPLES; count <= MOST_SAMPLES; count *= 2) {
            Complex[] samples = new Complex[count];
            double step = 2 * Math.PI / count;
            int half = count / 2;
            Arrays.setAll(samples, j -> program.complex(step * (j <= half ? j : j - 2 * half)));
            double largest =
                    Arrays.stream(samples).mapToDouble(Complex::abs).max().orElse(0);
            Complex[][] series = coefficients(samples);
            double noise = 0x1p-53 * largest;
            for (int n = half / 2; n < half; n++) {
                noise = Math.max(noise, Math.max(series[0][n].abs(), series[1][n].abs()));
            }
            double allowed = count * NOISE * largest;
            if (noise <= NOISE * largest
                    && Arrays.stream(checks)
                            .allMatch(
                                    x -> at(series, x).minus(program.complex(x)).abs() <= allowed)) {
                return terms(series, half / 2, 2 * noise, theta);
            } else if (!Double.isFinite(largest)) {
                break;
            }
        }
        return null;
    }

    /** Returns the coefficients of cos nθ and of sin nθ. */
    private static Complex[][] coefficients(Complex[] samples) {
        int count = samples.length;
        Complex[] roots = new Complex[count];
        Arrays.setAll(roots, j -> Complex.polar(1, 2 * Math.PI * (2 * j <= count ? j : j - count) / count));
        Complex[][] series = new Complex[2][count / 2];
        for (int n = 0; n < count / 2; n++) {
            for (int sine = 0; sine < 2; sine++) {
                DD re = DD.ZERO;
                DD im = DD.ZERO;
                for (int j = 0; j < count; j++) {
                    Complex root = roots[n * j % count];
                    re = re.add(samples[j].re() * (sine == 0 ? root.re() : root.im()));
                    im = im.add(samples[j].im() * (sine == 0 ? root.re() : root.im()));
                }
                series[sine][n] = new Complex(re.hi(), im.hi()).times((n == 0 ? 1.0 : 2.0) / count);
            }
        }
        return series;
    }

    private static Complex at(Complex[][] series, double theta) {
        Complex sum = Complex.ZERO;
        for (int n = 0; n < series[0].length; n++) {
            sum = sum.plus(series[0][n].times(Math.cos(n * theta))).plus(series[1][n].times(Math.sin(n * theta)));
        }
        return sum;
    }

    private Sum terms(Complex[][] series, int count, double noise, Summand theta) {
        Sum sum = Sum.of(graph, series[0][0].abs() > noise ? graph.number(series[0][0]) : graph.number(0));
        for (int n = 1; n < count; n++) {
            Node shape = graph.times(graph.number(n), theta.shape());
            for (int sine = 0; sine < 2; sine++) {
                Complex c = series[sine][n];
                if (c.abs() > noise) {
                    Factor harmonic = new Factor(
                            sine == 0 ? Kind.COS : Kind.SIN, 0, theta.rate(), shape, 0, false, noise / c.abs());
                    sum = sum.plus(Sum.of(graph, harmonic).times(c));
                }
            }
        }
        return sum;
    }
}
