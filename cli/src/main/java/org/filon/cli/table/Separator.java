package org.filon.cli.table;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import java.util.ArrayList;
import java.util.List;
import org.filon.cli.output.Csv;

/** What stands between cells, in the order of preference where several would do. */
enum Separator {
    TAB('\t'),
    SEMICOLON(';'),
    COMMA(','),
    BAR('|'),
    SPACES(' ');

    /** Whether the quotation marks in a text pair up. */
    enum Quoting {
        CLOSED,
        OPEN,
        BROKEN
    }

    /** A cell of a line that is split at spaces, and where it starts and ends. */
    record Word(String text, int start, int end) {}

    private final char character;

    Separator(char character) {
        this.character = character;
    }

    /** Follows the quotation marks through one line, which may start within a quoted cell. */
    Quoting quoting(String line, boolean startsOpen) {
        boolean open = startsOpen;
        boolean atStart = !open;
        boolean justClosed = false;
        for (int index = 0; index < line.length(); index++) {
            char next = line.charAt(index);
            if (open) {
                if (next == '"' && line.startsWith("\"", index + 1)) {
                    index++;
                } else if (next == '"') {
                    open = false;
                    justClosed = true;
                }
            } else if (next == character || (this == SPACES && isSpace(next))) {
                atStart = true;
                justClosed = false;
            } else if (next > ' ') {
                if (justClosed) {
                    return Quoting.BROKEN;
                }
                open = atStart && next == '"';
                atStart = false;
            }
        }
        return open ? Quoting.OPEN : Quoting.CLOSED;
    }

    /** Splits a text into cells without padding. One whose quotation marks do not pair up is one cell. */
    List<String> split(String text) {
        boolean quoted = text.indexOf('"') >= 0;
        if (text.isEmpty() || (quoted && quoting(text, false) != Quoting.CLOSED)) {
            return List.of(text);
        }
        List<String> cells = new ArrayList<>();
        if (this == SPACES) {
            words(text, 1).forEach(word -> cells.add(word.text()));
        } else if (!quoted) {
            for (int start = 0, end; start <= text.length(); start = end + 1) {
                end = text.indexOf(character, start);
                end = end < 0 ? text.length() : end;
                cells.add(clean(text.substring(start, end)));
            }
        } else {
            CsvReader.builder()
                    .fieldSeparator(character)
                    .skipEmptyLines(false)
                    .trimWhitespacesAroundQuotes(true)
                    .ofSingleCsvRecord(CsvRecordHandler.of(limits -> limits.maxFields(text.length() + 1)), text)
                    .getFields()
                    .forEach(field -> cells.add(clean(field)));
        }
        return cells;
    }

    /** Splits a text at each run of at least so many spaces outside quotation marks. */
    static List<Word> words(String text, int gap) {
        List<Word> words = new ArrayList<>();
        int start = -1;
        int end = 0;
        boolean open = false;
        for (int index = 0; index < text.length() + gap; index++) {
            if (index < text.length() && (open || !isSpace(text.charAt(index)))) {
                start = start < 0 ? index : start;
                open ^= text.charAt(index) == '"' && text.charAt(start) == '"';
                end = index + 1;
            } else if (start >= 0 && index + 1 - end >= gap) {
                String word = text.substring(start, end);
                boolean quoted = word.length() > 1 && word.startsWith("\"") && word.endsWith("\"");
                words.add(new Word(
                        clean(quoted ? word.substring(1, word.length() - 1).replace("\"\"", "\"") : word), start, end));
                start = -1;
            }
        }
        return words;
    }

    private static String clean(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (start < end && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return Csv.unguarded(cell.substring(start, end));
    }

    /** No-break and zero-width spaces count, since they come along with text pasted from the web. */
    private static boolean isSpace(char character) {
        return character <= ' ' || (character > 127 && (Character.isSpaceChar(character) || character == '\u200b'));
    }
}
