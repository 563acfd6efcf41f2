package org.filon.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.filon.engine.Filon;

/** Reruns the experiments of Maierhofer, Iserles and Peake, and redraws the figures of the manual's page on them. */
final class Experiments {
    private static final List<String> FIGURES = List.of("growth", "order", "cost", "beam");

    private Experiments() {}

    static void run(Request request) throws IOException {
        for (String name : request.names()) {
            if (!FIGURES.contains(name)) {
                throw new IllegalArgumentException(
                        "unknown figure '" + name + "'; the valid ones are " + String.join(", ", FIGURES));
            }
        }
        Filon filon = Filon.load();
        Table table = new Table("figure", "file");
        for (String name : request.names().isEmpty() ? FIGURES : request.names()) {
            List<Chart> charts = switch (name) {
                case "growth" -> new GrowthExperiment(filon).charts();
                case "order" -> new AlgebraicExperiment(filon).errors();
                case "cost" -> new AlgebraicExperiment(filon).costs(request.stopwatch(0.6));
                default -> new BeamExperiment(filon).charts();
            };
            Path file = Path.of("docs", "images", "experiment-" + name + ".svg");
            Files.writeString(request.root().resolve(file), Chart.svg(charts));
            table.row(name, file);
        }
    }
}
