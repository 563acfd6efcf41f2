package org.filon.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.filon.api.Basis;
import org.filon.api.Status;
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

/** One integral. */
@Command(
        name = "integrate",
        description = "Integrate F(x) from A to B; with --kernel, F(x) h(x) for a kernel h of frequency W.",
        footer = {
            "  filon integrate --from 0 --to 1 'sin(1e6*x)/(1+x^2)'",
            "  filon integrate --kernel algebraic -P alpha=-0.5 --omega 1e6 --from 0 --to 1 'exp(-x^2)'",
            "  filon integrate --data power.dat 'x^2*y*sinc(8*x)'"
        })
final class IntegrateCommand extends Subcommand {
    @Mixin
    private KernelChoice kernel = new KernelChoice();

    @Option(
            names = "--omega",
            paramLabel = "W",
            order = 10,
            description = "The frequency of the kernel, and omega in F.")
    private @Nullable String omega;

    @Mixin
    private ProblemOptions input = new ProblemOptions();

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
        return explanation.withRoutes(streams, this::integrate);
    }

    private int integrate() throws IOException {
        Options options = accuracy.options();
        if (nodes == null && derivatives != null) {
            throw new IllegalArgumentException("--derivatives goes with --nodes");
        } else if (nodes != null && options.basis().orElse(Basis.CHEBYSHEV) != Basis.CHEBYSHEV) {
            throw new IllegalArgumentException("the rule of --nodes has the Chebyshev basis only");
        } else if (nodes != null && !kernel.isGiven()) {
            throw new IllegalArgumentException("the rule of --nodes needs a --kernel, and F is then its amplitude");
        }
        Problem problem = input.read(this, kernel.isGiven());
        if (nodes != null && !problem.tables().isEmpty()) {
            throw new IllegalArgumentException("the rule of --nodes is for a formula, and takes no --data");
        }
        double frequency = kernel.frequency(omega, problem.formula(), streams);
        Filon filon = loadFilon();
        Integrand integrand = kernel.integrand(filon, problem.formula()).with("omega", frequency);
        kernel.withConstants(problem.formula()).notes().forEach(streams::note);
        List<Result> results = new ArrayList<>();
        try (Output output = openOutput()) {
            // With --nodes, as with a basis, the user's split stands.
            explanation.print(
                    streams,
                    problem.bind(integrand, 0),
                    problem.from(),
                    problem.to(),
                    nodes == null ? options : options.withBasis(Basis.CHEBYSHEV));
            for (int function = 0; function < problem.functions(); function++) {
                results.add(
                        nodes == null
                                ? problem.integrate(integrand, function, frequency, options)
                                : new Result(applyRule(filon, problem, frequency, nodes, options)));
            }
            format.write(results, problem.extras(), output);
            output.commit();
        }
        if (!problem.tables().isEmpty()) {
            Failures failures = new Failures();
            results.forEach(result -> failures.count(result.integral(), () -> ""));
            failures.warnOfNoDigit(streams);
        }
        return results.stream().anyMatch(result -> result.integral().status().isFailure()) ? FAILED_INTEGRAL : SUCCESS;
    }

    private Integral applyRule(Filon filon, Problem problem, double frequency, int count, Options options) {
        Formula f = problem.formula();
        return apply(
                filon.fixedRule(
                        kernel.from(filon, f::uses),
                        frequency,
                        problem.from(),
                        problem.to(),
                        count,
                        derivatives == null ? 0 : derivatives),
                kernel.withConstants(f).with("omega", frequency),
                Math.max(problem.from(), problem.to()),
                // The default budget is for measuring the error, and comes on top of the rule's nodes.
                accuracy.hasBudget() ? options : options.withMaxEvaluations(options.maxEvaluations() + count + 2));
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
