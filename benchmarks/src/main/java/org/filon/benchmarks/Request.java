package org.filon.benchmarks;

import java.nio.file.Path;
import java.util.List;

/**
 * What the command line asks of a mode.
 *
 * @param root the checkout
 * @param names the workloads, kernels or figures to run; none means all
 * @param quick whether to spend less time on each
 */
record Request(Path root, List<String> names, boolean quick) {
    /** Gives a stopwatch that spends about so many seconds on a figure, or a quarter of that for a quick run. */
    Stopwatch stopwatch(double seconds) {
        return new Stopwatch(quick ? seconds / 4 : seconds);
    }
}
