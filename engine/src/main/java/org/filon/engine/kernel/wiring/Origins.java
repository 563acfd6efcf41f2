package org.filon.engine.kernel.wiring;

import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ResolvedModule;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;

/** Names the jar or folder that something came from. One file has one name, by whatever route it was reached. */
public final class Origins {
    private static final String UNKNOWN = "an unknown place";

    private Origins() {}

    public static String ofClass(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        return source == null || source.getLocation() == null
                ? UNKNOWN
                : ofLocation(source.getLocation().toString());
    }

    static String ofResource(URL resource, String name) {
        String location = resource.toString();
        return ofLocation(
                location.endsWith(name) ? location.substring(0, location.length() - name.length()) : location);
    }

    /** Whether two origins are one, or are files with the same bytes. */
    static boolean haveSameContents(String first, String second) {
        try {
            return first.equals(second) || Files.mismatch(Path.of(first), Path.of(second)) < 0;
        } catch (IOException | InvalidPathException notFiles) {
            return false;
        }
    }

    /** The module that provides the class named in a message: all that ServiceLoader says of one it cannot load. */
    static String ofProviderIn(String message) {
        List<String> words = List.of(message.split("[\\s:]+"));
        for (ResolvedModule module : ModuleLayer.boot().configuration().modules()) {
            for (ModuleDescriptor.Provides provides :
                    module.reference().descriptor().provides()) {
                if (provides.providers().stream().anyMatch(words::contains)) {
                    return module.reference()
                            .location()
                            .map(uri -> ofLocation(uri.toString()))
                            .orElse(module.name());
                }
            }
        }
        return "the module path";
    }

    private static String ofLocation(String location) {
        String file = location.startsWith("jar:") && location.endsWith("!/")
                ? location.substring("jar:".length(), location.length() - "!/".length())
                : location;
        if (!file.startsWith("file:")) {
            return file;
        }
        try {
            return Path.of(new URI(file)).toRealPath().toString();
        } catch (IOException | URISyntaxException | IllegalArgumentException notAFile) {
            return file;
        }
    }
}
