package org.filon.cli.output;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.filon.engine.support.RouteLog;

/**
 * Runs tasks on several threads, and hands their results over on the caller's thread in the order of submission. Only
 * a few are in hand at a time, so memory stays bounded. The engine's {@code Parallel} differs: it must know all its work beforehand.
 *
 * @param <T> a task's result
 */
public final class OrderedWork<T> implements AutoCloseable {
    /**
     * Takes the results.
     *
     * @param <T> a task's result
     */
    public interface Receiver<T> {
        /** Takes the next result. */
        void accept(T result) throws IOException;
    }

    private final ExecutorService pool;
    private final Receiver<T> receiver;
    private final int mostPending;
    private final Queue<Future<T>> pending = new ArrayDeque<>();

    /** Starts with no tasks. */
    public OrderedWork(int threads, Receiver<T> receiver) {
        this.pool = Executors.newFixedThreadPool(threads);
        this.receiver = receiver;
        this.mostPending = Math.min(4 * threads, 256);
    }

    /** Adds a task, and waits for earlier ones if too many are in hand. */
    public void submit(Callable<T> task) throws IOException {
        FutureTask<T> future = new FutureTask<>(task);
        RouteLog log = RouteLog.current();
        pool.execute(() -> RouteLog.runFor(log, future));
        pending.add(future);
        while (pending.size() > mostPending
                || (!pending.isEmpty() && pending.element().isDone())) {
            handOver();
        }
    }

    /** Waits for every task. */
    public void finish() throws IOException {
        while (!pending.isEmpty()) {
            handOver();
        }
    }

    private void handOver() throws IOException {
        try {
            receiver.accept(pending.remove().get());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new InterruptedIOException("interrupted");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
    }
}
