package org.filon.cli;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.filon.api.Basis;
import org.filon.cli.formula.Constants;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** How the values of options are read: a count may be written as 1e6, and a choice in any letter case. */
final class Converters {
    private Converters() {}

    /** The names of the bases, for help and completion. */
    static final class Bases implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return words(Basis.values()).iterator();
        }
    }

    static void register(CommandLine line) {
        line.setCaseInsensitiveEnumValuesAllowed(true);
        line.registerConverter(Integer.class, Converters::count);
        line.registerConverter(int.class, Converters::count);
    }

    static List<String> words(Enum<?>[] choices) {
        List<String> words = new ArrayList<>();
        for (Enum<?> choice : choices) {
            words.add(choice.name().toLowerCase(Locale.ROOT));
        }
        return words;
    }

    /** Reads a whole number within the stated range. */
    static int count(String subject, String text, int least, int most) {
        double value = Constants.value(subject, text);
        if (value != Math.rint(value) || value < least || value > most) {
            throw new IllegalArgumentException(
                    subject + " must be a whole number from " + least + " to " + most + ", not " + text);
        }
        return (int) value;
    }

    private static Integer count(String text) {
        try {
            return count("it", text, 0, Integer.MAX_VALUE);
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException("'" + text + "' is not a count, such as 100 or 1e6");
        }
    }
}
