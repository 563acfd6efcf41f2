package org.filon.kernels.bessel;

import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.filon.api.Arguments;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;
import org.filon.api.OscillatoryKernel;
import org.filon.api.Phases;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.special.Bessel;

/**
 * The kernel {@code cosine-phase}: exp(iω cos x). Over any period its Fourier moments are σₙ = σ₋ₙ = 2π iⁿ Jₙ(ω) (DLMF
 * 10.9.2).
 */
public final class CosinePhaseKernel implements OscillatoryKernel, InitialMomentProvider {
    /** Every multiple of π in the range is a stationary point, and costs time. */
    private static final double LONGEST = 1e4;

    /** Further out, doubles are too sparse to place the stationary points. */
    private static final double FURTHEST = 1e9;

    @Override
    public String name() {
        return "cosine-phase";
    }

    @Override
    public String kernel() {
        return name();
    }

    @Override
    public String formula() {
        return "exp(i omega cos(x))";
    }

    @Override
    public String domain() {
        return "|x| <= 1e9, b - a <= 1e4, any omega; fastest over one period, with a periodic amplitude";
    }

    @Override
    public WaveFamily waves(Arguments arguments, Interval range) {
        if (range.to() - range.from() > LONGEST || Math.max(-range.from(), range.to()) > FURTHEST) {
            throw new IllegalArgumentException(
                    "the kernel cosine-phase needs |x| <= 1e9 and b - a <= 1e4, but the range" + " is from "
                            + range.from() + " to " + range.to());
        }
        List<SpecialPoint> points = LongStream.rangeClosed(
                        (long) Math.floor(range.from() / Math.PI), (long) Math.ceil(range.to() / Math.PI))
                .mapToObj(k -> SpecialPoint.stationary(k * Math.PI))
                .toList();
        return new Waves(points);
    }

    @Override
    public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
        if (request.basis() != Basis.FOURIER) {
            return Optional.empty();
        }
        double size = Math.abs(request.omega());
        // Jₙ(−ω) = (−1)ⁿ Jₙ(ω).
        Complex unit = Complex.imaginary(request.omega() < 0 ? -1 : 1);
        Complex factor = Complex.real(2 * Math.PI);
        Complex[] values = new Complex[count | 1];
        double[] errors = new double[count | 1];
        for (int n = 0; 2 * n < values.length; n++) {
            Bessel bessel = Bessel.ofOrder(n);
            Complex hankel = bessel.at(size, 0).value();
            values[2 * n] = factor.times(hankel.re());
            errors[2 * n] = 2 * Math.PI * (bessel.accuracy(size) + Math.ulp(1.0)) * Math.min(1, hankel.abs());
            if (n > 0) {
                values[2 * n - 1] = values[2 * n];
                errors[2 * n - 1] = errors[2 * n];
            }
            factor = factor.times(unit);
        }
        return Optional.of(InitialMoments.inBasis(values, errors));
    }

    private record Waves(List<SpecialPoint> points) implements WaveFamily {
        @Override
        public Wave at(double omega) {
            return new CosinePhaseWave(omega, points);
        }

        @Override
        public Optional<Phases> phasesAt(double x, int sign) {
            return Optional.of(Phases.linear(Math.cos(x)));
        }
    }
}
