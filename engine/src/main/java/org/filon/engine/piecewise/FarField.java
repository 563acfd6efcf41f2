package org.filon.engine.piecewise;

import java.util.ArrayList;
import java.util.List;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * A {@link DilatedKernel} at large z, as a sum of one or two {@link TravellingWave}s. They are the {@link FormalSolution}s of
 * its equation, matched to its values where they start.
 *
 * @param start the power of two z₀ from which they hold
 * @param real whether g is the real part of the one wave, which then stands for its conjugate too
 */
record FarField(double start, List<TravellingWave> waves, boolean real) {
    /** From this many radians on, the antiderivatives of a wave have short series. */
    private static final double FEWEST_RADIANS = 32;

    /** A far field that starts later than this many radians would leave too much to the table. */
    private static final double MOST_RADIANS = 1 << 16;

    /** Two waves are conjugate, or one is absent, to within this times the values' accuracy. */
    private static final double NOISE = 8;

    /** Returns null if g has no equation of order 1 or 2, or is not of this form. */
    static @Nullable FarField of(DilatedKernel g) {
        Ode ode = g.ode().orElse(null);
        List<FormalSolution> solutions = ode == null ? List.of() : FormalSolution.of(ode);
        double fastest = solutions.stream().mapToDouble(s -> Math.abs(s.rate())).max().orElse(0);
        if (!(fastest > 0)) {
            return null;
        }
        double start = Math.scalb(2.0, Math.getExponent(Math.nextDown(FEWEST_RADIANS / fastest)));
        for (; start * fastest <= MOST_RADIANS; start *= 2) {
            FarField field = match(g, solutions, start);
            if (field != null && field.slowest() * start >= FEWEST_RADIANS) {
                return field;
            }
        }
        return null;
    }

    private static @Nullable FarField match(DilatedKernel g, List<FormalSolution> solutions, double start) {
        List<Complex[]> series = new ArrayList<>();
        for (FormalSolution solution : solutions) {
            Complex[] terms = solution.series(start);
            if (terms == null) {
                return null;
            }
            series.add(terms);
        }
        Complex value = g.at(start);
        Complex[] first = solutions.get(0).valueAndSlope(series.get(0), start);
        Complex[] factors = {value.dividedBy(first[0])};
        if (solutions.size() == 2) {
            Complex slope = g.slope(start);
            Complex[] second = solutions.get(1).valueAndSlope(series.get(1), start);
            Complex wronskian = first[0].times(second[1]).minus(first[1].times(second[0]));
            factors = new Complex[] {
                value.times(second[1]).minus(slope.times(second[0])).dividedBy(wronskian),
                slope.times(first[0]).minus(value.times(first[1])).dividedBy(wronskian)
            };
        }
        double accuracy = g.accuracy(start) + 4 * Doubles.EPSILON;
        double noise = NOISE * accuracy * (factors[0].abs() + factors[factors.length - 1].abs());
        boolean real = factors.length == 2
                && solutions.get(0).rate() == -solutions.get(1).rate()
                && factors[0].minus(factors[1].conjugate()).abs() <= noise
                && series.get(0)[1].minus(series.get(1)[1].conjugate()).abs() <= NOISE * accuracy;
        List<TravellingWave> waves = new ArrayList<>();
        for (int k = 0; k < (real ? 1 : factors.length); k++) {
            if (factors[k].abs() > noise) {
                Complex factor = factors[k].times(real ? 2 : 1);
                waves.add(new TravellingWave(solutions.get(k), series.get(k), factor, start, accuracy));
            }
        }
        return waves.isEmpty() || !waves.stream().allMatch(TravellingWave::isResolved)
                ? null
                : new FarField(start, waves, real);
    }

    /** The least number of radians in a unit of z. */
    double slowest() {
        return waves.stream().mapToDouble(wave -> Math.abs(wave.rate())).min().orElseThrow();
    }

    double fastest() {
        return waves.stream().mapToDouble(wave -> Math.abs(wave.rate())).max().orElseThrow();
    }

    /** Returns g(ωx), where the product is at least the start. */
    Complex at(double omega, double x) {
        Complex sum = Complex.ZERO;
        for (TravellingWave wave : waves) {
            sum = sum.plus(wave.at(omega, x));
        }
        return real ? Complex.real(sum.re()) : sum;
    }

    /** Returns the error of {@link #at}, with that of values whose relative error is given. */
    double error(double z, double accuracy) {
        double sum = 0;
        for (TravellingWave wave : waves) {
            sum += wave.height() * Math.pow(z / start, wave.power()) * (accuracy + wave.accuracy(0, z));
        }
        return sum;
    }
}
