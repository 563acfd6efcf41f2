package org.filon.cli.formula;

import java.util.Locale;

/** One step of a formula in postfix order. It takes its operands from a stack, and puts its value there. */
enum Operation {
    NUMBER(0),
    X(0),
    I(0),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    NEGATE(1),
    EXP(1),
    LOG(1),
    SQRT(1),
    ABS(1),
    SIGN(1),
    SIN(1),
    COS(1),
    TAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    ASIN(1),
    ACOS(1),
    ATAN(1);

    final int operands;

    Operation(int operands) {
        this.operands = operands;
    }

    /** Whether a formula calls it by its {@link #word()}. */
    boolean isFunction() {
        return operands == 1 && this != NEGATE;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** The value for one real operand; NaN where it is not real. */
    double apply(double u) {
        return switch (this) {
            case NEGATE -> -u;
            case EXP -> Math.exp(u);
            case LOG -> Math.log(u);
            case SQRT -> Math.sqrt(u);
            case ABS -> Math.abs(u);
            case SIGN -> Math.signum(u);
            case SIN -> Math.sin(u);
            case COS -> Math.cos(u);
            case TAN -> Math.tan(u);
            case SINH -> Math.sinh(u);
            case COSH -> Math.cosh(u);
            case TANH -> Math.tanh(u);
            case ASIN -> Math.asin(u);
            case ACOS -> Math.acos(u);
            case ATAN -> Math.atan(u);
            default -> throw wrongOperands();
        };
    }

    /** The value for two real operands; NaN where it is not real. */
    double apply(double u, double v) {
        return switch (this) {
            case ADD -> u + v;
            case SUBTRACT -> u - v;
            case MULTIPLY -> u * v;
            case DIVIDE -> u / v;
            case POWER -> v == 2 ? u * u : Math.pow(u, v);
            default -> throw wrongOperands();
        };
    }

    IllegalStateException wrongOperands() {
        return new IllegalStateException(this + " takes " + operands + " operands");
    }
}
