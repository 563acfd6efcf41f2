package org.filon.api;

import java.util.OptionalDouble;

/**
 * A kernel's declaration of one parameter. It is required unless it has a default. Immutable.
 *
 * <pre>Parameter.real("alpha", "the exponent").above(-1)</pre>
 */
public final class Parameter {
    /** The kinds of value. Later releases may add to them. */
    public enum Kind {
        /** A finite number. */
        REAL,
        /** A whole number. */
        INTEGER,
        /** One or more finite numbers. */
        LIST,
        /** A real function of x. */
        FUNCTION
    }

    private final String name;
    private final String description;
    private final Kind kind;
    private final OptionalDouble defaultValue;
    private final Bound lower;
    private final Bound upper;

    private record Bound(double value, boolean included) {}

    private Parameter(
            String name, String description, Kind kind, OptionalDouble defaultValue, Bound lower, Bound upper) {
        this.name = name;
        this.description = description;
        this.kind = kind;
        this.defaultValue = defaultValue;
        this.lower = lower;
        this.upper = upper;
    }

    private static Parameter of(String name, String description, Kind kind) {
        Bound lower = new Bound(Double.NEGATIVE_INFINITY, false);
        Bound upper = new Bound(Double.POSITIVE_INFINITY, false);
        return new Parameter(name, description, kind, OptionalDouble.empty(), lower, upper);
    }

    /** {@return a parameter of kind {@link Kind#REAL}} */
    public static Parameter real(String name, String description) {
        return of(name, description, Kind.REAL);
    }

    /** {@return a parameter of kind {@link Kind#INTEGER}} */
    public static Parameter integer(String name, String description) {
        return of(name, description, Kind.INTEGER);
    }

    /** {@return a parameter of kind {@link Kind#LIST}; any bounds hold for each member} */
    public static Parameter list(String name, String description) {
        return of(name, description, Kind.LIST);
    }

    /** {@return a parameter of kind {@link Kind#FUNCTION}} */
    public static Parameter function(String name, String description) {
        return of(name, description, Kind.FUNCTION);
    }

    /**
     * Makes the parameter optional.
     *
     * @param value the value that it takes when none is given
     * @return the parameter with that default
     * @throws IllegalArgumentException if the parameter is a function
     */
    public Parameter withDefault(double value) {
        if (kind == Kind.FUNCTION) {
            throw new IllegalArgumentException("the function " + name + " cannot have a number as its default");
        }
        return new Parameter(name, description, kind, OptionalDouble.of(value), lower, upper);
    }

    /** {@return this parameter, limited to values above the bound} */
    public Parameter above(double bound) {
        return new Parameter(name, description, kind, defaultValue, new Bound(bound, false), upper);
    }

    /** {@return this parameter, limited to the bound and above} */
    public Parameter atLeast(double bound) {
        return new Parameter(name, description, kind, defaultValue, new Bound(bound, true), upper);
    }

    /** {@return this parameter, limited to values below the bound} */
    public Parameter below(double bound) {
        return new Parameter(name, description, kind, defaultValue, lower, new Bound(bound, false));
    }

    /** {@return this parameter, limited to the bound and below} */
    public Parameter atMost(double bound) {
        return new Parameter(name, description, kind, defaultValue, lower, new Bound(bound, true));
    }

    /** {@return the name} */
    public String name() {
        return name;
    }

    /** {@return a few words on what it means} */
    public String description() {
        return description;
    }

    /** {@return the kind of value} */
    public Kind kind() {
        return kind;
    }

    /** {@return the default, if there is one} */
    public OptionalDouble defaultValue() {
        return defaultValue;
    }

    /** {@return the valid values in words, such as {@code a real number > -1}} */
    public String range() {
        String words = switch (kind) {
            case REAL -> "a real number";
            case INTEGER -> "an integer";
            case LIST -> "a list of real numbers";
            case FUNCTION -> "a real function of x";
        };
        boolean hasLower = Double.isFinite(lower.value);
        if (hasLower) {
            words += (lower.included ? " >= " : " > ") + plain(lower.value);
        }
        if (Double.isFinite(upper.value)) {
            words += (hasLower ? " and" : "") + (upper.included ? " <= " : " < ") + plain(upper.value);
        }
        return words;
    }

    @Override
    public String toString() {
        return name + ": " + description + "; " + range();
    }

    boolean admits(double value) {
        return (value > lower.value || (lower.included && value == lower.value))
                && (value < upper.value || (upper.included && value == upper.value))
                && (kind != Kind.INTEGER || value == (int) value);
    }

    static String plain(double value) {
        return value == (int) value ? Integer.toString((int) value) : Double.toString(value);
    }
}
