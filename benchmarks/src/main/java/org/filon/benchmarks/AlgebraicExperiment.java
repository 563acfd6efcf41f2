package org.filon.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.engine.Derivatives;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.engine.Options;

/** The paper's example ∫ sgn(x) |x|^(−1/4) exp(iωx) f(x) dx on [−1, 1], with f = x/(1 + x²) + 1/(1 + x⁴). */
final class AlgebraicExperiment {
    private static final double TARGET = 1e-7;

    /** A rule that has missed the target at this size will not meet it. */
    private static final int LARGEST_SIZE = 10_000_000;

    private final Filon filon;
    private final Kernel kernel;

    /** With the paper's ν = 4 and r = 8.1, just above the (ν + 2)/(1 + α) that convergence needs. */
    private final GradedRules graded;

    /** A family of rules, whose size is ν for the direct rule and M for the graded ones. */
    @FunctionalInterface
    private interface Family {
        Complex integrate(double omega, int size);
    }

    private record Method(
            String name,
            Family family,
            double[] omegas,
            int firstSize,
            IntUnaryOperator nextSize,
            IntUnaryOperator evaluations) {}

    AlgebraicExperiment(Filon filon) {
        this.filon = filon;
        kernel = filon.kernel("signed-algebraic").with("alpha", -0.25);
        graded = new GradedRules(filon, 4, 8.1);
    }

    /** The absolute error of Q[5, s] against ω, for s = 0, 1, 2. */
    List<Chart> errors() {
        Derivatives f = Derivatives.automatic(
                x -> x.divide(x.pow(2).add(1)).add(x.pow(4).add(1).reciprocal()));
        double[] omegas = Curve.geometric(16, 1e4, 240);
        List<Curve> curves = IntStream.rangeClosed(0, 2)
                .mapToObj(s -> Curve.of(
                                "s = " + s,
                                omegas,
                                omega -> filon.fixedRule(kernel, omega, -1, 1, 5, s)
                                        .apply(f)
                                        .minus(reference(omega))
                                        .abs())
                        .withSlope())
                .toList();
        return List.of(new Chart("Absolute error with ν = 5", "ω", true, curves));
    }

    /** The time and the evaluations of the smallest rule of each kind that meets the target, against ω. */
    List<Chart> costs(Stopwatch stopwatch) {
        double[] omegas = Curve.geometric(10, 1e6, 16);
        IntUnaryOperator twentiethMore = panels -> panels + 1 + panels / 20;
        IntUnaryOperator bothHalves = panels -> 2 * graded.evaluations(panels);
        List<Method> methods = List.of(
                new Method(
                        "Clenshaw–Curtis",
                        this::clenshawCurtis,
                        Arrays.copyOf(omegas, 10),
                        10,
                        twentiethMore,
                        bothHalves),
                new Method("composite Filon", this::compositeFilon, omegas, 10, twentiethMore, bothHalves),
                new Method("direct Filon", this::direct, omegas, 3, nu -> nu + 2, nu -> nu + 2));
        List<Curve> times = new ArrayList<>();
        List<Curve> evaluations = new ArrayList<>();
        for (Method method : methods) {
            double[] counts = new double[method.omegas.length];
            List<Supplier<?>> calls = new ArrayList<>();
            for (int index = 0; index < counts.length; index++) {
                double omega = method.omegas[index];
                int size = smallestSize(method, omega);
                counts[index] = method.evaluations.applyAsInt(size);
                calls.add(() -> method.family.integrate(omega, size));
            }
            double[] seconds = Arrays.stream(stopwatch.compare(calls))
                    .map(time -> 1e-9 * time)
                    .toArray();
            times.add(new Curve(method.name, method.omegas, seconds));
            evaluations.add(new Curve(method.name, method.omegas, counts));
        }
        return List.of(
                new Chart("Seconds to a relative error of 10⁻⁷", "ω", true, times),
                new Chart("Evaluations of f", "ω", true, evaluations));
    }

    Complex direct(double omega, int nu) {
        return filon.rule(kernel, omega, -1, 1, nu + 2).apply(Problem::amplitude);
    }

    Complex compositeFilon(double omega, int panels) {
        return graded.compositeFilon(x -> weight(x) * Problem.amplitude(x), omega, panels)
                .minus(graded.compositeFilon(x -> weight(x) * Problem.amplitude(-x), -omega, panels));
    }

    Complex clenshawCurtis(double omega, int panels) {
        return graded.clenshawCurtis(
                x -> {
                    double right = weight(x) * Problem.amplitude(x);
                    double left = weight(x) * Problem.amplitude(-x);
                    return new Complex((right - left) * Math.cos(omega * x), (right + left) * Math.sin(omega * x));
                },
                panels);
    }

    private static double weight(double x) {
        return 1 / Math.sqrt(Math.sqrt(x));
    }

    private int smallestSize(Method method, double omega) {
        Complex truth = reference(omega);
        return IntStream.iterate(method.firstSize, size -> size < LARGEST_SIZE, method.nextSize)
                .filter(size ->
                        method.family.integrate(omega, size).minus(truth).abs() <= TARGET * truth.abs())
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(method.name + " misses 1e-7 at omega = " + omega));
    }

    private Complex reference(double omega) {
        Options tight = Options.defaults().withRelativeTolerance(1e-15);
        return filon.integrate(Problem::amplitude, kernel, omega, -1, 1, tight).value();
    }
}
