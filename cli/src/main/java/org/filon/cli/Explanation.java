package org.filon.cli;

import org.filon.engine.Options;
import org.filon.formula.Integrand;
import picocli.CommandLine.Option;

/** The option that shows how an integrand was split. */
final class Explanation {
    @Option(
            names = "--explain",
            order = 40,
            description = "Say on standard error how the integrand was split, and which points were found.")
    private boolean wanted;

    boolean isWanted() {
        return wanted;
    }

    void print(Streams streams, Integrand integrand, double a, double b, Options options) {
        if (wanted) {
            integrand.explain(a, b, options).lines().forEach(streams.err()::println);
        }
    }
}
