package org.filon.formula;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.KernelCall;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.jspecify.annotations.Nullable;

/**
 * Turns a formula into a node, by recursive descent.
 *
 * <pre>
 * formula = {name "=" sum ";"} sum
 * sum     = product {("+" | "-") product}
 * product = signed {("*" | "/") signed}
 * signed  = ("+" | "-") signed | atom [("^" | "**") signed]
 * atom    = number | name | [function] "(" sum ["," sum] ")" | "kernel" "(" quoted "," sum {"," name "=" value} ")"
 * value   = sum | "[" sum {"," sum} "]"
 * </pre>
 */
final class Parser {
    static final int MOST_CHARACTERS = 100_000;
    static final int MOST_NESTING = 200;

    /** The functions by their names, in order. */
    static final Map<String, Operation> FUNCTIONS = new TreeMap<>();

    /** A longer sum or product is taken in halves, so that a formula's depth hardly grows with its length. */
    private static final int LONGEST_CHAIN = 32;

    private static final Set<String> RESERVED = Set.of("x", "y", "i", "omega");
    private static final Map<String, Operation> OTHER_SPELLINGS =
            Map.of("ln", Operation.LOG, "arctan", Operation.ATAN, "arcsin", Operation.ASIN, "arccos", Operation.ACOS);

    static {
        for (Operation operation : Operation.values()) {
            if (operation.isFunction()) {
                FUNCTIONS.put(operation.word(), operation);
            }
        }
    }

    /** An operand of a sum or a product, which may be one to subtract or to divide by. */
    private record Link(Node node, boolean inverse) {}

    private final Scanner scanner;
    private final Graph graph = new Graph(false);
    private final Set<String> given;

    /** Each definition by its spelling, and the latest spelling of each name in lower case. */
    private final Map<String, Node> definitions = new HashMap<>();

    private final Map<String, String> spellings = new HashMap<>();
    private final Map<String, String> readAs = new LinkedHashMap<>();
    private final Map<Node, Integer> places = new LinkedHashMap<>();
    private int nesting;

    /** Takes the spellings that have been given values from outside. */
    Parser(Scanner scanner, Set<String> given) {
        this.scanner = scanner;
        this.given = given;
    }

    /** Returns the spellings that had no value of their own, each with that of the definition that it was read as. */
    Map<String, String> readAs() {
        return readAs;
    }

    /** Returns where each name, kernel and Hankel function was first written. */
    Map<Node, Integer> places() {
        return places;
    }

    Node formula() {
        while (true) {
            int start = scanner.place();
            String typed = scanner.name();
            String name = typed.toLowerCase(Locale.ROOT);
            if (name.isEmpty() || !scanner.take("=")) {
                scanner.moveTo(start);
                break;
            } else if (RESERVED.contains(name)) {
                throw scanner.mistake(start, "a definition cannot be named x, y, i or omega");
            }
            definitions.put(typed, sum());
            spellings.put(name, typed);
            if (!scanner.take(";")) {
                throw scanner.isAtEnd()
                        ? scanner.mistake("after the definition of " + name + " comes ';' and then the formula")
                        : unexpected();
            }
        }
        Node root = sum();
        if (!scanner.isAtEnd()) {
            throw unexpected();
        }
        return root;
    }

    private FormulaException unexpected() {
        return scanner.next() == ')' ? scanner.mistake("this ')' closes nothing") : scanner.noOperator();
    }

    private Node sum() {
        List<Link> terms = new ArrayList<>();
        for (boolean minus = false, more = true; more; more = minus || scanner.take("+")) {
            terms.add(new Link(product(), minus));
            minus = scanner.take("-");
        }
        return chain(terms, Operation.ADD, Operation.SUBTRACT);
    }

    private Node product() {
        List<Link> factors = new ArrayList<>();
        for (boolean over = false, more = true; more; more = over || scanner.take("*")) {
            factors.add(new Link(signed(), over));
            over = scanner.take("/");
        }
        return chain(factors, Operation.MULTIPLY, Operation.DIVIDE);
    }

    private Node chain(List<Link> links, Operation direct, Operation inverse) {
        if (links.size() > LONGEST_CHAIN) {
            int half = links.size() / 2;
            return graph.apply(
                    direct,
                    chain(links.subList(0, half), direct, inverse),
                    chain(links.subList(half, links.size()), direct, inverse));
        }
        Node result = links.get(0).node;
        if (links.get(0).inverse) {
            result = graph.apply(inverse, graph.number(direct == Operation.ADD ? 0 : 1), result);
        }
        for (Link link : links.subList(1, links.size())) {
            result = graph.apply(link.inverse ? inverse : direct, result, link.node);
        }
        return result;
    }

    private Node signed() {
        if (nesting++ > MOST_NESTING) {
            throw scanner.mistake("nested more than " + MOST_NESTING + " deep");
        }
        Node node;
        if (scanner.take("-")) {
            node = graph.apply(Operation.NEGATE, signed());
        } else if (scanner.take("+")) {
            node = signed();
        } else {
            node = atom();
            if (scanner.take("^") || scanner.take("**")) {
                // e^u is exp(u): as a power it would magnify the rounding of e by u.
                node = node.is(Math.E)
                        ? graph.apply(Operation.EXP, signed())
                        : graph.apply(Operation.POWER, node, signed());
            }
        }
        nesting--;
        return node;
    }

    private Node atom() {
        int start = scanner.place();
        if (scanner.take("(")) {
            Node inside = sum();
            close(start);
            return inside;
        } else if (scanner.isAtNumber()) {
            return graph.number(scanner.number());
        }
        String typed = scanner.name();
        String name = typed.toLowerCase(Locale.ROOT);
        if (name.isEmpty()) {
            throw scanner.mistake("expected a number, a name or '(', but found " + scanner.found());
        }
        Operation function = FUNCTIONS.getOrDefault(name, OTHER_SPELLINGS.get(name));
        boolean called = scanner.next() == '(';
        if (called && function != null) {
            return call(function, start);
        } else if (called && name.equals("kernel")) {
            return placed(kernel(), start);
        } else if (function != null && (scanner.isAtNumber() || Character.isLetter(scanner.next()))) {
            throw scanner.mistake("expected '(' after " + name + ", but found " + scanner.found());
        }
        Node defined = definition(typed);
        Node node = defined != null ? defined : symbol(typed, start);
        if (called && node.is(Operation.NAME)) {
            throw scanner.mistake(start, unknownFunction(name));
        }
        return node;
    }

    /** Letter case is ignored, unless both spellings have values. */
    private @Nullable Node definition(String typed) {
        String other = spellings.get(typed.toLowerCase(Locale.ROOT));
        if (other == null || definitions.containsKey(typed) || given.contains(typed)) {
            return definitions.get(typed);
        }
        readAs.putIfAbsent(typed, other);
        return definitions.get(other);
    }

    private Node symbol(String name, int start) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "x" -> placed(graph.x(), start);
            case "y" -> placed(graph.apply(Operation.Y), start);
            case "i" -> placed(graph.apply(Operation.I), start);
            case "omega" -> placed(graph.apply(Operation.OMEGA), start);
            case "pi" -> graph.number(Math.PI);
            case "e" -> graph.number(Math.E);
            case "inf", "infinity" -> throw scanner.mistake(start, "only a limit of integration can be inf or -inf");
            default -> placed(graph.node(Operation.NAME, List.of(), name), start);
        };
    }

    private Node placed(Node node, int start) {
        places.putIfAbsent(node, start);
        return node;
    }

    private static String unknownFunction(String name) {
        if (name.matches("[jy]\\d")) {
            return name + " means two things; write bessel" + name.charAt(0) + "(" + name.charAt(1)
                    + ",x) for the cylindrical Bessel function, or spherical" + name.charAt(0) + "(" + name.charAt(1)
                    + ",x) for the spherical one";
        }
        return "unknown function '" + shortened(name) + "'; write a product with *, or use one of "
                + String.join(", ", FUNCTIONS.keySet()) + ", kernel";
    }

    static String shortened(String name) {
        return name.substring(0, Math.min(name.length(), 40));
    }

    private Node call(Operation function, int start) {
        int opening = scanner.place();
        scanner.take("(");
        Node first = sum();
        if (function.operands() == 1) {
            close(opening);
            return graph.apply(function, first);
        }
        String form = function.word() + (function.hasOrder() ? "(order, argument)" : "(a, b)");
        Node second = scanner.take(",") ? sum() : null;
        if (second == null || scanner.next() == ',') {
            throw scanner.mistake("expected the two arguments of " + form + ", with a point in any decimal");
        } else if (function.hasOrder() && (first.hasX() || first.hasComplex())) {
            throw scanner.mistake(opening + 1, "the order in " + form + " must be a real constant");
        }
        close(opening);
        Node node = graph.apply(function, first, second);
        return function == Operation.HANKEL1 || function == Operation.HANKEL2 ? placed(node, start) : node;
    }

    private Node kernel() {
        int opening = scanner.place();
        scanner.take("(");
        String name = scanner.quoted();
        int start = scanner.place();
        Node frequency = scanner.take(",") ? sum() : null;
        if (frequency == null || frequency.hasX() || frequency.hasComplex()) {
            throw scanner.mistake(start, "after a kernel's name comes its frequency, which is a real constant");
        }
        List<Node> operands = new ArrayList<>(List.of(frequency));
        List<String> parameters = new ArrayList<>();
        while (scanner.take(",")) {
            start = scanner.place();
            String parameter = scanner.name().toLowerCase(Locale.ROOT);
            if (parameter.isEmpty() || !scanner.take("=")) {
                throw scanner.mistake(start, "expected a parameter, as in nu=2 or coefficients=[0,1,2]");
            } else if (parameters.contains(parameter)) {
                throw scanner.mistake(start, "the parameter " + parameter + " is given twice");
            }
            boolean list = scanner.take("[");
            do {
                parameters.add(parameter);
                operands.add(sum());
            } while (list && scanner.take(","));
            if (list && !scanner.take("]")) {
                throw scanner.mistake("expected ',' or ']', but found " + scanner.found());
            }
        }
        close(opening);
        operands.add(graph.x());
        return graph.node(Operation.KERNEL, operands, new KernelCall(name, List.copyOf(parameters), null));
    }

    private void close(int opening) {
        if (!scanner.take(")")) {
            throw scanner.isAtEnd() ? scanner.mistake(opening, "this '(' is never closed") : scanner.noOperator();
        }
    }
}
