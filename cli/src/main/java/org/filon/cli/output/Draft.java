package org.filon.cli.output;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;

/**
 * The next content of a file, under another name until it is whole. It then takes the file's place in one step. Where
 * that would lose the owner, the mode or another name of the file, it is copied into the file instead.
 *
 * @param path where it is written
 * @param target the file
 * @param movable whether it may take the file's place
 */
record Draft(Path path, Path target, boolean movable) {
    /** The mode comes last, since a change of owner may clear some of its bits. */
    private static final List<String> KEPT = List.of("unix:uid", "unix:gid", "unix:mode");

    static Draft of(Path target) throws IOException {
        Path path = target.resolveSibling(
                ".filon-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
        boolean exists = Files.exists(target);
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(target.toString());
        } else if (!exists
                || !target.getFileSystem().supportedFileAttributeViews().contains("unix")) {
            return new Draft(temporary(Files.createFile(path)), target, true);
        }
        try {
            // Nobody else may open it before it has the mode of the file, which may be private.
            Files.createFile(path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
        } catch (FileSystemException e) {
            // A file may be writable in a folder that is not.
            return new Draft(temporary(Files.createTempFile("filon-", ".part")), target, false);
        }
        return new Draft(
                temporary(path),
                target,
                Files.getAttribute(target, "unix:nlink").equals(1) && adopt(path, target));
    }

    private static Path temporary(Path path) {
        path.toFile().deleteOnExit();
        return path;
    }

    /** Gives the draft the file's owner, group and mode, and tells whether that was allowed. */
    private static boolean adopt(Path path, Path target) throws IOException {
        try {
            for (String attribute : KEPT) {
                Object value = Files.getAttribute(target, attribute);
                if (!value.equals(Files.getAttribute(path, attribute))) {
                    Files.setAttribute(path, attribute, value);
                }
            }
            return true;
        } catch (FileSystemException e) {
            return false;
        }
    }

    OutputStream stream() throws IOException {
        return Files.newOutputStream(path);
    }

    void publish() throws IOException {
        if (!movable || !move()) {
            try (OutputStream file = Files.newOutputStream(target)) {
                Files.copy(path, file);
            } catch (IOException e) {
                Path kept = Files.move(path, path.resolveSibling(path.getFileName() + ".kept"));
                throw new IOException(
                        "cannot write " + target + " (" + e.getMessage() + "); the results are in " + kept, e);
            }
        }
    }

    /** This fails for a file that is mounted by itself, as into a container. */
    private boolean move() throws IOException {
        try {
            Files.move(path, target, StandardCopyOption.ATOMIC_MOVE);
            return true;
        } catch (FileSystemException e) {
            return false;
        }
    }

    void discard() throws IOException {
        Files.deleteIfExists(path);
    }
}
