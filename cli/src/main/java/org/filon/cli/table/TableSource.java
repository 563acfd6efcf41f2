package org.filon.cli.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A table to be read, and what the user has said about it.
 *
 * @param name what messages call it
 * @param bytes its content, which the caller closes
 * @param encoding its encoding, or null to detect it
 * @param decimal its decimal mark, or null to detect it
 * @param notes takes what the user should know about how it was read
 */
public record TableSource(
        String name,
        InputStream bytes,
        @Nullable Charset encoding,
        @Nullable DecimalMark decimal,
        Consumer<String> notes) {
    private static final int LONGEST_QUOTATION = 60;

    void note(String message) {
        notes.accept(name + ": " + message);
    }

    IOException mistake(String message) {
        return new IOException(name + ": " + message);
    }

    IOException mistake(long line, String message) {
        return new IOException(name + ", line " + line + ": " + message);
    }

    /** {@return some of the file's text, quoted for a message} */
    public static String quote(String text) {
        return "'" + (text.length() > LONGEST_QUOTATION ? text.substring(0, LONGEST_QUOTATION) + "..." : text) + "'";
    }
}
