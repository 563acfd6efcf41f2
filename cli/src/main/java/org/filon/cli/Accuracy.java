package org.filon.cli;

import org.filon.api.Basis;
import org.filon.cli.formula.Constants;
import org.filon.engine.Options;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what an integration is to reach, and how. */
final class Accuracy {
    @Option(names = "--rtol", paramLabel = "R", order = 50, description = "The relative tolerance (default 1e-10).")
    private @Nullable String relative;

    @Option(names = "--atol", paramLabel = "T", order = 51, description = "The absolute tolerance (default 0).")
    private @Nullable String absolute;

    @Option(
            names = "--max-evaluations",
            paramLabel = "N",
            order = 52,
            description = "The most calls of the amplitude (default 100000).")
    private @Nullable Integer evaluations;

    @Option(
            names = "--breaks",
            paramLabel = "X1,X2,...",
            order = 53,
            description = "Points where the amplitude jumps, has a kink or has a narrow feature.")
    private String[] breaks = {};

    @Option(
            names = "--basis",
            paramLabel = "BASIS",
            order = 54,
            description = "One of ${COMPLETION-CANDIDATES} (default: the kernel's own).",
            completionCandidates = Converters.Bases.class)
    private @Nullable Basis basis;

    @Option(
            names = "--threads",
            paramLabel = "N",
            order = 55,
            description = "The threads for a batch or a sweep (default: every core).")
    private @Nullable Integer threads;

    @Option(
            names = "--abel",
            order = 56,
            description =
                    "Give an integral whose oscillations do not die away its Abel value, the limit with exp(-eps x).")
    private boolean abel;

    boolean hasTolerance() {
        return relative != null || absolute != null;
    }

    boolean hasBudget() {
        return evaluations != null;
    }

    Options options() {
        Options options = Options.defaults().withAbel(abel);
        if (relative != null) {
            options = options.withRelativeTolerance(Constants.value("--rtol", relative));
        }
        if (absolute != null) {
            options = options.withAbsoluteTolerance(Constants.value("--atol", absolute));
        }
        if (evaluations != null) {
            options = options.withMaxEvaluations(evaluations);
        }
        if (breaks.length > 0) {
            options = options.withBreaks(Constants.list("--breaks", String.join(",", breaks)));
        }
        if (basis != null) {
            options = options.withBasis(basis);
        }
        return threads == null ? options : options.withThreads(threads);
    }
}
