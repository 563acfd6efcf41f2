package org.filon.engine.moments;

import java.util.List;
import java.util.Optional;
import org.filon.api.Arguments;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.MomentRequest;
import org.filon.api.Piece;
import org.filon.api.Recurrence;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.recurrence.CheckedWave;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.recurrence.SingularPoints;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * The function h whose moments are wanted, with the providers that serve it: a kernel at one frequency, or a simpler wave
 * that it has handed over to.
 *
 * @param sinusoid null unless the wave is a sinusoid that no provider has claimed
 * @param mayHandOver false for a wave that has handed part of a panel to itself, and so asks for its ODE there
 */
record WeightFunction(
        KernelOnRange kernel,
        double omega,
        CheckedWave wave,
        List<SpecialPoint> specialPoints,
        @Nullable MomentRecurrence recurrence,
        @Nullable InitialMomentProvider initialMoments,
        @Nullable Harmonic sinusoid,
        boolean mayHandOver) {
    /** Where |h| is sampled for its mean. They are irregular, so that they cannot all fall on zeros of h. */
    private static final double[] MASS_POINTS = {-0.973, -0.718, -0.276, 0.191, 0.654, 0.989};

    /** The peak of a sinusoid is about this many times its mean modulus. */
    private static final double PEAK_OVER_MEAN = 1.5;

    static WeightFunction of(KernelOnRange kernel, double omega) {
        return of(kernel, omega, kernel.at(omega), kernel.recurrence(), kernel.initialMoments());
    }

    private static WeightFunction of(
            KernelOnRange kernel,
            double omega,
            CheckedWave wave,
            @Nullable MomentRecurrence rows,
            @Nullable InitialMomentProvider starts) {
        Harmonic sinusoid = rows == null && starts == null ? wave.asSinusoid().orElse(null) : null;
        return new WeightFunction(kernel, omega, wave, SingularPoints.classify(wave), rows, starts, sinusoid, true);
    }

    WeightFunction handedTo(Piece piece) {
        InitialMomentProvider own = piece.initialMoments().orElse(null);
        Wave simpler = CheckedWave.returned(piece.wave(), kernel.name(), "Piece.wave");
        return simpler.equals(wave.wave())
                ? new WeightFunction(
                        kernel, omega, wave, specialPoints, recurrence, own != null ? own : initialMoments, null, false)
                : of(kernel, omega, new CheckedWave(kernel.name(), simpler, piece.interval()), null, own);
    }

    /** Returns h(x), or zero at a singular point. */
    Complex value(double x) {
        for (SpecialPoint point : specialPoints) {
            if (point.isSingular() && point.x() == x) {
                return Complex.ZERO;
            }
        }
        return wave.values(x)[0];
    }

    /** Returns a rough upper estimate of ∫ |h| over a panel. */
    double mass(Interval panel) {
        double length = 2 * panel.halfWidth();
        if (sinusoid != null) {
            return length * SinusoidMoments.height(sinusoid, sinusoid.rate(), panel);
        }
        double sum = 0;
        for (double t : MASS_POINTS) {
            sum += value(Doubles.global(panel, t)).abs();
        }
        return PEAK_OVER_MEAN * length * sum / MASS_POINTS.length;
    }

    List<Piece> handOver(Interval panel) {
        return mayHandOver ? wave.handOver(panel) : List.of();
    }

    /** Returns the provider's rows, if it has any for this panel. */
    Optional<Recurrence> ownRows(Interval panel, Basis basis) {
        return recurrence == null
                ? Optional.empty()
                : CheckedWave.returned(
                        recurrence.recurrence(new Request(this, panel, basis)), kernel.name(), "its MomentRecurrence");
    }

    /** Returns the provider's first moments in the basis, or null if it has none. */
    @Nullable
    MomentVector starts(Interval panel, Basis basis, int count) {
        if (count == 0) {
            return new MomentVector(0);
        }
        if (initialMoments == null) {
            return null;
        }
        Optional<InitialMoments> answer = initialMoments.initialMoments(new Request(this, panel, basis), count);
        InitialMoments given = CheckedWave.returned(answer, kernel.name(), "its InitialMomentProvider")
                .orElse(null);
        if (given != null && given.count() < count) {
            throw CheckedWave.fault(
                    kernel.name(),
                    "its InitialMomentProvider was asked for " + count + " moments, but gave " + given.count());
        }
        return given == null ? null : StartingValues.convert(given, panel, basis, count);
    }

    private record Request(WeightFunction weight, Interval panel, Basis basis) implements MomentRequest {
        @Override
        public Arguments arguments() {
            return weight.kernel.arguments();
        }

        @Override
        public double omega() {
            return weight.omega;
        }

        @Override
        public Interval range() {
            return weight.kernel.range();
        }

        @Override
        public Wave wave() {
            return weight.wave.wave();
        }
    }
}
