package org.filon.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.filon.cli.table.DecimalMark;
import org.filon.cli.table.TableSource;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that settle what a table leaves open. */
final class TableOptions {
    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            order = 70,
            description = "The table's encoding, if it is not Unicode or windows-1252.")
    private @Nullable String encoding;

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            order = 71,
            description = "The table's decimal mark, if its numbers do not show it.")
    private @Nullable DecimalMark decimal;

    static boolean isStandardInput(Path file) {
        return file.toString().equals("-");
    }

    /** Opens a table. The caller closes its bytes. */
    TableSource open(Path file, Streams streams) throws IOException {
        Charset charset;
        try {
            charset = encoding == null ? null : Charset.forName(encoding);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "unknown encoding '" + encoding + "'; names are like windows-1250 or Shift_JIS", e);
        }
        return isStandardInput(file)
                ? new TableSource("standard input", streams.in(), charset, decimal, streams::note)
                : new TableSource(file.toString(), bytes(file), charset, decimal, streams::note);
    }

    private static InputStream bytes(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("cannot read " + file + ": it is a folder");
        }
        try {
            return Files.newInputStream(file);
        } catch (NoSuchFileException e) {
            throw new IOException("cannot read " + file + ": there is no such file", e);
        } catch (AccessDeniedException e) {
            throw new IOException("cannot read " + file + ": permission denied", e);
        }
    }
}
