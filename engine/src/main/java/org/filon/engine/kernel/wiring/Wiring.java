package org.filon.engine.kernel.wiring;

import com.google.inject.Binder;
import com.google.inject.Binding;
import com.google.inject.ConfigurationException;
import com.google.inject.CreationException;
import com.google.inject.Guice;
import com.google.inject.Injector;
import com.google.inject.Key;
import com.google.inject.ProvisionException;
import com.google.inject.TypeLiteral;
import com.google.inject.name.Named;
import com.google.inject.name.Names;
import com.google.inject.util.Modules;
import com.google.inject.util.Providers;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.filon.api.InitialMomentProvider;
import org.filon.api.MomentRecurrence;
import org.filon.api.OscillatoryKernel;
import org.jspecify.annotations.Nullable;

/**
 * Binds the plugins in Guice under their kernels' names, lays a host's modules over them, and reads the outcome back.
 * The injector is then dropped.
 */
public final class Wiring {
    private final Catalogue catalogue;
    private final Injector injector;

    private Wiring(Catalogue catalogue, Injector injector) {
        this.catalogue = catalogue;
        this.injector = injector;
    }

    /**
     * Wires every kernel. A provider whose kernel is absent is added to the catalogue's failures.
     *
     * @throws IllegalStateException if there is no kernel, an override is at fault, or Guava is too old
     */
    public static List<WiredKernel> wire(Catalogue catalogue, List<com.google.inject.Module> overrides) {
        catalogue.settle();
        com.google.inject.Module plugins = binder -> catalogue.plugins().forEach(plugin -> bind(binder, plugin));
        try {
            Injector injector = Guice.createInjector(
                    overrides.isEmpty() ? plugins : Modules.override(plugins).with(overrides));
            return new Wiring(catalogue, injector).kernels();
        } catch (CreationException | ConfigurationException | ProvisionException fault) {
            throw new IllegalStateException("an overriding module is at fault: " + fault.getMessage(), fault);
        } catch (LinkageError fault) {
            throw Faults.blamingGuava(fault).orElseThrow(() -> fault);
        }
    }

    /**
     * A constant provider keeps Guice from reflecting on the plugin, so that its module need open nothing, and from
     * generating classes through sun.misc.Unsafe, about which JDK 24 and later warn.
     */
    private static <T> void bind(Binder binder, Plugin<T> plugin) {
        binder.withSource(plugin.origin())
                .bind(Key.get(plugin.service().type(), Names.named(plugin.kernel())))
                .toProvider(Providers.of(plugin.instance()));
    }

    private List<WiredKernel> kernels() {
        Map<String, Plugin<OscillatoryKernel>> kernels = bound(Service.KERNEL);
        Map<String, Plugin<MomentRecurrence>> recurrences = bound(Service.RECURRENCE);
        Map<String, Plugin<InitialMomentProvider>> initialMoments = bound(Service.INITIAL_MOMENTS);
        if (kernels.isEmpty()) {
            throw new IllegalStateException(noKernels());
        }
        List<WiredKernel> wired = new ArrayList<>();
        kernels.forEach((name, kernel) -> wired.add(new WiredKernel(
                kernel.instance(),
                kernel.origin(),
                serving(kernel, recurrences.remove(name)),
                serving(kernel, initialMoments.remove(name)))));
        recurrences.values().forEach(catalogue::reportUnused);
        initialMoments.values().forEach(catalogue::reportUnused);
        return wired;
    }

    private <T> Map<String, Plugin<T>> bound(Service<T> service) {
        Map<String, Plugin<T>> plugins = new TreeMap<>();
        for (Binding<T> binding : injector.findBindingsByType(TypeLiteral.get(service.type()))) {
            if (binding.getKey().getAnnotation() instanceof Named named) {
                T instance = binding.getProvider().get();
                if (instance != null) {
                    plugins.put(named.value(), plugin(service, named.value(), instance));
                }
            } else if (binding.getKey().getAnnotationType() == null) {
                throw new IllegalStateException("an overriding module binds "
                        + service.type().getSimpleName() + " with no name; annotate it with @Named(\"kernel-name\")");
            }
        }
        return plugins;
    }

    /** The plugin behind a binding: the one that was found, or else the host's, which has yet to be checked. */
    @SuppressWarnings("ReferenceEquality") // The same object, whatever a plugin's equals says.
    private <T> Plugin<T> plugin(Service<T> service, String name, T instance) {
        for (Plugin<?> found : catalogue.plugins()) {
            if (found.service().equals(service) && found.kernel().equals(name) && found.instance() == instance) {
                return new Plugin<>(service, name, instance, found.origin());
            }
        }
        String subject = "an overriding module binds " + instance.getClass().getName() + " as '" + name + "', but ";
        Plugin<T> plugin;
        try {
            plugin = service.admit(instance, Origins.ofClass(instance.getClass()));
        } catch (IllegalArgumentException invalid) {
            throw new IllegalStateException(subject + invalid.getMessage(), invalid);
        }
        if (!plugin.kernel().equals(name)) {
            throw new IllegalStateException(subject + "its own kernel name is '" + plugin.kernel() + "'");
        }
        return plugin;
    }

    /** A provider that gives way does so to a kernel that a host has bound, too. */
    private <T> @Nullable T serving(Plugin<OscillatoryKernel> kernel, @Nullable Plugin<T> provider) {
        return provider == null || (catalogue.givesWay(provider) && !catalogue.givesWay(kernel))
                ? null
                : provider.instance();
    }

    private String noKernels() {
        StringBuilder message = new StringBuilder("no kernel was found; add a kernel jar, such as"
                + " org.filon:filon-kernels-polynomial, to the module path, the class path or a plugin folder,"
                + " or register a kernel with FilonBuilder.addKernel");
        catalogue.failures().forEach(failure -> message.append("\n  ").append(failure));
        return message.toString();
    }
}
