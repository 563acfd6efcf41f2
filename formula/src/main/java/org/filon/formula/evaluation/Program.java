package org.filon.formula.evaluation;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntToDoubleFunction;
import org.filon.api.Complex;
import org.filon.formula.expression.ComplexFunctions;
import org.filon.formula.expression.KernelCall;
import org.filon.formula.expression.LocalValue;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.filon.formula.expression.RealFunctions;
import org.filon.special.numerics.Doubles;

/**
 * A node laid out for evaluation, with one register for each node below it. It works in doubles, and starts again with
 * {@link Scaled} numbers if a step comes near either end of their range. Safe to share between threads.
 */
public final class Program {
    /**
     * While every value is below this and every divisor above its reciprocal, nothing has overflowed.
     */
    static final double LARGE = 1e140;

    private static final double SMALL = 1 / LARGE;

    /** Once a step has underflowed, a factor above this or a divisor below its reciprocal could bring what was lost into view. */
    private static final double MAGNIFYING = 1e20;

    /** What a step does, where that is quicker to say than its operation. */
    private enum Code {
        ADD,
        SUBTRACT,
        MULTIPLY,
        DIVIDE,
        CUBE,
        FOURTH_POWER,
        POWER,
        LOCAL,
        OTHER
    }

    private static final int X = 0;
    private static final int Y = 1;

    /** A node that has operands, with the registers of its value and of its first and last operands. */
    private record Step(Code code, Node node, int target, int first, int last, int[] operands) {}

    private final Step[] steps;
    private final double[] realStart;
    private final Complex[] complexStart;
    private final int result;
    private final boolean complex;
    private final boolean hasComplex;

    /**
     * Lays out a node in which every name has its value.
     *
     * @param complex whether a step that leaves the real line takes its principal value, or is NaN
     */
    public Program(Node root, boolean complex) {
        List<Node> order = root.inOrder();
        Map<Node, Integer> registers = new HashMap<>();
        realStart = new double[order.size() + 2];
        complexStart = new Complex[realStart.length];
        Step[] laid = new Step[order.size()];
        int count = 0;
        int free = 2;
        for (Node node : order) {
            int register = node.is(Operation.X) ? X : node.is(Operation.Y) ? Y : free++;
            registers.put(node, register);
            if (node.is(Operation.NUMBER)) {
                realStart[register] = node.real();
                complexStart[register] = node.value();
            } else if (register > Y) {
                laid[count++] = step(node, register, registers);
            }
        }
        steps = Arrays.copyOf(laid, count);
        result = Objects.requireNonNull(registers.get(root));
        this.complex = complex;
        hasComplex = root.hasComplex();
    }

    private static Step step(Node node, int target, Map<Node, Integer> registers) {
        int[] operands = new int[node.operands().size()];
        for (int index = 0; index < operands.length; index++) {
            operands[index] =
                    Objects.requireNonNull(registers.get(node.operands().get(index)));
        }
        if (node.is(Operation.POWER) && node.last().is(2)) {
            return new Step(Code.MULTIPLY, node, target, operands[0], operands[0], operands);
        }
        Code code = switch (node.operation()) {
            case ADD -> Code.ADD;
            case SUBTRACT -> Code.SUBTRACT;
            case MULTIPLY -> Code.MULTIPLY;
            case DIVIDE -> Code.DIVIDE;
            case POWER -> node.last().is(3) ? Code.CUBE : node.last().is(4) ? Code.FOURTH_POWER : Code.POWER;
            case LOCAL -> Code.LOCAL;
            default -> Code.OTHER;
        };
        return new Step(code, node, target, operands[0], operands[operands.length - 1], operands);
    }

    /** Returns the number of steps, as a measure of the cost. */
    public int length() {
        return steps.length;
    }

    /** Returns the value, or NaN if it is not real. */
    public double real(double x) {
        double value = hasComplex ? Double.NaN : inDoubles(x, 0);
        if (!Double.isNaN(value)) {
            return value;
        }
        Complex careful = hasComplex ? complex(x) : scaled(x, Complex.ZERO);
        return careful.im() == 0 ? careful.re() : Double.NaN;
    }

    public Complex complex(double x) {
        return complex(x, Complex.ZERO);
    }

    /** Returns the value at x, where the table has the value y. */
    public Complex complex(double x, Complex y) {
        Complex value = hasComplex ? inComplexDoubles(x, y) : Complex.real(inDoubles(x, y.re()));
        return Double.isNaN(value.re()) ? scaled(x, y) : value;
    }

    /** Returns NaN if doubles are not to be trusted. */
    private double inDoubles(double x, double y) {
        double[] registers = realStart.clone();
        registers[X] = x;
        registers[Y] = y;
        boolean underflow = false;
        for (Step step : steps) {
            double u = registers[step.first];
            double v = registers[step.last];
            double value = switch (step.code) {
                case ADD -> u + v;
                case SUBTRACT -> u - v;
                case MULTIPLY -> u * v;
                case DIVIDE -> Math.abs(v) > SMALL ? u / v : Double.NaN;
                case CUBE -> u * u * u;
                case FOURTH_POWER -> u * u * (u * u);
                case POWER -> Math.abs(u) > SMALL ? Math.pow(u, v) : Double.NaN;
                case LOCAL -> {
                    double size = Math.abs(registers[step.operands[1]]) + Math.abs(registers[step.operands[2]]);
                    yield step.node
                            .detail(LocalValue.class)
                            .improve(v, Complex.real(u), size)
                            .re();
                }
                case OTHER -> RealFunctions.apply(step.node.operation(), u, v);
            };
            if (!(Math.abs(value) < LARGE)) {
                return Double.NaN;
            }
            underflow |= Math.abs(value) < Double.MIN_NORMAL;
            registers[step.target] = value;
        }
        return underflow && magnifies(index -> Math.abs(registers[index])) ? Double.NaN : registers[result];
    }

    /** Whether any step magnifies, given the size in each register. A logarithm does, and a Bessel function as that or a low power. */
    private boolean magnifies(IntToDoubleFunction size) {
        for (Step step : steps) {
            double first = size.applyAsDouble(step.first);
            double last = size.applyAsDouble(step.last);
            if (switch (step.code) {
                case MULTIPLY -> Math.max(first, last) > MAGNIFYING;
                case DIVIDE -> last < 1 / MAGNIFYING;
                default ->
                    (step.node.operation().hasOrder() || step.node.is(Operation.LOG)) && last < Double.MIN_NORMAL;
            }) {
                return true;
            }
        }
        return false;
    }

    private Complex inComplexDoubles(double x, Complex y) {
        Complex[] registers = complexStart.clone();
        registers[X] = Complex.real(x);
        registers[Y] = y;
        boolean underflow = false;
        for (Step step : steps) {
            Complex value = apply(step, registers);
            boolean tiny = step.code == Code.DIVIDE
                    ? Doubles.size(registers[step.last]) <= SMALL
                    : step.code == Code.POWER && Doubles.size(registers[step.first]) <= SMALL;
            if (tiny || !(Doubles.size(value) < LARGE)) {
                return Doubles.NOT_A_NUMBER;
            }
            underflow |= Doubles.size(value) < Double.MIN_NORMAL;
            registers[step.target] = value;
        }
        return underflow && magnifies(index -> Doubles.size(registers[index]))
                ? Doubles.NOT_A_NUMBER
                : registers[result];
    }

    private Complex scaled(double x, Complex y) {
        Complex[] plain = complexStart.clone();
        plain[X] = Complex.real(x);
        plain[Y] = y;
        Scaled[] registers = new Scaled[plain.length];
        for (int index = 0; index < plain.length; index++) {
            registers[index] = Scaled.of(plain[index] == null ? Complex.ZERO : plain[index]);
        }
        for (Step step : steps) {
            Complex direct = apply(step, plain);
            Scaled value = step.code == Code.LOCAL && direct.equals(plain[step.first])
                    ? registers[step.first]
                    : Scaled.apply(step.node.operation(), registers[step.operands[0]], last(step, registers), direct);
            boolean unreal = !complex && value.mantissa().im() != 0;
            registers[step.target] = unreal ? Scaled.of(Complex.real(Double.NaN)) : value;
            plain[step.target] = registers[step.target].toComplex();
        }
        return plain[result];
    }

    private static <T> T last(Step step, T[] registers) {
        return registers[step.operands[step.operands.length - 1]];
    }

    private static Complex apply(Step step, Complex[] registers) {
        Complex u = registers[step.first];
        Complex v = last(step, registers);
        if (step.code == Code.LOCAL) {
            double size = Doubles.size(registers[step.operands[1]]) + Doubles.size(registers[step.operands[2]]);
            return step.node.detail(LocalValue.class).improve(v.re(), u, size);
        } else if (step.node.is(Operation.KERNEL)) {
            return Objects.requireNonNull(step.node.detail(KernelCall.class).kernel())
                    .value(u.im() == 0 ? u.re() : Double.NaN, v.re());
        }
        return ComplexFunctions.apply(step.node.operation(), u, v);
    }
}
