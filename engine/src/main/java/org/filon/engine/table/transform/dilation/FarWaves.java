package org.filon.engine.interpolant.transform.dilation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.composed.ComposedFamily;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DilatedKernel} at large z, as a sum of {@link TravellingWave}s. They are the {@link FormalSolution}s of its equation,
 * matched to its values where they start. A composed kernel has no equation, and its factors' series are multiplied out.
 *
 * @param start the power of two z₀ from which they hold
 * @param real whether g is the real part of the sum, whose waves then stand for their conjugates too
 */
public record FarWaves(double start, List<TravellingWave> waves, boolean real) {
    /** From this many radians on, the antiderivatives of a wave have short series. */
    private static final double FEWEST_RADIANS = 32;

    /** Waves that start later than this many radians would leave too much to the interpolant. */
    private static final double MOST_RADIANS = 1 << 16;

    /** The series trust the kernel's equation, so they are held against its values at these multiples of the start. */
    private static final double[] CHECKS = {2.718, 3141.6};

    /** They may differ by this times their errors together. */
    private static final double AGREEMENT = 8;

    /** The function g(scale · z), with the solutions of the equation of g. */
    private record Factor(DilatedKernel g, double scale, List<FormalSolution> solutions) {
        static Factor of(DilatedKernel g, double scale) {
            return new Factor(g, scale, g.ode().map(FormalSolution::of).orElse(List.of()));
        }

        double fastest() {
            return scale
                    * solutions.stream()
                            .mapToDouble(each -> Math.abs(each.rate()))
                            .max()
                            .orElse(Double.NaN);
        }

        /** Returns null if a solution's series does not converge to the rounding at the start. */
        @Nullable
        AsymptoticSeries from(double start) {
            double z = scale * start;
            List<Complex[]> series = new ArrayList<>();
            List<Complex[]> values = new ArrayList<>();
            for (FormalSolution solution : solutions) {
                Complex[] terms = solution.series(z);
                if (terms == null) {
                    return null;
                }
                series.add(terms);
                values.add(solution.valueAndSlope(terms, z));
            }
            Complex[] weights = weights(values, z);
            double size = weights[0].abs() + (weights.length > 1 ? weights[1].abs() : 0);
            List<AsymptoticSeries.Branch> modes = new ArrayList<>();
            for (int k = 0; k < weights.length; k++) {
                double rate = scale * solutions.get(k).rate();
                double rateError = Doubles.isPowerOfTwo(rate) ? 0 : 2 * Doubles.EPSILON * Math.abs(rate);
                Complex[] terms = series.get(k);
                for (int m = 0; m < terms.length; m++) {
                    terms[m] = terms[m].times(weights[k]);
                }
                double error = size * (g.accuracy(z) + 2 * Doubles.EPSILON + rateError * start) / weights.length;
                modes.add(new AsymptoticSeries.Branch(
                        rate, rateError, solutions.get(k).power(), terms, error));
            }
            return AsymptoticSeries.of(modes);
        }

        /** Finds the combination of the solutions that has the value of g at z, and for two of them its slope. */
        private Complex[] weights(List<Complex[]> values, double z) {
            Complex value = g.at(z);
            Complex[] first = values.get(0);
            if (values.size() == 1) {
                return new Complex[] {value.dividedBy(first[0])};
            }
            Complex slope = g.slope(z);
            Complex[] second = values.get(1);
            Complex wronskian = first[0].times(second[1]).minus(first[1].times(second[0]));
            return new Complex[] {
                value.times(second[1]).minus(slope.times(second[0])).dividedBy(wronskian),
                slope.times(first[0]).minus(value.times(first[1])).dividedBy(wronskian)
            };
        }
    }

    /** Returns null unless the kernel, or each of its factors, has an equation of order 1 or 2 with such solutions. */
    public static @Nullable FarWaves of(DilatedKernel g, KernelOnRange kernel, Interval range) {
        FarWaves far = fromEquations(g, kernel, range);
        return far != null && Arrays.stream(CHECKS).allMatch(ratio -> far.agrees(g, ratio * far.start)) ? far : null;
    }

    private static @Nullable FarWaves fromEquations(DilatedKernel g, KernelOnRange kernel, Interval range) {
        if (!(kernel.waves() instanceof ComposedFamily composed)) {
            Factor only = Factor.of(g, 1);
            return of(only.fastest(), only::from);
        }
        List<Factor> factors = new ArrayList<>();
        for (ComposedFamily.DilatedFactor factor : composed.dilatedFactors()) {
            double from = factor.scale() * range.from();
            double to = factor.scale() * range.to();
            DilatedKernel own = from < to ? DilatedKernel.of(factor.kernel(), new Interval(from, to)) : null;
            if (own == null) {
                return null;
            }
            factors.add(Factor.of(own, factor.scale()));
        }
        return of(factors.stream().mapToDouble(Factor::fastest).max().orElse(Double.NaN), start -> {
            List<@Nullable AsymptoticSeries> series =
                    factors.stream().map(factor -> factor.from(start)).toList();
            return series.stream().anyMatch(each -> each == null)
                    ? null
                    : composed.evaluate(AsymptoticSeries.ALGEBRA, series::get);
        });
    }

    private static @Nullable FarWaves of(double fastest, DoubleFunction<@Nullable AsymptoticSeries> expansion) {
        double start = Math.scalb(2.0, Math.getExponent(Math.nextDown(FEWEST_RADIANS / fastest)));
        for (; fastest > 0 && start * fastest <= MOST_RADIANS; start *= 2) {
            AsymptoticSeries series = expansion.apply(start);
            if (series == null) {
                continue;
            }
            if (series.hasTooManyModes() || series.modes().isEmpty()) {
                return null;
            }
            boolean real = series.isReal();
            List<TravellingWave> waves = new ArrayList<>();
            for (AsymptoticSeries.Branch mode : real ? series.half() : series.modes()) {
                waves.add(new TravellingWave(mode, start));
            }
            FarWaves far = new FarWaves(start, waves, real);
            if (far.slowest() * start >= FEWEST_RADIANS && waves.stream().allMatch(TravellingWave::isResolved)) {
                return far;
            }
        }
        return null;
    }

    /** The least number of radians in a unit of z, among the waves that turn at all. */
    double slowest() {
        return waves.stream()
                .mapToDouble(wave -> Math.abs(wave.rate()))
                .filter(rate -> rate > 0)
                .min()
                .orElse(Double.POSITIVE_INFINITY);
    }

    double fastest() {
        return waves.stream().mapToDouble(wave -> Math.abs(wave.rate())).max().orElseThrow();
    }

    private boolean agrees(DilatedKernel g, double z) {
        Complex sum = Complex.ZERO;
        double error = 0;
        for (TravellingWave wave : waves) {
            sum = sum.plus(wave.at(z, 1));
            error += wave.height() * Math.pow(z / start, wave.power()) * (g.accuracy(z) + wave.accuracy(0, z));
        }
        return g.at(z).minus(real ? Complex.real(sum.re()) : sum).abs() <= AGREEMENT * error;
    }
}
