package org.filon.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Reads the main sources of every module. */
class ArchitectureTest {
    private static final Pattern IMPORT =
            Pattern.compile("^import (?:static )?(org\\.filon[.a-z]*)\\.[A-Z]", Pattern.MULTILINE);
    private static final Pattern PACKAGE = Pattern.compile("^package (.*);", Pattern.MULTILINE);
    private static final Pattern COMMENT = Pattern.compile("/\\*.*?\\*/|//[^\\n]*", Pattern.DOTALL);

    /** A kernel's name as a string, or a word that only a kernel would need. */
    private static final Pattern KERNEL_NAME = Pattern.compile(
            "\"(linear|cos|sin|polynomial|phase|log)\"|quadratic|monomial|algebraic|jacobi|cauchy|hankel|bessel|spherical|airy|cosine-phase|filon\\.kernels",
            Pattern.CASE_INSENSITIVE);

    private static Map<Path, String> sources(Path folder) throws IOException {
        Map<Path, String> sources = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.filter(ArchitectureTest::isMainSource).toList()) {
                sources.put(file, Files.readString(file));
            }
        }
        assertTrue(sources.size() > 50, "the sources were not found");
        return sources;
    }

    private static boolean isMainSource(Path file) {
        return file.toString().replace('\\', '/').matches(".*src/main/java/org/.*\\.java");
    }

    @Test
    void importsRunOneWay() throws IOException {
        Map<String, Set<String>> imports = new TreeMap<>();
        for (String source : sources(Path.of("..")).values()) {
            String own =
                    PACKAGE.matcher(source).results().findFirst().orElseThrow().group(1);
            Set<String> others = imports.computeIfAbsent(own, key -> new TreeSet<>());
            IMPORT.matcher(source).results().forEach(match -> others.add(match.group(1)));
            others.remove(own);
        }
        boolean peeled = true;
        while (peeled) {
            peeled = imports.values().removeIf(others -> others.stream().noneMatch(imports::containsKey));
        }
        assertEquals(Map.of(), imports, "these packages are in a cycle, or depend on one");
    }

    @Test
    void engineNamesNoKernel() throws IOException {
        sources(Path.of("src")).forEach((file, source) -> {
            String code = COMMENT.matcher(source).replaceAll("");
            assertEquals(
                    List.of(),
                    KERNEL_NAME.matcher(code).results().map(MatchResult::group).toList(),
                    file.toString());
        });
    }

    @Test
    void aPackageHasAboutTwentyFilesAtMost() throws IOException {
        Map<Path, Integer> counts = new TreeMap<>();
        sources(Path.of("src")).keySet().forEach(file -> counts.merge(file.getParent(), 1, Integer::sum));
        counts.values().removeIf(count -> count <= 22);
        assertEquals(Map.of(), counts);
    }

    @Test
    void aNameMeansOneThing() throws IOException {
        Set<Path> names = new TreeSet<>();
        for (Path file : sources(Path.of("..")).keySet()) {
            boolean core = List.of("api", "special", "engine", "formula")
                    .contains(file.getName(1).toString());
            assertTrue(!core || file.endsWith("package-info.java") || names.add(file.getFileName()), file::toString);
        }
    }
}
