package org.filon.cli.formula;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Turns a formula into steps in postfix order, by recursive descent.
 *
 * <pre>
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom ["^" signed]
 * atom    = number | name | [function] "(" sum ")"
 * </pre>
 */
final class Parser {
    static final int MOST_CHARACTERS = 100_000;
    static final int MOST_NESTING = 200;

    private static final char END = '\0';
    private static final Map<String, Operation> FUNCTIONS = new TreeMap<>();

    static {
        for (Operation operation : Operation.values()) {
            if (operation.isFunction()) {
                FUNCTIONS.put(operation.word(), operation);
            }
        }
    }

    private final String subject;
    private final String text;
    private final List<Operation> forbidden;
    private final List<Step> steps = new ArrayList<>();
    private int place;
    private int nesting;

    private Parser(String subject, String text, List<Operation> forbidden) {
        this.subject = subject;
        this.text = text.replace('\u2212', '-');
        this.forbidden = forbidden;
    }

    /** Parses the text, which messages call the subject, and in which x or i may be forbidden. */
    static Step[] parse(String subject, String text, Operation... forbidden) {
        if (text.length() > MOST_CHARACTERS) {
            throw new IllegalArgumentException(subject + " is longer than " + MOST_CHARACTERS + " characters");
        }
        if (text.isBlank()) {
            throw new IllegalArgumentException(subject + " is empty");
        }
        Parser parser = new Parser(subject, text, Arrays.asList(forbidden));
        parser.sum();
        if (parser.place < text.length()) {
            throw parser.next() == ')' ? parser.mistake("this ')' closes nothing") : parser.noOperator();
        }
        return parser.steps.toArray(new Step[0]);
    }

    private void sum() {
        product();
        for (char sign = next(); sign == '+' || sign == '-'; sign = next()) {
            place++;
            product();
            emit(sign == '+' ? Operation.ADD : Operation.SUBTRACT);
        }
    }

    private void product() {
        signed();
        for (char sign = next(); sign == '*' || sign == '/'; sign = next()) {
            if (text.startsWith("**", place)) {
                throw mistake("write a power with ^");
            }
            place++;
            signed();
            emit(sign == '*' ? Operation.MULTIPLY : Operation.DIVIDE);
        }
    }

    private void signed() {
        char sign = next();
        if (nesting++ > MOST_NESTING) {
            throw mistake("nested more than " + MOST_NESTING + " deep");
        }
        if (sign == '+' || sign == '-') {
            place++;
            signed();
            if (sign == '-') {
                emit(Operation.NEGATE);
            }
        } else {
            atom();
            if (next() == '^') {
                place++;
                exponent();
            }
        }
        nesting--;
    }

    private void exponent() {
        // e^u is exp(u): as a power it would magnify the rounding of e by u.
        boolean natural = steps.get(steps.size() - 1).number() == Math.E;
        if (natural) {
            steps.remove(steps.size() - 1);
        }
        signed();
        emit(natural ? Operation.EXP : Operation.POWER);
    }

    private void atom() {
        char first = next();
        if (first == '(') {
            bracket();
        } else if (isDigit(first) || (first == '.' && isDigit(at(place + 1)))) {
            number();
        } else if (Character.isLetter(first)) {
            name();
        } else {
            throw mistake("expected a number, a name or '(', but found " + found());
        }
    }

    private void bracket() {
        int opening = place++;
        sum();
        if (next() != ')') {
            if (place < text.length()) {
                throw noOperator();
            }
            place = opening;
            throw mistake("this '(' is never closed");
        }
        place++;
    }

    private void number() {
        int end = afterDigits(place);
        if (at(end) == '.') {
            end = afterDigits(end + 1);
        }
        if ("eEdD".indexOf(at(end)) >= 0) {
            int digits = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
            end = isDigit(at(digits)) ? afterDigits(digits) : end;
        }
        double value =
                Double.parseDouble(text.substring(place, end).replace('d', 'e').replace('D', 'e'));
        if (Double.isInfinite(value)) {
            throw mistake("this number is too large for a double");
        }
        place = end;
        steps.add(new Step(Operation.NUMBER, value));
    }

    private void name() {
        int end = place;
        while (Character.isLetterOrDigit(at(end)) || at(end) == '_') {
            end++;
        }
        String name = text.substring(place, end).toLowerCase(Locale.ROOT);
        Operation function = FUNCTIONS.get(name);
        if (function != null) {
            place = end;
            if (next() != '(') {
                throw mistake("expected '(' after " + name + ", but found " + found());
            }
            bracket();
            emit(function);
            return;
        }
        switch (name) {
            case "x" -> symbol(Operation.X, "a constant is needed here, so x cannot appear");
            case "i" -> symbol(Operation.I, "a real value is needed here, so i cannot appear");
            case "pi" -> steps.add(new Step(Operation.NUMBER, Math.PI));
            case "e" -> steps.add(new Step(Operation.NUMBER, Math.E));
            case "inf", "infinity" -> throw mistake("only a limit of integration can be inf or -inf");
            default ->
                throw mistake("unknown name '" + text.substring(place, Math.min(end, place + 40))
                        + "'; the valid ones are " + validNames());
        }
        place = end;
    }

    private String validNames() {
        return (forbidden.contains(Operation.X) ? "" : "x, ") + "pi, e, "
                + (forbidden.contains(Operation.I) ? "" : "i, ") + String.join(", ", FUNCTIONS.keySet());
    }

    private void symbol(Operation symbol, String refusal) {
        if (forbidden.contains(symbol)) {
            throw mistake(refusal);
        }
        emit(symbol);
    }

    /** Appends an operation, or works it out now if its operands are numbers and its value is real. */
    private void emit(Operation operation) {
        List<Step> operands = steps.subList(steps.size() - operation.operands, steps.size());
        if (!operands.isEmpty()) {
            Step first = operands.get(0);
            Step last = operands.get(operands.size() - 1);
            if (first.operation() == Operation.NUMBER && last.operation() == Operation.NUMBER) {
                double value = operands.size() == 1
                        ? operation.apply(first.number())
                        : operation.apply(first.number(), last.number());
                if (!Double.isNaN(value)) {
                    operands.clear();
                    steps.add(new Step(Operation.NUMBER, value));
                    return;
                }
            }
        }
        steps.add(new Step(operation, 0));
    }

    /** Skips spaces, and gives the character after them. */
    private char next() {
        while (Character.isWhitespace(at(place)) || Character.isSpaceChar(at(place))) {
            place++;
        }
        return at(place);
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : END;
    }

    private int afterDigits(int from) {
        int end = from;
        while (isDigit(at(end))) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    private String found() {
        if (place == text.length()) {
            return "the end";
        }
        int point = text.codePointAt(place);
        return point > ' ' && point < 127 ? "'" + (char) point + "'" : String.format("the character U+%04X", point);
    }

    private FormulaException noOperator() {
        char found = at(place);
        String hint = found == ','
                ? "; write decimals with a point"
                : Character.isLetter(found) || found == '(' ? "; write a product with *" : "";
        return mistake("expected an operator, but found " + found() + hint);
    }

    private FormulaException mistake(String what) {
        return new FormulaException(subject, text, place, what);
    }
}
