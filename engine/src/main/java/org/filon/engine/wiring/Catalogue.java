package org.filon.engine.wiring;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The plugins found so far, at most one for each service and kernel name, and what went wrong on the way. */
public final class Catalogue {
    private final List<Plugin<?>> plugins = new ArrayList<>();
    private final Set<String> failures = new LinkedHashSet<>();

    /**
     * Adds a plugin.
     *
     * @throws IllegalStateException if its place is taken
     */
    public void add(Plugin<?> plugin) {
        for (Plugin<?> other : plugins) {
            if (other.service().equals(plugin.service()) && other.kernel().equals(plugin.kernel())) {
                String clash = plugin.service().equals(Service.KERNEL)
                        ? "two kernels are named '"
                        : "two implementations of " + plugin.service().type().getSimpleName() + " serve the kernel '";
                throw new IllegalStateException(clash + plugin.kernel() + "': " + other.describe() + " and "
                        + plugin.describe() + "; remove one of them");
            }
        }
        plugins.add(plugin);
    }

    /** Whether this class from this jar is here already, as when a folder of plugins is also on the class path. */
    boolean has(Service<?> service, Class<?> type, String origin) {
        for (Plugin<?> plugin : plugins) {
            if (plugin.service().equals(service)
                    && plugin.origin().equals(origin)
                    && plugin.instance().getClass().getName().equals(type.getName())) {
                return true;
            }
        }
        return false;
    }

    List<Plugin<?>> plugins() {
        return List.copyOf(plugins);
    }

    void fail(String origin, String fault) {
        failures.add(origin + ": " + fault);
    }

    public List<String> failures() {
        return List.copyOf(failures);
    }
}
