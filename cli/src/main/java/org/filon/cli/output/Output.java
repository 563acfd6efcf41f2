package org.filon.cli.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermission;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Where results go. A file is written as a {@link Draft}, which takes its place at {@link #commit()}: closing without
 * that leaves the old file as it was. Open it before the work, so that a bad path is refused at once.
 */
public final class Output implements Closeable {
    /** The folders whose entries are a process's open descriptors, on Linux and on the BSDs. */
    private static final Pattern DESCRIPTORS = Pattern.compile("/proc/\\d+(/task/\\d+)?/fd|/dev/fd");

    /** As in Linux. */
    private static final int MOST_LINKS = 40;

    private final OutputStream stream;
    private final boolean owned;
    private final @Nullable Draft draft;

    private Output(OutputStream stream, boolean owned, @Nullable Draft draft) {
        this.stream = stream;
        this.owned = owned;
        this.draft = draft;
    }

    /** {@return output to a stream, which is left open} */
    public static Output to(OutputStream stream) {
        return new Output(stream, false, null);
    }

    /**
     * Opens a file. Links are followed, and a device, a pipe or an open descriptor is written directly.
     *
     * @param file its name
     * @param out the stream for a name that leads to descriptor 1, such as /dev/stdout
     * @param err the same for descriptor 2
     * @return the output
     */
    public static Output to(Path file, OutputStream out, OutputStream err) throws IOException {
        if (Files.isDirectory(file)) {
            throw new IOException("cannot write " + file + ": it is a folder");
        }
        try {
            Path target = follow(file);
            if (isDescriptor(target)) {
                return toDescriptor(file, target, out, err);
            } else if (Files.exists(target) && !Files.isRegularFile(target)) {
                return new Output(Files.newOutputStream(target), true, null);
            }
            Draft draft = Draft.of(target);
            return new Output(draft.stream(), true, draft);
        } catch (NoSuchFileException e) {
            throw new IOException("cannot write " + file + ": its folder does not exist", e);
        } catch (AccessDeniedException e) {
            throw new IOException("cannot write " + file + ": permission denied", e);
        }
    }

    /** Follows links, even to a file that does not exist yet, but not from a descriptor to the file behind it. */
    private static Path follow(Path file) throws IOException {
        Path path = file.toAbsolutePath();
        for (int links = 0; links <= MOST_LINKS; links++) {
            Path folder = path.getParent();
            path = folder == null ? path : folder.toRealPath().resolve(path.getFileName());
            if (isDescriptor(path) || !Files.isSymbolicLink(path)) {
                return path;
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new IOException("cannot write " + file + ": its links go round in a circle");
    }

    private static boolean isDescriptor(Path path) {
        return DESCRIPTORS.matcher(String.valueOf(path.getParent())).matches();
    }

    private static Output toDescriptor(Path file, Path descriptor, OutputStream out, OutputStream err)
            throws IOException {
        boolean own = descriptor.startsWith("/dev")
                || descriptor.startsWith("/proc/" + ProcessHandle.current().pid());
        if (own && (descriptor.endsWith("1") || descriptor.endsWith("2"))) {
            return to(descriptor.endsWith("1") ? out : err);
        }
        // Linux opens the file anew, whatever the descriptor allows, and a number that the caller left free may be one
        // of Java's own files. The entry's mode shows how the descriptor was opened.
        if (!Files.exists(descriptor, LinkOption.NOFOLLOW_LINKS)
                || !Files.getPosixFilePermissions(descriptor, LinkOption.NOFOLLOW_LINKS)
                        .contains(PosixFilePermission.OWNER_WRITE)) {
            throw new IOException("cannot write " + file + ": that descriptor is not open for writing");
        }
        // The shell has emptied the file already if that was wanted.
        return new Output(Files.newOutputStream(descriptor, StandardOpenOption.APPEND), true, null);
    }

    boolean isFile() {
        return draft != null;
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
        if (stream instanceof PrintStream quiet && quiet.checkError()) {
            throw new IOException("cannot write to standard error");
        } else if (draft != null) {
            stream.close();
            draft.publish();
        }
    }

    @Override
    public void close() throws IOException {
        if (owned) {
            stream.close();
        }
        if (draft != null) {
            draft.discard();
        }
    }
}
