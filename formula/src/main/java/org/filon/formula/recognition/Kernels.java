package org.filon.formula.recognition;

import java.util.HashMap;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.formula.analysis.Features;
import org.filon.formula.analysis.Polynomials;
import org.filon.formula.analysis.Range;
import org.filon.formula.evaluation.Cancellation;
import org.filon.formula.evaluation.Program;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.formula.recognition.Factor.Kind;

/** Chooses, by name, the most exact kernel for each factor: a straight phase before a polynomial one before any other. */
final class Kernels {
    /** The kernel of exp(iω cos x) takes no longer range, nor one farther out. */
    private static final double COSINE_PHASE_REACH = 5000;

    /** An argument that must be positive may fall this far below zero at an end, through the rounding of the end. */
    private static final double ROUNDED_ZERO = 0x1p-40;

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

    /** Returns the kernel of a factor's function, to be used at the frequency of its rate. */
    Kernel of(Factor factor, Range range) {
        return factor.kind().isSinusoid() ? sinusoid(factor, range) : cylinder(factor, range);
    }

    private Kernel sinusoid(Factor factor, Range range) {
        Node shape = factor.shape();
        int degree = polynomials.degree(shape);
        if (degree == 1) {
            return argument(filon.kernel(name(factor)), shape);
        }
        Kernel phase;
        if (isPowerOfLine(graph, polynomials, shape)) {
            phase = argument(
                    degree == 2
                            ? filon.kernel("quadratic")
                            : filon.kernel("monomial").with("r", degree),
                    shape.first());
        } else if (degree > 1) {
            phase = filon.kernel("polynomial").with("coefficients", polynomials.coefficients(shape));
        } else if (shape == graph.apply(Operation.COS, graph.x())
                && Math.max(-range.from(), range.to()) <= COSINE_PHASE_REACH
                && usable.computeIfAbsent("cosine-phase", this::isLoaded)) {
            phase = filon.kernel("cosine-phase");
        } else {
            phase = filon.kernel("phase").with("g", function(shape, range));
        }
        return factor.kind() == Kind.EXP ? phase : factor.kind() == Kind.COS ? phase.realPart() : phase.imaginaryPart();
    }

    private Kernel cylinder(Factor factor, Range range) {
        Kernel kernel = filon.kernel(name(factor));
        kernel = factor.kind().isBessel() ? kernel.with("nu", factor.order()) : kernel;
        kernel = factor.damping() == 0 ? kernel : kernel.with("damping", factor.damping());
        if (isLine(graph, polynomials, factor.shape())) {
            return argument(kernel, factor.shape());
        }
        DoubleUnaryOperator g = function(factor.shape(), range);
        if (!factor.kind().isBessel()) {
            return kernel.of(g);
        }
        double floor = -ROUNDED_ZERO * Math.abs(g.applyAsDouble(range.typical()));
        return kernel.of(x -> {
            double value = g.applyAsDouble(x);
            return value < 0 && value >= floor ? 0 : value;
        });
    }

    private Kernel argument(Kernel kernel, Node line) {
        double[] coefficients = polynomials.coefficients(line);
        return coefficients[0] == 0 && coefficients[1] == 1 ? kernel : kernel.of(coefficients[1], coefficients[0]);
    }

    private DoubleUnaryOperator function(Node shape, Range range) {
        Node mended = new Features(graph, polynomials, Cancellation.rewrite(graph, shape), range).mended();
        return new Program(mended, graph.isComplex())::real;
    }

    /** Returns what the kernel of a sinusoid leaves out of a shape, by rounding the coefficients of a polynomial. */
    static Node remainder(Graph graph, Polynomials polynomials, Node shape) {
        return isPowerOfLine(graph, polynomials, shape) ? graph.number(0) : polynomials.remainder(graph, shape);
    }

    private static boolean isPowerOfLine(Graph graph, Polynomials polynomials, Node shape) {
        return shape.is(Operation.POWER) && polynomials.degree(shape) > 1 && isLine(graph, polynomials, shape.first());
    }

    /** Whether a node is ax + b for two doubles. */
    private static boolean isLine(Graph graph, Polynomials polynomials, Node node) {
        return polynomials.degree(node) == 1
                && polynomials.remainder(graph, node).is(0);
    }
}
