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
    /** Gives the named workloads, or the standard ones if none is named. */
    <T extends Timed> List<T> choose(List<T> workloads) {
        if (names.isEmpty()) {
            return workloads.stream().filter(Timed::isStandard).toList();
        }
        return among(workloads.stream().map(Timed::label).toList()).stream()
                .flatMap(name -> workloads.stream().filter(each -> each.label().equals(name)))
                .toList();
    }

    /** Gives the names, or all the valid ones if there are none. */
    List<String> among(List<String> valid) {
        for (String name : names) {
            if (!valid.contains(name)) {
                throw new IllegalArgumentException(
                        "unknown name '" + name + "'; the valid ones are " + String.join(", ", valid));
            }
        }
        return names.isEmpty() ? valid : names;
    }

    /** Gives a stopwatch that spends about so many seconds on a figure, or a quarter of that for a quick run. */
    Stopwatch stopwatch(double seconds) {
        return new Stopwatch(quick ? seconds / 4 : seconds);
    }
}
