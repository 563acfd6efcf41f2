package org.filon.api;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;

/**
 * One function h(x): a kernel with everything fixed. The engine gets its moments from its ODE and its values at the
 * ends of panels, or from the simpler waves that it {@link #handOver hands over} to.
 */
public interface Wave {
    /**
     * Makes a wave from its equation, its values, and any special points.
     *
     * @param ode the equation that h satisfies
     * @param values h and its derivatives, as {@link #values} returns them
     * @param specialPoints the stationary, turning and singular points
     * @return a wave with the default accuracy, that never hands over
     */
    static Wave of(Ode ode, DoubleFunction<Complex[]> values, SpecialPoint... specialPoints) {
        return new PlainWave(ode, values, List.of(specialPoints));
    }

    /**
     * Evaluates h. It is never called at a singular special point.
     *
     * @param x a point of the range
     * @return h(x), h′(x), …, up to the derivative below the ODE's order; h(x) alone if there is no ODE
     */
    Complex[] values(double x);

    /**
     * Gives the linear ODE that h satisfies, on both sides of any singular point. The one of lowest degree is the
     * fastest and most accurate.
     *
     * @return the equation; empty only for a wave that hands every panel over
     */
    Optional<Ode> ode();

    /**
     * Gives the equation of {@link #ode()} in a form that does not cancel near x. Override it if the coefficients have
     * zeros far from the point that they are expanded {@link Ode#about about}.
     *
     * @param x a point of the panel in hand: its singular point, if it has one
     * @return the same equation
     */
    default Optional<Ode> odeNear(double x) {
        return ode();
    }

    /** {@return every point where h is singular or stops oscillating, inside the range or outside; none by default} */
    default List<SpecialPoint> specialPoints() {
        return List.of();
    }

    /**
     * Bounds the error of {@link #values}, which enters every error estimate. The default allows 16 ulps, and for
     * rounding the phase as if x were off by four ulps. Any other wave should override it, or be made
     * {@link #withAccuracy with an accuracy}.
     *
     * @param x a point of the range
     * @return the error relative to the envelope of h near x
     */
    default double accuracy(double x) {
        return WaveWithAccuracy.DEFAULT_OF_VALUES + WaveWithAccuracy.turn(this, x, WaveWithAccuracy.DEFAULT_ULPS_OF_X);
    }

    /**
     * Says how much of {@link #accuracy} is only the rounding of the argument, so that the values are those of h at a point
     * beside x. Such an error does not disturb a part of h that does not oscillate, and the estimates allow for that.
     *
     * @param x a point of the range
     * @return by default the phase's share of the default accuracy; zero if the wave states another accuracy
     */
    default double phaseAccuracy(double x) {
        double turn = WaveWithAccuracy.turn(this, x, WaveWithAccuracy.DEFAULT_ULPS_OF_X);
        return accuracy(x) == WaveWithAccuracy.DEFAULT_OF_VALUES + turn ? turn : 0;
    }

    /**
     * States the accuracy of the values. The default is {@code withAccuracy(16 * Math.ulp(1.0), 4)}.
     *
     * @param ofValues their error relative to the envelope of h, apart from the rounding of the argument
     * @param ulpsOfX how far that rounding may move x; 0 if the phase is formed exactly
     * @return the same function, with that {@link #accuracy} and {@link #phaseAccuracy}
     * @throws IllegalArgumentException if either is negative or not finite, or the error is 1 or more
     */
    default Wave withAccuracy(double ofValues, double ulpsOfX) {
        return new WaveWithAccuracy(this, ofValues, ulpsOfX);
    }

    /**
     * Offers to express a panel through simpler waves, so that ∫ p h over it is the sum over the pieces, for any p. If
     * a piece's factor or change of variable turns out not to be smooth, the engine splits the panel and asks again.
     *
     * @param panel a finite part of the range
     * @return the pieces; none, by default, to have the panel treated by the ODE or split
     */
    default List<Piece> handOver(Interval panel) {
        return List.of();
    }

    /**
     * Says that h is A cos kx + B sin kx for every x. The engine then takes its moments in closed form, with exact phases.
     *
     * @return A, B and k; empty by default
     */
    default Optional<Harmonic> asSinusoid() {
        return Optional.empty();
    }
}
