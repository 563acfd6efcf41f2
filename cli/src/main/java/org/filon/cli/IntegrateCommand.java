package org.filon.cli;

import java.io.IOException;
import org.filon.api.Basis;
import org.filon.api.Status;
import org.filon.cli.formula.Constants;
import org.filon.cli.output.Output;
import org.filon.engine.Filon;
import org.filon.engine.FixedRule;
import org.filon.engine.Integral;
import org.filon.engine.Options;
import org.filon.formula.Formula;
import org.filon.formula.Integrand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** One integral. */
@Command(
        name = "integrate",
        description = "Integrate F(x) from A to B; with --kernel, F(x) h(x) for a kernel h of frequency W.",
        footer = {"  filon integrate --from 0 --to 1 'sin(1e6*x)/(1+x^2)'", "  filon integrate --kernel algebraic -P alpha=-0.5 --omega 1e6 --from 0 --to 1 'exp(-x^2)'"})
final class IntegrateCommand extends Subcommand {
    @Mixin
    private KernelChoice kernel = new KernelChoice();

    @Option(names = "--omega", paramLabel = "W", order = 10, description = "The frequency of the kernel, and omega in F.")
    private @Nullable String omega;

    @Option(names = "--from", required = true, paramLabel = "A", order = 11, description = "The lower limit, or -inf.")
    private String from = "";

    @Option(names = "--to", required = true, paramLabel = "B", order = 12, description = "The upper limit, or inf.")
    private String to = "";

    @Parameters(paramLabel = "F", description = "The integrand, or with --kernel the amplitude, as a formula in x.")
    private String formula = "";

    @Option(
            names = "--format",
            paramLabel = "FORMAT",
            order = 20,
            description = "One of ${COMPLETION-CANDIDATES} (default text).",
            completionCandidates = Format.Names.class)
    private Format format = Format.TEXT;

    @Option(
            names = "--nodes",
            paramLabel = "NU",
            order = 30,
            description = "Apply the fixed rule with this many interior nodes, and measure its error.")
    private @Nullable Integer nodes;

    @Option(
            names = "--derivatives",
            paramLabel = "S",
            order = 31,
            description = "The fixed rule's derivatives at the ends and at a special midpoint (default 0).")
    private @Nullable Integer derivatives;

    @Mixin
    private Accuracy accuracy = new Accuracy();

    @Mixin
    private Explanation explanation = new Explanation();

    IntegrateCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        Formula f = Formula.parse(kernel.isGiven() ? "the amplitude" : "the integrand", formula);
        double frequency = frequency(f);
        double a = Constants.limit("--from", from);
        double b = Constants.limit("--to", to);
        Options options = accuracy.options();
        if (nodes == null && derivatives != null) {
            throw new IllegalArgumentException("--derivatives goes with --nodes");
        } else if (nodes != null && options.basis().orElse(Basis.CHEBYSHEV) != Basis.CHEBYSHEV) {
            throw new IllegalArgumentException("the rule of --nodes has the Chebyshev basis only");
        } else if (nodes != null && !kernel.isGiven()) {
            throw new IllegalArgumentException("the rule of --nodes needs a --kernel, and F is then its amplitude");
        }
        Filon filon = loadFilon();
        Integrand integrand = kernel.integrand(filon, f).with("omega", frequency);
        try (Output output = openOutput()) {
            Integral integral;
            if (nodes == null) {
                explanation.print(streams, integrand, a, b, options);
                integral = integrand.integrate(a, b, options);
            } else {
                // As with a basis, the user's split stands.
                explanation.print(streams, integrand, a, b, options.withBasis(Basis.CHEBYSHEV));
                integral = apply(
                        filon.fixedRule(
                                kernel.from(filon, f::uses), frequency, a, b, nodes, derivatives == null ? 0 : derivatives),
                        kernel.withConstants(f).with("omega", frequency),
                        Math.max(a, b),
                        // The default budget is for measuring the error, and comes on top of the rule's nodes.
                        accuracy.hasBudget() ? options : options.withMaxEvaluations(options.maxEvaluations() + nodes + 2));
            }
            format.write(integral, output);
            output.commit();
            return integral.status().isFailure() ? FAILED_INTEGRAL : SUCCESS;
        }
    }

    private double frequency(Formula f) {
        boolean needed = kernel.isGiven() || f.uses("omega");
        if (omega == null && needed) {
            throw new IllegalArgumentException(
                    "--omega W is required " + (kernel.isGiven() ? "with --kernel" : "for a formula that has omega"));
        } else if (omega != null && !needed) {
            streams.note("--omega plays no part, as there is no --kernel and the formula has no omega");
        }
        return omega == null ? 0 : Constants.value("--omega", omega);
    }

    private Integral apply(FixedRule rule, Formula f, double rightEnd, Options options) {
        // At an end, the derivatives that count are those from within the range.
        Integral integral = rule.integrate((x, order) -> f.derivatives(x, order, x < rightEnd ? 1 : -1), options);
        if (accuracy.hasTolerance()
                || integral.status() == Status.OK
                || !integral.value().isFinite()
                || !Double.isFinite(integral.error())) {
            return integral;
        }
        // No tolerance was asked for, so none was missed.
        String message = "the fixed rule is held to no tolerance without --rtol or --atol; see its error";
        return new Integral(integral.value(), integral.error(), integral.evaluations(), Status.OK, message);
    }
}
