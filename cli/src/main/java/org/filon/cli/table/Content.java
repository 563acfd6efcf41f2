package org.filon.cli.table;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.HexFormat;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * The bytes of a file's text, unpacked if it is gzip.
 *
 * @param bytes all of them
 * @param start the first four, in hexadecimal
 */
record Content(InputStream bytes, String start) {
    private static final int START_BYTES = 4;
    private static final int BUFFER_BYTES = 1 << 16;

    static Content of(TableSource source) throws IOException {
        Content content = peek(source.bytes());
        if (content.start.startsWith("1f8b")) {
            try {
                content = peek(new GZIPInputStream(neverDry(content.bytes), BUFFER_BYTES));
            } catch (ZipException | EOFException e) {
                throw damaged(source);
            }
        }
        // In order: zip, gzip, an old Office file, bzip2, xz and Zstandard; then NumPy and HDF5.
        if (content.start.matches("504b0304|1f8b....|d0cf11e0|425a683[1-9]|fd377a58|28b52ffd")) {
            throw source.mistake("this is a workbook or an archive, not text; unpack it, or save it as CSV");
        } else if (content.start.matches("934e554d|89484446")) {
            throw source.mistake("this is a binary file of NumPy or HDF5; save its table as text");
        }
        return content;
    }

    static IOException damaged(TableSource source) {
        return source.mistake("this gzip file is damaged or cut short");
    }

    private static Content peek(InputStream stream) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(stream, START_BYTES);
        byte[] start = bytes.readNBytes(START_BYTES);
        bytes.unread(start);
        return new Content(bytes, HexFormat.of().formatHex(start));
    }

    /** Java 17 looks for a further gzip member only if bytes are available at once, which in a pipe they need not be. */
    private static InputStream neverDry(InputStream stream) {
        return new FilterInputStream(stream) {
            @Override
            public int available() {
                return 1;
            }
        };
    }
}
