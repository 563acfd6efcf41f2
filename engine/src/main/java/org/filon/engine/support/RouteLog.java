package org.filon.engine.support;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.LongAdder;
import org.jspecify.annotations.Nullable;

/** Counts the {@link Route}s that a thread takes while the log is open, with those of its {@link Parallel} work. */
public final class RouteLog implements AutoCloseable {
    private static final ThreadLocal<@Nullable RouteLog> CURRENT = new ThreadLocal<>();

    private final Map<Route, LongAdder> counts = new EnumMap<>(Route.class);

    private RouteLog() {
        for (Route route : Route.values()) {
            counts.put(route, new LongAdder());
        }
    }

    /** Starts a log for this thread, in place of any other. */
    public static RouteLog open() {
        RouteLog log = new RouteLog();
        CURRENT.set(log);
        return log;
    }

    public static @Nullable RouteLog current() {
        return CURRENT.get();
    }

    /** Runs work for another thread, whose log this may be. */
    public static void runFor(@Nullable RouteLog log, Runnable work) {
        RouteLog own = CURRENT.get();
        CURRENT.set(log);
        try {
            work.run();
        } finally {
            CURRENT.set(own);
        }
    }

    void add(Route route, long uses) {
        Objects.requireNonNull(counts.get(route)).add(uses);
    }

    public long count(Route route) {
        return Objects.requireNonNull(counts.get(route)).sum();
    }

    /** Returns a line for each route that was taken. */
    public List<String> lines() {
        return counts.keySet().stream()
                .filter(route -> count(route) > 0)
                .map(route -> route.unit() + ": " + count(route))
                .toList();
    }

    @Override
    public void close() {
        CURRENT.remove();
    }
}
