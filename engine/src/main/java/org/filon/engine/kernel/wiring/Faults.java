package org.filon.engine.kernel.wiring;

import java.util.Optional;
import java.util.ServiceConfigurationError;

/** Puts the reason that loading failed into one line for a person. */
final class Faults {
    private Faults() {}

    /** Guice 7 needs Guava 31, and a host's own dependencies often bring an older one. */
    static Optional<IllegalStateException> blamingGuava(LinkageError fault) {
        for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
            if (String.valueOf(cause.getMessage()).replace('/', '.').contains("com.google.common.")) {
                String message = "Filon needs Guava 31 or later, but " + guavaInUse()
                        + "; declare a later com.google.guava:guava among the application's own dependencies";
                return Optional.of(new IllegalStateException(message, fault));
            }
        }
        return Optional.empty();
    }

    private static String guavaInUse() {
        try {
            Class<?> member = Class.forName("com.google.common.base.Preconditions");
            return "the one in " + Origins.ofClass(member) + " is too old or incomplete";
        } catch (ClassNotFoundException absent) {
            return "there is none";
        }
    }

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
