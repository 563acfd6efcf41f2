package org.filon.formula;

/** A place in the text of a formula. It reads numbers and names, and words the mistakes. */
final class Scanner {
    private static final char END = '\0';

    private final String subject;
    private final String text;
    private int place;

    Scanner(String subject, String text) {
        this.subject = subject;
        this.text = text.replace('\u2212', '-');
    }

    /** Skips spaces, and gives the character after them. */
    char next() {
        while (Character.isWhitespace(at(place)) || Character.isSpaceChar(at(place))) {
            place++;
        }
        return at(place);
    }

    /** Returns the place of the next character. */
    int place() {
        next();
        return place;
    }

    void moveTo(int earlier) {
        place = earlier;
    }

    boolean isAtEnd() {
        return place() == text.length();
    }

    /** Passes over a symbol if it comes next. */
    boolean take(String symbol) {
        boolean found = text.startsWith(symbol, place());
        place += found ? symbol.length() : 0;
        return found;
    }

    boolean isAtNumber() {
        return isDigit(next()) || (next() == '.' && isDigit(at(place + 1)));
    }

    double number() {
        int end = afterDigits(place());
        if (at(end) == '.') {
            end = afterDigits(end + 1);
        }
        if ("eEdD".indexOf(at(end)) >= 0) {
            int digits = at(end + 1) == '+' || at(end + 1) == '-' ? end + 2 : end + 1;
            end = isDigit(at(digits)) ? afterDigits(digits) : end;
        }
        double value =
                Double.parseDouble(text.substring(place, end).replace('d', 'e').replace('D', 'e'));
        if (Double.isInfinite(value)) {
            throw mistake("this number is too large for a double");
        }
        place = end;
        return value;
    }

    /** Reads a name as it was typed, or nothing if none comes next. */
    String name() {
        int start = place();
        if (Character.isLetter(next())) {
            while (Character.isLetterOrDigit(at(place)) || at(place) == '_') {
                place++;
            }
        }
        return text.substring(start, place);
    }

    /** Reads a kernel's name between single or double quotation marks. */
    String quoted() {
        char mark = next();
        int end = text.indexOf(mark, place + 1);
        if ((mark != '"' && mark != '\'') || end < 0) {
            throw mistake("expected a kernel's name in quotation marks, as in kernel(\"bessel-j\", 50, nu=2)");
        }
        String name = text.substring(place + 1, end);
        place = end + 1;
        return name;
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : END;
    }

    private int afterDigits(int from) {
        int end = from;
        while (isDigit(at(end))) {
            end++;
        }
        return end;
    }

    private static boolean isDigit(char character) {
        return character >= '0' && character <= '9';
    }

    /** Describes what comes next. */
    String found() {
        if (isAtEnd()) {
            return "the end";
        }
        int point = text.codePointAt(place);
        return point > ' ' && point < 127 ? "'" + (char) point + "'" : String.format("the character U+%04X", point);
    }

    FormulaException noOperator() {
        String hint = switch (next()) {
            case ',' -> "; write decimals with a point";
            case ';', '=' -> "; definitions come first, as in q=2*x; q*sin(q)";
            default -> Character.isLetter(next()) || next() == '(' ? "; write a product with *" : "";
        };
        return mistake("expected an operator, but found " + found() + hint);
    }

    FormulaException mistake(String what) {
        return mistake(place(), what);
    }

    FormulaException mistake(int where, String what) {
        return new FormulaException(subject, text, where, what);
    }
}
