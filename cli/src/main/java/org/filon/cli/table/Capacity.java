package org.filon.cli.table;

import java.io.IOException;

/** Refuses a data file that is too large as soon as its first rows show that, and not after the rest has been read. */
final class Capacity {
    static final int MOST_SAMPLES = 10_000_000;

    private static final long MEGABYTE = 1 << 20;

    /** The heap for each row, and for each of its real numbers but x: the arrays here, the spline and its transform. */
    private static final int ROW_BYTES = 40;

    private static final int PART_BYTES = 70;

    /** Until this many bytes have been read, buffers and the look at the first lines distort the forecast. */
    private static final long LEAST_READ = 4 * MEGABYTE;

    /** Later rows may be longer than the first, so only this share of the forecast is counted on. */
    private static final double SURE_SHARE = 0.75;

    private final TableSource source;

    /** The file's length, or 0 if that says nothing of its rows. */
    private final long length;

    /** Takes a file of which nothing has been read, and whether all of it will be. */
    Capacity(TableSource source, boolean whole) {
        this.source = source;
        this.length = whole ? unread() : 0;
    }

    /** Checks the rows so far and those that are likely to follow, each with so many functions and real numbers. */
    void require(int rows, int functions, long parts) throws IOException {
        long read = length - unread();
        double likely = read < LEAST_READ ? rows : (double) rows * length / read;
        double sure = Math.max(rows, SURE_SHARE * likely);
        String size = (read < LEAST_READ ? "at least " : "about ") + (long) likely + " rows";
        double bytes = ROW_BYTES + PART_BYTES * (double) parts;
        long heap = Runtime.getRuntime().maxMemory();
        if (sure * functions > MOST_SAMPLES) {
            throw source.mistake("it has " + size + (functions > 1 ? " of " + functions + " samples each" : "")
                    + ", and at most " + MOST_SAMPLES + " samples are read; --lines reads a part");
        } else if (sure * bytes > heap) {
            throw source.mistake("it has " + size + ", which need a heap of " + (long) (likely * bytes / MEGABYTE)
                    + " MB or more, but Java has " + heap / MEGABYTE
                    + " MB; read a part with --lines, or allow more, as with JAVA_OPTS=-Xmx8g");
        }
    }

    /** A file tells how much of it is left. A pipe tells only of its buffer, or nothing. */
    private long unread() {
        try {
            return source.bytes().available();
        } catch (IOException e) {
            return 0;
        }
    }
}
