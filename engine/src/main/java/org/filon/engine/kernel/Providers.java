package org.filon.engine.kernel;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.filon.api.Arguments;
import org.filon.api.Basis;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRecurrence;
import org.filon.api.MomentRequest;
import org.filon.api.Piece;
import org.filon.api.Recurrence;
import org.filon.api.Wave;
import org.jspecify.annotations.Nullable;

/**
 * The recurrence and the closed forms that are bound to a kernel's name, with what they are to be told of the kernel.
 *
 * @param recurrence null where the rows are to be derived from the ODE
 * @param initialMoments null where there are no closed forms
 * @param range the one that the kernel was set up for, whatever part of it is integrated
 * @param frequency gives the kernel's own frequency from ω
 */
public record Providers(
        @Nullable MomentRecurrence recurrence,
        @Nullable InitialMomentProvider initialMoments,
        Arguments arguments,
        Interval range,
        DoubleUnaryOperator frequency) {
    private static final Arguments NO_ARGUMENTS = Arguments.defaults(List.of());

    private record Request(Arguments arguments, double omega, Interval range, Wave wave, Interval panel, Basis basis)
            implements MomentRequest {}

    public static Providers none(Interval range) {
        return new Providers(null, null, NO_ARGUMENTS, range, DoubleUnaryOperator.identity());
    }

    public boolean isEmpty() {
        return recurrence == null && initialMoments == null;
    }

    public Providers at(DoubleUnaryOperator ownFrequency) {
        return new Providers(recurrence, initialMoments, arguments, range, ownFrequency);
    }

    /** Returns those of a piece. The kernel's own serve it only if it has the kernel's own wave. */
    public Providers of(Piece piece, boolean ownWave) {
        InitialMomentProvider starts = piece.initialMoments().orElse(ownWave ? initialMoments : null);
        return new Providers(ownWave ? recurrence : null, starts, arguments, range, frequency);
    }

    /** Returns the provider's rows, if it has any for this panel. */
    public Optional<Recurrence> rows(CheckedWave wave, double omega, Interval panel, Basis basis) {
        return recurrence == null
                ? Optional.empty()
                : CheckedWave.returned(
                        recurrence.recurrence(request(wave, omega, panel, basis)),
                        wave.kernel(),
                        "its MomentRecurrence");
    }

    /** Returns at least so many of the first moments, if the provider has them. */
    public Optional<InitialMoments> starts(CheckedWave wave, double omega, Interval panel, Basis basis, int count) {
        if (initialMoments == null) {
            return Optional.empty();
        }
        Optional<InitialMoments> given = CheckedWave.returned(
                initialMoments.initialMoments(request(wave, omega, panel, basis), count),
                wave.kernel(),
                "its InitialMomentProvider");
        if (given.isPresent() && given.get().count() < count) {
            throw CheckedWave.fault(
                    wave.kernel(),
                    "its InitialMomentProvider was asked for " + count + " moments, but gave "
                            + given.get().count());
        }
        return given;
    }

    private MomentRequest request(CheckedWave wave, double omega, Interval panel, Basis basis) {
        return new Request(arguments, frequency.applyAsDouble(omega), range, wave.wave(), panel, basis);
    }
}
