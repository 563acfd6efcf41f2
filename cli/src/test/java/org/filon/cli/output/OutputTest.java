package org.filon.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    @Test
    void aFileIsReplacedOnlyOnceTheNewOneIsWhole(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        try (Output output = Output.to(file)) {
            output.write("half");
        }
        assertEquals("old", Files.readString(file));
        try (Output output = Output.to(file)) {
            output.write("new");
            assertEquals("old", Files.readString(file));
            output.commit();
        }
        assertEquals("new", Files.readString(file));
        assertEquals(List.of("out.csv"), List.of(folder.toFile().list()));
        assertThrows(IOException.class, () -> Output.to(folder.resolve("missing/out.csv")));
    }

    @Test
    void doublesReadBackExactly() {
        new Random(3)
                .longs(50_000)
                .mapToDouble(Double::longBitsToDouble)
                .forEach(value -> assertEquals(value, Double.parseDouble(Csv.digits(value))));
    }

    @Test
    void whatASpreadsheetWouldRunIsText() {
        Csv csv = new Csv()
                .texts(List.of("=1+1", "-x^2", "@a", "+inf", "-1.5e-3", "a;=b", "say \"x\""))
                .number(-2);
        assertEquals("'=1+1,'-x^2,'@a,'+inf,-1.5e-3,\"a;=b\",\"say \"\"x\"\"\",-2.0", new String(csv.bytes(), UTF_8));
    }

    @Test
    void workComesBackInOrder() throws IOException {
        List<Integer> results = new ArrayList<>();
        try (OrderedWork<Integer> work = new OrderedWork<>(4, results::add)) {
            for (int task = 0; task < 200; task++) {
                int number = task;
                work.submit(() -> {
                    Thread.sleep(number % 3);
                    return number;
                });
            }
            work.finish();
        }
        assertEquals(IntStream.range(0, 200).boxed().toList(), results);
    }
}
