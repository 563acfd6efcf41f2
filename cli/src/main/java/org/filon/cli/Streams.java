package org.filon.cli;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/** The standard streams: results go to {@code out}, and everything else to {@code err}. */
record Streams(InputStream in, OutputStream out, PrintStream err, boolean errIsTerminal) {
    /** Tells the user something. Control characters, which may come from a file, do not reach the terminal. */
    void note(String message) {
        err.println("filon: " + message.replaceAll("[\\p{Cc}&&[^\\n]]", "?"));
    }
}
