package org.filon.testkit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import org.filon.api.OscillatoryKernel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegistrationCheckTest {
    private static final String SOURCE = """
            package acme;
            import org.filon.api.*;
            public class Good implements OscillatoryKernel {
                public String name() { return "good"; }
                public String formula() { return "1"; }
                public WaveFamily waves(Arguments arguments, Interval range) { return null; }
                %s
            }""";
    private static final String PROVIDES = "provides org.filon.api.OscillatoryKernel with acme.Good;";

    @TempDir
    Path work;

    @Test
    void bothRegistrationsPass() {
        assertDoesNotThrow(() -> check("", PROVIDES, "acme.Good # the kernel\n\n"));
    }

    @Test
    void anAutomaticModuleNeedsOnlyTheFile() {
        assertDoesNotThrow(() -> check("", null, "acme.Good"));
    }

    @Test
    void aMissingFileFails() {
        assertFails("src/main/resources/META-INF/services/org.filon.api.OscillatoryKernel", "", PROVIDES, "");
    }

    @Test
    void aMissingProvidesFails() {
        assertFails("Add '" + PROVIDES + "' to module-info.java", "", "", "acme.Good");
    }

    @Test
    void aStaleLineFails() {
        assertFails("no such class", "", PROVIDES, "acme.Good\nacme.Renamed");
    }

    @Test
    void aHiddenConstructorFails() {
        assertFails("public constructor", "Good() {}", null, "acme.Good");
    }

    @Test
    void aReservedParameterFails() {
        String member =
                "public java.util.List<Parameter> parameters() { return java.util.List.of(Parameter.real(\"a\", \"\")); }";
        assertFails("Rename the parameter a", member, null, "acme.Good");
    }

    private void assertFails(String advice, String member, String directives, String listed) {
        String message = assertThrows(AssertionError.class, () -> check(member, directives, listed))
                .getMessage();
        assertTrue(message.contains(advice), message);
    }

    private void check(String member, String directives, String listed) throws Exception {
        Path classes = work.resolve("classes");
        Path api = Path.of(OscillatoryKernel.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        List<String> arguments =
                new ArrayList<>(List.of("-d", classes.toString(), directives == null ? "-cp" : "-p", api.toString()));
        arguments.add(Files.writeString(work.resolve("Good.java"), SOURCE.formatted(member))
                .toString());
        if (directives != null) {
            String module = "module acme { requires org.filon.api; " + directives + " }";
            arguments.add(
                    Files.writeString(work.resolve("module-info.java"), module).toString());
        }
        ToolProvider javac = ToolProvider.findFirst("javac").orElseThrow();
        assertEquals(0, javac.run(System.out, System.err, arguments.toArray(String[]::new)));
        Path services = Files.createDirectories(classes.resolve("META-INF/services"));
        Files.writeString(services.resolve(OscillatoryKernel.class.getName()), listed);
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL()}, getClass().getClassLoader())) {
            var constructor = loader.loadClass("acme.Good").getDeclaredConstructor();
            constructor.setAccessible(true);
            RegistrationCheck.run((OscillatoryKernel) constructor.newInstance());
        }
    }
}
