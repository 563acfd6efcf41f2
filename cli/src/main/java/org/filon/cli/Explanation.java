package org.filon.cli;

import java.io.IOException;
import org.filon.engine.Options;
import org.filon.engine.support.RouteLog;
import org.filon.formula.Integrand;
import picocli.CommandLine.Option;

/** The option that shows how an integrand was split, and by which routes it was integrated. */
final class Explanation {
    @Option(
            names = "--explain",
            order = 40,
            description = "Say on standard error how the integrand was split, and which routes the work took.")
    private boolean wanted;

    boolean isWanted() {
        return wanted;
    }

    void print(Streams streams, Integrand integrand, double a, double b, Options options) {
        if (wanted) {
            integrand.explain(a, b, options).lines().forEach(streams.err()::println);
        }
    }

    /** Runs a command, and then names the routes that its integrals took. */
    int withRoutes(Streams streams, Work command) throws IOException {
        if (!wanted) {
            return command.run();
        }
        try (RouteLog log = RouteLog.open()) {
            int code = command.run();
            streams.err().println("routes:");
            log.lines().forEach(line -> streams.err().println("  " + line));
            return code;
        }
    }

    /** A command, which returns its exit code. */
    interface Work {
        int run() throws IOException;
    }
}
