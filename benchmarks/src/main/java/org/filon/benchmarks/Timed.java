package org.filon.benchmarks;

import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.filon.engine.Filon;

/** A workload that JMH can run. */
interface Timed {
    /** Gives the workloads of both tables. */
    static List<Timed> all() {
        return Stream.<Timed>concat(Stream.of(Workload.values()), Stream.of(PeerWorkload.values()))
                .toList();
    }

    String name();

    /** Gives the name that the command line knows it by. */
    default String label() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether it runs when none is named. */
    default boolean isStandard() {
        return true;
    }

    /** Gives the call that is timed. */
    Supplier<Object> call(Filon filon);
}
