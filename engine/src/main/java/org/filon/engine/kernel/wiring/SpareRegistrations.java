package org.filon.engine.kernel.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/**
 * All plugins name their registration files alike, so a fat jar that does not merge them keeps only one. A plugin may
 * therefore carry a spare copy of each in {@code META-INF/filon/<its own name>/}, where nothing overwrites it.
 */
final class SpareRegistrations {
    static final String ADVICE = "its files in META-INF/services overwrote each other, so plugins may be missing;"
            + " merge them, with ServicesResourceTransformer in Maven's shade plugin or mergeServiceFiles() in Gradle's";

    private static final String FOLDER = "META-INF/filon/";

    private SpareRegistrations() {}

    /** The spare copies, in the same jar as a registration file, that name a class which it does not. */
    static List<URL> missingFrom(URL file, Service<?> service) throws IOException {
        if (!(file.openConnection() instanceof JarURLConnection connection)) {
            return List.of();
        }
        // A cached jar would stay open after its class loader is closed.
        connection.setUseCaches(false);
        List<URL> missing = new ArrayList<>();
        try (JarFile jar = connection.getJarFile()) {
            List<String> registered = classNames(jar, connection.getJarEntry());
            String ending = "/" + service.type().getName();
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (entry.getName().startsWith(FOLDER)
                        && entry.getName().endsWith(ending)
                        && !registered.containsAll(classNames(jar, entry))) {
                    missing.add(new URL(file, "/" + entry.getName()));
                }
            }
        }
        return missing;
    }

    private static List<String> classNames(JarFile jar, JarEntry entry) throws IOException {
        try (InputStream bytes = jar.getInputStream(entry)) {
            return new String(bytes.readAllBytes(), UTF_8)
                    .lines()
                    .map(line -> (line.contains("#") ? line.substring(0, line.indexOf('#')) : line).strip())
                    .filter(name -> !name.isEmpty())
                    .toList();
        }
    }
}
