package org.filon.formula.recognition;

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

/**
 * Writes one Bessel or Airy function in terms of factors whose rate and shape are positive. The formulas for a negative
 * argument hold only while it keeps its sign, so the range is afterwards cut where it does not.
 */
final class CylinderFactors {
    private final Graph graph;
    private final Polynomials polynomials;
    private final Magnitudes magnitudes;
    private final Angles angles;
    private final Oscillations oscillations;

    CylinderFactors(
            Graph graph, Polynomials polynomials, Magnitudes magnitudes, Angles angles, Oscillations oscillations) {
        this.graph = graph;
        this.polynomials = polynomials;
        this.magnitudes = magnitudes;
        this.angles = angles;
        this.oscillations = oscillations;
    }

    /** Returns Ai or Bi, or null unless it oscillates fast, as it does through (2/3)|z|^1.5 radians for z < 0. */
    @Nullable
    Sum airy(Node node) {
        Parts parts = angles.parts(node.last());
        Summand argument = product(parts.re());
        Node depth = graph.apply(Operation.MAX, graph.number(0), graph.negate(parts.re()));
        Node angle = graph.apply(Operation.POWER, depth, graph.number(1.5));
        Summand measured = argument.rate().hasOmega() ? argument : new Summand(graph.number(2.0 / 3), angle);
        if (!parts.im().is(0) || !oscillations.isFast(measured)) {
            return null;
        }
        return Sum.of(
                graph, Factor.of(node.is(Operation.AIRYAI) ? Kind.AI : Kind.BI, argument.rate(), argument.shape()));
    }

    /** Whether an argument is real and a straight line in x. */
    boolean isStraight(Node z) {
        Parts parts = angles.parts(z);
        return parts.im().is(0) && polynomials.degree(product(parts.re()).shape()) == 1;
    }

    /** Returns a function of an order, or null if it turns slowly or no kernel has its argument. */
    @Nullable
    Sum bessel(Operation function, double order, Node z) {
        Parts parts = angles.parts(z);
        if (Double.isNaN(order)) {
            return null;
        } else if (function == Operation.BESSELI || function == Operation.BESSELK) {
            // The half-plane must be known, unless the argument stays on the imaginary axis.
            boolean unknown = parts.im().hasOmega() && !parts.re().is(0);
            return parts.im().is(0) || unknown ? null : modified(function, order, z, magnitudes.sign(parts.im()));
        }
        Summand argument = product(parts.re());
        Summand loss = product(parts.im());
        boolean real = parts.im().is(0);
        boolean damped = loss.shape() == argument.shape()
                && polynomials.degree(loss.shape()) == 1
                && !Double.isNaN(loss.rate().real());
        if (!(real || damped) || !oscillations.isFast(argument)) {
            return null;
        }
        int ofRate = magnitudes.sign(argument.rate());
        int ofShape = magnitudes.sign(argument.shape());
        Factor positive = new Factor(
                Kind.J,
                order,
                ofRate < 0 ? graph.negate(argument.rate()) : argument.rate(),
                ofShape < 0 ? graph.negate(argument.shape()) : argument.shape(),
                real ? 0 : ofRate * loss.rate().real(),
                false,
                0);
        return ofRate == ofShape ? direct(function, positive, z) : reflected(function, positive, graph.negate(z));
    }

    /** Keeps a constant factor apart, as the frequency, unless something is added to the product. */
    private Summand product(Node real) {
        Angle angle = angles.angle(real);
        return angle.offset().is(0) && angle.summands().size() == 1
                ? angle.summands().get(0)
                : new Summand(graph.number(1), real);
    }

    private Sum direct(Operation function, Factor w, Node z) {
        double nu = w.order();
        return switch (function) {
            // The kernels of the first kind take orders above −1; the others follow from DLMF 10.4.7.
            case BESSELJ ->
                nu > -1
                        ? of(Kind.J, nu, w)
                        : of(Kind.J, -nu, w)
                                .times(Complex.real(halfTurns(nu).re()))
                                .plus(of(Kind.Y, -nu, w)
                                        .times(Complex.real(halfTurns(nu).im())));
            case BESSELY -> of(Kind.Y, nu, w);
            case HANKEL1 -> of(Kind.H, nu, w);
            case HANKEL2 -> Sum.of(graph, new Factor(Kind.H, nu, w.rate(), w.shape(), 0 - w.damping(), true, 0));
            default -> {
                if (function == Operation.SPHERICALJ && nu > -1 && w.damping() == 0) {
                    yield of(Kind.SPHERICAL_J, nu, w);
                }
                Factor half = new Factor(Kind.J, nu + 0.5, w.rate(), w.shape(), w.damping(), false, 0);
                Node root = graph.apply(Operation.SQRT, graph.times(graph.number(2 / Math.PI), z));
                yield direct(function == Operation.SPHERICALJ ? Operation.BESSELJ : Operation.BESSELY, half, z)
                        .map(amplitude -> graph.over(amplitude, root));
            }
        };
    }

    /** Returns the function at −w, from above the cut (DLMF 10.11, 10.47.14). */
    private @Nullable Sum reflected(Operation function, Factor w, Node z) {
        Complex turn = halfTurns(w.order());
        boolean spherical = function == Operation.SPHERICALJ || function == Operation.SPHERICALY;
        if (turn.im() == 0 && (spherical || function == Operation.BESSELJ)) {
            return direct(function, w, z).times(function == Operation.SPHERICALY ? turn.negate() : turn);
        } else if (!graph.isComplex() || w.damping() != 0 || spherical) {
            return null;
        }
        return switch (function) {
            case BESSELJ -> direct(function, w, z).times(turn);
            case BESSELY ->
                direct(function, w, z)
                        .times(turn.conjugate())
                        .plus(direct(Operation.BESSELJ, w, z).times(Complex.imaginary(2 * turn.re())));
            case HANKEL1 ->
                direct(Operation.HANKEL2, w, z).times(turn.conjugate().negate());
            default ->
                direct(function, w, z)
                        .times(Complex.real(2 * turn.re()))
                        .plus(direct(Operation.HANKEL1, w, z).times(turn));
        };
    }

    /** Returns I or K in the upper or the lower half-plane, by DLMF 10.27.6 and 10.27.8. */
    private @Nullable Sum modified(Operation function, double order, Node z, int halfPlane) {
        Node turned = graph.times(Complex.imaginary(-halfPlane), z);
        boolean firstKind = function == Operation.BESSELI;
        Sum sum = bessel(
                firstKind ? Operation.BESSELJ : halfPlane > 0 ? Operation.HANKEL2 : Operation.HANKEL1, order, turned);
        Complex constant = firstKind
                ? halfTurns(0.5 * halfPlane * order)
                : halfTurns(-0.5 * halfPlane * (order + 1)).times(0.5 * Math.PI);
        return sum == null ? null : sum.times(constant);
    }

    private Sum of(Kind kind, double order, Factor w) {
        return Sum.of(graph, new Factor(kind, order, w.rate(), w.shape(), w.damping(), false, 0));
    }

    /** Returns exp(iπν), exactly where 2ν is whole. */
    private static Complex halfTurns(double nu) {
        double quarters = Math.rint(2 * nu);
        Complex turn = Complex.polar(1, Math.PI * (nu - 0.5 * quarters));
        for (int k = Math.floorMod((long) quarters, 4); k > 0; k--) {
            turn = new Complex(0 - turn.im(), turn.re());
        }
        return turn;
    }
}
