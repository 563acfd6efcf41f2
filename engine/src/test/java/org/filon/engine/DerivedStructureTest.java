package org.filon.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.api.WeightedSinusoid;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.moments.Named;
import org.filon.engine.moments.Waves;
import org.filon.special.Sinusoid;
import org.junit.jupiter.api.Test;

/** A composed kernel declares what follows from the declarations of its parts, and no more. */
class DerivedStructureTest {

    private record Declared(DoubleFunction<Wave> waves, Scaling scaling, DoubleFunction<Phases> phases)
            implements WaveFamily {
        @Override
        public Wave at(double omega) {
            return waves.apply(omega);
        }

        @Override
        public Optional<Scaling> frequencyScaling() {
            return Optional.of(scaling);
        }

        @Override
        public Optional<Phases> phasesAt(double x, int sign) {
            return Optional.of(phases.apply(x));
        }
    }

    private final DoubleSummaryStatistics frequencies = new DoubleSummaryStatistics();

    private final Filon filon = Filon.builder()
            .withoutDiscovery()
            .addKernel(new Named("wave", Sinusoid.Family.EXPONENTIAL))
            .addKernel(new Named("chirp", new Declared(this::chirp, new Scaling(0, 0.5), x -> Phases.linear(x * x))))
            .addKernel(
                    new Named("j0", new Declared(w -> Waves.bessel(0, w), Scaling.DILATION, x -> Phases.linear(x, -x))))
            .addKernel(new Named("silent", w -> Waves.bessel(0, w)))
            .build();

    private final Kernel wave = filon.kernel("wave");
    private final Kernel chirp = filon.kernel("chirp");
    private final Kernel j0 = filon.kernel("j0");
    private final Kernel silent = filon.kernel("silent");

    private Wave chirp(double omega) {
        frequencies.accept(omega);
        return Waves.chirp(omega);
    }

    private static KernelOnRange bound(Kernel kernel) {
        return kernel.on(new Interval(1, 4));
    }

    private static List<Double> phasesAtThree(Kernel kernel) {
        return bound(kernel).phasesAt(3, 1).orElseThrow().coefficients().stream()
                .sorted()
                .toList();
    }

    @Test
    void scalingSurvivesProductsOfLikeFactorsAlone() {
        Optional<Scaling> dilation = Optional.of(Scaling.DILATION);
        assertEquals(
                dilation,
                bound(j0.times(wave.scaleFrequency(2)).realPart().minus(j0.of(3, 0)))
                        .scaling());
        assertEquals(
                Optional.of(new Scaling(0, 0.5)),
                bound(chirp.pow(2).conjugate()).scaling());
        for (Kernel kernel : List.of(
                j0.times(chirp),
                j0.times(silent),
                j0.of(1, 0.5),
                j0.of(Math::exp),
                j0.times(x -> Complex.real(1 + x)),
                j0.times(wave.atFrequency(2)),
                j0.mapFrequency(Math::sqrt))) {
            assertEquals(Optional.empty(), bound(kernel).scaling(), kernel::toString);
        }
    }

    @Test
    void phasesAddInProductsAndGatherInSums() {
        assertEquals(List.of(6.0, 12.0), phasesAtThree(chirp.times(j0)));
        assertEquals(List.of(-9.0, 6.0), phasesAtThree(chirp.conjugate().plus(wave.scaleFrequency(2))));
        assertEquals(List.of(-6.0, 0.0, 6.0), phasesAtThree(j0.pow(2).times(silent.atFrequency(5))));
        assertEquals(List.of(-49.0, 49.0), phasesAtThree(chirp.of(2, 1).realPart()));
        assertEquals(Optional.empty(), bound(chirp.times(silent)).phasesAt(3, 1));
    }

    @Test
    void weightedSinusoidsSumToTheKernel() {
        Kernel kernel = wave.of(2, 0)
                .times(x -> new Complex(x, 1))
                .realPart()
                .plus(wave.scaleFrequency(2).conjugate().times(silent.atFrequency(5)));
        List<WeightedSinusoid> terms = bound(kernel).weightedSinusoids();
        assertFalse(terms.isEmpty());
        double omega = 7;
        double x = 2.5;
        Complex sum = Complex.ZERO;
        for (WeightedSinusoid term : terms) {
            Harmonic form = term.sinusoid();
            double angle = form.rate() * omega * x;
            Complex sinusoid = form.cosinePart()
                    .times(Math.cos(angle))
                    .plus(form.sinePart().times(Math.sin(angle)));
            sum = sum.plus(term.weight().values(x)[0].times(sinusoid));
        }
        Complex expected = Complex.real(x * Math.cos(2 * omega * x) - Math.sin(2 * omega * x))
                .plus(Complex.polar(1, -2 * omega * x).times(Waves.bessel(0, 5).values(x)[0]));
        assertEquals(0, sum.minus(expected).abs(), 1e-14);
        assertEquals(List.of(), bound(wave.plus(j0)).weightedSinusoids());
        assertEquals(List.of(), bound(wave.of(Math::exp)).weightedSinusoids());
    }

    @Test
    void aSweepOfADeclaredKernelStaysNearItsGrid() {
        double[] omegas =
                IntStream.range(0, 400).mapToDouble(k -> 100 + 0.25 * k).toArray();
        Spectrum spectrum = filon.sweep(
                        x -> 2 * x, chirp, 1, 2, Options.defaults().withThreads(1))
                .at(omegas);
        for (int k = 0; k < omegas.length; k++) {
            double w = omegas[k];
            Complex exact = Complex.polar(1, 4 * w).minus(Complex.polar(1, w)).dividedBy(Complex.imaginary(w));
            assertEquals(
                    0,
                    spectrum.get(k).value().minus(exact).abs(),
                    spectrum.get(k).error() + 1e-17);
        }
        assertTrue(frequencies.getMin() >= 50 && frequencies.getMax() <= 400, frequencies::toString);
    }
}
