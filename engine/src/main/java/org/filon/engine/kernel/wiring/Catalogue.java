package org.filon.engine.kernel.wiring;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.filon.api.OscillatoryKernel;

/**
 * The plugins found so far, and what went wrong on the way. Each service and kernel name has at most one plugin that
 * {@link OscillatoryKernel#givesWay gives way}, and at most one that does not.
 */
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
            if (other.service().equals(plugin.service())
                    && other.kernel().equals(plugin.kernel())
                    && givesWay(other) == givesWay(plugin)) {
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

    /** Leaves each name to one kernel and its own providers. Call it once, when every plugin has been added. */
    void settle() {
        List<Plugin<?>> losers = new ArrayList<>();
        for (Plugin<?> plugin : plugins) {
            List<Plugin<?>> kernels = kernelsNamed(plugin.kernel());
            boolean taken = kernels.stream().anyMatch(kernel -> !givesWay(kernel));
            if (givesWay(plugin) && taken) {
                losers.add(plugin);
            } else if (!givesWay(plugin) && !taken && !kernels.isEmpty()) {
                // It was written for a plugin that is missing, and would give another function's moments.
                reportUnused(plugin);
                losers.add(plugin);
            }
        }
        plugins.removeAll(losers);
    }

    /** A provider gives way with the kernel in whose package it lies. */
    boolean givesWay(Plugin<?> plugin) {
        if (plugin.service().equals(Service.KERNEL)) {
            return ((OscillatoryKernel) plugin.instance()).givesWay();
        }
        List<Plugin<?>> owners = kernelsNamed(plugin.kernel()).stream()
                .filter(kernel -> kernel.packageName().equals(plugin.packageName()))
                .toList();
        return !owners.isEmpty() && owners.stream().allMatch(this::givesWay);
    }

    private List<Plugin<?>> kernelsNamed(String name) {
        return plugins.stream()
                .filter(plugin -> plugin.service().equals(Service.KERNEL)
                        && plugin.kernel().equals(name))
                .toList();
    }

    void reportUnused(Plugin<?> provider) {
        fail(
                provider.origin(),
                provider.className() + " serves the kernel '" + provider.kernel() + "', which is not loaded");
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
