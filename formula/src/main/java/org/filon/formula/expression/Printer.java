package org.filon.formula.expression;

import org.filon.api.Complex;

/** Writes a node as a formula, for a person. A long one is cut short, as its definitions are written out. */
public final class Printer {
    private static final int LONGEST = 240;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int POWER = 3;
    private static final int ATOM = 4;

    private final StringBuilder text = new StringBuilder();
    private final String variable;

    private Printer(String variable) {
        this.variable = variable;
    }

    /** Writes a node with this name for x. */
    public static String text(Node node, String variable) {
        Printer printer = new Printer(variable);
        printer.write(node, SUM, 0);
        return printer.text.length() > LONGEST ? printer.text.substring(0, LONGEST) + "..." : printer.text.toString();
    }

    /** Writes a number with the digits that read back exactly. */
    public static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "inf" : "-inf";
        }
        return value == (int) value
                ? Integer.toString((int) value)
                : Double.toString(value).replace(".0E", "e").replace('E', 'e');
    }

    private void write(Node node, int context, int depth) {
        if (text.length() > LONGEST || depth > LONGEST) {
            text.append("...");
            return;
        }
        boolean signed = node.is(Operation.NEGATE) || node.real() < 0;
        boolean afterSign = !text.isEmpty() && "+-*".indexOf(text.charAt(text.length() - 1)) >= 0;
        boolean bracketed = precedence(node) < context || (signed && afterSign);
        text.append(bracketed ? "(" : "");
        switch (node.operation()) {
            case NUMBER -> number(node.value());
            case X -> text.append(variable);
            case NAME -> text.append(node.detail(String.class));
            case LOCAL -> write(node.first(), bracketed ? SUM : context, depth + 1);
            case ADD -> infix(node, SUM, "+", SUM, depth);
            case SUBTRACT -> infix(node, SUM, "-", PRODUCT, depth);
            case MULTIPLY -> infix(node, PRODUCT, "*", PRODUCT, depth);
            case DIVIDE -> infix(node, PRODUCT, "/", POWER, depth);
            case POWER -> infix(node, ATOM, "^", POWER, depth);
            case NEGATE -> {
                text.append('-');
                write(node.first(), PRODUCT, depth + 1);
            }
            default -> call(node, depth);
        }
        text.append(bracketed ? ")" : "");
    }

    private void number(Complex value) {
        if (value.re() != 0 || value.im() == 0) {
            text.append(number(value.re())).append(value.im() > 0 ? "+" : "");
        }
        if (value.im() != 0) {
            text.append(value.im() == 1 ? "" : value.im() == -1 ? "-" : number(value.im()) + "*")
                    .append('i');
        }
    }

    private void infix(Node node, int left, String sign, int right, int depth) {
        write(node.first(), left, depth + 1);
        text.append(sign);
        write(node.last(), right, depth + 1);
    }

    private void call(Node node, int depth) {
        text.append(node.operation().word());
        String separator = node.is(Operation.KERNEL)
                ? "(\"" + node.detail(KernelCall.class).name() + "\","
                : "(";
        for (Node operand : node.is(Operation.KERNEL) ? node.operands().subList(0, 1) : node.operands()) {
            text.append(separator);
            write(operand, SUM, depth + 1);
            separator = ",";
        }
        text.append(node.operands().isEmpty() ? "" : ")");
    }

    private static int precedence(Node node) {
        return switch (node.operation()) {
            case ADD, SUBTRACT -> SUM;
            case MULTIPLY, DIVIDE, NEGATE -> PRODUCT;
            case POWER -> POWER;
            case NUMBER ->
                node.real() >= 0 ? ATOM : node.value().re() * node.value().im() == 0 ? PRODUCT : SUM;
            default -> ATOM;
        };
    }
}
