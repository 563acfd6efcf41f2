package org.filon.search;

import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.filon.search.Search.Outcome;

/** Counts the results of a search. It prints those with a listed verdict as they come, and a summary at the end. */
final class Report {
    private static final int SLOWEST = 10;

    private final PrintStream out;
    private final Set<Verdict> listed;
    private final Counts statusByRoad = new Counts();
    private final Counts verdictByRoad = new Counts();
    private final Counts verdictByKind = new Counts();
    private final List<Outcome> slowest = new ArrayList<>();
    private long results;
    private long dishonest;

    Report(PrintStream out, Set<Verdict> listed) {
        this.out = out;
        this.listed = listed;
    }

    void add(Outcome outcome) {
        for (Result result : outcome.results()) {
            results++;
            dishonest += result.verdict() == Verdict.DISHONEST ? 1 : 0;
            statusByRoad.add(result.trial().road(), result.status());
            verdictByRoad.add(result.trial().road(), result.verdict().name());
            verdictByKind.add(outcome.draw().kind(), result.verdict().name());
            if (listed.contains(result.verdict())) {
                out.println(outcome.draw() + " | " + result);
            }
        }
        slowest.add(outcome);
        slowest.sort(Comparator.comparing(Outcome::time).reversed());
        if (slowest.size() > SLOWEST) {
            slowest.remove(SLOWEST);
        }
    }

    long dishonest() {
        return dishonest;
    }

    void summarize() {
        statusByRoad.print("road", out);
        verdictByRoad.print("road", out);
        verdictByKind.print("kind", out);
        out.printf("%nThe slowest draws, on all their roads:%n");
        for (Outcome outcome : slowest) {
            String integral = outcome.results().get(0).question().arguments();
            out.printf(Locale.ROOT, "%7.2f s  %s | %s%n", outcome.time().toMillis() / 1e3, outcome.draw(), integral);
        }
        out.printf("%n%d results, %d dishonest%n", results, dishonest);
    }

    /** A table of counts, whose rows and columns appear as they are needed. */
    private static final class Counts {
        private final Map<String, Map<String, Long>> rows = new TreeMap<>();
        private final Set<String> columns = new TreeSet<>();

        void add(String row, String column) {
            columns.add(column);
            rows.computeIfAbsent(row, key -> new TreeMap<>()).merge(column, 1L, Long::sum);
        }

        void print(String heading, PrintStream out) {
            out.printf("%n%-18s", heading);
            columns.forEach(column -> out.printf("%14s", column));
            rows.forEach((row, counts) -> {
                out.printf("%n%-18s", row);
                columns.forEach(column -> out.printf("%14d", counts.getOrDefault(column, 0L)));
            });
            out.println();
        }
    }
}
