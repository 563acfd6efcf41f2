package org.filon.search;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.filon.engine.Integral;

/**
 * Runs the draws of a seed. The results do not depend on the number of threads, except that a call which outlasts the
 * patience is interrupted and counted as a timeout.
 */
record Search(long seed, Duration patience) {
    /** The draws that are queued for each thread, so that one slow draw does not leave the others idle. */
    private static final int BACKLOG = 64;

    /** The results of a draw, and the time that they took. */
    record Outcome(Draw draw, List<Result> results, Duration time) {}

    /** Hands over the outcomes of the draws 0, 1, 2, … in order, until they have held at least so many results. */
    void run(long results, int threads, Consumer<Outcome> report) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        try {
            Queue<CompletableFuture<Outcome>> pending = new ArrayDeque<>();
            long planned = 0;
            for (long index = 0; planned < results; index++) {
                Draw draw = Grammar.draw(seed, index);
                planned += draw.trials().stream()
                        .mapToInt(trial -> trial.questions().size())
                        .sum();
                pending.add(CompletableFuture.supplyAsync(() -> run(draw), pool));
                if (pending.size() > BACKLOG * threads) {
                    report.accept(pending.remove().join());
                }
            }
            pending.forEach(outcome -> report.accept(outcome.join()));
        } finally {
            pool.shutdownNow();
        }
    }

    Outcome run(Draw draw) {
        long start = System.nanoTime();
        List<Result> results =
                draw.trials().stream().flatMap(trial -> run(trial).stream()).toList();
        return new Outcome(draw, results, Duration.ofNanos(System.nanoTime() - start));
    }

    private List<Result> run(Trial trial) {
        List<Question> questions = trial.questions();
        FutureTask<List<Integral>> call = new FutureTask<>(trial.call()::get);
        CompletableFuture.delayedExecutor(patience.toMillis(), TimeUnit.MILLISECONDS, Runnable::run)
                .execute(() -> call.cancel(true));
        call.run();
        try {
            List<Integral> answers = call.get();
            return IntStream.range(0, questions.size())
                    .mapToObj(k -> Result.of(trial, questions.get(k), answers.get(k)))
                    .toList();
        } catch (CancellationException | InterruptedException late) {
            // The interrupt was meant for that call alone.
            Thread.interrupted();
            return questions.stream()
                    .map(question -> Result.timeout(trial, question))
                    .toList();
        } catch (ExecutionException thrown) {
            return questions.stream()
                    .map(question -> Result.thrown(trial, question, thrown))
                    .toList();
        }
    }
}
