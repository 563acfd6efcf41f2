package org.filon.engine.table.transform;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.Scaling;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.interpolant.transform.dilation.DilatedKernel;
import org.filon.engine.interpolant.transform.dilation.DilationPlanner;
import org.filon.engine.interpolant.transform.dilation.FarWaves;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.Providers;
import org.filon.engine.moments.Waves;
import org.filon.engine.sweep.results.SweepResults;
import org.filon.engine.table.segment.Accumulator;
import org.filon.engine.table.segment.Knots;
import org.filon.engine.table.segment.PiecewisePolynomial;
import org.filon.engine.table.segment.Projections;
import org.filon.engine.table.segment.Segment;
import org.filon.engine.table.segment.Totals;
import org.filon.special.Bessel;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.GaussGrid;
import org.junit.jupiter.api.Test;

/** Holds every way of the plan against Gauss rules on each piece, for random quintics that jump at every knot. */
class TransformPlanTest {
    private static final GaussGrid GAUSS = GaussGrid.of(23);

    /** Coefficients that fall like 4⁻ᵏ, and a defect that is a thousandth of the value. */
    private record Quintics(Knots knots, double[] coefficients) implements PiecewisePolynomial {
        static Quintics on(double[] x) {
            return new Quintics(
                    new Knots(x), new Random(1).doubles(6L * x.length, -1, 1).toArray());
        }

        @Override
        public void read(int i, double from, double to, Segment into) {
            Arrays.setAll(into.value, k -> Math.scalb(coefficients[6 * i + k], -2 * k));
            Arrays.setAll(into.defect, k -> 1e-3 * into.value[k]);
            into.remainder = Segment.ROUNDING * Segment.size(into.value);
            into.smoothRemainder = 0;
            into.restrict(knots, i, from, to);
        }

        @Override
        public boolean isCubicSpline() {
            return false;
        }
    }

    private static double[] grid(int count, double jitter) {
        Random random = new Random(2);
        double[] x = new double[count];
        Arrays.setAll(x, i -> 0.25 + (i + jitter * random.nextDouble()) * 3 / count);
        return x;
    }

    private static double[] logarithmic(double from, double to, int count) {
        double[] x = new double[count];
        Arrays.setAll(x, i -> from * Math.pow(to / from, i / (count - 1.0)));
        return x;
    }

    private static KernelOnRange kernel(WaveFamily waves, Interval range) {
        return new KernelOnRange("specimen", waves, range, Providers.none(range));
    }

    /** J(ωx), as a plugin with an equation and values would give it. */
    private static WaveFamily cylinder(double nu, double orderOfEquation) {
        Bessel bessel = Bessel.ofOrder(nu);
        Polynomial last = Polynomial.real(0, 0, 1);
        return omega -> Wave.of(
                Ode.of(
                        Polynomial.real(-orderOfEquation * orderOfEquation, 0, omega * omega),
                        Polynomial.real(0, 1),
                        last),
                x -> {
                    Bessel.Values at = bessel.at(omega * x, 0);
                    return new Complex[] {
                        Complex.real(at.value().re()),
                        Complex.real(omega * at.derivative().re())
                    };
                },
                SpecialPoint.singular(0));
    }

    private record Dilated(WaveFamily waves) implements WaveFamily {
        @Override
        public Wave at(double omega) {
            return waves.at(omega);
        }

        @Override
        public Optional<Scaling> frequencyScaling() {
            return Optional.of(Scaling.DILATION);
        }
    }

    /** Uses the same rounded points for the polynomial and the wave. The wave turns at most this fast. */
    private static Complex byGauss(Quintics p, Interval range, Wave wave, double rate) {
        Complex sum = Complex.ZERO;
        Segment segment = new Segment();
        for (double x = range.from(); x < range.to(); x = segment.to) {
            int i = p.knots.intervalAbove(x);
            p.read(i, x, Math.min(Math.min(range.to(), p.knots.at(i + 1)), x + Math.min(x, 20 / rate)), segment);
            for (int j = 0; j < GAUSS.nodes().length; j++) {
                double t = GAUSS.nodes()[j];
                double weight = 0.5 * segment.width() * GAUSS.gaussWeight(j) * Segment.evaluate(segment.value, t);
                sum = sum.plus(wave.values(Doubles.global(x, segment.to, t))[0].times(weight));
            }
        }
        return sum;
    }

    private static void assertAgrees(WaveFamily waves, double[] x, double[] omegas, double speed, double tolerance) {
        Quintics p = Quintics.on(x);
        Interval range = new Interval(x[0] + 0.3 * (x[1] - x[0]), x[x.length - 2]);
        Totals totals = new Totals(omegas);
        new TransformPlan(p.knots, range, kernel(waves, range), omegas, 2, 0)
                .add(List.of(new Accumulator(new Projections(p), false, totals)));
        SweepResults sums = totals.judge(new Goal(1, 0, new double[0], null));
        for (int k = omegas.length - 1; k >= 0; k -= 1 + omegas.length / 7) {
            Complex expected = byGauss(p, range, waves.at(omegas[k]), speed * Math.abs(omegas[k]));
            assertEquals(
                    0, expected.minus(new Complex(sums.re()[k], sums.im()[k])).abs(), tolerance, "at " + omegas[k]);
            assertEquals(Totals.DEFECT_SAFETY * 1e-3 * expected.abs(), sums.error()[k], 1e-10, "at " + omegas[k]);
        }
    }

    @Test
    void sinusoidsByTheFftAndInLanes() {
        for (double jitter : new double[] {0, 0.9}) {
            double[] x = grid(700, jitter);
            assertAgrees(
                    Sinusoid.Family.EXPONENTIAL,
                    x,
                    new Random(3).doubles(3000, -800, 800).toArray(),
                    1,
                    2e-14);
            assertAgrees(
                    Sinusoid.Family.COSINE,
                    x,
                    new Random(4).doubles(9000, 0, 9000).toArray(),
                    1,
                    1e-13);
            assertAgrees(Sinusoid.Family.SINE, x, logarithmic(1e-3, 9000, 20), 1, 1e-13);
        }
    }

    /** A spike at an end of the range, at the edge of the band, is what the divisions by the window magnify most. */
    @Test
    void theEstimateCoversTheRoundingOfTheFft() {
        double[] x = grid(1000, 0.5);
        Interval range = new Interval(x[0], x[999]);
        double[] omegas = new Random(5).doubles(4000, 0, 1060).toArray();
        for (int i : new int[] {0, 500, 998}) {
            double[] coefficients = new double[6000];
            coefficients[6 * i] = 1;
            Quintics box = new Quintics(new Knots(x), coefficients);
            Totals totals = new Totals(omegas);
            new TransformPlan(box.knots, range, kernel(Sinusoid.Family.EXPONENTIAL, range), omegas, 1, 0)
                    .add(List.of(new Accumulator(new Projections(withoutDefect(box)), false, totals)));
            SweepResults sums = totals.judge(new Goal(1, 0, new double[0], null));
            double half = 0.5 * (x[i + 1] - x[i]);
            for (int k = 0; k < omegas.length; k++) {
                Complex expected = Phase.ofProduct(omegas[k], 0, x[i], 0)
                        .times(Complex.polar(2 * Math.sin(omegas[k] * half) / omegas[k], omegas[k] * half));
                assertEquals(
                        0,
                        expected.minus(new Complex(sums.re()[k], sums.im()[k])).abs(),
                        sums.error()[k],
                        i + " at " + omegas[k]);
                assertTrue(sums.error()[k] < 1e-12 * half);
            }
        }
    }

    private static PiecewisePolynomial withoutDefect(Quintics p) {
        return new PiecewisePolynomial() {
            @Override
            public Knots knots() {
                return p.knots;
            }

            @Override
            public void read(int i, double from, double to, Segment into) {
                p.read(i, from, to, into);
                Arrays.fill(into.defect, 0);
            }

            @Override
            public boolean isCubicSpline() {
                return false;
            }
        };
    }

    @Test
    void aPluginThatDeclaresItselfAFunctionOfTheProductIsSweptAsOne() {
        double[] x = logarithmic(1e-3, 3, 150);
        double[] omegas = logarithmic(0.1, 2000, 600);
        Interval range = new Interval(x[0], x[149]);
        for (double nu : new double[] {0, 2.3, 12}) {
            KernelOnRange kernel = kernel(new Dilated(cylinder(nu, nu)), range);
            assertNotNull(FarWaves.of(DilatedKernel.of(kernel, range), kernel, range));
            assertEquals(
                    600,
                    DilationPlanner.plan(new Knots(x), range, kernel, omegas, 1).places().length);
            assertAgrees(kernel.waves(), x, omegas, 1, 1e-13);
        }
    }

    @Test
    void oneThatDeclaresNothingIsNotTakenForIt() {
        double[] x = logarithmic(1e-3, 3, 150);
        Interval range = new Interval(x[0], x[149]);
        double[] omegas = logarithmic(0.1, 2000, 50);
        assertNull(DilationPlanner.plan(new Knots(x), range, kernel(cylinder(0, 0), range), omegas, 1));
    }

    @Test
    void noFarWavesAreTakenFromAnEquationThatContradictsTheValues() {
        Interval range = new Interval(1, 3);
        KernelOnRange kernel = kernel(new Dilated(cylinder(2, 2.001)), range);
        assertNull(FarWaves.of(DilatedKernel.of(kernel, range), kernel, range));
    }

    @Test
    void anyOtherKernelByItsMoments() {
        assertAgrees(Waves::chirp, grid(300, 0.9), logarithmic(0.5, 1000, 6), 7, 1e-12);
    }
}
