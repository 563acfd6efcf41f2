package org.filon.testkit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Modifier;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.filon.api.InitialMomentProvider;
import org.filon.api.MomentRecurrence;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Parameter;
import org.filon.engine.Filon;

/**
 * Reads the registrations beside a kernel's class, since a test run is on one path and users may be on the other. A jar
 * with no module descriptor needs only the files: as an automatic module it provides what they list.
 */
final class RegistrationCheck {
    private static final List<Class<?>> SERVICES =
            List.of(OscillatoryKernel.class, MomentRecurrence.class, InitialMomentProvider.class);

    /** The columns of a batch file, where each parameter has a column too. */
    private static final Set<String> RESERVED =
            Set.of("kernel", "omega", "a", "b", "f", "re", "im", "error", "evaluations", "status", "message");

    private RegistrationCheck() {}

    static void run(OscillatoryKernel kernel) {
        checkDeclarations(kernel);
        Class<?> type = kernel.getClass();
        try {
            Path place = Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
            if (Files.isDirectory(place)) {
                checkFiles(place, type);
            } else {
                try (FileSystem jar = FileSystems.newFileSystem(place)) {
                    checkFiles(jar.getPath("/"), type);
                }
            }
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        } catch (URISyntaxException notAFile) {
            throw new IllegalStateException("cannot tell where " + type + " came from", notAFile);
        }
        checkLoading(type);
    }

    static void checkDeclarations(OscillatoryKernel kernel) {
        try {
            Filon.builder().addKernel(kernel);
        } catch (IllegalArgumentException invalid) {
            throw new AssertionError("Mend the kernel's declarations: " + invalid.getMessage() + ".", invalid);
        }
        for (Parameter parameter : kernel.parameters()) {
            if (RESERVED.stream().anyMatch(parameter.name()::equalsIgnoreCase)) {
                throw new AssertionError("Rename the parameter " + parameter.name()
                        + ": a batch file on the command line has another column of that name.");
            }
        }
    }

    /** Checks the root of a jar, or a folder of classes. */
    static void checkFiles(Path root, Class<?> kernel) throws IOException {
        Optional<ModuleDescriptor> module = descriptor(root);
        for (Class<?> service : SERVICES) {
            String file = "META-INF/services/" + service.getName();
            List<String> listed = listed(root.resolve(file));
            List<String> provided =
                    module.map(descriptor -> provided(descriptor, service)).orElse(listed);
            List<String> required = service == OscillatoryKernel.class ? List.of(kernel.getName()) : List.of();
            for (List<String> names : List.of(required, provided, listed)) {
                for (String name : names) {
                    if (!listed.contains(name)) {
                        throw new AssertionError(name + " will not be found on the class path or in a plugin folder."
                                + " Add that name, on a line of its own, to src/main/resources/" + file + ".");
                    }
                    checkConstructor(name, kernel.getClassLoader(), file);
                    if (!provided.contains(name)) {
                        throw new AssertionError(name + " will not be found on the module path. Add 'provides "
                                + service.getName() + " with " + name.replace('$', '.') + ";' to module-info.java.");
                    }
                }
            }
        }
    }

    private static Optional<ModuleDescriptor> descriptor(Path root) throws IOException {
        Path file = root.resolve("module-info.class");
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (InputStream bytes = Files.newInputStream(file)) {
            return Optional.of(ModuleDescriptor.read(bytes));
        }
    }

    private static List<String> provided(ModuleDescriptor module, Class<?> service) {
        return module.provides().stream()
                .filter(provides -> provides.service().equals(service.getName()))
                .flatMap(provides -> provides.providers().stream())
                .toList();
    }

    private static List<String> listed(Path file) throws IOException {
        return !Files.exists(file)
                ? List.of()
                : Files.readAllLines(file).stream()
                        .map(line -> line.replaceFirst("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .toList();
    }

    private static void checkConstructor(String name, ClassLoader loader, String file) {
        Class<?> type;
        try {
            type = Class.forName(name, false, loader);
        } catch (ClassNotFoundException absent) {
            throw new AssertionError(file + " lists " + name + ", but there is no such class. Mend that line.", absent);
        }
        if (type.getPackageName().isEmpty()) {
            throw new AssertionError(name + " cannot be used on the module path. Move it into a package.");
        }
        if (!Modifier.isPublic(type.getModifiers())
                || Arrays.stream(type.getConstructors()).noneMatch(each -> each.getParameterCount() == 0)) {
            throw new AssertionError(name + " cannot be created on the class path. Make it public, with a public"
                    + " constructor that takes no arguments.");
        }
    }

    private static void checkLoading(Class<?> kernel) {
        List<String> failures;
        try {
            failures =
                    Filon.builder().classLoader(kernel.getClassLoader()).build().loadFailures();
        } catch (IllegalStateException refused) {
            throw new AssertionError("Filon cannot start with this kernel: " + refused.getMessage(), refused);
        }
        if (!failures.isEmpty()) {
            throw new AssertionError("Mend what Filon reports on loading: " + String.join("; ", failures));
        }
    }
}
