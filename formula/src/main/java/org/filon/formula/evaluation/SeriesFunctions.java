package org.filon.formula.evaluation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.filon.api.Complex;
import org.filon.formula.expression.ComplexFunctions;
import org.filon.formula.expression.GammaAndError;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.special.Airy;
import org.filon.special.Bessel;
import org.filon.special.numerics.Doubles;

/** The series of each operation, and so of a formula, on one side of a point. */
public final class SeriesFunctions {
    /** Stirling's series gives the derivatives of log Γ to rounding from here on. */
    private static final int STIRLING_START = 30;

    /** The most steps of the recurrence that lead there. */
    private static final int MOST_GAMMA_STEPS = 300;

    /** With this many terms, Maclaurin's series of jₙ and its first 20 derivatives are exact for |z| < 1. */
    private static final int MACLAURIN_TERMS = 44;

    private SeriesFunctions() {}

    /**
     * Differentiates automatically.
     *
     * @param side +1 or −1: the derivatives are those on this side of x
     * @return the value and the derivatives up to the order; NaN for those that do not exist
     */
    public static Complex[] derivatives(Node root, boolean complex, double x, int order, int side) {
        LaurentSeries series = expand(root, complex, x, side, order + 1).getOrDefault(root, LaurentSeries.UNKNOWN);
        if (series.order() <= order) {
            // A quotient of two zeros uses up terms.
            series = expand(root, complex, x, side, order + Cancellation.TERMS)
                    .getOrDefault(root, LaurentSeries.UNKNOWN);
        }
        Complex[] derivatives = new Complex[order + 1];
        double factor = 1;
        for (int k = 0; k <= order; k++) {
            derivatives[k] = series.isBounded() ? series.coefficient(k).times(factor) : Doubles.NOT_A_NUMBER;
            factor *= side * (k + 1.0);
        }
        return derivatives;
    }

    /** Returns the series in t of every node, at x = centre + step · t. */
    static Map<Node, LaurentSeries> expand(Node root, boolean complex, double centre, double step, int terms) {
        Map<Node, LaurentSeries> all = new HashMap<>();
        for (Node node : root.inOrder()) {
            LaurentSeries series = switch (node.operation()) {
                case NUMBER -> LaurentSeries.constant(node.value(), terms);
                case X ->
                    LaurentSeries.of(
                            0, terms + (centre == 0 ? 1 : 0), k -> Complex.real(k == 0 ? centre : k == 1 ? step : 0));
                case LOCAL -> all.get(node.first());
                case Y, OMEGA, KERNEL -> LaurentSeries.UNKNOWN;
                default ->
                    apply(
                            node,
                            Objects.requireNonNull(all.get(node.first())),
                            Objects.requireNonNull(all.get(node.last())),
                            terms);
            };
            all.put(node, series == null || !(complex || series.isReal()) ? LaurentSeries.UNKNOWN : series);
        }
        return all;
    }

    private static LaurentSeries apply(Node node, LaurentSeries u, LaurentSeries v, int terms) {
        return switch (node.operation()) {
            case ADD -> u.plus(v);
            case SUBTRACT -> u.plus(v.times(-1));
            case MULTIPLY -> u.times(v);
            case DIVIDE -> u.over(v);
            case POWER -> power(u, node.last().real(), v, terms);
            case NEGATE -> u.times(-1);
            case SQRT -> u.power(0.5);
            case CONJ -> u.map(Complex::conjugate);
            case RE -> realPart(u);
            case IM -> realPart(u.times(Complex.imaginary(-1)));
            case ABS -> modulus(u, terms);
            case SIGN -> u.isReal() ? sign(u, terms) : u.over(modulus(u, terms));
            case STEP -> sign(realPart(u), terms).plus(1).times(0.5);
            case MIN, MAX -> {
                double sign = sign(realPart(u.plus(v.times(-1))), terms)
                        .coefficient(0)
                        .re();
                yield Double.isNaN(sign) ? LaurentSeries.UNKNOWN : (sign < 0) == node.is(Operation.MIN) ? u : v;
            }
            case ARG -> function(Operation.LOG, u.over(modulus(u, terms))).map(c -> Complex.real(c.im()));
            default ->
                node.operation().hasOrder()
                        ? bessel(node.operation(), node.first().real(), v)
                        : function(node.operation(), u);
        };
    }

    private static LaurentSeries power(LaurentSeries u, double constant, LaurentSeries exponent, int terms) {
        if (constant == 0) {
            return LaurentSeries.constant(Complex.ONE, terms);
        } else if (constant == (int) constant && constant > 0) {
            // Miller's recurrence divides by u(0), and so loses digits where that is small.
            LaurentSeries half = power(u, Math.floor(constant / 2), exponent, terms);
            return constant == 1
                    ? u
                    : constant % 2 == 0 ? half.times(half) : half.times(half).times(u);
        }
        return Double.isNaN(constant)
                ? function(Operation.EXP, function(Operation.LOG, u).times(exponent))
                : u.power(constant);
    }

    /** A pole whose real part is only rounding has none. */
    private static LaurentSeries realPart(LaurentSeries u) {
        int lowest = u.valuation();
        while (lowest < 0
                && Math.abs(u.coefficient(lowest).re())
                        <= LaurentSeries.CANCELLED * u.coefficient(lowest).abs()) {
            lowest++;
        }
        return u.from(lowest).map(c -> Complex.real(c.re()));
    }

    private static LaurentSeries modulus(LaurentSeries u, int terms) {
        if (u.isReal()) {
            return u.terms() == 0 ? u : u.times(sign(u, terms));
        }
        // It is first divided by its leading coefficient's modulus, whose square might overflow.
        double size = u.coefficient(u.valuation()).abs();
        LaurentSeries unit = u.times(1 / size);
        return realPart(unit.times(unit.map(Complex::conjugate))).power(0.5).times(size);
    }

    private static LaurentSeries sign(LaurentSeries u, int terms) {
        return u.terms() == 0
                ? LaurentSeries.UNKNOWN
                : LaurentSeries.constant(
                        Complex.real(Math.signum(u.coefficient(u.valuation()).re())), terms);
    }

    private static LaurentSeries function(Operation operation, LaurentSeries u) {
        if (!u.isBounded()) {
            return LaurentSeries.UNKNOWN;
        }
        Complex z = u.coefficient(0);
        Complex value = at(operation, z);
        if ((operation == Operation.SIN || operation == Operation.COS)
                && value.abs() < LaurentSeries.CANCELLED * z.abs()) {
            // The double nearest to a multiple of π/2 stands for it.
            value = z.abs() < 1 / Math.sqrt(LaurentSeries.CANCELLED) ? Complex.ZERO : value;
        }
        return switch (operation) {
            case EXP -> u.harmonic(value, value, 1);
            case EXPM1 -> function(Operation.EXP, u).from(1).plus(value);
            case SIN -> u.harmonic(value, at(Operation.COS, z), -1);
            case COS -> u.harmonic(value, at(Operation.SIN, z).negate(), -1);
            case SINH -> u.harmonic(value, at(Operation.COSH, z), 1);
            case COSH -> u.harmonic(value, at(Operation.SINH, z), 1);
            case TAN -> function(Operation.SIN, u).over(function(Operation.COS, u));
            case TANH -> u.chain(value, square(function(Operation.SECH, u)));
            case COTH -> function(Operation.TANH, u).power(-1);
            case SECH -> reciprocal(Operation.COSH, u);
            case CSCH -> reciprocal(Operation.SINH, u);
            case SINC -> bessel(Operation.SPHERICALJ, 0, u);
            case LOG -> u.chain(value, u.power(-1));
            case LOG1P -> u.chain(value, u.plus(1).power(-1));
            case ATAN -> u.chain(value, square(u).plus(1).power(-1));
            case ATANH -> u.chain(value, square(u).times(-1).plus(1).power(-1));
            // The slopes are 1/cos(asin u) and the like, which settles the branches of the roots.
            case ASIN -> u.chain(value, inverseRoot(square(u).times(-1).plus(1), at(Operation.COS, value)));
            case ACOS ->
                u.chain(
                        value,
                        inverseRoot(
                                square(u).times(-1).plus(1),
                                at(Operation.SIN, value).negate()));
            case ASINH -> u.chain(value, inverseRoot(square(u).plus(1), at(Operation.COSH, value)));
            case ACOSH -> u.chain(value, inverseRoot(square(u).plus(-1), at(Operation.SINH, value)));
            case ERF, ERFC -> {
                double height = (operation == Operation.ERF ? 2 : -2) / Math.sqrt(Math.PI);
                yield u.chain(
                        value, function(Operation.EXP, square(u).times(-1)).times(height));
            }
            case LOGGAMMA -> logGamma(u).from(1).plus(value);
            case GAMMA ->
                z.re() < 1 && z.re() > -MOST_GAMMA_STEPS
                        ? function(operation, u.plus(1)).over(u)
                        : function(Operation.EXP, logGamma(u).from(1)).times(value);
            default -> airy(operation, u);
        };
    }

    private static Complex at(Operation operation, Complex z) {
        return ComplexFunctions.apply(operation, z, z);
    }

    private static LaurentSeries square(LaurentSeries u) {
        return u.times(u);
    }

    /** Returns 1/cosh u or 1/sinh u, which is zero to every order where the divisor overflows. */
    private static LaurentSeries reciprocal(Operation operation, LaurentSeries u) {
        return at(operation, u.coefficient(0)).isFinite()
                ? function(operation, u).power(-1)
                : u.times(0);
    }

    /** Returns 1/√u on the branch on which the root starts near the given value. */
    private static LaurentSeries inverseRoot(LaurentSeries u, Complex root) {
        LaurentSeries result = u.power(-0.5);
        return result.coefficient(0).times(root).re() < 0 ? result.times(-1) : result;
    }

    /** Returns log Γ(u) but for its constant term, from Stirling's series and the recurrence. */
    private static LaurentSeries logGamma(LaurentSeries u) {
        if (u.coefficient(0).re() <= -MOST_GAMMA_STEPS) {
            return LaurentSeries.UNKNOWN;
        }
        LaurentSeries sum = u.times(0);
        LaurentSeries w = u;
        for (; w.coefficient(0).re() < STIRLING_START; w = w.plus(1)) {
            sum = sum.plus(function(Operation.LOG, w).from(1).times(-1));
        }
        Complex[] stirling = new Complex[2 * GammaAndError.STIRLING.size()];
        Arrays.setAll(stirling, k -> Complex.real(k % 2 == 0 ? 0 : GammaAndError.STIRLING.get(k / 2)));
        return sum.plus(w.plus(-0.5).times(function(Operation.LOG, w)))
                .plus(w.times(-1))
                .plus(w.power(-1).compose(stirling));
    }

    /** The Taylor coefficients follow from w″ = zw. */
    private static LaurentSeries airy(Operation operation, LaurentSeries u) {
        Complex z = u.coefficient(0);
        Bessel.Values start = operation == Operation.AIRYAI ? Airy.ai(z) : Airy.bi(z);
        Complex[] outer = new Complex[Math.max(2, (int) Math.ceil(u.order()))];
        outer[0] = start.value();
        outer[1] = start.derivative();
        for (int k = 2; k < outer.length; k++) {
            outer[k] = z.times(outer[k - 2])
                    .plus(k > 2 ? outer[k - 3] : Complex.ZERO)
                    .times(1.0 / (k * (k - 1)));
        }
        return u.from(1).compose(outer);
    }

    /** Each derivative is half the sum or the difference of those at the neighbouring orders (DLMF 10.6.7, 10.29.5). */
    private static LaurentSeries bessel(Operation operation, double nu, LaurentSeries u) {
        int count = u.isBounded() ? (int) Math.ceil(u.order()) : 0;
        Complex z = u.coefficient(0);
        if (count == 0 || !(Math.abs(nu) + count < (z.im() == 0 ? Bessel.MAX_ORDER : 100))) {
            return LaurentSeries.UNKNOWN;
        } else if (operation == Operation.SPHERICALJ || operation == Operation.SPHERICALY) {
            return spherical(operation, nu, u);
        }
        Complex[] row = new Complex[2 * count - 1];
        Arrays.setAll(row, k -> ComplexFunctions.apply(operation, Complex.real(nu + (k - count + 1)), z));
        double above = operation == Operation.BESSELI || operation == Operation.BESSELK ? 1 : -1;
        double half = operation == Operation.BESSELK ? -0.5 : 0.5;
        Complex[] outer = new Complex[count];
        for (int k = 0; k < count; k++) {
            outer[k] = row[count - 1 - k];
            if (!outer[k].isFinite()) {
                return LaurentSeries.of(0, k == 0 ? -1 : k, u.from(1).compose(Arrays.copyOf(outer, k))::coefficient);
            }
            for (int j = 0; j < row.length - 2 * (k + 1); j++) {
                row[j] = row[j].plus(row[j + 2].times(above)).times(half / (k + 1));
            }
        }
        return u.from(1).compose(outer);
    }

    private static LaurentSeries spherical(Operation operation, double n, LaurentSeries u) {
        Complex z = u.coefficient(0);
        boolean firstKind = operation == Operation.SPHERICALJ;
        if (firstKind && n == (int) n && n >= 0 && z.abs() < 1) {
            Complex[] outer = new Complex[MACLAURIN_TERMS / 2];
            outer[0] = Complex.ONE;
            for (int k = 1; k <= n; k++) {
                outer[0] = outer[0].times(1.0 / (2 * k + 1));
            }
            for (int k = 1; k < outer.length; k++) {
                outer[k] = outer[k - 1].times(-0.5 / (k * (2 * (n + k) + 1)));
            }
            LaurentSeries even = square(u).compose(outer);
            return n == 0 ? even : even.times(power(u, n, u, u.terms() + 1));
        } else if (n == (int) n && z.re() < 0) {
            return spherical(operation, n, u.times(-1)).times((n % 2 == 0) == firstKind ? 1 : -1);
        }
        return bessel(firstKind ? Operation.BESSELJ : Operation.BESSELY, n + 0.5, u)
                .times(u.times(2 / Math.PI).power(-0.5));
    }
}
