package org.filon.formula.expression;

import java.util.Locale;

/** What a {@link Node} does with its operands. */
public enum Operation {
    NUMBER(0),
    X(0),
    Y(0),
    OMEGA(0),
    /** The imaginary unit as it was typed. It makes a formula complex, even where it is multiplied by zero. */
    I(0),
    /** A named constant that has no value yet. */
    NAME(0),
    /** A loaded kernel; see {@link KernelCall}. */
    KERNEL(-1),
    /** Its first operand, with a better value near one point; see {@link LocalValue}. */
    LOCAL(-1),
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POWER(2),
    NEGATE(1),
    // The functions that a formula calls by name start here.
    EXP(1),
    EXPM1(1),
    LOG(1),
    LOG1P(1),
    SQRT(1),
    ABS(1),
    SIGN(1),
    STEP(1),
    RE(1),
    IM(1),
    CONJ(1),
    ARG(1),
    MIN(2),
    MAX(2),
    SIN(1),
    COS(1),
    TAN(1),
    SINC(1),
    SINH(1),
    COSH(1),
    TANH(1),
    COTH(1),
    SECH(1),
    CSCH(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    ASINH(1),
    ACOSH(1),
    ATANH(1),
    GAMMA(1),
    LOGGAMMA(1),
    ERF(1),
    ERFC(1),
    AIRYAI(1),
    AIRYBI(1),
    // The functions of an order and an argument start here.
    BESSELJ(2),
    BESSELY(2),
    HANKEL1(2),
    HANKEL2(2),
    SPHERICALJ(2),
    SPHERICALY(2),
    BESSELI(2),
    BESSELK(2);

    private final int operands;

    Operation(int operands) {
        this.operands = operands;
    }

    /** Returns the number of operands, or −1 if it varies. */
    public int operands() {
        return operands;
    }

    /** Whether a formula calls it by its {@link #word()}. */
    public boolean isFunction() {
        return compareTo(EXP) >= 0;
    }

    /** Whether its first operand is an order, which is a real constant. */
    public boolean hasOrder() {
        return compareTo(BESSELJ) >= 0;
    }

    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** Whether it may give a complex value for real operands. */
    boolean leavesTheRealLine() {
        return switch (this) {
            case I, KERNEL, POWER, LOG, LOG1P, SQRT, ASIN, ACOS, ACOSH, ATANH, LOGGAMMA -> true;
            default -> hasOrder();
        };
    }

    IllegalStateException hasNoValue() {
        return new IllegalStateException(this + " is no function of its operands alone");
    }
}
