package org.filon.engine.moments;

import java.util.List;
import java.util.Optional;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.api.Recurrence;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.Providers;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.composed.ComposedWave;
import org.filon.engine.kernel.composed.FactorOperand;
import org.filon.engine.kernel.composed.LinearImage;
import org.filon.engine.kernel.composed.Operands;
import org.filon.engine.kernel.ode.SingularPoints;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.moments.chebyshev.SinusoidMoments;
import org.filon.engine.moments.recurrence.StartingValues;
import org.filon.engine.moments.wkb.ModeExpansion;
import org.filon.engine.support.Route;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * The function h whose moments are wanted, with the providers that serve it: a kernel at one frequency, or a simpler wave
 * that it has handed over to. One thread may use an instance.
 */
final class WeightFunction {
    /** Where |h| is sampled for its mean. They are irregular, so that they cannot all fall on zeros of h. */
    private static final double[] MASS_POINTS = {-0.973, -0.718, -0.276, 0.191, 0.654, 0.989};

    /** The peak of a sinusoid is about this many times its mean modulus. */
    private static final double PEAK_OVER_MEAN = 1.5;

    /** A chain of hand-overs this long is taken to have no end. */
    private static final int MOST_HAND_OVERS = 64;

    private final CheckedWave wave;
    private final double omega;
    private final Providers providers;
    private final WorkBudget budget;
    private final List<SpecialPoint> specialPoints;
    private final @Nullable Harmonic sinusoid;
    private final int handOversLeft;
    private @Nullable ModeExpansion modes;

    WeightFunction(CheckedWave wave, double omega, Providers providers, WorkBudget budget) {
        this(wave, omega, providers, budget, MOST_HAND_OVERS);
    }

    private WeightFunction(CheckedWave wave, double omega, Providers providers, WorkBudget budget, int handOversLeft) {
        this.budget = budget;
        this.wave = wave;
        this.omega = omega;
        this.providers = providers;
        this.handOversLeft = handOversLeft;
        specialPoints = SingularPoints.classify(wave);
        sinusoid = providers.isEmpty() ? wave.asSinusoid().orElse(null) : null;
    }

    CheckedWave wave() {
        return wave;
    }

    List<SpecialPoint> specialPoints() {
        return specialPoints;
    }

    /** Returns A, B and k if the wave is a sinusoid that no provider has claimed, and null otherwise. */
    @Nullable
    Harmonic sinusoid() {
        return sinusoid;
    }

    /** Returns the leaves if the wave is composed, and null otherwise. */
    @Nullable
    Operands operands() {
        return wave.wave() instanceof ComposedWave composed
                ? composed.operands()
                : wave.wave() instanceof LinearImage image ? image.operands() : null;
    }

    /** Returns the expansion in modes if the wave is composed, and null otherwise. */
    @Nullable
    ModeExpansion modes() {
        Operands operands = operands();
        if (modes == null && operands != null) {
            modes = new ModeExpansion(
                    wave.wave() instanceof ComposedWave composed ? composed : ComposedWave.of(operands),
                    (factor, span, count) ->
                            Subdivision.of(ofFactor(factor), span, count, GrowthLimit.EVERY_MOMENT, budget));
        }
        return modes;
    }

    WeightFunction ofFactor(FactorOperand factor) {
        return new WeightFunction(factor.wave(), omega, factor.providers(), budget);
    }

    List<Piece> handOver(Interval panel) {
        return handOversLeft > 0 ? wave.handOver(panel) : List.of();
    }

    /** A wave that hands part of a panel to itself asks for its ODE there. */
    WeightFunction handedTo(Piece piece) {
        Wave simpler = CheckedWave.returned(piece.wave(), wave.kernel(), "Piece.wave");
        boolean same = simpler.equals(wave.wave());
        CheckedWave next = same ? wave : new CheckedWave(wave.kernel(), simpler, piece.interval());
        return new WeightFunction(next, omega, providers.of(piece, same), budget, same ? 0 : handOversLeft - 1);
    }

    /** Returns h(x), or zero at a singular point. */
    Complex value(double x) {
        return SpecialPoints.isSingular(specialPoints, x) ? Complex.ZERO : wave.values(x)[0];
    }

    /** Returns |h(x)| as it would be if no sum cancelled. */
    double modulus(double x) {
        Operands operands = operands();
        return operands != null ? operands.modulus(x) : value(x).abs();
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

    /** Returns the provider's rows, if it has any for this panel. */
    Optional<Recurrence> ownRows(Interval panel, Basis basis) {
        return providers.rows(wave, omega, panel, basis);
    }

    /** Returns the provider's first moments in the basis, or null if it has none. */
    @Nullable
    MomentVector starts(Interval panel, Basis basis, int count) {
        if (count == 0) {
            return new MomentVector(0);
        }
        InitialMoments given =
                providers.starts(wave, omega, panel, basis, count).orElse(null);
        if (given == null) {
            return null;
        }
        Route.CLOSED_FORM_STARTS.count();
        return StartingValues.convert(given, panel, basis, count);
    }
}
