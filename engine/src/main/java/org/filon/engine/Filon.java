package org.filon.engine;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Status;
import org.filon.engine.adaptive.Integrator;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.adaptive.amplitude.Sampler;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.wiring.WiredKernel;
import org.filon.engine.moments.MomentSource;
import org.filon.engine.support.Refusal;
import org.filon.engine.sweep.AdaptiveSweeper;
import org.filon.engine.sweep.matrix.KernelCache;
import org.filon.engine.sweep.matrix.KernelCaches;
import org.filon.engine.sweep.matrix.PreparedMesh;
import org.filon.engine.sweep.matrix.SweepContext;
import org.filon.engine.table.PreparedTable;
import org.filon.engine.table.SplineSweeper;
import org.filon.engine.table.spline.SampledData;

/**
 * Computes ∫ f(x) h(x) dx from a to b, for an amplitude f and a kernel h of frequency ω that is chosen by name.
 * Immutable and safe to share between threads; load it once.
 *
 * <pre>{@code
 * Filon filon = Filon.load();
 * Kernel kernel = filon.kernel("signed-algebraic").with("alpha", -0.25);
 * Integral result = filon.integrate(x -> 1 / (1 + x * x), kernel, 1e6, -1, 1);
 * }</pre>
 *
 * <p>Input that has no meaning, such as a NaN limit, a missing parameter, or a range outside the kernel's domain,
 * throws {@link IllegalArgumentException}. Numerical trouble is reported in the result's {@link Status}. An interrupted
 * thread gets {@link java.util.concurrent.CancellationException}, and its flag stays set.
 */
public final class Filon implements AutoCloseable {
    private final Map<String, Kernel> kernels = new TreeMap<>();

    private final List<String> loadFailures;
    private final KernelCaches caches = new KernelCaches();
    private final Runnable closePlugins;

    Filon(List<WiredKernel> wired, List<String> loadFailures, Runnable closePlugins) {
        wired.forEach(kernel -> kernels.put(kernel.kernel().name(), new Kernel(kernel)));
        this.loadFailures = List.copyOf(loadFailures);
        this.closePlugins = closePlugins;
    }

    /**
     * Finds every kernel on the module path and the class path.
     *
     * @return a Filon with those kernels
     * @throws IllegalStateException if there is none, or two have the same name
     */
    public static Filon load() {
        return builder().build();
    }

    /** {@return a builder, for other places to load kernels from and for a host's own bindings} */
    public static FilonBuilder builder() {
        return new FilonBuilder();
    }

    /** {@return a message for each plugin that could not be loaded, which names its jar; show them to the user} */
    public List<String> loadFailures() {
        return loadFailures;
    }

    /**
     * Releases the jars of the {@link FilonBuilder#pluginFolder plugin folders}, whose kernels must not be used
     * afterwards. A Filon without such folders holds nothing, and need not be closed. Closing twice does no harm.
     *
     * @throws java.io.UncheckedIOException if a jar cannot be closed
     */
    @Override
    public void close() {
        closePlugins.run();
    }

    /**
     * Chooses a kernel, with its parameters at their defaults.
     *
     * @param name its name, in any letter case
     * @return the kernel
     * @throws IllegalArgumentException if there is none of that name; the message lists the valid ones
     */
    public Kernel kernel(String name) {
        Kernel kernel = kernels.get(name.strip().toLowerCase(Locale.ROOT));
        if (kernel == null) {
            throw new Refusal(
                    "unknown kernel '" + name + "'; the valid ones are " + String.join(", ", kernels.keySet()));
        }
        return kernel;
    }

    /** {@return every kernel, in the order of their names} */
    public List<Kernel> kernels() {
        return List.copyOf(kernels.values());
    }

    /** {@return ∫ f h dx from a to b for a real f, with the {@link Options#defaults() default options}} */
    public Integral integrate(DoubleUnaryOperator f, Kernel kernel, double omega, double a, double b) {
        return integrate(Amplitude.real(f), kernel, omega, a, b, Options.defaults());
    }

    /** {@return ∫ f h dx from a to b for a real f} */
    public Integral integrate(DoubleUnaryOperator f, Kernel kernel, double omega, double a, double b, Options options) {
        return integrate(Amplitude.real(f), kernel, omega, a, b, options);
    }

    /** {@return ∫ f h dx from a to b, with the {@link Options#defaults() default options}} */
    public Integral integrate(Amplitude f, Kernel kernel, double omega, double a, double b) {
        return integrate(f, kernel, omega, a, b, Options.defaults());
    }

    /**
     * Integrates adaptively: it raises the degree and splits panels until the error estimate meets the tolerance.
     * {@link Amplitude#samples(double[], double[]) Samples} are integrated as they are.
     *
     * @param f the amplitude
     * @param kernel the kernel h
     * @param omega the frequency
     * @param a the lower limit, which may be infinite, equal to b or above it
     * @param b the upper limit, which may be infinite
     * @param options the tolerances, the budget, the break points and the basis
     * @return the value, its error estimate and the status
     * @throws IllegalArgumentException if ω or the range is outside the kernel's domain, or it cannot use the basis
     */
    public Integral integrate(Amplitude f, Kernel kernel, double omega, double a, double b, Options options) {
        KernelOnRange.requireFrequency(omega);
        SampledData data = f.dataOver(a, b);
        if (a == b) {
            kernel.requireArguments();
            return new Integral(Complex.ZERO, 0, 0, Status.OK, "");
        }
        Interval range = Limits.range(a, b);
        if (data != null) {
            SplineSweeper sweeper =
                    new SplineSweeper(data, kernel.on(range), options.goal(), 1, options.maxEvaluations());
            return directed(sweeper.at(omega), a < b, sweeper.evaluations());
        }
        MomentSource source = new MomentSource(kernel.on(range), omega);
        Sampler sampler = new Sampler(f.source(), options.maxEvaluations());
        Outcome outcome = new Integrator(sampler, range, options.goal()).integrate(source);
        return directed(outcome, a < b, sampler.evaluations());
    }

    private static Integral directed(Outcome outcome, boolean forwards, int evaluations) {
        // Adding to zero leaves no negative zeros.
        double sign = forwards ? 1 : -1;
        Complex value = new Complex(0 + sign * outcome.re(), 0 + sign * outcome.im());
        return new Integral(value, outcome.error(), evaluations, outcome.status(), outcome.message());
    }

    /** {@return a sweep of ∫ f h dx from a to b for a real f, with the {@link Options#defaults() default options}} */
    public Sweep sweep(DoubleUnaryOperator f, Kernel kernel, double a, double b) {
        return sweep(Amplitude.real(f), kernel, a, b);
    }

    /** {@return a sweep of ∫ f h dx from a to b for a real f} */
    public Sweep sweep(DoubleUnaryOperator f, Kernel kernel, double a, double b, Options options) {
        return sweep(Amplitude.real(f), kernel, a, b, options);
    }

    /** {@return a sweep of ∫ f h dx from a to b over frequencies, with the {@link Options#defaults() defaults}} */
    public Sweep sweep(Amplitude f, Kernel kernel, double a, double b) {
        return sweep(f, kernel, a, b, Options.defaults());
    }

    /** {@return a sweep of ∫ f h dx from a to b over frequencies, which share the samples of f} */
    public Sweep sweep(Amplitude f, Kernel kernel, double a, double b, Options options) {
        SampledData data = f.dataOver(a, b);
        if (a == b) {
            kernel.requireArguments();
            return new Sweep(null, false);
        }
        if (data != null) {
            return new Sweep(
                    new SplineSweeper(
                            data,
                            kernel.on(Limits.range(a, b)),
                            options.goal(),
                            options.threads(),
                            options.maxEvaluations()),
                    a > b);
        }
        Sampler sampler = new Sampler(f.source(), options.maxEvaluations());
        return new Sweep(new AdaptiveSweeper(context(kernel, a, b, options), sampler), a > b);
    }

    /** {@return the integrals of several amplitudes, with the {@link Options#defaults() default options}} */
    public List<Integral> integrate(Amplitudes f, Kernel kernel, double omega, double a, double b) {
        return integrate(f, kernel, omega, a, b, Options.defaults());
    }

    /** {@return the integrals of several amplitudes in their order, which share one mesh, its moments and the budget} */
    public List<Integral> integrate(Amplitudes f, Kernel kernel, double omega, double a, double b, Options options) {
        List<Integral> integrals = sweep(f, kernel, a, b, options).at(omega).stream()
                .map(spectrum -> spectrum.get(0))
                .toList();
        if (integrals.get(0).status() == Status.INVALID) {
            throw new Refusal(integrals.get(0).message());
        }
        return integrals;
    }

    /** {@return a sweep of several amplitudes, with the {@link Options#defaults() default options}} */
    public Sweeps sweep(Amplitudes f, Kernel kernel, double a, double b) {
        return sweep(f, kernel, a, b, Options.defaults());
    }

    /** {@return a sweep of several amplitudes, which share one mesh, its moments and the budget} */
    public Sweeps sweep(Amplitudes f, Kernel kernel, double a, double b, Options options) {
        kernel.requireArguments();
        return new Sweeps(f, a == b ? null : context(kernel, a, b, options), a, b, options.maxEvaluations());
    }

    /**
     * Prepares a transform for amplitudes that are like a typical one: as smooth, with their kinks and singular points in
     * the same places, and dying away as soon. Its nodes resolve that one a thousand times better than the tolerance.
     *
     * @param typical a function, from whose mesh the nodes are taken
     * @param kernel the kernel h
     * @param a the lower limit, which may be infinite or above b
     * @param b the upper limit, which may be infinite
     * @param options the tolerances and break points, and the budget for the typical amplitude
     * @param omegas the frequencies, in any order
     * @return the transform
     * @throws IllegalArgumentException if the limits are equal, the typical amplitude has no integral, or the moments
     *     would take more than 400 MB
     */
    public Transform transform(
            Amplitude typical, Kernel kernel, double a, double b, Options options, double... omegas) {
        Sampler sampler = new Sampler(typical.source(), options.maxEvaluations());
        PreparedMesh mesh = new PreparedMesh(context(kernel, a, b, options), sampler, omegas);
        return new Transform(mesh.nodes(), mesh::apply, a > b);
    }

    /**
     * Prepares the transform of any samples on one grid, as {@link Amplitude#samples(double[], double[]) tables} are
     * integrated.
     *
     * @param grid the points, strictly increasing or strictly decreasing, which become the nodes
     * @param kernel the kernel h
     * @param a the lower limit, within the grid; it may lie above b
     * @param b the upper limit, within the grid
     * @param options the tolerances and the threads
     * @param omegas the frequencies, in any order
     * @return the transform
     * @throws IllegalArgumentException if the limits are equal, or the grid is not ordered or does not cover them
     */
    public Transform transform(double[] grid, Kernel kernel, double a, double b, Options options, double... omegas) {
        SweepContext context = context(kernel, a, b, options);
        PreparedTable table = new PreparedTable(grid, context.kernel(), options.goal(), options.threads(), omegas);
        return new Transform(grid.clone(), table::apply, a > b);
    }

    private SweepContext context(Kernel kernel, double a, double b, Options options) {
        if (a == b) {
            throw new Refusal("a transform needs two different limits, but both are " + a);
        }
        Interval range = Limits.range(a, b);
        KernelCache cache = kernel.hasFunction() ? new KernelCache() : caches.of(kernel, range);
        return new SweepContext(kernel.on(range), cache, options.goal(), options.threads());
    }

    /**
     * Computes the moments σₙ = ∫ φₙ h dx from a to b, in time and memory proportional to the count.
     *
     * @param kernel the kernel h
     * @param omega the frequency
     * @param a the lower limit, finite
     * @param b the upper limit, finite and not a; polynomials φₙ are mapped so that they are 1 there
     * @param basis the functions φₙ
     * @param count the moments are those with |n| below it; from 1 to 10,000,000
     * @return the moments
     * @throws IllegalArgumentException if h is not integrable over the range, or cannot use the basis
     */
    public Moments moments(Kernel kernel, double omega, double a, double b, Basis basis, int count) {
        return Moments.compute(kernel, omega, a, b, basis, count);
    }

    /** {@return a {@link #rule(Kernel, double, double, double, int, Basis) prepared rule} at Clenshaw–Curtis points} */
    public Rule rule(Kernel kernel, double omega, double a, double b, int nodes) {
        return rule(kernel, omega, a, b, nodes, Basis.CHEBYSHEV);
    }

    /**
     * Prepares nodes and weights, to integrate many amplitudes against one kernel at one frequency.
     *
     * @param kernel the kernel h, which must be integrable over the range
     * @param omega the frequency
     * @param a the lower limit, finite; it may equal b or lie above it
     * @param b the upper limit, finite
     * @param nodes how many nodes, from 2 to 1,000,000, or to 4096 in the Legendre basis
     * @param basis Chebyshev for Clenshaw–Curtis points, which include the ends; Legendre for Gauss points, which do
     *     not; Fourier for equally spaced points from the left end of one period
     * @return the rule
     */
    public Rule rule(Kernel kernel, double omega, double a, double b, int nodes, Basis basis) {
        return Rule.prepare(kernel, omega, a, b, nodes, basis);
    }

    /**
     * Prepares the rule Q[ν, s], which uses derivatives of the amplitude.
     *
     * @param kernel the kernel h, which must be integrable over the range
     * @param omega the frequency
     * @param a the lower limit, finite; it may equal b or lie above it
     * @param b the upper limit, finite
     * @param nu the number ν of interior nodes, from 0 to 1,000,000; odd if h is singular or stationary at the midpoint
     * @param s the number of derivatives, from 0 to 16
     * @return the rule
     */
    public FixedRule fixedRule(Kernel kernel, double omega, double a, double b, int nu, int s) {
        return new FixedRule(kernel, omega, a, b, nu, s);
    }
}
