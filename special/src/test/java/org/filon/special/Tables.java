package org.filon.special;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** Reads the tables of true values, whose first column is the regime. */
final class Tables {
    /** Another output of a table's script, to read in its place. */
    static final String OTHER_TABLE = System.getProperty("filon.table");

    private Tables() {}

    static List<String> rows(String table, String regime) throws IOException {
        try (InputStream stream =
                OTHER_TABLE == null ? Tables.class.getResourceAsStream(table) : new FileInputStream(OTHER_TABLE)) {
            return new String(stream.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith(regime + ","))
                    .toList();
        }
    }
}
