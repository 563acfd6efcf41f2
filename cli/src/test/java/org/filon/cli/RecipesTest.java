package org.filon.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CommentStrategy;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the commands of docs/recipes.md as they are printed. docs/data/make.py made the data and the true values. */
class RecipesTest {
    private static final Pattern COMMAND = Pattern.compile("(?s)```sh\\R\\./filon (.*?)\\R```");
    private static final Pattern WORD = Pattern.compile("'([^']*)'|(\\S+)");

    private static List<String> commands() throws IOException {
        return COMMAND.matcher(Files.readString(Path.of("../docs/recipes.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static Run run(String command) {
        List<String> words = new ArrayList<>();
        WORD.matcher(command)
                .results()
                .forEach(word -> words.add(
                        word.group(1) != null ? word.group(1) : word.group(2).replace("docs/", "../docs/")));
        String name = words.remove(0);
        return Run.of(name.equals("integrate") ? "integrate --format csv" : name, words.toArray(String[]::new));
    }

    private static List<NamedCsvRecord> expected(String recipe) throws IOException {
        return CsvReader.builder()
                .commentStrategy(CommentStrategy.SKIP)
                .ofNamedCsvRecord(Files.readString(Path.of("src/test/resources/recipes.csv")))
                .stream()
                .filter(row -> row.getField("recipe").equals(recipe))
                .toList();
    }

    @Test
    void noRecipeIsLeftOut() throws IOException {
        assertEquals(6, commands().size());
    }

    /** The true error must lie within the estimate, and the estimate within a share of the largest value. */
    @ParameterizedTest(name = "{1}")
    @CsvSource({
        "0, correlation, 1e-4",
        "1, variance, 1e-4",
        "2, pairs, 1e-4",
        "3, dispersion, 1e-3",
        "4, spectrum, 1e-4",
        "5, option, 1e-9"
    })
    void agreesWithItsTrueValues(int place, String recipe, double share) throws IOException {
        Run run = run(commands().get(place));
        assertEquals(0, run.exit(), run.err());
        List<NamedCsvRecord> truths = expected(recipe);
        assertFalse(truths.isEmpty());
        double largest = truths.stream()
                .mapToDouble(truth -> Math.abs(Run.number(truth, "value")))
                .max()
                .orElseThrow();
        for (NamedCsvRecord truth : truths) {
            NamedCsvRecord row = run.rows().stream()
                    .filter(each -> truth.getField("at").isEmpty()
                            || Double.parseDouble(each.getField(0)) == Run.number(truth, "at"))
                    .findFirst()
                    .orElseThrow();
            double value = Run.number(truth, "value");
            // The true values come from quadratures that are good to twelve digits.
            assertEquals(value, Run.number(row, "re"), Run.number(row, "error") + 1e-12 * largest, row.toString());
            assertEquals(0, Run.number(row, "im"), Run.number(row, "error"));
            assertTrue(Run.number(row, "error") < share * largest, row.toString());
            if (!truth.getField("sigma").isEmpty()) {
                assertEquals(1, Run.number(row, "sigma") / Run.number(truth, "sigma"), 1e-3);
            }
        }
    }
}
