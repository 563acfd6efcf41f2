package org.filon.engine.support;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Executor;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.filon.special.numerics.Interruption;
import org.jspecify.annotations.Nullable;

/** Shares numbered blocks of work among threads. The blocks are fixed, so results do not depend on who takes which. */
public final class Parallel {
    /** Starting a thread can take as long as a whole sweep. These wait a second for more work, and then end. */
    private static final Executor HELPERS =
            new ThreadPoolExecutor(0, Integer.MAX_VALUE, 1, TimeUnit.SECONDS, new SynchronousQueue<>(), work -> {
                Thread thread = new Thread(work, "filon-sweep");
                thread.setDaemon(true);
                return thread;
            });

    private Parallel() {}

    /**
     * Runs every block, on the calling thread and on others, which are done when this returns. Whatever a block throws
     * reaches the caller unchanged.
     *
     * @param workers gives each thread its own worker, which may keep scratch arrays
     */
    public static void run(int blocks, int threads, Supplier<IntConsumer> workers) {
        AtomicInteger next = new AtomicInteger();
        AtomicReference<@Nullable Throwable> thrown = new AtomicReference<>();
        Runnable work = () -> {
            try {
                IntConsumer worker = workers.get();
                for (int block = next.getAndIncrement();
                        block < blocks && thrown.get() == null;
                        block = next.getAndIncrement()) {
                    Interruption.check();
                    worker.accept(block);
                }
            } catch (Throwable failure) {
                thrown.compareAndSet(null, failure);
            }
        };
        int others = Math.max(0, Math.min(threads, blocks) - 1);
        AtomicInteger vacancies = new AtomicInteger(others);
        RouteLog log = RouteLog.current();
        CountDownLatch done = new CountDownLatch(others);
        for (int k = 0; k < others; k++) {
            HELPERS.execute(() -> {
                if (vacancies.getAndDecrement() > 0) {
                    RouteLog.runFor(log, work);
                    done.countDown();
                }
            });
        }
        work.run();
        // A thread that has not begun by now is not waited for.
        while (vacancies.getAndDecrement() > 0) {
            done.countDown();
        }
        Uninterruptibles.awaitUninterruptibly(done);
        Throwable failure = thrown.get();
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
            throw new IllegalStateException(failure);
        }
        Interruption.check();
    }
}
