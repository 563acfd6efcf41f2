package org.filon.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.filon.api.InitialMomentProvider;
import org.filon.api.MomentRecurrence;
import org.filon.api.OscillatoryKernel;
import org.filon.engine.kernel.wiring.Catalogue;
import org.filon.engine.kernel.wiring.Discovery;
import org.filon.engine.kernel.wiring.Origins;
import org.filon.engine.kernel.wiring.Plugin;
import org.filon.engine.kernel.wiring.Service;
import org.filon.engine.kernel.wiring.WiredKernel;
import org.filon.engine.kernel.wiring.Wiring;
import org.jspecify.annotations.Nullable;

/**
 * Says where kernels and their providers come from. Get one from {@link Filon#builder()}, and use it from one thread.
 *
 * <p>A plugin that cannot be loaded is left out and listed in {@link Filon#loadFailures()}. Two kernels with one name,
 * or two providers of one kind for one kernel, are an error; {@link #override} is the way to replace one. A second copy
 * of a jar is passed over, and listed too if it differs from the first.
 */
public final class FilonBuilder {
    private final List<Path> folders = new ArrayList<>();
    private final List<Plugin<?>> added = new ArrayList<>();
    private final List<com.google.inject.Module> overrides = new ArrayList<>();
    private @Nullable ClassLoader loader;
    private boolean discovery = true;

    FilonBuilder() {}

    /**
     * Sets the class loader whose modules and class path are searched, and on which plugin folders build.
     *
     * @param loader takes the place of the thread's context class loader
     * @return this builder
     */
    public FilonBuilder classLoader(ClassLoader loader) {
        this.loader = Objects.requireNonNull(loader, "loader");
        return this;
    }

    /**
     * Adds a folder of jars: plugins, and the libraries that they need. Subfolders, other files and jars of sources are
     * ignored. Each folder gets its own class loader, which prefers the application's classes to the folder's. A
     * plugin runs with all the application's rights.
     *
     * @param folder the folder, whose jars stay open from {@link #build()} until {@link Filon#close()}
     * @return this builder
     */
    public FilonBuilder pluginFolder(Path folder) {
        folders.add(Objects.requireNonNull(folder, "folder"));
        return this;
    }

    /**
     * Turns off the search of the module path and the class path. Folders and whatever is added by hand still count.
     *
     * @return this builder
     */
    public FilonBuilder withoutDiscovery() {
        discovery = false;
        return this;
    }

    /**
     * Registers a kernel by hand.
     *
     * @param kernel the kernel
     * @return this builder
     * @throws IllegalArgumentException if its name or its parameters are not valid
     */
    public FilonBuilder addKernel(OscillatoryKernel kernel) {
        return add(Service.KERNEL, Objects.requireNonNull(kernel, "kernel"));
    }

    /**
     * Registers a kernel's own recurrence by hand.
     *
     * @param recurrence the provider of the rows
     * @return this builder
     * @throws IllegalArgumentException if its kernel's name is not valid
     */
    public FilonBuilder addRecurrence(MomentRecurrence recurrence) {
        return add(Service.RECURRENCE, Objects.requireNonNull(recurrence, "recurrence"));
    }

    /**
     * Registers a kernel's closed forms by hand.
     *
     * @param provider the provider of the first moments
     * @return this builder
     * @throws IllegalArgumentException if its kernel's name is not valid
     */
    public FilonBuilder addInitialMoments(InitialMomentProvider provider) {
        return add(Service.INITIAL_MOMENTS, Objects.requireNonNull(provider, "provider"));
    }

    /**
     * Lays a host's own Guice modules over everything that is found or added. {@link OscillatoryKernel},
     * {@link MomentRecurrence} and {@link InitialMomentProvider} are each bound under the kernel's name:
     *
     * <pre>{@code
     * binder.bind(InitialMomentProvider.class).annotatedWith(Names.named("quadratic")).toInstance(mine);
     * }</pre>
     *
     * <p>A binding to {@code Providers.of(null)} hides a kernel, or puts the engine's default in a provider's place.
     * Each binding is read once, by {@link #build()}.
     *
     * @param modules modules that join those of earlier calls; no two may bind the same key
     * @return this builder
     */
    public FilonBuilder override(com.google.inject.Module... modules) {
        overrides.addAll(List.of(modules));
        return this;
    }

    /**
     * Loads and wires the kernels.
     *
     * @return a Filon with those kernels
     * @throws IllegalArgumentException if a plugin folder does not exist or cannot be read
     * @throws IllegalStateException if there is no kernel, a name is claimed twice, an overriding module is at fault,
     *     or Guava is too old
     */
    public Filon build() {
        Catalogue catalogue = new Catalogue();
        Discovery search = new Discovery(catalogue, loader != null ? loader : Discovery.defaultLoader());
        try {
            if (discovery) {
                search.searchLoader();
            }
            folders.forEach(search::searchFolder);
            added.forEach(catalogue::add);
            List<WiredKernel> kernels = Wiring.wire(catalogue, overrides);
            return new Filon(kernels, catalogue.failures(), search::close);
        } catch (RuntimeException | Error fault) {
            search.close();
            throw fault;
        }
    }

    private <T> FilonBuilder add(Service<T> service, T instance) {
        added.add(service.admit(instance, Origins.ofClass(instance.getClass())));
        return this;
    }
}
