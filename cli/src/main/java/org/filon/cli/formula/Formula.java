package org.filon.cli.formula;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;

/**
 * A function of x, as a user typed it. It is complex if it mentions i. Otherwise it is real, and NaN wherever a step
 * leaves the real line. Immutable.
 *
 * <p>Each factory takes a subject, which is what messages call the text, and throws {@link IllegalArgumentException}.
 */
public final class Formula {
    /** Above this order, the integer coefficients of Commons Math's DerivativeStructure overflow. */
    public static final int MOST_DERIVATIVES = 16;

    private final Step[] steps;
    private final int stackSize;
    private final boolean complex;

    private Formula(Step[] steps) {
        int size = 0;
        int largest = 0;
        boolean mentionsI = false;
        for (Step step : steps) {
            size += 1 - step.operation().operands;
            largest = Math.max(largest, size);
            mentionsI |= step.operation() == Operation.I;
        }
        this.steps = steps;
        this.stackSize = largest;
        this.complex = mentionsI;
    }

    /** {@return a real or complex function} */
    public static Formula parse(String subject, String text) {
        return new Formula(Parser.parse(subject, text));
    }

    /** {@return a real function} */
    public static DoubleUnaryOperator realFunction(String subject, String text) {
        return new Formula(Parser.parse(subject, text, Operation.I))::real;
    }

    /** {@return a finite real constant, such as {@code 2*pi}} */
    public static double constant(String subject, String text) {
        double value = new Formula(Parser.parse(subject, text, Operation.X, Operation.I)).real(0);
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(subject + " must be a finite real number, but comes to " + value);
        }
        return value;
    }

    /** {@return constants that are separated by commas or, if there are none, by spaces} */
    public static double[] constants(String subject, String text) {
        String[] members = text.strip().split(text.contains(",") ? "," : "\\h+", -1);
        double[] values = new double[members.length];
        for (int index = 0; index < values.length; index++) {
            values[index] = constant("number " + (index + 1) + " of " + subject, members[index]);
        }
        return values;
    }

    /** {@return a limit of integration: a constant, {@code inf} or {@code -inf}} */
    public static double limit(String subject, String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT).replace('\u2212', '-')) {
            case "inf", "+inf", "infinity", "+infinity", "\u221e", "+\u221e" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity", "-\u221e" -> Double.NEGATIVE_INFINITY;
            default -> constant(subject, text);
        };
    }

    /** {@return whether the formula mentions i} */
    public boolean isComplex() {
        return complex;
    }

    /** {@return the value of a formula that is not complex} */
    public double real(double x) {
        // The top of the stack is kept apart, in a register.
        double[] below = new double[stackSize];
        int size = 0;
        double top = 0;
        for (Step step : steps) {
            Operation operation = step.operation();
            if (operation.operands == 0) {
                below[size++] = top;
                top = operation == Operation.X ? x : step.number();
            } else {
                top = operation.operands == 1 ? operation.apply(top) : operation.apply(below[--size], top);
            }
        }
        return top;
    }

    /** {@return the value in complex arithmetic, on principal branches} */
    public Complex complex(double x) {
        Complex[] stack = new Complex[stackSize];
        int size = 0;
        for (Step step : steps) {
            Operation operation = step.operation();
            size -= operation.operands;
            stack[size] = switch (operation.operands) {
                case 0 ->
                    operation == Operation.I ? Complex.I : Complex.real(operation == Operation.X ? x : step.number());
                case 1 -> ComplexArithmetic.apply(operation, stack[size]);
                default -> ComplexArithmetic.apply(operation, stack[size], stack[size + 1]);
            };
            size++;
        }
        return stack[0];
    }

    /**
     * Differentiates automatically.
     *
     * @param x the place
     * @param order the highest derivative, up to {@link #MOST_DERIVATIVES}
     * @param side +1 or −1: at a kink or a jump of abs or sign, the derivatives are those on this side of x
     * @return the value and the derivatives
     */
    public Complex[] derivatives(double x, int order, int side) {
        if (order > MOST_DERIVATIVES) {
            throw new IllegalArgumentException(
                    "a formula has at most " + MOST_DERIVATIVES + " derivatives, not " + order);
        } else if (order == 0) {
            return new Complex[] {complex ? complex(x) : Complex.real(real(x))};
        }
        Jet[] stack = new Jet[stackSize];
        int size = 0;
        for (Step step : steps) {
            Operation operation = step.operation();
            size -= operation.operands;
            stack[size] = switch (operation.operands) {
                case 0 ->
                    operation == Operation.X
                            ? Jet.variable(order, x)
                            : Jet.constant(order, operation == Operation.I ? Complex.I : Complex.real(step.number()));
                case 1 -> stack[size].apply(operation, side, !complex);
                default -> stack[size].apply(operation, stack[size + 1], !complex);
            };
            size++;
        }
        Complex[] derivatives = new Complex[order + 1];
        Arrays.setAll(derivatives, stack[0]::derivative);
        return derivatives;
    }
}
