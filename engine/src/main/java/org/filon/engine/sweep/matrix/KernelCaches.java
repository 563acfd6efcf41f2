package org.filon.engine.sweep.matrix;

import com.google.common.cache.CacheBuilder;
import java.util.List;
import java.util.concurrent.ConcurrentMap;
import org.filon.api.Interval;

/** The {@link KernelCache caches} of the kernels that were last swept. They give way when memory is short. */
public final class KernelCaches {
    /** A fit seldom transforms with more kernels than this in turn. */
    private static final int MOST = 16;

    private final ConcurrentMap<List<Object>, KernelCache> caches = CacheBuilder.newBuilder()
            .concurrencyLevel(1)
            .maximumSize(MOST)
            .softValues()
            .<List<Object>, KernelCache>build()
            .asMap();

    /** Returns the cache of a kernel on a range. Equal kernels must be the same function. */
    public KernelCache of(Object kernel, Interval range) {
        return caches.computeIfAbsent(List.of(kernel, range), key -> new KernelCache());
    }
}
