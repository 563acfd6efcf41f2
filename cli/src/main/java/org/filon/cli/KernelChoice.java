package org.filon.cli;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.filon.api.Parameter;
import org.filon.cli.formula.Constants;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.formula.Formula;
import org.filon.formula.Integrand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose a kernel, and set its parameters and the formula's constants. */
final class KernelChoice {
    @Option(
            names = "--kernel",
            paramLabel = "NAME",
            order = 0,
            description = "The kernel h; 'filon kernels' lists them.")
    private @Nullable String name;

    @Option(
            names = "-P",
            paramLabel = "name=value",
            order = 1,
            description = "A parameter of the kernel, or a constant of the formula.")
    private List<String> settings = new ArrayList<>();

    boolean isGiven() {
        return name != null;
    }

    /** Returns the kernel, for a command that needs one. */
    Kernel from(Filon filon) {
        return from(filon, key -> false);
    }

    /** Returns the kernel, with the settings that are not the formula's alone. */
    Kernel from(Filon filon, Predicate<String> isConstant) {
        if (name == null) {
            throw new IllegalArgumentException("--kernel NAME is required here; 'filon kernels' lists the names");
        }
        Kernel kernel = filon.kernel(name);
        Set<String> seen = new HashSet<>();
        for (Map.Entry<String, String> setting : settings().entrySet()) {
            if (declared(kernel, setting.getKey()) != null || !isConstant.test(setting.getKey())) {
                if (!seen.add(setting.getKey().toLowerCase(Locale.ROOT))) {
                    throw twice(setting.getKey());
                }
                kernel = with(kernel, setting.getKey(), setting.getValue());
            }
        }
        return kernel;
    }

    /** Returns a formula with the values of the named constants that it uses. */
    Formula withConstants(Formula formula) {
        Formula result = formula;
        Set<String> words = new HashSet<>(List.of(formula.toString().split("[^\\p{L}\\p{N}_]+", -1)));
        Map<String, String> settings = settings();
        for (Map.Entry<String, String> setting : settings.entrySet()) {
            String key = setting.getKey();
            // Two spellings are two constants only if the formula has both.
            if (!words.contains(key)
                    && settings.keySet().stream().filter(key::equalsIgnoreCase).count() > 1) {
                throw twice(key);
            }
            if (key.equalsIgnoreCase("omega") && (name == null || formula.uses(key))) {
                throw new IllegalArgumentException("give the frequency with --omega, not with -P");
            } else if (formula.uses(key) || name == null) {
                result = result.with(key, Constants.value(key, setting.getValue()));
            }
        }
        return result;
    }

    /** Returns a formula as an integrand: with its constants, and times the kernel if one is given. */
    Integrand integrand(Filon filon, Formula formula) {
        Integrand integrand = Integrand.of(filon, withConstants(formula));
        return name == null ? integrand : integrand.times(from(filon, formula::uses));
    }

    /** Whether an integrand with this formula depends on the frequency. */
    boolean needsFrequency(Formula formula) {
        return isGiven() || formula.uses("omega");
    }

    /** Reads a single --omega, which is required if it plays a part. */
    double frequency(@Nullable String omega, Formula formula, Streams streams) {
        if (omega == null && needsFrequency(formula)) {
            throw new IllegalArgumentException(
                    "--omega W is required " + (isGiven() ? "with --kernel" : "for a formula that has omega"));
        } else if (omega != null && !needsFrequency(formula)) {
            streams.note("--omega plays no part, as there is no --kernel and the formula has no omega");
        }
        return omega == null ? 0 : Constants.value("--omega", omega);
    }

    /** Returns the name and the text of the one setting that has several values, or null if none has. */
    Map.@Nullable Entry<String, String> swept(Filon filon) {
        Map.Entry<String, String> swept = null;
        for (Map.Entry<String, String> setting : settings().entrySet()) {
            Parameter parameter = name == null ? null : declared(filon.kernel(name), setting.getKey());
            boolean number = parameter == null
                    || parameter.kind() == Parameter.Kind.REAL
                    || parameter.kind() == Parameter.Kind.INTEGER;
            if (number && Values.areSeveral(setting.getValue())) {
                if (swept != null) {
                    throw new IllegalArgumentException(
                            "only one parameter can be swept, not both " + swept.getKey() + " and " + setting.getKey());
                }
                swept = setting;
            }
        }
        return swept;
    }

    /** Refuses what is wrong with the settings whatever value the swept one takes. */
    void requireKnown(Filon filon, Formula formula, String swept) {
        boolean ofKernel = name != null && declared(filon.kernel(name), swept) != null;
        (ofKernel ? replacing(swept, List.of()) : at(swept, 0)).integrand(filon, formula);
    }

    /** Returns this choice with one value for the swept setting. */
    KernelChoice at(String swept, double value) {
        return replacing(swept, List.of(swept + "=" + value));
    }

    private KernelChoice replacing(String swept, List<String> replacement) {
        KernelChoice choice = new KernelChoice();
        choice.name = name;
        settings()
                .forEach((key, text) ->
                        choice.settings.addAll(key.equals(swept) ? replacement : List.of(key + "=" + text)));
        return choice;
    }

    /** Returns the text of each setting by its name. */
    private Map<String, String> settings() {
        Map<String, String> texts = new LinkedHashMap<>();
        for (String setting : settings) {
            String[] parts = setting.split("=", 2);
            if (parts.length < 2) {
                throw new IllegalArgumentException("-P needs name=value, not '" + setting + "'");
            }
            String parameter = parts[0].strip();
            if (texts.put(parameter, parts[1]) != null) {
                throw twice(parameter);
            }
        }
        return texts;
    }

    private static IllegalArgumentException twice(String parameter) {
        return new IllegalArgumentException("the parameter " + parameter + " is given twice");
    }

    /** The kernel with its parameters as they were typed, for a title. */
    String describe() {
        String kernel = name == null ? "" : name;
        return settings.isEmpty() ? kernel : (kernel + " (" + String.join(", ", settings) + ")").strip();
    }

    private static @Nullable Parameter declared(Kernel kernel, String name) {
        Parameter match = null;
        for (Parameter parameter : kernel.parameters()) {
            if (parameter.name().equals(name)
                    || (match == null && parameter.name().equalsIgnoreCase(name))) {
                match = parameter;
            }
        }
        return match;
    }

    /** Sets a parameter, named in any letter case, by reading the text as the kind that the kernel declares. */
    static Kernel with(Kernel kernel, String name, String text) {
        Parameter match = declared(kernel, name);
        if (match == null) {
            // The kernel's refusal lists the valid names.
            return kernel.with(name, 0);
        }
        return switch (match.kind()) {
            case REAL, INTEGER -> kernel.with(match.name(), Constants.value(name, text));
            case LIST -> kernel.with(match.name(), Constants.list(name, text));
            case FUNCTION -> kernel.with(match.name(), Formula.parse(name, text).realFunction());
        };
    }
}
