package org.filon.formula.recognition;

import java.util.Objects;
import org.filon.api.Complex;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.jspecify.annotations.Nullable;

/**
 * An oscillating function of rate · shape(x).
 *
 * @param order that of a Bessel function
 * @param rate a real node with no x; it may have ω
 * @param shape a real node with no ω; for a {@link Kind#NAMED} kernel, its call
 * @param damping the imaginary part of a Bessel function's rate, which is a number
 * @param conjugate whether the factor is the complex conjugate of that function
 * @param uncertainty the relative error of the term's coefficient, where that was computed from samples
 */
record Factor(Kind kind, double order, Node rate, Node shape, double damping, boolean conjugate, double uncertainty) {
    enum Kind {
        /** exp(iθ). */
        EXP,
        COS,
        SIN,
        J,
        Y,
        /** The Hankel function of the first kind. */
        H,
        SPHERICAL_J,
        AI,
        BI,
        NAMED;

        boolean isSinusoid() {
            return this == EXP || this == COS || this == SIN;
        }

        /** Whether its kernel takes only positive angles. */
        boolean isBessel() {
            return this == J || this == Y || this == H || this == SPHERICAL_J;
        }
    }

    static Factor of(Kind kind, Node rate, Node shape) {
        return new Factor(kind, 0, rate, shape, 0, false, 0);
    }

    boolean isReal() {
        return kind != Kind.EXP && kind != Kind.H && kind != Kind.NAMED && damping == 0;
    }

    Factor conjugated(Graph graph) {
        if (kind == Kind.EXP) {
            return new Factor(kind, order, graph.negate(rate), shape, damping, false, uncertainty);
        }
        return isReal() ? this : new Factor(kind, order, rate, shape, damping, !conjugate, uncertainty);
    }

    Node argument(Graph graph) {
        return graph.times(rate, shape);
    }

    Node formula(Graph graph) {
        Node z = graph.times(graph.plus(rate, graph.number(Complex.imaginary(damping))), shape);
        Node nu = graph.number(order);
        Node function = switch (kind) {
            case EXP -> graph.apply(Operation.EXP, graph.times(Complex.I, z));
            case COS -> graph.apply(Operation.COS, z);
            case SIN -> graph.apply(Operation.SIN, z);
            case J -> graph.apply(Operation.BESSELJ, nu, z);
            case Y -> graph.apply(Operation.BESSELY, nu, z);
            case H -> graph.apply(Operation.HANKEL1, nu, z);
            case SPHERICAL_J -> graph.apply(Operation.SPHERICALJ, nu, z);
            case AI -> graph.apply(Operation.AIRYAI, z);
            case BI -> graph.apply(Operation.AIRYBI, z);
            case NAMED -> shape;
        };
        return conjugate ? graph.apply(Operation.CONJ, function) : function;
    }

    // These are spelt out because a record's own are slow to start.

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Factor factor
                && kind == factor.kind
                && order == factor.order
                && rate == factor.rate
                && shape == factor.shape
                && damping == factor.damping
                && conjugate == factor.conjugate
                && uncertainty == factor.uncertainty;
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind, rate, shape);
    }
}
