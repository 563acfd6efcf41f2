package org.filon.engine.kernel.wiring;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.filon.engine.Filon;
import org.filon.engine.FilonBuilder;
import org.filon.engine.Kernel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiscoveryTest {
    private static PluginJars jars;
    private Path folder;
    private Path good;

    @BeforeAll
    static void compile(@TempDir Path work) throws IOException {
        jars = new PluginJars(work);
    }

    @BeforeEach
    void addOneGoodJar(@TempDir Path work) throws IOException {
        folder = Files.createDirectory(work.resolve("my plug-ins #1"));
        good = jar("good.jar", jars.registering("Good", "Good"));
    }

    @Test
    void loadsFromAFolderAndNamesTheJar() {
        Filon filon = fromFolder().build();
        assertEquals(good.toString(), filon.kernel("good").origin());
        assertEquals(List.of(), filon.loadFailures());
    }

    @Test
    void ignoresABuildsClutter() throws IOException {
        Map<String, byte[]> sources = jars.registering("Good");
        sources.put("acme/Good.java", new byte[0]);
        jar("good-sources.jar", sources);
        jar("good-javadoc.jar", Map.of("index.html", new byte[0]));
        Files.copy(good, folder.resolve("original-good.jar"));
        Files.copy(good, Files.createDirectory(folder.resolve("old.jar")).resolve("good.jar"));
        Files.writeString(folder.resolve("._good.jar"), "resource fork");
        Files.writeString(folder.resolve("notes.txt"), "text");
        Filon filon = fromFolder().build();
        assertEquals(List.of("good"), names(filon));
        assertEquals(List.of(), filon.loadFailures());
    }

    @Test
    void aPluginMayBringLibraries() throws IOException {
        jar("needy.jar", jars.registering("Needy", "Needy"));
        jar("library.jar", jars.holding("Library"));
        assertEquals(List.of("good", "needy"), names(fromFolder().build()));
    }

    @Test
    void loadsFromAClassLoaderUnlessDiscoveryIsOff() throws IOException {
        try (URLClassLoader loader = loaderOf(good)) {
            assertEquals(
                    good.toString(),
                    Filon.builder().classLoader(loader).build().kernel("good").origin());
            assertThrows(
                    IllegalStateException.class,
                    Filon.builder().classLoader(loader).withoutDiscovery()::build);
        }
    }

    @Test
    void loadsFromAModuleAndPassesOverItsCopyInAFolder() throws IOException {
        Path modular =
                PluginJars.write(folder.resolveSibling("acme.jar"), jars.registering("Good", "Good", "module-info"));
        Configuration modules =
                ModuleLayer.boot().configuration().resolve(ModuleFinder.of(modular), ModuleFinder.of(), Set.of("acme"));
        ClassLoader loader = ModuleLayer.boot()
                .defineModulesWithOneLoader(modules, getClass().getClassLoader())
                .findLoader("acme");
        Filon filon = Filon.builder().classLoader(loader).build();
        assertEquals(modular.toString(), filon.kernel("good").origin());
        assertEquals(List.of(), filon.loadFailures());
        assertLoadsWithOneFailure(
                Filon.builder().classLoader(loader).pluginFolder(folder), List.of("good"), "acme.jar", "good.jar");
    }

    @Test
    void oneJarReachedTwiceIsNoDuplicate() throws IOException {
        assertEquals(
                List.of("good"),
                names(fromFolder().pluginFolder(folder.resolve(".")).build()));
        try (URLClassLoader loader = loaderOf(good)) {
            assertEquals(
                    List.of(),
                    Filon.builder()
                            .classLoader(loader)
                            .pluginFolder(folder)
                            .build()
                            .loadFailures());
        }
    }

    @Test
    void aDuplicateNameNamesBothJars() throws IOException {
        jar("twin.jar", jars.registering("Twin", "Twin"));
        assertRefused(fromFolder(), "'good'", "good.jar", "twin.jar");
    }

    @Test
    void anExactCopyOfAJarIsPassedOverInSilence() throws IOException {
        Path copy = Files.copy(good, folder.resolve("good-2.jar"));
        assertEquals(List.of(), fromFolder().build().loadFailures());
        try (URLClassLoader loader = loaderOf(good, copy)) {
            Filon filon =
                    Filon.builder().classLoader(loader).pluginFolder(folder).build();
            assertEquals(good.toString(), filon.kernel("good").origin());
            assertEquals(List.of(), filon.loadFailures());
        }
    }

    @Test
    void anotherVersionOfAJarIsPassedOverAndReported() throws IOException {
        Path other = Files.createDirectory(folder.resolveSibling("other"));
        PluginJars.write(other.resolve("good-2.jar"), jars.registering("Good", "Good", "Library"));
        assertLoadsWithOneFailure(fromFolder().pluginFolder(other), List.of("good"), "good-2.jar: ", good + ", which");
    }

    @Test
    void aFatJarWhoseRegistrationsOverwroteEachOtherLoadsTheSpareCopies() throws IOException {
        Map<String, byte[]> entries = jars.registering("Good", "Good", "Other");
        entries.put("META-INF/filon/good/org.filon.api.OscillatoryKernel", "acme.Good".getBytes(UTF_8));
        entries.put("META-INF/filon/other/org.filon.api.OscillatoryKernel", "# One\nacme.Other # two".getBytes(UTF_8));
        jar("good.jar", entries);
        assertLoadsWithOneFailure(fromFolder(), List.of("good", "other"), "good.jar: ", "ServicesResourceTransformer");

        entries.putAll(jars.registering("Other\nacme.Good"));
        jar("good.jar", entries);
        assertEquals(List.of(), fromFolder().build().loadFailures());
    }

    @Test
    void closingReleasesTheJars() throws IOException {
        Filon filon = fromFolder().build();
        assertTrue(isOpen(good));
        filon.close();
        assertFalse(isOpen(good));
        filon.close();
    }

    @Test
    void aFailedBuildReleasesTheJars() throws IOException {
        jar("twin.jar", jars.registering("Twin", "Twin"));
        assertRefused(fromFolder(), "twin.jar");
        assertFalse(isOpen(good));
    }

    @Test
    void aClassThatIsNeededAfterClosingNamesTheCause() throws IOException {
        FolderLoader loader = new FolderLoader(
                folder, new URL[] {good.toUri().toURL()}, getClass().getClassLoader());
        loader.close();
        assertTrue(assertThrows(IllegalStateException.class, () -> loader.loadClass("acme.Good"))
                .getMessage()
                .endsWith("after its Filon was closed"));
    }

    @Test
    void aFileThatIsNoZipIsReported() throws IOException {
        Files.writeString(folder.resolve("bad.jar"), "<html>404</html>");
        assertSurvives("cannot be read as a jar");
    }

    @Test
    void aBrokenManifestIsReported() throws IOException {
        Map<String, byte[]> entries = jars.registering("Other", "Other");
        entries.put("META-INF/MANIFEST.MF", "no header here\n".getBytes(UTF_8));
        jar("bad.jar", entries);
        assertSurvives("cannot be read as a jar");
    }

    @Test
    void missingClassesAreReported() throws IOException {
        assertSurvives(jars.registering("Absent"), "acme.Absent not found");
        assertSurvives(jars.registering("Needy", "Needy"), "acme.Library is missing");
        assertSurvives(jars.registering("Heir", "Heir"), "acme.Other is missing");
    }

    @Test
    void faultyClassesAreReported() throws IOException {
        assertSurvives(jars.registering("Thrower", "Thrower"), "no licence");
        assertSurvives(jars.registering("Misnamed", "Misnamed"), "'Bad Name' is not a kernel name");
        assertSurvives(jars.registering("Nameless", "Nameless"), "'null' is not a kernel name");
        assertSurvives(jars.registering("Library", "Library"), "not a subtype");
        assertSurvives(jars.registering("Not A Class"), "Illegal configuration-file syntax");
    }

    @Test
    void aNewerClassVersionIsReported() throws IOException {
        Map<String, byte[]> entries = jars.registering("Other", "Other");
        entries.get("acme/Other.class")[7] = 120;
        assertSurvives(entries, "needs a newer Java");
    }

    @Test
    void aModuleWithoutARegistrationFileIsReported() throws IOException {
        assertSurvives(jars.holding("Good", "module-info"), "add the file META-INF/services/");
    }

    @Test
    void aBrokenEntryDoesNotHideTheNextInItsJar() throws IOException {
        jar("mixed.jar", jars.registering("Absent\nacme.Thrower\nacme.Other", "Thrower", "Other"));
        Filon filon = fromFolder().build();
        assertEquals(List.of("good", "other"), names(filon));
        assertEquals(2, filon.loadFailures().size());
    }

    @Test
    void noKernelsSaysWhatToAddAndWhatFailed() throws IOException {
        Files.delete(good);
        assertRefused(fromFolder(), "filon-kernels-polynomial", "no jar in this folder");
        jar("bad.jar", jars.registering("Absent"));
        assertRefused(fromFolder(), "filon-kernels-polynomial", "bad.jar");
    }

    @Test
    void aMissingFolderIsRefused() {
        FilonBuilder builder = fromFolder().pluginFolder(folder.resolve("absent"));
        assertTrue(assertThrows(IllegalArgumentException.class, builder::build)
                .getMessage()
                .endsWith("absent does not exist"));
    }

    private FilonBuilder fromFolder() {
        return Filon.builder().withoutDiscovery().pluginFolder(folder);
    }

    private Path jar(String name, Map<String, byte[]> entries) throws IOException {
        return PluginJars.write(folder.resolve(name), entries);
    }

    private URLClassLoader loaderOf(Path... files) throws IOException {
        URL[] urls = new URL[files.length];
        for (int index = 0; index < urls.length; index++) {
            urls[index] = files[index].toUri().toURL();
        }
        return new URLClassLoader(urls, getClass().getClassLoader());
    }

    private static List<String> names(Filon filon) {
        return filon.kernels().stream().map(Kernel::name).toList();
    }

    private void assertSurvives(Map<String, byte[]> entries, String reason) throws IOException {
        folder = Files.createTempDirectory(folder.getParent(), "case");
        Files.copy(good, folder.resolve("good.jar"));
        jar("bad.jar", entries);
        assertSurvives(reason);
    }

    private void assertSurvives(String reason) {
        Filon filon = fromFolder().build();
        assertEquals(List.of("good"), names(filon));
        assertEquals(1, filon.loadFailures().size(), filon.loadFailures().toString());
        String failure = filon.loadFailures().get(0);
        assertTrue(failure.contains("bad.jar: ") && failure.contains(reason), failure);
    }

    private static void assertLoadsWithOneFailure(FilonBuilder builder, List<String> kernels, String... words) {
        try (Filon filon = builder.build()) {
            assertEquals(kernels, names(filon));
            assertEquals(1, filon.loadFailures().size(), filon.loadFailures().toString());
            for (String word : words) {
                assertTrue(
                        filon.loadFailures().get(0).contains(word),
                        filon.loadFailures().get(0));
            }
        }
    }

    /** Whether this process has the file open, which Linux can tell. */
    private static boolean isOpen(Path file) throws IOException {
        File[] descriptors = new File("/proc/self/fd").listFiles();
        assumeTrue(descriptors != null);
        List<Path> open = new ArrayList<>();
        for (File descriptor : descriptors) {
            open.add(descriptor.getCanonicalFile().toPath());
        }
        return open.contains(file);
    }

    private static void assertRefused(FilonBuilder builder, String... words) {
        String message =
                assertThrows(IllegalStateException.class, builder::build).getMessage();
        for (String word : words) {
            assertTrue(message.contains(word), message);
        }
    }
}
