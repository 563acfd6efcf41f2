package org.filon.engine.kernel.wiring;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Enumeration;
import java.util.Iterator;
import java.util.List;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import org.filon.api.OscillatoryKernel;
import org.jspecify.annotations.Nullable;

/**
 * Finds plugins with {@link ServiceLoader}. Left to itself, that does not say which jar a failure comes from, and
 * silently drops the second of two jars that hold the same class. So it is shown one registration file at a time.
 */
public final class Discovery implements AutoCloseable {
    private final Catalogue catalogue;
    private final ClassLoader loader;
    private final List<FolderLoader> folders = new ArrayList<>();

    public Discovery(Catalogue catalogue, ClassLoader loader) {
        this.catalogue = catalogue;
        this.loader = loader;
    }

    /** The thread's context class loader if it shares the engine's interfaces, and otherwise the engine's own. */
    public static ClassLoader defaultLoader() {
        ClassLoader context = Thread.currentThread().getContextClassLoader();
        return context != null && sharesInterfaces(context) ? context : Discovery.class.getClassLoader();
    }

    private static boolean sharesInterfaces(ClassLoader loader) {
        try {
            return loader.loadClass(OscillatoryKernel.class.getName()) == OscillatoryKernel.class;
        } catch (ClassNotFoundException absent) {
            return false;
        }
    }

    /** Searches the modules and the class path that the class loader sees. */
    public void searchLoader() {
        for (Service<?> service : Service.ALL) {
            load(service, new ModulesOnly(loader), null);
            try {
                loadFiles(service, loader, loader.getResources(service.file()));
            } catch (IOException unreadable) {
                catalogue.fail("the class path", Faults.describe(unreadable));
            }
        }
    }

    /**
     * Searches the jars of a folder. They share one class loader, which keeps them open until {@link #close}.
     *
     * @throws IllegalArgumentException if the folder cannot be read
     */
    public void searchFolder(Path folder) {
        FolderLoader jars = new FolderLoader(folder, PluginFolder.usableJars(folder, catalogue), loader);
        folders.add(jars);
        for (Service<?> service : Service.ALL) {
            try {
                loadFiles(service, jars, jars.findResources(service.file()));
            } catch (IOException unreadable) {
                catalogue.fail(folder.toString(), Faults.describe(unreadable));
            }
        }
    }

    /** Closes the jars of every folder. */
    @Override
    public void close() {
        List<IOException> faults = new ArrayList<>();
        for (FolderLoader folder : folders) {
            try {
                folder.close();
            } catch (IOException fault) {
                faults.add(fault);
            }
        }
        if (!faults.isEmpty()) {
            throw new UncheckedIOException("cannot close the plugins' jars: " + faults, faults.get(0));
        }
    }

    private void loadFiles(Service<?> service, ClassLoader classes, Enumeration<URL> files) {
        for (URL file : Collections.list(files)) {
            String origin = Origins.ofResource(file, service.file());
            loadFile(service, new OneFile(classes, file), origin);
            try {
                for (URL spare : SpareRegistrations.missingFrom(file, service)) {
                    catalogue.fail(origin, SpareRegistrations.ADVICE);
                    loadFile(service, new OneFile(classes, spare), origin);
                }
            } catch (IOException | SecurityException unreadable) {
                catalogue.fail(origin, Faults.describe(unreadable));
            }
        }
    }

    private void loadFile(Service<?> service, OneFile view, String origin) {
        load(service, view, origin);
        // ServiceLoader skips a file's entry if a named module has that class.
        for (Class<?> type : view.classesInModules) {
            catalogue.noteCopy(origin, Origins.ofClass(type));
        }
    }

    /** Loads what ServiceLoader finds through a view. The origin is null for modules, whose classes tell theirs. */
    private <T> void load(Service<T> service, ClassLoader view, @Nullable String origin) {
        Iterator<ServiceLoader.Provider<T>> providers =
                ServiceLoader.load(service.type(), view).stream().iterator();
        while (true) {
            ServiceLoader.Provider<T> provider;
            try {
                if (!providers.hasNext()) {
                    return;
                }
                provider = providers.next();
            } catch (ServiceConfigurationError | LinkageError | SecurityException fault) {
                // ServiceLoader has moved past the entry at fault.
                catalogue.fail(
                        origin != null ? origin : Origins.ofProviderIn(String.valueOf(fault.getMessage())),
                        "cannot load a plugin: " + Faults.describe(fault));
                continue;
            }
            instantiate(service, provider, origin);
        }
    }

    private <T> void instantiate(Service<T> service, ServiceLoader.Provider<T> provider, @Nullable String declaredIn) {
        Class<?> type = provider.type();
        String origin = declaredIn != null ? declaredIn : Origins.ofClass(type);
        Plugin<T> plugin;
        try {
            T instance = provider.get();
            // A module's provider() method may be declared to return the interface.
            type = instance.getClass();
            origin = declaredIn != null ? declaredIn : Origins.ofClass(type);
            plugin = service.admit(instance, origin);
        } catch (RuntimeException
                | ServiceConfigurationError
                | LinkageError
                | AssertionError
                | StackOverflowError fault) {
            catalogue.fail(origin, "cannot load " + type.getName() + ": " + Faults.describe(fault));
            return;
        }
        catalogue.addUnlessCopy(plugin);
    }

    /** Shows a loader's modules, and none of its registration files. */
    private static final class ModulesOnly extends ClassLoader {
        ModulesOnly(ClassLoader loader) {
            super(loader);
        }

        @Override
        public Enumeration<URL> getResources(String name) {
            return Collections.emptyEnumeration();
        }
    }

    /** Shows one registration file, and none of the modules. */
    private static final class OneFile extends ClassLoader {
        private final ClassLoader classes;
        private final URL file;
        private final List<Class<?>> classesInModules = new ArrayList<>();

        OneFile(ClassLoader classes, URL file) {
            super(null);
            this.classes = classes;
            this.file = file;
        }

        @Override
        public Enumeration<URL> getResources(String name) {
            return Collections.enumeration(List.of(file));
        }

        @Override
        protected Class<?> findClass(String name) throws ClassNotFoundException {
            Class<?> type = classes.loadClass(name);
            if (type.getModule().isNamed()) {
                classesInModules.add(type);
            }
            return type;
        }
    }
}
