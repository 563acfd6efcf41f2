package org.filon.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import org.filon.cli.output.Output;
import org.filon.cli.output.Progress;

/** The standard streams: results go to {@code out}, and everything else to {@code err}. */
record Streams(InputStream in, OutputStream out, PrintStream err, boolean errIsTerminal) {
    /** Tells the user something. Control characters, which may come from a file, do not reach the terminal. */
    void note(String message) {
        err.println("filon: " + message.replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
    }

    /** Opens a file for results. Its name may stand for standard output or standard error. */
    Output open(Path file) throws IOException {
        return Output.to(file, out, err);
    }

    /** Starts a progress bar, which shows only on a terminal. */
    Progress progress(String label, long total) {
        return new Progress(errIsTerminal ? err : null, label, total);
    }
}
