package org.filon.engine.sweep;

import com.google.common.base.Throwables;
import com.google.common.util.concurrent.Uninterruptibles;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.filon.engine.support.Interruption;
import org.jspecify.annotations.Nullable;

/** Shares numbered blocks of work among threads. The blocks are fixed, so results do not depend on who takes which. */
public final class Blocks {
    private Blocks() {}

    /**
     * Runs every block, on the calling thread and on new ones that end before this returns. Whatever a block throws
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
            } catch (RuntimeException | Error failure) {
                thrown.compareAndSet(null, failure);
            }
        };
        List<Thread> others = new ArrayList<>();
        for (int k = 1; k < Math.min(threads, blocks); k++) {
            Thread thread = new Thread(work, "filon-sweep-" + k);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        work.run();
        others.forEach(Uninterruptibles::joinUninterruptibly);
        Throwable failure = thrown.get();
        if (failure != null) {
            Throwables.throwIfUnchecked(failure);
        }
        Interruption.check();
    }
}
