package org.filon.engine.kernel.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.spi.ToolProvider;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.filon.api.OscillatoryKernel;

/** Compiles small plugins once, and packs them into jars as a test asks. */
final class PluginJars {
    private static final String KERNEL = """
            package acme;
            import org.filon.api.*;
            public class %s implements OscillatoryKernel {
                public String name() { return %s; }
                public String formula() { return "1"; }
                public WaveFamily waves(Arguments arguments, Interval range) { return null; }
                %s
            }""";

    private final Path classes;

    PluginJars(Path work) throws IOException {
        Map<String, String> sources = Map.of(
                "Good", KERNEL.formatted("Good", "\"good\"", ""),
                "Twin", KERNEL.formatted("Twin", "\"good\"", ""),
                "Other", KERNEL.formatted("Other", "\"other\"", ""),
                "Needy", KERNEL.formatted("Needy", "Library.name()", ""),
                "Heir", "package acme; public class Heir extends Other {}",
                "Library", "package acme; class Library { static String name() { return \"needy\"; } }",
                "Thrower", KERNEL.formatted("Thrower", "\"t\"", "{ if (true) throw new Error(\"no licence\"); }"),
                "Misnamed", KERNEL.formatted("Misnamed", "\"Bad Name\"", ""),
                "Nameless", KERNEL.formatted("Nameless", "null", ""),
                "module-info",
                        "module acme { requires org.filon.api; provides org.filon.api.OscillatoryKernel with acme.Good; }");
        classes = work.resolve("classes");
        List<String> arguments =
                new ArrayList<>(List.of("-d", classes.toString(), "-p", Origins.ofClass(OscillatoryKernel.class)));
        for (Map.Entry<String, String> source : sources.entrySet()) {
            arguments.add(Files.writeString(work.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        assertEquals(0, javac.run(System.out, System.err, arguments.toArray(String[]::new)));
    }

    /** A jar's entries: the registration of one kernel class, and these classes. */
    Map<String, byte[]> registering(String kernel, String... names) throws IOException {
        Map<String, byte[]> entries = holding(names);
        entries.put(Service.KERNEL.file(), ("acme." + kernel + "\n").getBytes(UTF_8));
        return entries;
    }

    Map<String, byte[]> holding(String... names) throws IOException {
        Map<String, byte[]> entries = new TreeMap<>();
        for (String name : names) {
            String entry = (name.equals("module-info") ? "" : "acme/") + name + ".class";
            entries.put(entry, Files.readAllBytes(classes.resolve(entry)));
        }
        return entries;
    }

    static Path write(Path jar, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                zip.putNextEntry(new ZipEntry(entry.getKey()));
                zip.write(entry.getValue());
            }
        }
        return jar.toRealPath();
    }
}
