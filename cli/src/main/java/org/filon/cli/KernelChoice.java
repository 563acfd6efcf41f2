package org.filon.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.filon.api.Parameter;
import org.filon.cli.formula.Formula;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import picocli.CommandLine.Option;

/** The options that choose a kernel and set its parameters. */
final class KernelChoice {
    @Option(
            names = "--kernel",
            required = true,
            paramLabel = "NAME",
            order = 0,
            description = "The kernel h; 'filon kernels' lists them.")
    private String name = "";

    @Option(names = "-P", paramLabel = "name=value", order = 1, description = "A parameter of the kernel.")
    private List<String> settings = new ArrayList<>();

    Kernel from(Filon filon) {
        Kernel kernel = filon.kernel(name);
        Set<String> seen = new HashSet<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new IllegalArgumentException("-P needs name=value, not '" + setting + "'");
            }
            String parameter = parts[0].strip();
            if (!seen.add(parameter.toLowerCase(Locale.ROOT))) {
                throw new IllegalArgumentException("the parameter " + parameter + " is given twice");
            }
            kernel = with(kernel, parameter, parts[1]);
        }
        return kernel;
    }

    /** The kernel with its parameters as they were typed, for a title. */
    String describe() {
        return settings.isEmpty() ? name : name + " (" + String.join(", ", settings) + ")";
    }

    /** Sets a parameter, named in any letter case, by reading the text as the kind that the kernel declares. */
    static Kernel with(Kernel kernel, String name, String text) {
        Parameter match = null;
        for (Parameter parameter : kernel.parameters()) {
            if (parameter.name().equals(name)
                    || (match == null && parameter.name().equalsIgnoreCase(name))) {
                match = parameter;
            }
        }
        if (match == null) {
            // The kernel's refusal lists the valid names.
            return kernel.with(name, 0);
        }
        return switch (match.kind()) {
            case REAL, INTEGER -> kernel.with(match.name(), Formula.constant(name, text));
            case LIST -> kernel.with(match.name(), Formula.constants(name, text));
            case FUNCTION -> kernel.with(match.name(), Formula.realFunction(name, text));
        };
    }
}
