package org.filon.api;

import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One term of a panel that a wave {@link Wave#handOver hands over}. It stands for
 *
 * <pre>∫ p(x(y)) · factor(y) · w(y) dy over an interval of y,</pre>
 *
 * where w is a simpler wave and p is any polynomial on the panel. Immutable.
 *
 * <p>The factor and x(y) must be smooth on the interval, ends included, and oscillate little. Both take the offset y −
 * interval.from(), which keeps its digits on a short interval far from zero.
 */
public final class Piece {
    private final Wave wave;
    private final Interval interval;
    private final @Nullable DoubleFunction<Complex> factor;
    private final @Nullable DoubleUnaryOperator position;
    private final @Nullable InitialMomentProvider initialMoments;
    private final double accuracy;

    private Piece(
            Wave wave,
            Interval interval,
            @Nullable DoubleFunction<Complex> factor,
            @Nullable DoubleUnaryOperator position,
            @Nullable InitialMomentProvider initialMoments,
            double accuracy) {
        this.wave = wave;
        this.interval = interval;
        this.factor = factor;
        this.position = position;
        this.initialMoments = initialMoments;
        this.accuracy = accuracy;
    }

    /**
     * Makes a piece with factor 1 and x = y.
     *
     * @param wave the simpler wave w
     * @param interval where y runs: the panel or a part of it, unless the variable is {@link #changingVariable changed}
     * @return the piece
     */
    public static Piece of(Wave wave, Interval interval) {
        return new Piece(wave, interval, null, null, null, 4 * Math.ulp(1.0));
    }

    /** {@return this piece with a factor, a function of y − interval.from() that includes any |dx/dy|} */
    public Piece withFactor(DoubleFunction<Complex> factor) {
        return new Piece(wave, interval, factor, position, initialMoments, accuracy);
    }

    /** {@return this piece with a change of variable, which maps y − interval.from() to x − panel.from()} */
    public Piece changingVariable(DoubleUnaryOperator position) {
        return new Piece(wave, interval, factor, position, initialMoments, accuracy);
    }

    /** {@return this piece with closed forms for its wave; their requests hold the piece's wave and parts of its interval} */
    public Piece withInitialMoments(InitialMomentProvider initialMoments) {
        return new Piece(wave, interval, factor, position, initialMoments, accuracy);
    }

    /** {@return this piece with a bound on its relative error, such as that of its factor; four ulps by default} */
    public Piece withAccuracy(double accuracy) {
        return new Piece(wave, interval, factor, position, initialMoments, accuracy);
    }

    /** {@return the simpler wave} */
    public Wave wave() {
        return wave;
    }

    /** {@return where y runs} */
    public Interval interval() {
        return interval;
    }

    /** {@return the factor, unless it is 1} */
    public Optional<DoubleFunction<Complex>> factor() {
        return Optional.ofNullable(factor);
    }

    /** {@return the change of variable, unless x = y} */
    public Optional<DoubleUnaryOperator> position() {
        return Optional.ofNullable(position);
    }

    /** {@return the closed forms for the simpler wave, if there are any} */
    public Optional<InitialMomentProvider> initialMoments() {
        return Optional.ofNullable(initialMoments);
    }

    /** {@return the bound on the relative error} */
    public double accuracy() {
        return accuracy;
    }
}
