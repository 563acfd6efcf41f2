package org.filon.search;

import static org.filon.search.Oscillation.FILON;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.filon.engine.Amplitude;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.formula.Integrand;

/** The ways to compute one known integral, at a tolerance from 10⁻³ to 10⁻¹². */
final class Roads {
    /** The budget of evaluations. It is below the default, so that a hopeless call ends soon. */
    private static final int EVALUATIONS = 20_000;

    // The shares of the draws that get a whole grid, which costs as much as a hundred single integrals.
    private static final double SWEEP_SHARE = 0.2;
    private static final double FORMULA_SWEEP_SHARE = 0.1;
    private static final double TABLE_SHARE = 0.35;

    private final Known known;
    private final Grid grid;
    private final Dice dice;
    private final double from;
    private final double to;
    private final Options options;
    private final Options withBreaks;
    private final List<Question> questions;

    Roads(Known known, Grid grid, Dice dice) {
        this.known = known;
        this.grid = grid;
        this.dice = dice;
        from = known.range().from();
        to = known.range().to();
        options = Options.defaults()
                .withThreads(1)
                .withMaxEvaluations(EVALUATIONS)
                .withRelativeTolerance(Double.parseDouble("1e-" + dice.integer(3, 12)));
        withBreaks = options.withBreaks(
                known.range().peaks().stream().mapToDouble(x -> x).toArray());
        questions = Arrays.stream(grid.judged()).mapToObj(this::question).toList();
    }

    /** {@return the trials of every road that applies} */
    List<Trial> trials() {
        List<Trial> trials = new ArrayList<>(singly(
                "formula", "as written", omega -> formula().with("omega", omega).integrate(from, to, options)));
        if (known.is(Known.Trait.FORMULA_ONLY)) {
            return trials;
        }
        Amplitude f = Amplitude.real(known.amplitude().function());
        Kernel kernel = known.wave().kernel();
        Kernel plugin = known.wave().plugin();
        trials.addAll(
                singly("function", setting(kernel), omega -> FILON.integrate(f, kernel, omega, from, to, withBreaks)));
        trials.addAll(
                singly("plugin", setting(plugin), omega -> FILON.integrate(f, plugin, omega, from, to, withBreaks)));
        trials.add(swept(
                "sweep",
                setting(kernel),
                SWEEP_SHARE,
                omegas -> FILON.sweep(f, kernel, from, to, withBreaks).at(omegas)));
        trials.add(swept(
                "formula-sweep",
                "as written",
                FORMULA_SWEEP_SHARE,
                omegas -> formula().sweep(from, to, options).at(omegas)));
        Table.of(known, dice).map(this::tabulated).ifPresent(trials::add);
        return trials;
    }

    /** {@return the trial of a table against the kernel or as the y of a formula} */
    private Trial tabulated(Table table) {
        if (dice.chance(0.3)) {
            String text = Expression.product("y", known.wave().text());
            return swept(
                    "table",
                    table.description() + " in " + text,
                    TABLE_SHARE,
                    omegas -> Integrand.of(FILON, text)
                            .withTable(table.samples())
                            .sweep(from, to, withBreaks)
                            .at(omegas));
        }
        Kernel kernel = known.wave().kernel();
        return swept(
                "table",
                table.description() + ", " + setting(kernel),
                TABLE_SHARE,
                omegas -> FILON.sweep(table.samples(), kernel, from, to, withBreaks)
                        .at(omegas));
    }

    private List<Trial> singly(String road, String setting, DoubleFunction<Integral> integral) {
        double[] omegas = grid.judged();
        return IntStream.range(0, omegas.length)
                .mapToObj(k ->
                        new Trial(road, setting, List.of(questions.get(k)), () -> List.of(integral.apply(omegas[k]))))
                .toList();
    }

    /**
     * {@return the trial of a sweep} A share of the draws get the whole grid, and a quarter of that share if they are
     * costly or diverge. The others sweep the judged frequencies alone, and are counted apart.
     */
    private Trial swept(String road, String setting, double share, Function<double[], Spectrum> sweep) {
        boolean slow = known.is(Known.Trait.COSTLY) || known.value().isEmpty();
        boolean whole = dice.chance(slow ? share / 4 : share);
        Grid frequencies = whole ? grid : grid.few();
        return new Trial(whole ? road : road + "-few", frequencies + ", " + setting, questions, () -> {
            Spectrum spectrum = sweep.apply(frequencies.omegas());
            return Arrays.stream(frequencies.rows()).mapToObj(spectrum::get).toList();
        });
    }

    private Integrand formula() {
        return Integrand.of(FILON, known.formula());
    }

    private String setting(Kernel kernel) {
        List<Double> breaks = known.range().peaks();
        return "kernel " + kernel + (breaks.isEmpty() ? "" : ", breaks " + breaks);
    }

    private Question question(double omega) {
        String limits = ("--from " + from + " --to " + to).replace("Infinity", "inf");
        String frequency = known.hasFrequency() ? " --omega " + omega : "";
        return new Question(
                limits + frequency + " --rtol " + options.relativeTolerance() + " '" + known.formula() + "'",
                known.value().map(value -> value.apply(Ball.of(omega))));
    }
}
