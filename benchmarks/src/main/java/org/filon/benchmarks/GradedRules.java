package org.filon.benchmarks;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.engine.Rule;

/**
 * The paper's two baselines for an integrand that is singular at 0. The mesh of [0, 1] is xⱼ = (j/M)^r, the first panel
 * is left out, and each other panel gets a rule at ν + 2 Clenshaw–Curtis points.
 */
final class GradedRules {
    /** Takes the nodes of a rule one at a time. */
    @FunctionalInterface
    interface NodeVisitor {
        void visit(double x, double weight);
    }

    private final Filon filon;
    private final Kernel linear;
    private final double grading;
    private final double[] nodes;
    private final Complex[] weights;

    GradedRules(Filon filon, int nu, double grading) {
        this.filon = filon;
        this.grading = grading;
        linear = filon.kernel("linear");
        Rule plain = filon.rule(linear, 0, 0, 1, nu + 2);
        nodes = plain.nodes();
        weights = plain.weights();
    }

    /** The number of times that either rule calls its integrand. */
    int evaluations(int panels) {
        return (panels - 1) * nodes.length;
    }

    /** Goes through the nodes of the graded Clenshaw–Curtis rule with M panels. */
    void forEachNode(int panels, NodeVisitor visitor) {
        double from = breakPoint(1, panels);
        for (int panel = 1; panel < panels; panel++) {
            double to = breakPoint(panel + 1, panels);
            for (int node = 0; node < nodes.length; node++) {
                visitor.visit(from + (to - from) * nodes[node], (to - from) * weights[node].re());
            }
            from = to;
        }
    }

    /** Gives ∫ g dx by graded Clenshaw–Curtis, which has to resolve any oscillation in g. */
    Complex clenshawCurtis(DoubleFunction<Complex> g, int panels) {
        double[] sum = new double[2];
        forEachNode(panels, (x, weight) -> {
            Complex value = g.apply(x);
            sum[0] += weight * value.re();
            sum[1] += weight * value.im();
        });
        return new Complex(sum[0], sum[1]);
    }

    /** Gives ∫ g exp(iωx) dx by the composite Filon rule, which interpolates g on each panel. */
    Complex compositeFilon(DoubleUnaryOperator g, double omega, int panels) {
        Complex sum = Complex.ZERO;
        double from = breakPoint(1, panels);
        for (int panel = 1; panel < panels; panel++) {
            double to = breakPoint(panel + 1, panels);
            sum = sum.plus(filon.rule(linear, omega, from, to, nodes.length).apply(g));
            from = to;
        }
        return sum;
    }

    private double breakPoint(int index, int panels) {
        return Math.pow((double) index / panels, grading);
    }
}
