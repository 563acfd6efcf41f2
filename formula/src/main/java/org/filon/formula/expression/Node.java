package org.filon.formula.expression;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.jspecify.annotations.Nullable;

/**
 * An operation with its operands. A {@link Graph} makes each distinct node once, so nodes are compared by identity, and
 * a definition that is used many times is stored and evaluated once. Immutable.
 */
public final class Node {
    private static final int HAS_X = 1;
    private static final int HAS_Y = 2;
    private static final int HAS_OMEGA = 4;
    private static final int HAS_COMPLEX = 8;

    private final Operation operation;
    private final List<Node> operands;
    private final @Nullable Object detail;
    private final Complex low;
    private final int contents;
    private final int depth;
    private final boolean real;

    /** Made on first use. A race only makes it twice. */
    private @Nullable List<Node> inOrder;

    Node(Operation operation, List<Node> operands, @Nullable Object detail, Complex low) {
        this.low = low;
        this.operation = operation;
        this.operands = operands;
        this.detail = detail;
        int found = switch (operation) {
            case X -> HAS_X;
            case Y -> HAS_X | HAS_Y | (Boolean.TRUE.equals(detail) ? HAS_COMPLEX : 0);
            case OMEGA -> HAS_OMEGA;
            case I, HANKEL1, HANKEL2, KERNEL -> HAS_COMPLEX;
            default -> detail instanceof Complex number && number.im() != 0 ? HAS_COMPLEX : 0;
        };
        boolean staysReal = (found & HAS_COMPLEX) == 0 && (!operation.leavesTheRealLine() || isRealCase());
        int deepest = 0;
        for (Node operand : operands) {
            found |= operand.contents;
            deepest = Math.max(deepest, operand.depth);
            staysReal &= operand.real;
        }
        contents = found;
        depth = deepest + 1;
        real = switch (operation) {
            case RE, IM, ABS, ARG, STEP -> true;
            case LOCAL -> first().real;
            default -> staysReal;
        };
    }

    private boolean isRealCase() {
        return switch (operation) {
            case POWER -> last().isWhole() || first().operation == Operation.ABS || first().real() > 0;
            case SQRT, LOG -> first().operation == Operation.ABS;
            case BESSELJ, BESSELI, SPHERICALJ, SPHERICALY -> first().isWhole();
            default -> false;
        };
    }

    public Operation operation() {
        return operation;
    }

    public List<Node> operands() {
        return operands;
    }

    public Node first() {
        return operands.get(0);
    }

    /** Returns the last operand, which is the argument of any function. */
    public Node last() {
        return operands.get(operands.size() - 1);
    }

    /** Returns what the operation needs besides operands: a number, a name, a kernel or a local value. */
    public <T> T detail(Class<T> type) {
        return type.cast(Objects.requireNonNull(detail));
    }

    @Nullable
    Object detail() {
        return detail;
    }

    public boolean is(Operation kind) {
        return operation == kind;
    }

    /** Whether it is this real number. */
    public boolean is(double number) {
        return real() == number;
    }

    public Complex value() {
        return detail(Complex.class);
    }

    /** Returns the value of a real number, and NaN for any other node. */
    public double real() {
        return detail instanceof Complex number && number.im() == 0 ? number.re() : Double.NaN;
    }

    /** Returns what {@link Rounding} has taken from a number that was worked out, and zero for any other node. */
    public Complex low() {
        return low;
    }

    /** Returns a real number with that put back. */
    public DD exact() {
        return DD.ofSum(real(), low.re());
    }

    /** Whether it is this real number, and not merely rounded to it. */
    public boolean isExactly(double number) {
        return is(number) && low.re() == 0 && low.im() == 0;
    }

    public boolean isWhole() {
        return real() == (int) real();
    }

    /** Whether it varies with x, as y does too. */
    public boolean hasX() {
        return (contents & HAS_X) != 0;
    }

    public boolean hasY() {
        return (contents & HAS_Y) != 0;
    }

    public boolean hasOmega() {
        return (contents & HAS_OMEGA) != 0;
    }

    /** Whether it has i, a Hankel function, a kernel or a complex y. */
    public boolean hasComplex() {
        return (contents & HAS_COMPLEX) != 0;
    }

    /** Whether it is real for every real x, even in complex arithmetic. */
    public boolean isReal() {
        return real;
    }

    /** Returns the number of nodes on the longest path down from this one. */
    public int depth() {
        return depth;
    }

    /** Returns this node and all below it, each once and after its operands. Any depth is safe. */
    public List<Node> inOrder() {
        List<Node> known = inOrder;
        if (known == null) {
            known = List.copyOf(traverse());
            inOrder = known;
        }
        return known;
    }

    private List<Node> traverse() {
        List<Node> order = new ArrayList<>();
        Set<Node> done = new HashSet<>();
        Deque<Node> waiting = new ArrayDeque<>();
        waiting.push(this);
        while (!waiting.isEmpty()) {
            Node node = waiting.element();
            int before = waiting.size();
            for (int index = node.operands.size() - 1; index >= 0; index--) {
                if (!done.contains(node.operands.get(index))) {
                    waiting.push(node.operands.get(index));
                }
            }
            if (waiting.size() == before && done.add(waiting.pop())) {
                order.add(node);
            }
        }
        return order;
    }

    @Override
    public String toString() {
        return Printer.text(this, "x");
    }
}
