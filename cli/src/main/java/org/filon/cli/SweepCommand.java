package org.filon.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.filon.cli.output.Output;
import org.filon.cli.plot.Plot;
import org.filon.engine.Amplitudes;
import org.filon.engine.Filon;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.formula.FormulaException;
import org.filon.formula.Integrand;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** One integrand at many frequencies, or at many values of a parameter, streamed in portions. */
@Command(
        name = "sweep",
        description = {
            "Integrate a formula or measured data at many frequencies, as omega,re,im,error,status.",
            "Give VALUES to one -P in place of --omega to sweep that parameter."
        },
        footer = {
            "  filon sweep --omega 1:1e6:601 --log --from 0 --to 1 'exp(-x)*cos(omega*x)' --plot decay.svg",
            "  filon sweep --omega 0:50:501 --data correlation.csv 'y*cos(2*pi*omega*x)'"
        })
final class SweepCommand extends Subcommand {
    /** The frequencies in one call of the engine. It is fixed, so that results do not depend on the threads. */
    private static final int PORTION = 16_384;

    /** The same for a table of more rows than that, where each call costs time in proportion to the rows. */
    private static final int LARGE_PORTION = 1 << 20;

    /** The rows that one task prints. Printing costs more than computing, so it is shared out too. */
    private static final int TASK_ROWS = 2048;

    @Mixin
    private KernelChoice kernel = new KernelChoice();

    @Option(
            names = "--omega",
            paramLabel = "VALUES",
            order = 10,
            description = "The frequencies: START:STOP:COUNT with both ends included, a list such as 1,2,5, or @FILE"
                    + " for the first column of a table.")
    private @Nullable String omega;

    @Option(names = "--log", order = 11, description = "Space them by equal ratios.")
    private boolean logarithmic;

    @Mixin
    private ProblemOptions input = new ProblemOptions();

    @Mixin
    private Accuracy accuracy = new Accuracy();

    @Mixin
    private Explanation explanation = new Explanation();

    @Mixin
    private PlotFile plotFile = new PlotFile();

    SweepCommand(Streams streams) {
        super(streams);
    }

    @Override
    public Integer call() throws IOException {
        return explanation.withRoutes(streams, this::sweep);
    }

    private int sweep() throws IOException {
        Options options = accuracy.options();
        plotFile.check(this);
        Filon filon = loadFilon();
        Map.Entry<String, String> parameter = kernel.swept(filon);
        Values values = values(parameter);
        Problem problem = input.read(this, kernel.isGiven());
        String variable = parameter == null ? "omega" : parameter.getKey();
        Plot plot = plotFile.isWanted() ? plot(problem, parameter == null ? "\u03c9" : variable, values) : null;
        SweepRows rows = new SweepRows(variable, values, problem.extras(), plot);
        SweepRows.Source source = parameter == null
                ? overFrequencies(filon, problem, options)
                : overParameter(filon, problem, variable, values.portion(0, 1)[0], options);
        int portion = Math.max(
                1,
                Math.min(problem.samples() > PORTION ? LARGE_PORTION : PORTION, LARGE_PORTION / problem.functions()));
        int task = parameter == null ? Math.max(1, TASK_ROWS / problem.functions()) : 1;
        Failures failures;
        try (Output output = openOutput()) {
            failures = rows.write(source, portion, task, options.threads(), output, streams);
            output.commit();
        }
        if (plot != null) {
            plotFile.write(plot, streams);
        }
        failures.explainRoundoff(streams);
        return failures.report(streams);
    }

    private Values values(Map.@Nullable Entry<String, String> parameter) throws IOException {
        if (parameter != null) {
            if (omega != null && Values.areSeveral(omega)) {
                throw new IllegalArgumentException(
                        "a sweep of " + parameter.getKey() + " takes one --omega, not '" + omega + "'");
            }
            return Values.parse("-P " + parameter.getKey(), parameter.getValue(), logarithmic, this, input.table());
        } else if (omega == null) {
            throw new IllegalArgumentException("a sweep needs --omega START:STOP:COUNT, or -P name=START:STOP:COUNT");
        }
        return Values.parse("--omega", omega, logarithmic, this, input.table());
    }

    private SweepRows.Source overFrequencies(Filon filon, Problem problem, Options options) {
        if (!kernel.needsFrequency(problem.formula())) {
            throw new IllegalArgumentException(
                    "nothing depends on omega; use it in the formula, as in 'y*cos(omega*x)', or give a --kernel");
        }
        Integrand integrand = kernel.integrand(filon, problem.formula());
        kernel.withConstants(problem.formula()).notes().forEach(streams::note);
        explanation.print(streams, problem.bind(integrand, 0), problem.from(), problem.to(), options);
        Function<double[], List<Spectrum>> spectra;
        if (problem.functions() > 1 && input.isBareTable()) {
            // The columns share the kernel's moments.
            spectra = filon.sweep(
                    Amplitudes.of(problem.tables()), kernel.from(filon), problem.from(), problem.to(), options)::at;
        } else {
            List<Integrand.Sweep> sweeps = new ArrayList<>();
            for (int function = 0; function < problem.functions(); function++) {
                sweeps.add(problem.bind(integrand, function).sweep(problem.from(), problem.to(), options));
            }
            spectra = omegas -> sweeps.stream().map(sweep -> sweep.at(omegas)).toList();
        }
        return omegas -> {
            List<Spectrum> portion = spectra.apply(omegas);
            return (index, function) -> Result.of(portion.get(function), index);
        };
    }

    /** Each value is an integral of its own, which the thread that prints it works out. */
    private SweepRows.Source overParameter(Filon filon, Problem problem, String name, double first, Options options) {
        kernel.requireKnown(filon, problem.formula(), name);
        double frequency = kernel.frequency(omega, problem.formula(), streams);
        kernel.at(name, 0).withConstants(problem.formula()).notes().forEach(streams::note);
        Options alone = options.withThreads(1);
        if (explanation.isWanted()) {
            Integrand integrand = kernel.at(name, first).integrand(filon, problem.formula());
            explanation.print(
                    streams,
                    problem.bind(integrand, 0).with("omega", frequency),
                    problem.from(),
                    problem.to(),
                    options);
        }
        return values -> (index, function) -> {
            try {
                Integrand integrand = kernel.at(name, values[index]).integrand(filon, problem.formula());
                return problem.integrate(integrand, function, frequency, alone);
            } catch (FormulaException mistake) {
                throw mistake;
            } catch (IllegalArgumentException refusal) {
                return new Result(Integrals.invalid(String.valueOf(refusal.getMessage())));
            }
        };
    }

    private Plot plot(Problem problem, String variable, Values values) {
        String title = problem.description() + (kernel.isGiven() ? " against " : " ") + kernel.describe();
        Plot plot = new Plot(
                        title.strip(), problem.quantity(), variable, values.least(), values.greatest(), logarithmic)
                .bands(problem.extras().deviations() ? "error + sigma" : "error")
                .joined(values.isOrdered());
        problem.extras().names().stream().limit(Plot.MOST_FUNCTIONS).forEach(plot::function);
        if (problem.functions() > Plot.MOST_FUNCTIONS) {
            streams.note("the plot shows the first " + Plot.MOST_FUNCTIONS + " columns");
        }
        return plot;
    }
}
