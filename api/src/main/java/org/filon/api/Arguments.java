package org.filon.api;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The values of a kernel's parameters, each checked against its declaration. Immutable.
 *
 * <p>Every method that takes a name throws {@link IllegalArgumentException}, with a message for users, if the name is
 * unknown, or the value is missing, of another kind or out of range.
 */
public final class Arguments {
    private final List<Parameter> parameters;
    private final @Nullable Object[] values;

    private Arguments(List<Parameter> parameters, @Nullable Object[] values) {
        this.parameters = parameters;
        this.values = values;
    }

    /** {@return arguments that hold the defaults of these parameters, and nothing else} */
    public static Arguments defaults(List<Parameter> parameters) {
        Arguments arguments = new Arguments(List.copyOf(parameters), new Object[parameters.size()]);
        for (Parameter parameter : parameters) {
            if (parameter.defaultValue().isPresent()) {
                arguments = arguments.with(
                        parameter.name(), parameter.defaultValue().getAsDouble());
            }
        }
        return arguments;
    }

    /** {@return these arguments with a number, or a list of numbers, set} */
    public Arguments with(String name, double... numbers) {
        int index = indexOf(name);
        Parameter parameter = parameters.get(index);
        boolean fits = parameter.kind() == Parameter.Kind.LIST
                ? numbers.length > 0
                : numbers.length == 1 && parameter.kind() != Parameter.Kind.FUNCTION;
        if (!fits) {
            throw refusal(parameter, numbers.length == 1 ? "a number" : numbers.length + " numbers");
        }
        for (double number : numbers) {
            if (!parameter.admits(number)) {
                throw refusal(parameter, Parameter.plain(number));
            }
        }
        return set(index, numbers.clone());
    }

    /** {@return these arguments with a function set} */
    public Arguments with(String name, DoubleUnaryOperator function) {
        int index = indexOf(name);
        if (parameters.get(index).kind() != Parameter.Kind.FUNCTION) {
            throw refusal(parameters.get(index), "a function");
        }
        return set(index, Objects.requireNonNull(function, name));
    }

    /** {@return whether the parameter has a value, given or by default} */
    public boolean has(String name) {
        return values[indexOf(name)] != null;
    }

    /** {@return the value of a real parameter} */
    public double real(String name) {
        return ((double[]) get(name, Parameter.Kind.REAL))[0];
    }

    /** {@return the value of an integer parameter} */
    public int integer(String name) {
        return (int) ((double[]) get(name, Parameter.Kind.INTEGER))[0];
    }

    /** {@return a copy of the value of a list parameter} */
    public double[] list(String name) {
        return ((double[]) get(name, Parameter.Kind.LIST)).clone();
    }

    /** {@return the value of a function parameter} */
    public DoubleUnaryOperator function(String name) {
        return (DoubleUnaryOperator) get(name, Parameter.Kind.FUNCTION);
    }

    /** Numbers are compared by value, and functions by their own {@code equals}. */
    @Override
    @SuppressWarnings("exports") // The annotation is not needed to call it.
    public boolean equals(@Nullable Object other) {
        return other instanceof Arguments arguments
                && parameters.equals(arguments.parameters)
                && Arrays.deepEquals(values, arguments.values);
    }

    @Override
    public int hashCode() {
        return Arrays.deepHashCode(values);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ");
        for (int index = 0; index < values.length; index++) {
            String name = parameters.get(index).name();
            if (values[index] instanceof double[] numbers) {
                text.add(Arrays.stream(numbers)
                        .mapToObj(Parameter::plain)
                        .collect(Collectors.joining(" ", name + "=", "")));
            } else if (values[index] != null) {
                text.add(name + "=a function");
            }
        }
        return text.toString();
    }

    private Arguments set(int index, Object value) {
        @Nullable Object[] changed = values.clone();
        changed[index] = value;
        return new Arguments(parameters, changed);
    }

    private Object get(String name, Parameter.Kind kind) {
        int index = indexOf(name);
        Parameter parameter = parameters.get(index);
        Object value = values[index];
        if (parameter.kind() != kind) {
            throw new IllegalArgumentException(name + " is declared as " + parameter.kind() + " but read as " + kind);
        }
        if (value == null) {
            throw new IllegalArgumentException("the parameter " + name + " is required: " + parameter.range());
        }
        return value;
    }

    private int indexOf(String name) {
        for (int index = 0; index < values.length; index++) {
            if (parameters.get(index).name().equals(name)) {
                return index;
            }
        }
        String valid = parameters.stream().map(Parameter::name).collect(Collectors.joining(", "));
        throw new IllegalArgumentException("unknown parameter '" + name + "'; "
                + (valid.isEmpty() ? "this kernel has none" : "the valid ones are " + valid));
    }

    private static IllegalArgumentException refusal(Parameter parameter, String given) {
        return new IllegalArgumentException(parameter.name() + " must be " + parameter.range() + ", not " + given);
    }
}
