package org.filon.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.cli.output.Csv;
import org.filon.cli.output.OrderedWork;
import org.filon.cli.output.Output;
import org.filon.cli.output.Progress;
import org.filon.cli.plot.Plot;
import org.filon.engine.Integral;
import org.jspecify.annotations.Nullable;

/**
 * Streams the rows of a sweep through several threads, in order.
 *
 * @param variable the name of what is swept
 * @param values its values
 * @param extras the further columns
 * @param plot takes the results too, unless it is null
 */
record SweepRows(
        String variable,
        Values values,
        Result.Extras extras,
        @Nullable Plot plot) {
    private static final List<String> COLUMNS = List.of("re", "im", "error", "status");
    private static final Complex GAP = new Complex(Double.NaN, Double.NaN);

    /** The results at some values. Several threads may ask for them at once. */
    interface Portion {
        Result get(int index, int function);
    }

    /** Starts a portion, on the calling thread. */
    interface Source {
        Portion at(double[] values);
    }

    private record Point(int function, double at, Result result) {}

    @SuppressWarnings("ArrayRecordComponent")
    private record Printed(byte[] bytes, Failures failures, List<Point> points, long done) {}

    /**
     * Writes the header and the rows, and gives their failures.
     *
     * @param portionSize how many values go to the source at a time
     * @param taskSize how many of them one thread takes at a time
     */
    Failures write(Source source, int portionSize, int taskSize, int threads, Output output, Streams streams)
            throws IOException {
        Failures failures = new Failures();
        List<String> header = extras.after(COLUMNS);
        header.add(0, header.contains(variable) ? "input_" + variable : variable);
        try (Progress progress = streams.progress("values of " + variable, values.count());
                OrderedWork<Printed> work = new OrderedWork<>(threads, printed -> {
                    // The header waits for the first rows, so that a refusal prints nothing.
                    if (failures.isEmpty()) {
                        progress.write(output, new Csv().texts(header).endRow().bytes(), 0);
                    }
                    progress.write(output, printed.bytes, printed.done);
                    failures.add(printed.failures);
                    draw(printed.points);
                })) {
            for (int first = 0; first < values.count(); first += portionSize) {
                double[] places = values.portion(first, portionSize);
                Portion portion = source.at(places);
                for (int start = 0; start < places.length; start += taskSize) {
                    int from = start;
                    int to = Math.min(places.length, start + taskSize);
                    long done = (long) first + to;
                    work.submit(() -> print(portion, places, from, to, done));
                }
            }
            work.finish();
        }
        return failures;
    }

    private Printed print(Portion portion, double[] places, int from, int to, long done) {
        Csv csv = new Csv();
        Failures failures = new Failures();
        List<Point> points = new ArrayList<>();
        for (int index = from; index < to; index++) {
            double at = places[index];
            for (int function = 0; function < extras.names().size(); function++) {
                Result result = portion.get(index, function);
                Integral integral = result.integral();
                csv.number(at)
                        .number(integral.value().re())
                        .number(integral.value().im())
                        .number(integral.error())
                        .text(integral.status().label());
                extras.endRow(csv, result, function);
                String name = extras.names().get(function);
                failures.count(
                        integral,
                        () -> variable + " = " + Csv.digits(at) + (extras.areSeveral() ? ", column " + name : "")
                                + ": ");
                if (plot != null && function < Plot.MOST_FUNCTIONS) {
                    points.add(new Point(function, at, result));
                }
            }
        }
        return new Printed(csv.bytes(), failures, points, done);
    }

    private void draw(List<Point> points) {
        if (plot != null) {
            for (Point point : points) {
                Integral integral = point.result.integral();
                double band = integral.error() + (extras.deviations() ? point.result.sigma() : 0);
                plot.add(point.function, point.at, integral.status().isFailure() ? GAP : integral.value(), band);
            }
        }
    }
}
