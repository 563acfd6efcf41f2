package org.filon.engine.support;

/** Refuses a request that cannot fit in memory, before any work is done. */
public final class Heap {
    private static final int MEGABYTE = 1 << 20;

    private Heap() {}

    /** Throws {@link Refusal} if the bytes exceed the whole heap. */
    public static void require(long bytes, String what) {
        long heap = Runtime.getRuntime().maxMemory();
        if (bytes > heap) {
            throw new Refusal(what + " need at least " + bytes / MEGABYTE + " MB, but the heap has " + heap / MEGABYTE
                    + " MB; take fewer, or give Java a larger -Xmx");
        }
    }
}
