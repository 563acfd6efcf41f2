package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A folder with a jar that does not load, and a kernel that throws. */
class PluginsTest {
    private static final String SOURCE = """
            import org.filon.api.*;

            public class Faulty implements OscillatoryKernel {
                public String name() { return "faulty"; }
                public String formula() { return "none"; }
                public WaveFamily waves(Arguments arguments, Interval range) {
                    if (range.to() > 1) throw new NoClassDefFoundError("some/Library");
                    throw new ArithmeticException("a slip");
                }
            }
            """;

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeJars() throws IOException {
        Files.writeString(folder.resolve("torn.jar"), "not a jar");
        Path source = Files.writeString(folder.resolve("Faulty.java"), SOURCE);
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, null, null, "-proc:none", source.toString()));
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve("faulty.jar")))) {
            jar.putNextEntry(new JarEntry("Faulty.class"));
            Files.copy(folder.resolve("Faulty.class"), jar);
            jar.putNextEntry(new JarEntry("META-INF/services/org.filon.api.OscillatoryKernel"));
            jar.write("Faulty".getBytes(StandardCharsets.UTF_8));
        }
    }

    @Test
    void aJarThatFailsToLoadIsNamedAndStopsNothing() {
        Run run = Run.of("kernels faulty --plugins", folder.toString());
        assertEquals(0, run.exit());
        assertTrue(run.out().contains("faulty.jar"), run.out());
        assertTrue(run.err().contains("torn.jar"), run.err());
    }

    @Test
    void whatAKernelThrowsFailsItsRowOnly() {
        String table = "kernel,omega,a,b,f\nfaulty,1,0,1,x\nfaulty,1,0,2,x\ncos,1,0,1,x\n";
        Run run = Run.withInput(table, "batch - --plugins", folder.toString());
        assertEquals(List.of("invalid", "invalid", "ok"), run.column("status"));
        assertTrue(run.column("message").get(0).contains("a slip at Faulty.waves"), run.out());
        assertTrue(run.column("message").get(1).contains("some/Library"), run.out());
    }

    @Test
    void aSingleIntegralFailsWithoutAStackTrace() {
        for (String to : List.of("1", "2")) {
            Run run = Run.of(
                    "integrate --kernel faulty --omega 1 --from 0 x --to " + to + " --plugins", folder.toString());
            assertEquals(1, run.exit());
            assertTrue(run.err().lines().allMatch(line -> line.startsWith("filon: ")), run.err());
        }
    }
}
