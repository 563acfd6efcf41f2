package org.filon.engine.sweep.matrix;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.moments.MomentSource;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * What sweeps have computed from one kernel on one range, for later sweeps to use: its rates at powers of two, and the
 * moments of panels at the Chebyshev points between powers of two. An entry is a function of the kernel and of its key
 * alone, so results do not depend on what the cache holds. Threads may share it.
 */
public final class KernelCache {
    /** The cache is emptied when it would pass this many doubles, which is 8 MB. */
    private static final long MOST_DOUBLES = 1 << 20;

    /** About what the key and a small entry take. */
    private static final int OVERHEAD = 32;

    private final Map<Key, Object> entries = new ConcurrentHashMap<>();
    private final AtomicLong doubles = new AtomicLong();

    /**
     * Names an entry.
     *
     * @param value h at the frequency and the point. A host's kernel that has changed its state gets new entries.
     */
    public record Key(Object what, double omega, double x, Complex value) {
        public static Key of(Object what, KernelOnRange kernel, double omega, Interval panel) {
            // An irregular point is no zero that symmetry gives a kernel.
            double x = Doubles.global(panel, Doubles.evenlySpread(1));
            return new Key(what, omega, x, new MomentSource(kernel, omega).value(x));
        }
    }

    public <T> @Nullable T find(Class<T> type, Key key) {
        return type.cast(entries.get(key));
    }

    /** Keeps an entry that takes so many doubles. */
    public void keep(Key key, Object entry, long size) {
        if (doubles.addAndGet(size + OVERHEAD) > MOST_DOUBLES) {
            entries.clear();
            doubles.set(size + OVERHEAD);
        }
        entries.put(key, entry);
    }

    /** Finds a small entry, or computes and keeps it. */
    public <T> T get(Class<T> type, Key key, Supplier<T> compute) {
        T entry = find(type, key);
        if (entry == null) {
            entry = compute.get();
            keep(key, entry, 0);
        }
        return entry;
    }
}
