package org.filon.engine.kernel.wiring;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.filon.api.Arguments;
import org.filon.api.InitialMomentProvider;
import org.filon.api.MomentRecurrence;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.jspecify.annotations.Nullable;

/** One of the three service interfaces, with the rules that an implementation's declarations must keep. */
public final class Service<T> {
    public static final Service<OscillatoryKernel> KERNEL =
            new Service<>(OscillatoryKernel.class, Service::checkDeclarations);
    public static final Service<MomentRecurrence> RECURRENCE =
            new Service<>(MomentRecurrence.class, MomentRecurrence::kernel);
    public static final Service<InitialMomentProvider> INITIAL_MOMENTS =
            new Service<>(InitialMomentProvider.class, InitialMomentProvider::kernel);
    static final List<Service<?>> ALL = List.of(KERNEL, RECURRENCE, INITIAL_MOMENTS);

    private static final Pattern KERNEL_NAME = Pattern.compile("[a-z0-9][a-z0-9-]*");
    private static final Pattern PARAMETER_NAME = Pattern.compile("\\p{L}[\\p{L}0-9_-]*");

    private final Class<T> type;
    private final Function<T, String> kernelName;

    private Service(Class<T> type, Function<T, String> kernelName) {
        this.type = type;
        this.kernelName = kernelName;
    }

    Class<T> type() {
        return type;
    }

    /** The resource that registers implementations on the class path. */
    String file() {
        return "META-INF/services/" + type.getName();
    }

    /**
     * Checks an implementation.
     *
     * @throws IllegalArgumentException if what it declares is not valid
     */
    public Plugin<T> admit(T instance, String origin) {
        String name = kernelName.apply(instance);
        require(
                matches(KERNEL_NAME, name),
                "'" + name + "' is not a kernel name, which has lower-case letters, digits and hyphens");
        return new Plugin<>(this, name, instance, origin);
    }

    private static String checkDeclarations(OscillatoryKernel kernel) {
        require(kernel.formula() != null, "formula() returns null");
        require(kernel.domain() != null, "domain() returns null");
        List<Parameter> parameters = kernel.parameters();
        require(parameters != null, "parameters() returns null");
        Set<String> names = new HashSet<>();
        for (Parameter parameter : parameters) {
            String name = parameter.name();
            require(matches(PARAMETER_NAME, name), "the parameter name '" + name + "' is not one word");
            require(names.add(name), "the parameter " + name + " is declared twice");
        }
        // Refuses a default that lies outside its own range.
        Arguments.defaults(parameters);
        return kernel.name();
    }

    private static boolean matches(Pattern pattern, @Nullable String name) {
        return name != null && pattern.matcher(name).matches();
    }

    private static void require(boolean holds, String fault) {
        if (!holds) {
            throw new IllegalArgumentException(fault);
        }
    }
}
