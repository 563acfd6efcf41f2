package org.filon.search;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.filon.engine.Integral;
import org.junit.jupiter.api.Test;

class SearchTest {
    @Test
    void aQuickSearchFindsNothingDishonest() {
        ByteArrayOutputStream listing = new ByteArrayOutputStream();
        Report report = new Report(new PrintStream(listing, true, UTF_8), Set.of(Verdict.DISHONEST));
        new Search(1, Duration.ofSeconds(1)).run(600, 2, report::add);
        assertEquals(0, report.dishonest(), () -> "replay with search/run --draw K:\n" + listing.toString(UTF_8));
    }

    @Test
    void aDrawDependsOnItsSeedAndIndexAlone() {
        for (int index = 0; index < 100; index++) {
            assertEquals(describe(Grammar.draw(7, index)), describe(Grammar.draw(7, index)));
        }
    }

    @Test
    void anExceptionIsDishonest() {
        Result result = resultOf(Duration.ofMinutes(1), () -> {
            throw new IllegalStateException();
        });
        assertEquals(Verdict.DISHONEST, result.verdict());
    }

    @Test
    void aCallThatOutlastsThePatienceIsATimeout() {
        Result result = resultOf(Duration.ofMillis(10), () -> {
            while (!Thread.currentThread().isInterrupted()) {
                LockSupport.park();
            }
            return List.of();
        });
        assertEquals("timeout", result.status());
        assertEquals(Verdict.FALSE_FAILURE, result.verdict());
    }

    private static Result resultOf(Duration patience, Supplier<List<Integral>> call) {
        Trial trial = new Trial("road", "", List.of(new Question("", Optional.of(Ball.ONE))), call);
        return new Search(0, patience)
                .run(new Draw(0, List.of("kind"), List.of(trial)))
                .results()
                .get(0);
    }

    private static List<String> describe(Draw draw) {
        return draw.trials().stream()
                .map(trial -> trial.road() + trial.setting() + trial.questions())
                .toList();
    }
}
