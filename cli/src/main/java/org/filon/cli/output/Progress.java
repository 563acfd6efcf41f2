package org.filon.cli.output;

import java.io.IOException;
import java.io.PrintStream;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar that shows once work has taken a second, and leaves no trace. */
public final class Progress implements AutoCloseable {
    /** The total, where it is not known. */
    public static final long UNKNOWN = -1;

    /** A fixed width spares a native call to ask the terminal for its own. */
    private static final int WIDTH = 78;

    private static final long DELAY_NANOS = 1_000_000_000;

    private final long start = System.nanoTime();
    private final @Nullable PrintStream terminal;
    private final @Nullable ProgressBar bar;
    private boolean shown;
    private boolean closed;

    /** Starts a bar on a terminal, or with null shows nothing. The label says what is counted. */
    public Progress(@Nullable PrintStream terminal, String label, long total) {
        this.terminal = terminal;
        this.bar = terminal == null
                ? null
                : new ProgressBarBuilder()
                        .setTaskName(label)
                        .setInitialMax(total)
                        .setStyle(ProgressBarStyle.ASCII)
                        .setUpdateIntervalMillis(250)
                        .continuousUpdate()
                        .setConsumer(new DelegatingProgressBarConsumer(this::draw, WIDTH))
                        .build();
    }

    /** Writes results, which may be bound for the bar's own terminal, and moves the bar to the amount now done. */
    public void write(Output output, byte[] bytes, long done) throws IOException {
        synchronized (this) {
            if (!output.isFile()) {
                erase();
            }
            output.write(bytes);
        }
        if (bar != null) {
            bar.stepTo(done);
        }
    }

    private synchronized void draw(String text) {
        if (terminal != null && !closed && System.nanoTime() - start > DELAY_NANOS) {
            terminal.print("\r" + text);
            terminal.flush();
            shown = true;
        }
    }

    private synchronized void erase() {
        if (terminal != null && shown) {
            terminal.print("\r" + " ".repeat(WIDTH) + "\r");
            terminal.flush();
            shown = false;
        }
    }

    @Override
    public void close() {
        synchronized (this) {
            erase();
            closed = true;
        }
        if (bar != null) {
            bar.close();
        }
    }
}
