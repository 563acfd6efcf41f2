package org.filon.engine.wiring;

import java.util.ServiceConfigurationError;

/** Puts the reason that a plugin failed into one line for a person. */
final class Faults {
    private Faults() {}

    static String describe(Throwable fault) {
        Throwable cause = fault;
        while ((cause instanceof ServiceConfigurationError || cause instanceof ExceptionInInitializerError)
                && cause.getCause() != null) {
            cause = cause.getCause();
        }
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof UnsupportedClassVersionError) {
            return "it needs a newer Java than " + Runtime.version().feature() + "; compile it with --release 17 ("
                    + message + ")";
        }
        if (cause instanceof NoClassDefFoundError && cause.getCause() instanceof ClassNotFoundException) {
            return "the class " + message.replace('/', '.') + " is missing; put the jar that has it beside this one";
        }
        boolean speaksForItself =
                cause instanceof ServiceConfigurationError || cause instanceof IllegalArgumentException;
        return (speaksForItself && cause.getMessage() != null ? message : cause.toString()).replaceAll("\\s+", " ");
    }
}
