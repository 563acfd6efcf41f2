package org.filon.engine.kernel.wiring;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;

/** Picks the plugins and their libraries out of a folder, which may be a build's output with all its clutter. */
final class PluginFolder {
    private PluginFolder() {}

    /** The jars to load classes from, in the order of their names. Those that cannot serve are reported. */
    static URL[] usableJars(Path folder, Catalogue catalogue) {
        List<URL> usable = new ArrayList<>();
        boolean accountedFor = false;
        for (Path file : jarFiles(folder)) {
            try (JarFile jar = new JarFile(file.toFile())) {
                if (!holdsOnlySources(jar)) {
                    // A class loader passes over a jar with a broken manifest in silence.
                    jar.getManifest();
                    accountedFor |= checkRegistrations(jar, catalogue);
                    usable.add(file.toUri().toURL());
                }
            } catch (IOException | SecurityException unreadable) {
                catalogue.fail(file.toString(), "cannot be read as a jar: " + Faults.describe(unreadable));
                accountedFor = true;
            }
        }
        if (!accountedFor) {
            catalogue.fail(folder.toString(), "no jar in this folder has the file " + Service.KERNEL.file());
        }
        return usable.toArray(new URL[0]);
    }

    private static List<Path> jarFiles(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new IllegalArgumentException(
                    "the plugin folder " + folder + (Files.exists(folder) ? " is not a folder" : " does not exist"));
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(PluginFolder::isJar).sorted().toList();
        } catch (IOException | UncheckedIOException unreadable) {
            throw new IllegalArgumentException(
                    "cannot read the plugin folder " + folder + ": " + unreadable, unreadable);
        }
    }

    /** Leaves out hidden files, such as macOS's "._" twins, and the "original-" that Maven's shade plugin keeps. */
    private static boolean isJar(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.toLowerCase(Locale.ROOT).endsWith(".jar")
                && !name.startsWith(".")
                && !Files.isDirectory(file)
                && !(name.startsWith("original-")
                        && Files.exists(file.resolveSibling(name.substring("original-".length()))));
    }

    /** A jar of sources has the registration files too, but not the classes that they name. */
    private static boolean holdsOnlySources(JarFile jar) {
        return jar.stream().noneMatch(entry -> entry.getName().endsWith(".class"))
                && jar.stream().anyMatch(entry -> entry.getName().matches(".*\\.(java|kt|scala|groovy)"));
    }

    /** Says whether the jar means to be a plugin, and reports a service that only its module descriptor declares. */
    private static boolean checkRegistrations(JarFile jar, Catalogue catalogue) throws IOException {
        List<String> provided = providedServices(jar);
        boolean plugin = false;
        for (Service<?> service : Service.ALL) {
            if (jar.getEntry(service.file()) != null) {
                plugin = true;
            } else if (provided.contains(service.type().getName())) {
                catalogue.fail(jar.getName(), "'provides' serves the module path only; add the file " + service.file());
                plugin = true;
            }
        }
        return plugin;
    }

    private static List<String> providedServices(JarFile jar) throws IOException {
        ZipEntry descriptor = jar.getEntry("module-info.class");
        if (descriptor == null) {
            return List.of();
        }
        try (InputStream bytes = jar.getInputStream(descriptor)) {
            return ModuleDescriptor.read(bytes).provides().stream()
                    .map(ModuleDescriptor.Provides::service)
                    .toList();
        } catch (InvalidModuleDescriptorException unusable) {
            // The jar is loaded as on the class path, where its descriptor has no part.
            return List.of();
        }
    }
}
