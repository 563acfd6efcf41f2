package org.filon.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.filon.cli.formula.Constants;
import org.filon.cli.table.DataTable;
import org.filon.cli.table.TableSource;

/** The values that a sweep runs through: {@link Steps}, a list, or the first column of a file. */
interface Values {
    int count();

    /** Gives up to so many of them, from the one at this place. */
    double[] portion(int first, int most);

    double least();

    double greatest();

    /** Whether they increase or decrease throughout, so that a line may join them. */
    boolean isOrdered();

    /** Whether a text has one of these forms, and is no single number. */
    static boolean areSeveral(String text) {
        return text.contains(":")
                || text.startsWith("@")
                || Constants.split(text).size() > 1;
    }

    /** Reads the value of an option, which messages call the subject. */
    static Values parse(String subject, String text, boolean logarithmic, Subcommand command, TableOptions table)
            throws IOException {
        if (!text.startsWith("@") && text.contains(":")) {
            return Steps.parse(subject, text, logarithmic);
        }
        Values values = new Listed(
                text.startsWith("@")
                        ? read(subject, Path.of(text.substring(1)), command, table)
                        : Constants.split(text).stream()
                                .mapToDouble(member -> Constants.value(subject, member))
                                .toArray());
        if (logarithmic && Math.signum(values.least()) * Math.signum(values.greatest()) <= 0) {
            throw new IllegalArgumentException("--log needs values of one sign, and none of them zero");
        }
        return values;
    }

    private static double[] read(String subject, Path file, Subcommand command, TableOptions table) throws IOException {
        if (file.toString().isEmpty()) {
            throw new IllegalArgumentException(subject + " needs a file's name after the @");
        }
        command.requireOutputApartFrom(subject, file);
        TableSource source = table.open(file, command.streams);
        try {
            return DataTable.firstColumn(source);
        } finally {
            source.bytes().close();
        }
    }

    /** Values that are given one by one. */
    @SuppressWarnings("ArrayRecordComponent")
    record Listed(double[] values) implements Values {
        @Override
        public int count() {
            return values.length;
        }

        @Override
        public double[] portion(int first, int most) {
            return Arrays.copyOfRange(values, first, first + Math.min(most, values.length - first));
        }

        @Override
        public double least() {
            return Arrays.stream(values).min().orElseThrow();
        }

        @Override
        public double greatest() {
            return Arrays.stream(values).max().orElseThrow();
        }

        @Override
        public boolean isOrdered() {
            return IntStream.range(1, values.length).allMatch(index -> values[index] >= values[index - 1])
                    || IntStream.range(1, values.length).allMatch(index -> values[index] <= values[index - 1]);
        }
    }
}
