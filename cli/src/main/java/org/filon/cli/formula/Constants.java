package org.filon.cli.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.filon.formula.Formula;

/**
 * Numbers as the command line and batches take them: each may be a constant formula. A subject is what messages call the
 * text, and a mistake throws {@link IllegalArgumentException}.
 */
public final class Constants {
    /** The functions of several arguments, and a list: directly inside their brackets a comma separates. */
    private static final Pattern SEPARATING =
            Pattern.compile("(?i)(?:bessel[jyik]|hankel[12]|spherical[jy]|min|max|kernel)\\(|\\w*\\[");

    private Constants() {}

    /** {@return a finite real constant, such as {@code 2*pi}} */
    public static double value(String subject, String text) {
        return Formula.parse(subject, text).constant();
    }

    /** {@return constants that are separated by commas or, if there are none, by spaces} */
    public static double[] list(String subject, String text) {
        List<String> members = split(text.strip());
        if (members.size() == 1) {
            members = split(text.strip().replaceAll("\\h+", " "), ' ');
        }
        double[] values = new double[members.size()];
        for (int index = 0; index < values.length; index++) {
            values[index] = value("number " + (index + 1) + " of " + subject, members.get(index));
        }
        return values;
    }

    /** {@return a limit of integration: a constant, {@code inf} or {@code -inf}} */
    public static double limit(String subject, String text) {
        return switch (text.strip().toLowerCase(Locale.ROOT).replace('\u2212', '-')) {
            case "inf", "+inf", "infinity", "+infinity", "\u221e", "+\u221e" -> Double.POSITIVE_INFINITY;
            case "-inf", "-infinity", "-\u221e" -> Double.NEGATIVE_INFINITY;
            default -> value(subject, text);
        };
    }

    /** {@return the parts of a text between the commas that are outside all brackets} */
    public static List<String> split(String text) {
        return split(text, ',');
    }

    private static List<String> split(String text, char separator) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        int depth = 0;
        for (int index = 0; index < text.length(); index++) {
            char character = text.charAt(index);
            depth += character == '(' ? 1 : character == ')' ? -1 : 0;
            if (character == separator && depth <= 0) {
                parts.add(text.substring(start, index));
                start = index + 1;
            }
        }
        parts.add(text.substring(start));
        return parts;
    }

    /** {@return a formula with a point for each comma between digits, unless that separates a function's arguments} */
    public static String withDecimalPoints(String formula) {
        char[] plain = formula.toCharArray();
        Deque<Boolean> separating = new ArrayDeque<>(List.of(false));
        int nameStart = 0;
        int nameEnd = 0;
        for (int index = 0; index < plain.length; index++) {
            char character = plain[index];
            if (Character.isLetterOrDigit(character) || character == '_') {
                nameStart = nameEnd == index ? nameStart : index;
                nameEnd = index + 1;
            } else if (character == '(' || character == '[') {
                separating.push(SEPARATING
                        .matcher(formula.substring(nameStart, nameEnd) + character)
                        .matches());
            } else if ((character == ')' || character == ']') && separating.size() > 1) {
                separating.pop();
            } else if (character == ','
                    && !separating.element()
                    && isDigit(plain, index - 1)
                    && isDigit(plain, index + 1)) {
                plain[index] = '.';
            }
            if (nameEnd <= index && !Character.isWhitespace(character)) {
                nameStart = nameEnd;
            }
        }
        return new String(plain);
    }

    private static boolean isDigit(char[] text, int index) {
        return index >= 0 && index < text.length && text[index] >= '0' && text[index] <= '9';
    }
}
