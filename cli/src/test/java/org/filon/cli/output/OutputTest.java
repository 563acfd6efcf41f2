package org.filon.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();

    private Output open(Path file) throws IOException {
        return Output.to(file, out, err);
    }

    private void write(Path file, String text) throws IOException {
        try (Output output = open(file)) {
            output.write(text);
            output.commit();
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void theStandardStreamsAreWrittenUnderAnyName(@TempDir Path folder) throws IOException {
        write(Path.of("/dev/stderr"), "a");
        write(Path.of("/dev/fd/2"), "b");
        write(Files.createSymbolicLink(folder.resolve("log"), Path.of("/proc/self/fd/2")), "c");
        write(Path.of("/dev/stdout"), "d");
        assertEquals("abc d", err.toString(UTF_8) + " " + out.toString(UTF_8));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    @SuppressWarnings("try")
    void anOpenDescriptorIsAppendedToOnlyIfItIsOpenForWriting(@TempDir Path folder) throws IOException {
        Path log = Files.writeString(folder.resolve("log"), "old ").toRealPath();
        try (OutputStream held = Files.newOutputStream(log, StandardOpenOption.APPEND)) {
            write(descriptorOf(log), "new");
        }
        try (InputStream held = Files.newInputStream(log)) {
            assertThrows(IOException.class, () -> write(descriptorOf(log), "spoilt"));
        }
        assertEquals("old new", Files.readString(log));
    }

    private static Path descriptorOf(Path file) throws IOException {
        for (File entry : new File("/dev/fd").listFiles()) {
            if (entry.getCanonicalFile().equals(file.toFile())) {
                return entry.toPath();
            }
        }
        throw new AssertionError(file + " is not open");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void linksTheOwnerAndTheModeAreKept(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("out.csv");
        Path link = Files.createSymbolicLink(folder.resolve("link"), file.getFileName());
        write(link, "first");
        Files.setAttribute(file, "unix:mode", 0640);
        if (Files.getAttribute(file, "unix:uid").equals(0)) {
            Files.setAttribute(file, "unix:uid", 1234);
            Files.setAttribute(file, "unix:gid", 4321);
        }
        Map<String, Object> attributes = Files.readAttributes(file, "unix:uid,gid,mode");
        write(link, "second");
        assertEquals("second", Files.readString(file));
        Path other = Files.createLink(folder.resolve("other"), file);
        write(file, "third");
        assertEquals("third", Files.readString(other));
        assertEquals(attributes, Files.readAttributes(file, "unix:uid,gid,mode"));
        assertEquals(file.getFileName(), Files.readSymbolicLink(link));
        assertEquals(3, folder.toFile().list().length);
        assertThrows(IOException.class, () -> open(Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"))));
    }

    @Test
    void aFileIsReplacedOnlyOnceTheNewOneIsWhole(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out.csv"), "old");
        try (Output output = open(file)) {
            output.write("half");
        }
        assertEquals("old", Files.readString(file));
        try (Output output = open(file)) {
            output.write("new");
            assertEquals("old", Files.readString(file));
            output.commit();
        }
        assertEquals("new", Files.readString(file));
        assertEquals(List.of("out.csv"), List.of(folder.toFile().list()));
        assertThrows(IOException.class, () -> open(folder.resolve("missing/out.csv")));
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
