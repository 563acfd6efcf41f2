package org.filon.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.core.Sum;
import org.filon.api.Complex;
import org.filon.engine.Amplitude;
import org.filon.engine.Filon;
import org.filon.engine.Kernel;
import org.filon.engine.Options;
import org.filon.special.Bessel;
import org.filon.special.Phase;

/** Whole transforms on one thread, with the spline and all other set-up inside the time. */
final class Transforms {
    static final int LOGARITHMIC_FREQUENCIES = 1000;
    static final Options ONE_THREAD = Options.defaults().withThreads(1);

    /** The signal of the tables is exp(−DAMPING x) cos(PITCH x) on [0, LENGTH]. */
    private static final double LENGTH = 40;

    private static final double DAMPING = 0.1;
    private static final double PITCH = 7;

    /** Keeps the checks of the largest table from filling the heap that is being measured. */
    private static final int MOST_CHECKS = 100_000;

    private static final double PAIR_FROM = 1e-5;
    private static final double PAIR_TO = 100;

    private Transforms() {}

    /**
     * The Fourier transform of samples, at as many frequencies below Nyquist's. On an uneven grid each inner sample
     * moves by up to 0.3 steps, and the frequencies are random and unsorted.
     */
    static Job table(Filon filon, int count, boolean even) {
        Random random = new Random(count);
        double step = LENGTH / (count - 1);
        double[] x = new double[count];
        double[] omegas = new double[count];
        for (int index = 0; index < count; index++) {
            x[index] = step * (index + (even || index == 0 ? 0 : random.nextDouble(-0.3, 0.3)));
            omegas[index] = Math.PI / (step * count) * (even ? index : random.nextDouble(count));
        }
        x[count - 1] = LENGTH;
        double[] y = Arrays.stream(x)
                .map(t -> Math.exp(-DAMPING * t) * Math.cos(PITCH * t))
                .toArray();
        Kernel linear = filon.kernel("linear");
        return Job.sweep(
                grid -> filon.sweep(Amplitude.samples(x, y), linear, 0, LENGTH, ONE_THREAD)
                        .at(grid),
                omegas,
                Math.max(1, count / MOST_CHECKS),
                omega -> Value.closedForm(
                        omega,
                        dampedWave(omega, PITCH).plus(dampedWave(omega, -PITCH)).times(0.5)));
    }

    /** ∫ exp((i(ω + p) − DAMPING) x) dx over [0, LENGTH]. */
    private static Complex dampedWave(double omega, double pitch) {
        return Phase.ofProduct(omega, LENGTH)
                .times(Complex.polar(Math.exp(-DAMPING * LENGTH), pitch * LENGTH))
                .minus(Complex.ONE)
                .dividedBy(new Complex(-DAMPING, omega + pitch));
    }

    static double[] hankelFrequencies() {
        return Frequencies.logarithmic(1e-3, 1e3, LOGARITHMIC_FREQUENCIES);
    }

    /** ∫ x exp(−cx) J₀(ωx) dx over [0, ∞). */
    static Value hankelOfExponential(double c, double omega) {
        return Value.closedForm(omega, Complex.real(c * Math.pow(c * c + omega * omega, -1.5)));
    }

    static Job hankel(Filon filon) {
        Problem problem =
                new Problem(filon, filon.kernel("bessel-j"), x -> x * Math.exp(-x), 0, Double.POSITIVE_INFINITY);
        return Job.sweep(
                grid -> problem.sweep(grid, 1), hankelFrequencies(), 1, omega -> hankelOfExponential(1, omega));
    }

    /** There is no closed form, so the truth is the adaptive integral of the function that was sampled. */
    static Job hankelOfTable(Filon filon) {
        Problem whole = new Problem(filon, filon.kernel("bessel-j"), Transforms::powerSpectrum, 1e-6, 100);
        double[] k = Frequencies.logarithmic(whole.a(), whole.b(), 1000);
        double[] power = Arrays.stream(k).map(whole.f()).toArray();
        return Job.sweep(
                grid -> filon.sweep(Amplitude.samples(k, power), whole.kernel(), whole.a(), whole.b(), ONE_THREAD)
                        .at(grid),
                hankelFrequencies(),
                1,
                omega -> Value.of(omega, whole.integrate(omega)));
    }

    /** k P(k) for cold dark matter, with acoustic wiggles and a Gaussian cut-off. */
    private static double powerSpectrum(double k) {
        double q = k / 0.2;
        double quartic = 1 + 3.89 * q + Math.pow(16.1 * q, 2) + Math.pow(5.46 * q, 3) + Math.pow(6.71 * q, 4);
        double squaredTransfer = Math.pow(Math.log1p(2.34 * q) / (2.34 * q), 2) / Math.sqrt(quartic);
        double wiggles = 1 + 0.05 * Math.sin(105 * k) * Math.exp(-Math.pow(k / 0.15, 2));
        return Math.pow(k, 1.965) * squaredTransfer * wiggles * Math.exp(-Math.pow(k / 18, 2));
    }

    /** (x + x² + x³) j₅(ωx) j₁₀(ωx). Brute force is slow, so it checks ten frequencies, the last among them. */
    static Job besselPair(Filon filon) {
        Kernel spherical = filon.kernel("spherical-j");
        Kernel pair = spherical.with("nu", 5).times(spherical.with("nu", 10));
        Problem problem = new Problem(filon, pair, Transforms::cubic, PAIR_FROM, PAIR_TO);
        return Job.sweep(
                grid -> problem.sweep(grid, 1),
                Frequencies.logarithmic(1e-3, 1e4, LOGARITHMIC_FREQUENCIES),
                (LOGARITHMIC_FREQUENCIES - 1) / 9,
                Transforms::pairByBruteForce);
    }

    private static double cubic(double x) {
        return x * (1 + x * (1 + x));
    }

    /** Gauss's rule of 32 points, on panels where the product turns by at most 32 radians, is exact to rounding. */
    private static Value pairByBruteForce(double omega) {
        GaussIntegrator gauss = new GaussIntegratorFactory().legendre(32, 0, 1);
        Bessel lower = Bessel.ofOrder(5.5);
        Bessel upper = Bessel.ofOrder(10.5);
        int panels = (int) Math.ceil(omega * PAIR_TO / 16);
        double width = (PAIR_TO - PAIR_FROM) / panels;
        Sum sum = Sum.create();
        double size = 0;
        for (int panel = 0; panel < panels; panel++) {
            for (int node = 0; node < gauss.getNumberOfPoints(); node++) {
                double x = PAIR_FROM + width * (panel + gauss.getPoint(node));
                double z = omega * x;
                double term = width * gauss.getWeight(node) * cubic(x) * Math.PI / (2 * z) * lower.j(z) * upper.j(z);
                sum.add(term);
                size += Math.abs(term);
            }
        }
        // Each term is off by some ulps for the functions, and by ωx ulps for its node; the latter add up at random.
        double ulps = 100 + omega * PAIR_TO / Math.sqrt(panels);
        return new Value(omega, Complex.real(sum.getAsDouble()), ulps * Math.ulp(size));
    }
}
