package org.filon.formula;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Complex;
import org.filon.engine.Filon;
import org.filon.formula.evaluation.Program;
import org.filon.formula.evaluation.SeriesFunctions;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.KernelCall;
import org.filon.formula.expression.Node;
import org.filon.formula.expression.Operation;
import org.jspecify.annotations.Nullable;

/**
 * A function of x as a user typed it, such as {@code q=x/a; sinc(q)^2}. Immutable and safe to share between threads.
 * {@link Integrand} integrates it.
 *
 * <p>A formula is complex, on principal branches, if it has i, a Hankel function or a kernel. Any other is real, and NaN
 * wherever a step leaves the real line. A name that it does not define is a constant, which must get its value from
 * {@link #with} before the formula is used. Letter case is ignored, unless two spellings of a name are both given values. A mistake in the text, or a name with no
 * value, throws {@link FormulaException}.
 */
public final class Formula {
    private static final int MOST_DERIVATIVES = 16;

    private final String subject;
    private final String text;
    private final Node root;

    /** Where each name that the formula uses was first written, and each node that makes it complex. */
    private final Map<Node, Integer> places;

    /** The spellings that stand for a definition in another letter case. */
    private final Map<String, String> readAs;

    /** The values by their spellings, the latest last. */
    private final Map<String, Double> values;

    /** The formula as a function of x alone, made on first use. */
    private volatile @Nullable Closed closed;

    private record Closed(Node root, Program program) {}

    private Formula(String subject, String text, Map<String, Double> values) {
        Parser parser = new Parser(new Scanner(subject, text), values.keySet());
        this.subject = subject;
        this.text = text;
        this.values = values;
        root = parser.formula();
        readAs = parser.readAs();
        places = new LinkedHashMap<>(parser.places());
        if (text.contains(";")) {
            // A definition that is not used plays no part.
            places.keySet().retainAll(new HashSet<>(root.inOrder()));
        }
    }

    private Formula(Formula other, Map<String, Double> values) {
        subject = other.subject;
        text = other.text;
        root = other.root;
        places = other.places;
        readAs = other.readAs;
        this.values = values;
    }

    /** {@return the formula that a text of up to 100,000 characters spells} */
    public static Formula parse(String text) {
        return parse("the formula", text);
    }

    /** {@return the formula that a text spells; messages call the text by the subject} */
    public static Formula parse(String subject, String text) {
        if (text.length() > Parser.MOST_CHARACTERS) {
            throw new IllegalArgumentException(subject + " is longer than " + Parser.MOST_CHARACTERS + " characters");
        } else if (text.isBlank()) {
            throw new IllegalArgumentException(subject + " is empty");
        }
        return new Formula(subject, text, Map.of());
    }

    /**
     * Gives a value to a named constant, or to omega.
     *
     * @param name a name that the formula {@link #uses}, or omega
     * @param value a finite number
     * @return the formula with that value in place of any earlier one
     * @throws IllegalArgumentException if the formula has no such constant
     */
    public Formula with(String name, double value) {
        String key = name.toLowerCase(Locale.ROOT);
        boolean parts = readAs.containsKey(name) && !List.of("e", "pi").contains(key);
        if (!key.equals("omega")
                && !parts
                && (!uses(key) || List.of("x", "y", "i").contains(key))) {
            throw new IllegalArgumentException(subject + " has no constant named " + name);
        } else if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(name + " must be finite, not " + value);
        }
        Map<String, Double> more = new LinkedHashMap<>(values);
        // A spelling that the formula lacks stands for all those that it has.
        boolean spelt = parts
                || places.keySet().stream()
                        .anyMatch(node -> node.is(Operation.NAME) && word(node).equals(name));
        more.keySet().removeIf(other -> spelt ? other.equals(name) : other.equalsIgnoreCase(name));
        more.put(spelt ? name : key, value);
        return parts ? new Formula(subject, text, more) : new Formula(this, more);
    }

    /** {@return what was read in a way that the writer may not have meant, as sentences for a person} */
    public List<String> notes() {
        Map<String, String> read = new LinkedHashMap<>(readAs);
        List<String> names = places.keySet().stream()
                .filter(node -> node.is(Operation.NAME))
                .map(Formula::word)
                .toList();
        for (String name : names) {
            String spelling = spelling(name);
            if (!name.equals(spelling) && names.contains(spelling)) {
                read.put(name, spelling);
            }
        }
        return read.entrySet().stream()
                .map(entry -> Parser.shortened(entry.getKey()) + " is read as " + Parser.shortened(entry.getValue())
                        + ", since it has no value of its own")
                .toList();
    }

    /** Returns the spelling whose value a name takes: its own if that has one, and else the latest in any letter case. */
    private String spelling(String name) {
        return values.containsKey(name)
                ? name
                : values.keySet().stream().filter(name::equalsIgnoreCase).reduce(name, (earlier, later) -> later);
    }

    /** {@return whether the value depends on x, y, omega or a constant of this name} */
    public boolean uses(String name) {
        return name.equalsIgnoreCase("x")
                ? root.hasX()
                : places.keySet().stream().anyMatch(node -> word(node).equalsIgnoreCase(name));
    }

    /** {@return whether the formula is complex} */
    public boolean isComplex() {
        return root.hasComplex();
    }

    /** {@return the value at x, for a formula with no y and no kernel; its imaginary part is zero if it is real} */
    public Complex value(double x) {
        return closed().program.complex(x);
    }

    /** {@return the formula as a function, such as a kernel takes for a parameter; it must be real} */
    public DoubleUnaryOperator realFunction() {
        requireReal();
        return closed().program::real;
    }

    /**
     * Works out a formula such as {@code 2*pi}.
     *
     * @return its value
     * @throws IllegalArgumentException unless it is a finite real constant
     */
    public double constant() {
        places.forEach((node, place) -> {
            if (node.hasX()) {
                throw mistake(place, "a constant is needed here, so " + word(node) + " cannot appear");
            }
        });
        requireReal();
        double value = root.is(Operation.NUMBER) ? root.real() : value(0).re();
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(subject + " must be a finite real number, but comes to " + value);
        }
        return value;
    }

    /**
     * Differentiates automatically, as a {@link org.filon.engine.FixedRule} needs.
     *
     * @param x the place
     * @param order the highest derivative, from 0 to 16
     * @param side +1 or −1: at a kink or a jump, the derivatives are those on this side of x
     * @return the value and the derivatives; NaN for those that do not exist
     */
    public Complex[] derivatives(double x, int order, int side) {
        if (order < 0 || order > MOST_DERIVATIVES) {
            throw new IllegalArgumentException(
                    "a formula has at most " + MOST_DERIVATIVES + " derivatives, not " + order);
        }
        Complex value = value(x);
        if (order == 0 && value.isFinite()) {
            return new Complex[] {value};
        }
        Complex[] derivatives = SeriesFunctions.derivatives(closed().root, isComplex(), x, order, side < 0 ? -1 : 1);
        derivatives[0] = derivatives[0].isFinite() ? derivatives[0] : value;
        return derivatives;
    }

    /** {@return the text} */
    @Override
    public String toString() {
        return text;
    }

    /** Returns the value that omega was given, or NaN. */
    double omega() {
        return values.getOrDefault("omega", Double.NaN);
    }

    /** Refuses a name that has no value, and a kernel that is not loaded. */
    void requireValues(@Nullable Filon filon, boolean hasTable, boolean hasOmega) {
        places.forEach((node, place) -> {
            if (node.is(Operation.Y) && !hasTable) {
                throw mistake(place, "y stands for a table of data, and there is none here");
            } else if (node.is(Operation.OMEGA) && !hasOmega) {
                throw mistake(place, "omega stands for the frequency, and there is none here");
            } else if (node.is(Operation.NAME) && !values.containsKey(spelling(word(node)))) {
                throw mistake(place, unknown(word(node)));
            } else if (node.is(Operation.KERNEL)) {
                if (filon == null) {
                    throw mistake(place, "a kernel can appear only in an integrand that is integrated adaptively");
                }
                filon.kernel(node.detail(KernelCall.class).name());
            }
        });
    }

    /**
     * Copies the formula into a graph, with the values of its names.
     *
     * @param omega NaN to leave it a variable
     */
    Node bind(Graph graph, @Nullable Filon filon, boolean complexTable, double omega) {
        return graph.rebuild(root, (node, copy) -> switch (node.operation()) {
            case I -> graph.number(Complex.I);
            case NAME -> graph.number(values.getOrDefault(spelling(word(node)), Double.NaN));
            case OMEGA -> Double.isNaN(omega) ? copy : graph.number(omega);
            case Y -> graph.node(Operation.Y, List.of(), complexTable);
            case KERNEL -> filon == null ? copy : KernelCall.bind(graph, copy, filon, u -> new Program(u, false)::real);
            default -> copy;
        });
    }

    private Closed closed() {
        Closed known = closed;
        if (known == null) {
            requireValues(null, false, !Double.isNaN(omega()));
            Node bound = bind(new Graph(isComplex()), null, false, omega());
            known = new Closed(bound, new Program(bound, isComplex()));
            closed = known;
        }
        return known;
    }

    private void requireReal() {
        places.forEach((node, place) -> {
            if (node.hasComplex()) {
                throw mistake(place, "a real value is needed here, so " + word(node) + " cannot appear");
            }
        });
    }

    private static String unknown(String name) {
        return Parser.FUNCTIONS.containsKey(name.toLowerCase(Locale.ROOT))
                ? "expected '(' after " + name
                : "unknown name '" + Parser.shortened(name) + "'; define it first, as in " + Parser.shortened(name)
                        + "=2; ..., or use x, pi, e, i, omega or a function: "
                        + String.join(", ", Parser.FUNCTIONS.keySet());
    }

    private static String word(Node node) {
        return node.is(Operation.NAME)
                ? node.detail(String.class)
                : node.operation().word();
    }

    private FormulaException mistake(int place, String what) {
        return new FormulaException(subject, text, place, what);
    }
}
