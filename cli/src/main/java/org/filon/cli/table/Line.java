package org.filon.cli.table;

import java.util.regex.Pattern;

/** A line of a file, without its end, and its number from 1. */
record Line(long number, String text) {
    /** What a spreadsheet leaves in a cell that it could not compute or show, such as #N/A. */
    private static final Pattern SPREADSHEET_ERROR = Pattern.compile("#(N/A|NV|[A-Z/0]++[!?]|#++[,;\\t])");

    boolean isComment() {
        String start = text.stripLeading();
        // A spreadsheet puts quotation marks around a comment that holds its separator.
        boolean quoted = start.startsWith("\"# ")
                && start.chars().filter(mark -> mark == '"').count() % 2 == 0;
        return (start.startsWith("#") || start.startsWith("```") || quoted)
                && !SPREADSHEET_ERROR.matcher(start).lookingAt();
    }

    /** The text without a leading # or %, since many programs write the header as a comment. */
    String uncommented() {
        return text.replaceFirst("^(\\h*)[#%] ?(?![,;\\t])", "$1");
    }
}
