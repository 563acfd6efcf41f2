package org.filon.search;

import java.time.Duration;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads the arguments of {@code search/run}, and starts the search. */
public final class Main {
    private static final String USAGE = """
            Usage: search/run [--seed S] [--results N] [--threads T] [--patience P] [--failures] [--draw K]

            Draws integrals with known values, computes each by every road that applies, and holds each
            result to its error estimate. It lists the dishonest results, and then counts them all.

              --seed S      Chooses the draws. The default is 1.
              --results N   Stops after the draw that brings the results to N. The default is 10000.
              --threads T   Runs so many draws at once. The default is 1.
              --patience P  Interrupts a call after P seconds, and counts it as a timeout. The default is 1.
              --failures    Also lists the failures on integrals that exist.
              --draw K      Replays draw K of the seed, and lists all its results.

            The exit code is 1 if a result is dishonest, and 2 for bad usage.
            """;

    private static final List<String> NUMBERS = List.of("--seed", "--results", "--threads", "--patience", "--draw");

    private Main() {}

    public static void main(String[] arguments) {
        if (List.of(arguments).contains("--help")) {
            System.out.print(USAGE);
            return;
        }
        Map<String, Long> options;
        try {
            options = parse(arguments);
        } catch (IllegalArgumentException e) {
            System.err.print("search: " + e.getMessage() + "\n" + USAGE);
            System.exit(2);
            return;
        }
        System.exit(run(options).dishonest() == 0 ? 0 : 1);
    }

    private static Map<String, Long> parse(String[] arguments) {
        Map<String, Long> options = new HashMap<>();
        for (int k = 0; k < arguments.length; k++) {
            String name = arguments[k];
            if (name.equals("--failures")) {
                options.put(name, 1L);
            } else if (!NUMBERS.contains(name)) {
                throw new IllegalArgumentException("unknown option " + name);
            } else {
                int least = name.equals("--seed") || name.equals("--draw") ? 0 : 1;
                k++;
                if (k == arguments.length
                        || !arguments[k].matches("\\d{1,18}")
                        || Long.parseLong(arguments[k]) < least) {
                    throw new IllegalArgumentException(name + " needs a whole number from " + least + " on");
                }
                options.put(name, Long.parseLong(arguments[k]));
            }
        }
        return options;
    }

    private static Report run(Map<String, Long> options) {
        Search search = new Search(
                options.getOrDefault("--seed", 1L), Duration.ofSeconds(options.getOrDefault("--patience", 1L)));
        Long draw = options.get("--draw");
        if (draw != null) {
            Report report = new Report(System.out, EnumSet.allOf(Verdict.class));
            report.add(search.run(Grammar.draw(search.seed(), draw)));
            return report;
        }
        Verdict mildest = options.containsKey("--failures") ? Verdict.FALSE_FAILURE : Verdict.DISHONEST;
        Report report = new Report(System.out, EnumSet.range(mildest, Verdict.DISHONEST));
        search.run(
                options.getOrDefault("--results", 10_000L),
                Math.toIntExact(options.getOrDefault("--threads", 1L)),
                report::add);
        report.summarize();
        return report;
    }
}
