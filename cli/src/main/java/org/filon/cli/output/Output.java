package org.filon.cli.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/**
 * Where results go. A file is written under another name, and takes its place at {@link #commit()}: closing without
 * that leaves the old file as it was. Open it before the work, so that a bad path is refused at once.
 */
public final class Output implements Closeable {
    private final OutputStream stream;
    private final boolean owned;
    private final @Nullable Replacement replacement;

    private record Replacement(Path draft, Path target) {}

    private Output(OutputStream stream, boolean owned, @Nullable Replacement replacement) {
        this.stream = stream;
        this.owned = owned;
        this.replacement = replacement;
    }

    /** {@return output to a stream, which is left open} */
    public static Output to(OutputStream stream) {
        return new Output(stream, false, null);
    }

    /** {@return output to a file; a device or a pipe is written directly, and a link is followed} */
    public static Output to(Path file) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("cannot write " + file + ": it is a folder");
        }
        try {
            boolean exists = Files.exists(file);
            if (exists && !Files.isRegularFile(file)) {
                return new Output(Files.newOutputStream(file), true, null);
            }
            if (exists && !Files.isWritable(file)) {
                throw new AccessDeniedException(file.toString());
            }
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            Path draft = target.resolveSibling(
                    ".filon-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
            draft.toFile().deleteOnExit();
            OutputStream stream = Files.newOutputStream(draft, StandardOpenOption.CREATE_NEW);
            if (exists && Files.getFileStore(draft).supportsFileAttributeView(PosixFileAttributeView.class)) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            return new Output(stream, true, new Replacement(draft, target));
        } catch (NoSuchFileException e) {
            throw new IOException("cannot write " + file + ": its folder does not exist", e);
        } catch (AccessDeniedException e) {
            throw new IOException("cannot write " + file + ": permission denied", e);
        }
    }

    boolean isFile() {
        return replacement != null;
    }

    /** Writes bytes. Nothing is buffered, so give it many rows at a time. */
    public void write(byte[] bytes) throws IOException {
        stream.write(bytes);
    }

    /** Writes text in UTF-8. */
    public void write(String text) throws IOException {
        write(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Declares the output whole. */
    public void commit() throws IOException {
        stream.flush();
        if (replacement != null) {
            stream.close();
            Files.move(replacement.draft, replacement.target, StandardCopyOption.ATOMIC_MOVE);
        }
    }

    @Override
    public void close() throws IOException {
        if (owned) {
            stream.close();
        }
        if (replacement != null) {
            Files.deleteIfExists(replacement.draft);
        }
    }
}
