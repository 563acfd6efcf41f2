package org.filon.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScatterCommandTest {
    @Test
    void farFieldsAgreeWithTheTable() throws IOException {
        String table;
        try (InputStream stream = getClass().getResourceAsStream("/reference/screen.csv")) {
            table = new String(stream.readAllBytes(), UTF_8);
        }
        Map<String, List<NamedCsvRecord>> waves = CsvReader.builder().ofNamedCsvRecord(table).stream()
                .collect(groupingBy(row -> "--k " + row.getField("k") + " --theta " + row.getField("theta")));
        assertEquals(12, waves.size());
        waves.forEach((wave, expected) -> {
            String angles = expected.stream().map(row -> row.getField("t")).collect(joining(","));
            Run run = Run.of("scatter " + wave + " --angles " + angles);
            assertEquals(0, run.exit(), run.err());
            List<NamedCsvRecord> actual = run.rows();
            for (int index = 0; index < expected.size(); index++) {
                NamedCsvRecord row = expected.get(index);
                double gap = Run.value(row).minus(Run.value(actual.get(index))).abs();
                assertEquals(Run.number(row, "t"), Run.number(actual.get(index), "t"));
                assertTrue(gap <= 1e-6 * Run.number(row, "peak"), row + " is missed by " + gap);
            }
        });
    }

    @Test
    void drawsTheFarFieldAndPaintsTheShadow(@TempDir Path folder) throws IOException {
        Path plot = folder.resolve("far.svg");
        Path picture = folder.resolve("field.png");
        Run run = Run.of(
                "scatter --k 5*pi --theta -pi/2 --degree 3",
                "--plot",
                plot.toString(),
                "--picture",
                picture.toString());
        assertEquals(0, run.exit(), run.err());
        assertTrue(Files.readString(plot).contains("far field of a plane wave at k = 5*pi"));
        BufferedImage image = ImageIO.read(picture.toFile());
        // The colour bar is red at the top, and the field starts inside the axes.
        assertTrue(new Color(image.getRGB(994, 40)).getRed() > 100 + new Color(image.getRGB(994, 490)).getRed());
        image = image.getSubimage(64, 16, 900, 500);
        assertEquals(Color.BLACK.getRGB(), image.getRGB(450, 250));
        // Below the screen it is calm. Above, the standing wave −2i sin ky has next to no real part either.
        assertTrue(new Color(image.getRGB(450, 260)).getGreen() > 230);
        // Beside the screen the wave cos ky has a crest at y = 0 and a trough at y = 0.2.
        Color crest = new Color(image.getRGB(20, 250));
        Color trough = new Color(image.getRGB(20, 210));
        assertTrue(crest.getRed() > crest.getBlue() + 80 && trough.getBlue() > trough.getRed() + 80);
    }

    @Test
    void warnsOfALargeResidual() {
        Run narrow = Run.of("scatter --k 100 --theta 1 --beam-width 0.02 --degree 2 --angles 1");
        assertTrue(narrow.err().contains("raise --degree or --beam-width"), narrow.err());
        Run wide = Run.of("scatter --k 100 --theta 1 --beam-width 0.25 --angles 1");
        assertTrue(wide.err().strip().matches("filon: 252 unknowns, boundary residual \\S+e-0[5-9]"), wide.err());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--k 0 --theta 1 --angles 1 | from 1e-6 to 1e8",
                "--k 1 --theta 1 | --angles, --plot or --picture",
                "--k 1 --theta 1 --angles 1,,2 | --angles",
                "--k 1 --theta 1 --angles 1 --degree 99 | from 0 to 20",
                "--k 1 --theta 1 --angles 1 --degree 1 --beam-width 0.5 | at least 1/k",
                "--k 1e4 --theta 1 --picture field.png | k up to 300",
                "--k 1 --theta 1 --picture field.jpg | must end in .png"
            })
    void refusesBadUsage(String arguments, String cause) {
        Run run = Run.of("scatter " + arguments);
        assertEquals(2, run.exit());
        assertEquals("", run.out());
        assertTrue(run.err().contains(cause), run.err());
    }
}
