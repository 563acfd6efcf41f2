package org.filon.engine.moments;

import java.util.List;
import java.util.function.Supplier;
import org.filon.api.Arguments;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.MomentRequest;
import org.filon.api.Piece;
import org.filon.api.Recurrence;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.recurrence.MomentVector;
import org.filon.special.Sinusoid;
import org.jspecify.annotations.Nullable;

/**
 * A wave with the providers that serve it: a kernel at one frequency, or a simpler wave that it has handed over to.
 *
 * @param mayHandOver false for a wave that has handed part of a panel to itself, and so asks for its ODE there
 */
record BoundWave(
        KernelOnRange kernel,
        double omega,
        Wave wave,
        List<SpecialPoint> specialPoints,
        @Nullable MomentRecurrence recurrence,
        @Nullable InitialMomentProvider initialMoments,
        boolean mayHandOver) {

    static BoundWave of(KernelOnRange kernel, double omega) {
        Wave wave = kernel.waves().at(omega);
        return new BoundWave(
                kernel, omega, wave, wave.specialPoints(), kernel.recurrence(), kernel.initialMoments(), true);
    }

    BoundWave handedTo(Piece piece) {
        InitialMomentProvider own = piece.initialMoments().orElse(null);
        Wave simpler = piece.wave();
        return simpler.equals(wave)
                ? new BoundWave(
                        kernel, omega, wave, specialPoints, recurrence, own != null ? own : initialMoments, false)
                : new BoundWave(kernel, omega, simpler, simpler.specialPoints(), null, own, true);
    }

    /** Returns the wave if it is a sinusoid that no provider has claimed, and null otherwise. */
    @Nullable
    Sinusoid plainSinusoid() {
        return wave instanceof Sinusoid sinusoid && recurrence == null && initialMoments == null ? sinusoid : null;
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

    List<Piece> handOver(Interval panel) {
        return mayHandOver ? wave.handOver(panel) : List.of();
    }

    boolean hasOwnRows(Interval panel, Basis basis) {
        return recurrence != null
                && recurrence.recurrence(new Request(this, panel, basis)).isPresent();
    }

    /** Returns the provider's rows, or else the derived ones. */
    Recurrence rows(Interval panel, Basis basis, Supplier<Recurrence> derived) {
        return recurrence == null
                ? derived.get()
                : recurrence.recurrence(new Request(this, panel, basis)).orElseGet(derived);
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
        InitialMoments given = initialMoments
                .initialMoments(new Request(this, panel, basis), count)
                .orElse(null);
        return given == null ? null : StartingValues.convert(given, panel, basis, count);
    }

    private record Request(BoundWave bound, Interval panel, Basis basis) implements MomentRequest {
        @Override
        public Arguments arguments() {
            return bound.kernel.arguments();
        }

        @Override
        public double omega() {
            return bound.omega;
        }

        @Override
        public Interval range() {
            return bound.kernel.range();
        }

        @Override
        public Wave wave() {
            return bound.wave;
        }
    }
}
