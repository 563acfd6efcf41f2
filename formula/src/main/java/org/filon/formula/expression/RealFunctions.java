package org.filon.formula.expression;

import org.apache.commons.numbers.gamma.Erf;
import org.apache.commons.numbers.gamma.Erfc;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.numbers.gamma.LogGamma;
import org.filon.api.Complex;

/** The operations for real operands. Each is NaN where its value is not real. */
public final class RealFunctions {
    private RealFunctions() {}

    /** Applies an operation to its first and last operands, which are the same if it has only one. */
    public static double apply(Operation operation, double u, double v) {
        return switch (operation) {
            case ADD -> u + v;
            case SUBTRACT -> u - v;
            case MULTIPLY -> u * v;
            case DIVIDE -> u / v;
            case POWER -> v == 2 ? u * u : Math.pow(u, v);
            case NEGATE -> -u;
            case EXP -> Math.exp(u);
            case EXPM1 -> Math.expm1(u);
            case LOG -> Math.log(u);
            case LOG1P -> Math.log1p(u);
            case SQRT -> Math.sqrt(u);
            case ABS -> Math.abs(u);
            case SIGN -> Math.signum(u);
            case STEP -> 0.5 + 0.5 * Math.signum(u);
            case RE, CONJ -> u;
            case IM -> Double.isNaN(u) ? u : 0;
            case ARG -> Math.atan2(0, u + 0.0);
            case MIN -> Math.min(u, v);
            case MAX -> Math.max(u, v);
            case SIN -> Math.sin(u);
            case COS -> Math.cos(u);
            case TAN -> Math.tan(u);
            case SINC -> u == 0 ? 1 : Double.isInfinite(u) ? 0 : Math.sin(u) / u;
            case SINH -> Math.sinh(u);
            case COSH -> Math.cosh(u);
            case TANH -> Math.tanh(u);
            case COTH -> 1 / Math.tanh(u);
            case SECH -> 1 / Math.cosh(u);
            case CSCH -> 1 / Math.sinh(u);
            case ASIN -> Math.asin(u);
            case ACOS -> Math.acos(u);
            case ATAN -> Math.atan(u);
            case ASINH -> Double.isInfinite(u) ? u : Complex.real(u).asinh().re();
            case ACOSH ->
                u == Double.POSITIVE_INFINITY ? u : ifReal(Complex.real(u).acosh());
            case ATANH -> 0.5 * Math.copySign(Math.log1p(2 * Math.abs(u) / (1 - Math.abs(u))), u);
            case GAMMA -> u == 0 ? 1 / u : Gamma.value(u);
            case LOGGAMMA -> u == 0 ? Double.POSITIVE_INFINITY : u < 0 ? Double.NaN : LogGamma.value(u);
            case ERF -> Erf.value(u);
            case ERFC -> Erfc.value(u);
            case AIRYAI, AIRYBI ->
                BesselFunctions.airy(operation, Complex.real(u)).re();
            default -> {
                if (!operation.hasOrder()) {
                    throw operation.hasNoValue();
                }
                yield ifReal(BesselFunctions.of(operation, u, Complex.real(v)));
            }
        };
    }

    private static double ifReal(Complex value) {
        return value.im() == 0 ? value.re() : Double.NaN;
    }
}
