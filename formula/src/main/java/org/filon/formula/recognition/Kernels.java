package org.filon.formula.recognition;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.numbers.core.DD;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.formula.analysis.FeatureSearch;
import org.filon.formula.analysis.Polynomials;
import org.filon.formula.analysis.Range;
import org.filon.formula.analysis.StableForm;
import org.filon.formula.evaluation.Cancellation;
import org.filon.formula.evaluation.Program;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.formula.recognition.Angles.Summand;
import org.filon.formula.recognition.Factor.Kind;
import org.filon.special.numerics.Doubles;

/** Chooses, by name, the most exact kernel for each factor: a straight phase before a polynomial one before any other. */
final class Kernels {
    /** The kernel of exp(iω cos x) takes no longer range, nor one farther out. */
    private static final double COSINE_PHASE_REACH = 5000;

    /** An argument that must be positive may fall this far below zero at an end, through the rounding of the end. */
    private static final double ROUNDED_ZERO = 0x1p-40;

    /** A kernel, and the node with no x that gives its frequency. */
    record Choice(Kernel kernel, Node frequency) {}

    private final Filon filon;
    private final Graph graph;
    private final Polynomials polynomials;
    private final Map<String, Boolean> usable = new HashMap<>();

    Kernels(Filon filon, Graph graph, Polynomials polynomials) {
        this.filon = filon;
        this.graph = graph;
        this.polynomials = polynomials;
    }

    /** Returns the kernel that is 1 at the frequency 0. */
    Kernel one() {
        return filon.kernel("cos");
    }

    /** Whether the kernel that a factor needs is loaded. */
    boolean has(Factor factor) {
        return factor.kind() == Kind.NAMED || usable.computeIfAbsent(name(factor), this::isLoaded);
    }

    private static String name(Factor factor) {
        String damped = factor.damping() == 0 ? "" : "damped-";
        return switch (factor.kind()) {
            case J -> damped + "bessel-j";
            case Y -> damped + "bessel-y";
            case H -> damped + "hankel";
            case SPHERICAL_J -> "spherical-j";
            case AI -> "airy-ai";
            case BI -> "airy-bi";
            case COS -> "cos";
            case SIN -> "sin";
            case EXP, NAMED -> "linear";
        };
    }

    /** The damped and the Airy kernels give way to a plugin of their name, which may be another function. */
    private boolean isLoaded(String name) {
        boolean yields = name.startsWith("damped-") || name.startsWith("airy-");
        return filon.kernels().stream()
                .anyMatch(kernel -> kernel.name().equals(name) && (!yields || kernel.givesWay()));
    }

    /** Returns the kernel of a factor, with its frequency. The rate of a line, or of its power, is exact unless it is to be rounded. */
    Choice of(Factor factor, Range range, boolean rounded) {
        Node shape = factor.shape();
        int degree = polynomials.degree(shape);
        if (degree == 1) {
            return ofLine(factor, named(factor), shape, 1, rounded);
        } else if (!factor.kind().isSinusoid()) {
            return new Choice(ofCurve(factor, range), factor.rate());
        } else if (isPowerOfLine(polynomials, shape)) {
            Kernel power = degree == 2
                    ? filon.kernel("quadratic")
                    : filon.kernel("monomial").with("r", degree);
            return ofLine(factor, part(factor, power), shape.first(), degree, rounded);
        }
        Kernel phase;
        if (degree > 1) {
            phase = filon.kernel("polynomial").with("coefficients", polynomials.coefficients(shape));
        } else if (shape == graph.apply(Operation.COS, graph.x())
                && factor.rate().low().re() == 0
                && Math.max(-range.from(), range.to()) <= COSINE_PHASE_REACH
                && usable.computeIfAbsent("cosine-phase", this::isLoaded)) {
            phase = filon.kernel("cosine-phase");
        } else {
            phase = filon.kernel("phase").with("g", function(shape, range));
        }
        return new Choice(part(factor, phase), factor.rate());
    }

    private Kernel named(Factor factor) {
        Kernel kernel = filon.kernel(name(factor));
        kernel = factor.kind().isBessel() ? kernel.with("nu", factor.order()) : kernel;
        return factor.damping() == 0 ? kernel : kernel.with("damping", factor.damping());
    }

    private static Kernel part(Factor factor, Kernel exponential) {
        return factor.kind() == Kind.EXP
                ? exponential
                : factor.kind() == Kind.COS ? exponential.realPart() : exponential.imaginaryPart();
    }

    private Kernel ofCurve(Factor factor, Range range) {
        DoubleUnaryOperator g = function(factor.shape(), range);
        if (!factor.kind().isBessel()) {
            return named(factor).of(g);
        }
        double floor = -ROUNDED_ZERO * Math.abs(g.applyAsDouble(range.typical()));
        return named(factor).of(x -> {
            double value = g.applyAsDouble(x);
            return value < 0 && value >= floor ? 0 : value;
        });
    }

    /**
     * Gives a kernel of rate · yⁿ the argument y = ax + b. A frequency is a double, so whatever of the rate is none goes into a
     * and b: the rounding of a constant, or the factor c of cω.
     */
    private Choice ofLine(Factor factor, Kernel kernel, Node line, int power, boolean rounded) {
        Node frequency = factor.rate();
        if (rounded) {
            double[] coefficients = polynomials.coefficients(line);
            return new Choice(kernel.of(coefficients[1], coefficients[0]), frequency);
        }
        DD stretch = DD.ONE;
        if (frequency.is(Operation.NUMBER)) {
            stretch = frequency.exact().divide(frequency.real());
        } else if (frequency.hasOmega() && factor.damping() == 0) {
            List<DD> rate = polynomials.exact(graph.substitute(frequency, Operation.OMEGA, graph.x()));
            if (rate.size() == 2 && rate.get(0).isZero() && !isPowerOfTwo(rate.get(1))) {
                stretch = rate.get(1).abs();
                frequency = graph.times(graph.number(Math.signum(rate.get(1).hi())), graph.apply(Operation.OMEGA));
            }
        }
        List<DD> coefficients = polynomials.exact(line);
        DD root = root(stretch, power);
        DD scale = coefficients.get(1).multiply(root);
        DD shift = coefficients.get(0).multiply(root);

        boolean plain = shift.isZero() && scale.hi() == 1 && scale.lo() == 0;
        return new Choice(plain ? kernel : kernel.of(scale.hi(), scale.lo(), shift.hi(), shift.lo()), frequency);
    }

    private static boolean isPowerOfTwo(DD number) {
        return number.lo() == 0 && Doubles.isPowerOfTwo(number.hi());
    }

    /** Returns the nth root of a positive number, by one step of Newton's method from the root in doubles. */
    private static DD root(DD number, int n) {
        if (n == 1) {
            return number;
        }
        DD root = DD.of(Math.pow(number.hi(), 1.0 / n));
        return root.add(root.multiply(number.divide(root.pow(n)).subtract(1).divide(n)));
    }

    private DoubleUnaryOperator function(Node shape, Range range) {
        Node stable = StableForm.of(FeatureSearch.of(graph, polynomials, Cancellation.rewrite(graph, shape), range));
        return new Program(stable, graph.isComplex())::real;
    }

    /** Returns what the kernel of a polynomial phase leaves out of its shape, by rounding its coefficients and its rate. */
    static Node remainder(Graph graph, Polynomials polynomials, Summand phase) {
        List<DD> exact = polynomials.exact(phase.shape());
        double ofRate = phase.rate().is(Operation.NUMBER)
                ? phase.rate().low().re() / phase.rate().real()
                : 0;
        Node sum = graph.number(0);
        for (int k = exact.size() - 1; k >= 0 && exact.size() > 2 && !isPowerOfLine(polynomials, phase.shape()); k--) {
            DD coefficient = exact.get(k);
            sum = graph.plus(graph.times(sum, graph.x()), graph.number(coefficient.lo() + ofRate * coefficient.hi()));
        }
        return sum;
    }

    static boolean isPowerOfLine(Polynomials polynomials, Node shape) {
        return shape.is(Operation.POWER) && polynomials.degree(shape) > 1 && polynomials.degree(shape.first()) == 1;
    }
}
