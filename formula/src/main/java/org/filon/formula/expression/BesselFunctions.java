package org.filon.formula.expression;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.filon.api.Complex;
import org.filon.engine.support.Refusal;
import org.filon.special.Airy;
import org.filon.special.Bessel;
import org.filon.special.ComplexBessel;
import org.filon.special.numerics.Doubles;

/** The Bessel and Airy functions of the language, in terms of those of {@code org.filon.special}. */
public final class BesselFunctions {
    /** Setting an order up costs more than a value does, so this many are kept. */
    private static final int MOST_ORDERS = 256;

    private static final Map<Double, ComplexBessel> ORDERS = new ConcurrentHashMap<>();

    private BesselFunctions() {}

    /** Returns the functions of a complex argument for an order. */
    public static ComplexBessel ofOrder(double order) {
        if (ORDERS.size() > MOST_ORDERS) {
            ORDERS.clear();
        }
        return ORDERS.computeIfAbsent(order, ComplexBessel::ofOrder);
    }

    static Complex airy(Operation operation, Complex z) {
        if (!z.isFinite()) {
            return Doubles.NOT_A_NUMBER;
        }
        Complex value = (operation == Operation.AIRYAI ? Airy.ai(z) : Airy.bi(z)).value();
        return z.im() == 0 ? Complex.real(value.re()) : value;
    }

    /** Throws {@link Refusal} for an order that is too high. */
    static Complex of(Operation operation, double order, Complex z) {
        return Refusal.from(() -> apply(operation, order, z));
    }

    private static Complex apply(Operation operation, double order, Complex z) {
        if (Double.isNaN(order) || Double.isNaN(z.re()) || Double.isNaN(z.im())) {
            return Doubles.NOT_A_NUMBER;
        }
        boolean real = z.im() == 0;
        double parity = order % 2 == 0 ? 1 : -1;
        if (real && z.re() < 0 && order == Math.rint(order)) {
            switch (operation) {
                case BESSELJ, BESSELI, SPHERICALJ -> {
                    return apply(operation, order, Complex.real(-z.re())).times(parity);
                }
                case SPHERICALY -> {
                    return apply(operation, order, Complex.real(-z.re())).times(-parity);
                }
                default -> {}
            }
        }
        if (operation == Operation.SPHERICALJ || operation == Operation.SPHERICALY) {
            return spherical(operation == Operation.SPHERICALJ, order, z);
        } else if (real && z.re() >= 0) {
            return onTheAxis(operation, order, z.re());
        }
        ComplexBessel bessel = ofOrder(order);
        return switch (operation) {
            case BESSELJ -> bessel.j(z);
            case BESSELY -> bessel.y(z);
            case HANKEL1 -> bessel.h1(z);
            case HANKEL2 -> bessel.h2(z);
            case BESSELI -> bessel.i(z);
            default -> bessel.k(z);
        };
    }

    private static Complex onTheAxis(Operation operation, double order, double x) {
        if (operation == Operation.BESSELI || operation == Operation.BESSELK) {
            ComplexBessel bessel = ofOrder(order);
            Complex z = Complex.real(x);
            return Complex.real((operation == Operation.BESSELI ? bessel.i(z) : bessel.k(z)).re());
        }
        Complex hankel = Bessel.ofOrder(order).at(x, 0).value();
        return switch (operation) {
            case BESSELJ -> Complex.real(hankel.re());
            case BESSELY -> Complex.real(hankel.im());
            case HANKEL1 -> hankel;
            default -> hankel.conjugate();
        };
    }

    /** √(π / 2z) times the cylinder function of order n + ½ (DLMF 10.47.3). */
    private static Complex spherical(boolean firstKind, double n, Complex z) {
        if (z.abs() == 0 && n >= 0) {
            return Complex.real(firstKind ? (n == 0 ? 1 : 0) : Double.NEGATIVE_INFINITY);
        }
        Complex cylinder = apply(firstKind ? Operation.BESSELJ : Operation.BESSELY, n + 0.5, z);
        return ComplexFunctions.apply(
                Operation.DIVIDE, cylinder, z.times(2 / Math.PI).sqrt());
    }
}
