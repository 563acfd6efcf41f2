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

    /** Adds a plugin that was found, unless a class of its name already has its place: that is a copy of a jar. */
    void addUnlessCopy(Plugin<?> plugin) {
        for (Plugin<?> other : plugins) {
            if (other.service().equals(plugin.service())
                    && other.kernel().equals(plugin.kernel())
                    && other.className().equals(plugin.className())) {
                noteCopy(plugin.origin(), other.origin());
                return;
            }
        }
        add(plugin);
    }

    /** An exact copy of a jar is harmless. Any other may be the version that the user meant to load. */
    void noteCopy(String copy, String original) {
        if (!Origins.haveSameContents(copy, original)) {
            fail(copy, "it repeats plugins of " + original + ", which are used instead; remove one of the two");
        }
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
