package org.filon.cli.table;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The lines of a text file, whatever its encoding and line ends. This is the one place that decodes input. */
final class Lines {
    static final int MOST_CHARACTERS = 1_000_000;

    /** How much of a file is looked at to find its layout. */
    static final int HEAD_LINES = 1000;

    private static final int HEAD_CHARACTERS = 2_000_000;

    private final TableSource source;
    private final Reader reader;

    /** Whether the reader gives a character for each byte, which leaves each line to be decoded. */
    private final boolean undecoded;

    private final Deque<Line> returned = new ArrayDeque<>();
    private final char[] buffer = new char[1 << 15];
    private int place;
    private int filled;
    private boolean ended;
    private boolean afterReturn;
    private boolean codePageNoted;
    private long count;
    private long lastLine = Long.MAX_VALUE;

    Lines(TableSource source) throws IOException {
        this.source = source;
        Content content = Content.of(source);
        Charset charset = charset(content.start());
        undecoded = charset == null;
        reader = new InputStreamReader(
                content.bytes(), (charset == null ? StandardCharsets.ISO_8859_1 : charset).newDecoder());
    }

    private Lines(TableSource source, List<Line> lines) {
        this.source = source;
        this.reader = Reader.nullReader();
        this.undecoded = false;
        returned.addAll(lines);
    }

    /** Gives some lines of a file again, with none after them. */
    static Lines replay(TableSource source, List<Line> lines) {
        return new Lines(source, lines);
    }

    /** Tells the encoding from a byte-order mark or, without one, from the zero bytes of UTF-16. */
    private @Nullable Charset charset(String start) {
        if (start.matches("fffe0000|0000feff")) {
            return Charset.forName("UTF-32");
        } else if (start.matches("(fffe|feff).*")) {
            return StandardCharsets.UTF_16;
        } else if (start.startsWith("efbbbf")) {
            return null;
        } else if (source.encoding() != null) {
            return source.encoding();
        } else if (start.matches("..00..00")) {
            return StandardCharsets.UTF_16LE;
        }
        return start.matches("00..00..") ? StandardCharsets.UTF_16BE : null;
    }

    /** Gives the first lines that are not blank, and leaves them to be read again. */
    List<Line> head() throws IOException {
        List<Line> lines = new ArrayList<>();
        int characters = 0;
        while (lines.size() < HEAD_LINES && characters < HEAD_CHARACTERS) {
            Line line = next();
            if (line == null) {
                break;
            }
            lines.add(line);
            characters += line.text().length();
        }
        putBack(lines);
        return lines.stream().filter(line -> !line.text().isBlank()).toList();
    }

    /** Passes over the lines before this one, and gives the last of them that are not blank, as many as a head holds. */
    List<Line> skipTo(long number) throws IOException {
        Deque<Line> last = new ArrayDeque<>();
        int characters = 0;
        for (Line line = next(); line != null; line = next()) {
            if (line.number() >= number) {
                putBack(List.of(line));
                break;
            }
            last.add(line);
            characters += line.text().length();
            while (last.size() > HEAD_LINES || characters > HEAD_CHARACTERS) {
                characters -= last.remove().text().length();
            }
        }
        return last.stream().filter(line -> !line.text().isBlank()).toList();
    }

    /** Takes the file to end with this line. */
    void stopAfter(long number) {
        lastLine = number;
        returned.removeIf(line -> line.number() > number);
    }

    void putBack(List<Line> lines) {
        for (int index = lines.size() - 1; index >= 0; index--) {
            returned.addFirst(lines.get(index));
        }
    }

    /** Gives the next line, or null at the end. */
    @Nullable
    Line next() throws IOException {
        if (!returned.isEmpty()) {
            return returned.remove();
        } else if (count >= lastLine) {
            return null;
        }
        StringBuilder text = new StringBuilder();
        int bits = 0;
        boolean whole = false;
        while (!whole && (place < filled || fill())) {
            if (afterReturn && buffer[place] == '\n') {
                place++;
            }
            int start = place;
            while (place < filled && buffer[place] != '\n' && buffer[place] != '\r') {
                if (buffer[place] == 0) {
                    throw source.mistake(count + 1, "this is not text, as it holds a zero byte");
                }
                bits |= buffer[place++];
            }
            text.append(buffer, start, place - start);
            if (text.length() > MOST_CHARACTERS) {
                throw source.mistake(count + 1, "the line is longer than " + MOST_CHARACTERS + " characters");
            }
            whole = place < filled;
            afterReturn = whole && buffer[place++] == '\r';
        }
        if (!whole && text.length() > 0 && text.charAt(text.length() - 1) == '\u001a') {
            // The end-of-file mark of DOS.
            text.setLength(text.length() - 1);
        }
        if (!whole && text.length() == 0) {
            return null;
        }
        count++;
        return new Line(count, bits < 0x80 ? text.toString() : decode(text.toString()));
    }

    private boolean fill() throws IOException {
        try {
            place = 0;
            filled = ended ? -1 : reader.read(buffer);
            ended = filled < 0;
            return !ended;
        } catch (CharacterCodingException e) {
            throw source.mistake("the text from line " + (count + 1) + " on is damaged, or not in the stated encoding");
        } catch (ZipException | EOFException e) {
            throw Content.damaged(source);
        }
    }

    private String decode(String raw) {
        String text = undecoded ? fromBytes(raw.getBytes(StandardCharsets.ISO_8859_1)) : raw;
        return text.startsWith("\ufeff") ? text.substring(1) : text;
    }

    /** Decodes UTF-8, and takes each byte that is no part of it from the commonest code page. */
    private String fromBytes(byte[] line) {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(line);
        CharBuffer text = CharBuffer.allocate(line.length);
        while (decoder.decode(bytes, text, true).isError()) {
            text.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
            if (!codePageNoted) {
                source.note("line " + count + " is not UTF-8, and is read as windows-1252; --encoding names another");
                codePageNoted = true;
            }
        }
        return text.flip().toString();
    }
}
