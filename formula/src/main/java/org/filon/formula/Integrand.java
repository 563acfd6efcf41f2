package org.filon.formula;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Integral;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.engine.Spectrum;
import org.filon.formula.analysis.Range;
import org.filon.formula.expression.Graph;
import org.filon.formula.expression.Node;
import org.filon.formula.integration.FormulaSweep;
import org.filon.formula.integration.Plan;
import org.filon.formula.integration.PlanChooser;
import org.filon.formula.integration.SplitDescription;
import org.filon.formula.recognition.Splitter;
import org.filon.formula.recognition.Splitter.Extent;
import org.jspecify.annotations.Nullable;

/**
 * A whole integrand, written as it stands. Filon finds its oscillating factors, gives each a kernel, and finds its narrow
 * lines, kinks and singular points. Immutable and safe to share between threads.
 *
 * <pre>{@code
 * Integrand f = Integrand.of(Filon.load(), "x*exp(-a*x)*besselj(0,omega*x)").with("a", 2);
 * Integral one = f.with("omega", 1e6).integrate(0, Double.POSITIVE_INFINITY);
 * Spectrum many = f.sweep(0, Double.POSITIVE_INFINITY, Options.defaults()).at(1, 10, 100);
 * }</pre>
 *
 * <p>The split for the latest range is kept, and a change of omega alone does not discard it. Input that has no meaning
 * throws {@link IllegalArgumentException}, and numerical trouble is reported in the result, as with {@link Filon}.
 */
public final class Integrand {
    /** An integrand on a range, ready for any frequencies. Use it from one thread at a time. */
    public interface Sweep {
        /**
         * Integrates at each frequency. The frequencies of all calls share their samples and one budget, if the amplitudes
         * do not depend on ω. Otherwise each is integrated by itself, with a budget of its own.
         *
         * @param omegas the frequencies, in any order
         * @return the integrals; one that is refused has the status {@link org.filon.api.Status#INVALID}
         */
        Spectrum at(double... omegas);
    }

    private record Prepared(double a, double b, Extent extent, PlanChooser chooser) {}

    private final Filon filon;
    private final Formula formula;
    private final @Nullable Kernel kernel;
    private final @Nullable Amplitude table;

    /** NaN until it is given. */
    private final double omega;

    private final AtomicReference<@Nullable Prepared> latest;

    private Integrand(
            Filon filon,
            Formula formula,
            @Nullable Kernel kernel,
            @Nullable Amplitude table,
            double omega,
            AtomicReference<@Nullable Prepared> latest) {
        this.filon = filon;
        this.formula = formula;
        this.kernel = kernel;
        this.table = table;
        this.omega = omega;
        this.latest = latest;
    }

    /** {@return the integrand that a text spells, with the kernels that a Filon has} */
    public static Integrand of(Filon filon, String text) {
        return of(filon, Formula.parse(text));
    }

    /** {@return a formula as an integrand, with the kernels that a Filon has} */
    public static Integrand of(Filon filon, Formula formula) {
        Objects.requireNonNull(filon, "filon");
        return new Integrand(filon, formula, null, null, formula.omega(), new AtomicReference<>());
    }

    /**
     * Gives a value to a named constant, or to the frequency.
     *
     * @param name a name that the formula uses, or {@code omega}
     * @param value a finite number
     * @return the integrand with that value in place of any earlier one
     */
    public Integrand with(String name, double value) {
        if (name.equalsIgnoreCase("omega") && Double.isFinite(value)) {
            return new Integrand(filon, formula, kernel, table, value, latest);
        }
        return new Integrand(filon, formula.with(name, value), kernel, table, omega, new AtomicReference<>());
    }

    /**
     * Multiplies by a kernel, at the frequency omega. The formula's own oscillating factors join it, unless the options
     * name a basis: then the formula is the amplitude, and no break points are added.
     *
     * @param factor any kernel
     * @return the product
     */
    public Integrand times(Kernel factor) {
        Kernel product = kernel == null ? Objects.requireNonNull(factor, "factor") : kernel.times(factor);
        return new Integrand(filon, formula, product, table, omega, new AtomicReference<>());
    }

    /** {@return the integrand in which y stands for a table of {@link Amplitude#samples(double[], double[]) samples}} */
    public Integrand withTable(Amplitude y) {
        return new Integrand(filon, formula, kernel, Objects.requireNonNull(y, "y"), omega, new AtomicReference<>());
    }

    /** {@return the integral from a to b, with the {@link Options#defaults() default options}} */
    public Integral integrate(double a, double b) {
        return integrate(a, b, Options.defaults());
    }

    /**
     * Integrates. If the integrand is a sum of terms, they share the tolerance and the budget.
     *
     * @param a the lower limit, which may be infinite, equal to b or above it
     * @param b the upper limit, which may be infinite
     * @param options the tolerances, the budget, and any further break points
     * @return the value, its error estimate and the status
     * @throws IllegalArgumentException if a name has no value, or a kernel refuses the range or the frequency
     */
    public Integral integrate(double a, double b, Options options) {
        if (Double.isNaN(omega)) {
            formula.requireValues(filon, table != null, false);
            if (kernel != null) {
                throw new IllegalArgumentException("the kernel " + kernel.name() + " needs a value for omega");
            }
        }
        double frequency = Double.isNaN(omega) ? 0 : omega;
        return isRange(a, b)
                ? chooser(a, b, options).integrate(frequency, options)
                : filon.integrate(nothing(), ownKernel(), frequency, a, b, options);
    }

    /** {@return the integral from a to b as a function of omega, whatever value that was given} */
    public Sweep sweep(double a, double b, Options options) {
        return isRange(a, b)
                ? new FormulaSweep(chooser(a, b, options), options)::at
                : filon.sweep(nothing(), ownKernel(), a, b, options)::at;
    }

    /**
     * Says how the integrand is split, and which break points are found. If omega has no value, it says so for a sweep.
     *
     * @param a the lower limit
     * @param b the upper limit
     * @param options those of the integration
     * @return lines for a person, whose wording may change between releases
     */
    public String explain(double a, double b, Options options) {
        if (!isRange(a, b)) {
            return "the range is empty\n";
        }
        PlanChooser chooser = chooser(a, b, options);
        Plan plan = Double.isNaN(omega) ? chooser.general() : chooser.at(omega);
        return plan == null
                ? "the split depends on omega, so each frequency is integrated by itself\n"
                : SplitDescription.of(plan.split());
    }

    private static boolean isRange(double a, double b) {
        return a < b || b < a;
    }

    /** Returns an amplitude for limits that make no range, which the engine then answers or refuses. */
    private Amplitude nothing() {
        formula.requireValues(filon, table != null, true);
        return table != null ? table : Amplitude.real(x -> 0);
    }

    private Kernel ownKernel() {
        return kernel != null ? kernel : filon.kernel("cos");
    }

    private PlanChooser chooser(double a, double b, Options options) {
        Extent extent = kernel != null && options.basis().isPresent() ? Extent.NOTHING : Extent.EVERYTHING;
        Prepared known = latest.get();
        if (known == null || known.a != a || known.b != b || known.extent != extent) {
            formula.requireValues(filon, table != null, true);
            PlanChooser chooser =
                    new PlanChooser((frequency, depth) -> plan(a, b, frequency, depth), extent, formula.uses("omega"));
            known = new Prepared(a, b, extent, chooser);
            latest.set(known);
        }
        return known.chooser;
    }

    private Optional<Plan> plan(double a, double b, double frequency, Extent extent) {
        boolean complexTable = table != null && formula.uses("y") && table.isComplex();
        Graph graph = new Graph(formula.isComplex() || complexTable);
        Node root = formula.bind(graph, filon, complexTable, frequency);
        return new Splitter(filon, graph, kernel, new Range(Math.min(a, b), Math.max(a, b)))
                .split(root, extent)
                .map(split -> new Plan(filon, split, table, a > b));
    }
}
