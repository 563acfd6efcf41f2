package org.filon.cli.memory;

/** Refuses work that the Java heap cannot hold, before the collector has spent its time finding that out. */
public final class Heap {
    private static final long MEGABYTE = 1 << 20;

    /** The kernels, the parsed command and the rows on their way out. */
    private static final long BASE = 16 * MEGABYTE;

    /** Large arrays live in the old generation, which the serial collector makes two thirds of the heap. */
    private static final double OLD_SHARE = 2.0 / 3;

    private Heap() {}

    /** {@return whether arrays of so many bytes in all fit} */
    public static boolean holds(long bytes) {
        return needed(bytes) <= Runtime.getRuntime().maxMemory();
    }

    /** {@return why arrays of so many bytes do not fit, to follow the name of what they hold} */
    public static String shortage(long bytes) {
        long megabytes = needed(bytes) / MEGABYTE + 1;
        return "need a heap of about " + megabytes + " MB, and Java has "
                + Runtime.getRuntime().maxMemory() / MEGABYTE
                + " MB; ask for less, or allow more, as with JAVA_OPTS=-Xmx" + (2 * megabytes / 1024 + 1) + "g";
    }

    /** Throws {@link IllegalArgumentException} unless the arrays fit. The subject is a plural, such as "9 moments". */
    public static void require(String subject, long bytes) {
        if (!holds(bytes)) {
            throw new IllegalArgumentException(subject + " " + shortage(bytes));
        }
    }

    private static long needed(long bytes) {
        return (long) ((BASE + bytes) / OLD_SHARE);
    }
}
