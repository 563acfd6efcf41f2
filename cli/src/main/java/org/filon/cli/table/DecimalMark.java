package org.filon.cli.table;

/** What stands between a number's whole part and its fraction. */
public enum DecimalMark {
    /** As in 0.5. */
    POINT,
    /** As in 0,5. */
    COMMA
}
