package org.filon.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every listing in the two guides is an excerpt of an example project, which .ci/run compiles and runs. */
class GuidesTest {
    private static final Pattern LISTING = Pattern.compile("```(?:java|xml|text)\\R(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @CsvSource({"writing-a-kernel.md, airy-kernel", "embedding.md, host-app"})
    void listingsAreExcerptsOfTheExample(String guide, String example) throws IOException {
        Path project = Path.of("..", "examples", example);
        List<String> sources = new ArrayList<>(List.of(squeezed(Files.readString(project.resolve("pom.xml")))));
        try (Stream<Path> files = Files.walk(project.resolve("src"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.add(squeezed(Files.readString(file)));
            }
        }
        List<String> listings = LISTING.matcher(Files.readString(Path.of("..", "docs", guide)))
                .results()
                .map(match -> match.group(1))
                .toList();
        assertFalse(listings.isEmpty());
        for (String listing : listings) {
            assertTrue(
                    sources.stream().anyMatch(source -> source.contains(squeezed(listing))),
                    guide + " has a listing that is not in " + example + ":\n" + listing);
        }
    }

    private static String squeezed(String text) {
        return text.strip().replaceAll("\\s+", " ");
    }
}
