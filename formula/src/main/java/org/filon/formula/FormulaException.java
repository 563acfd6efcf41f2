package org.filon.formula;

/** A mistake at one place in a formula. */
public final class FormulaException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    /** How many characters are shown on each side of the place. */
    private static final int CONTEXT = 38;

    private final String text;
    private final int place;

    FormulaException(String subject, String text, int place, String mistake) {
        super(subject + ", character " + (place + 1) + ": " + mistake);
        this.text = text;
        this.place = place;
    }

    /** {@return two lines: the formula around the mistake, and a caret under it} */
    public String pointer() {
        int from = Math.max(0, place - CONTEXT);
        int to = Math.min(text.length(), place + CONTEXT);
        String before = (from > 0 ? "..." : "") + text.substring(from, place);
        String line = before + text.substring(place, to) + (to < text.length() ? "..." : "");
        return "  " + line.replaceAll("\\p{Cc}", " ") + "\n  " + " ".repeat(before.length()) + "^";
    }
}
