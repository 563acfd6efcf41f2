package org.filon.engine.kernel;

import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.Wave;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;

/** The wave A cos ky + B sin ky. */
public record HarmonicWave(Harmonic form) implements Wave {
    /** The error of a value, relative to the envelope. */
    public static final double ACCURACY = 2 * Doubles.EPSILON;

    /** Returns a sinusoid with its rate multiplied, exactly. */
    public static Harmonic faster(Harmonic form, DD factor) {
        DD rate = Fma.product(rate(form), factor);
        return new Harmonic(form.cosinePart(), form.sinePart(), rate.hi(), rate.lo());
    }

    public static DD rate(Harmonic form) {
        return DD.ofSum(form.rate(), form.rateLow());
    }

    /** Returns exp(iky). */
    public static Complex phase(Harmonic form, DD y) {
        return Phase.ofProduct(form.rate(), form.rateLow(), y.hi(), y.lo());
    }

    public static Complex value(Harmonic form, DD y) {
        Complex phase = phase(form, y);
        return form.cosinePart().times(phase.re()).plus(form.sinePart().times(phase.im()));
    }

    /** Returns the value less A, by cos θ − 1 = −sin²θ/(1 + cos θ), which is for a small θ. */
    public static Complex fromOrigin(Harmonic form, DD y) {
        Complex phase = phase(form, y);
        double drop = phase.im() * phase.im() / (1 + phase.re());
        return form.cosinePart().times(-drop).plus(form.sinePart().times(phase.im()));
    }

    /** Returns the coefficient of exp(iky) for the direction 1, and that of exp(−iky) for −1. */
    public static Complex coefficient(Harmonic form, int direction) {
        return form.cosinePart()
                .plus(form.sinePart().times(Complex.imaginary(-direction)))
                .times(0.5);
    }

    @Override
    public Complex[] values(double y) {
        Complex phase = phase(form, DD.of(y));
        Complex a = form.cosinePart();
        Complex b = form.sinePart();
        return new Complex[] {
            a.times(phase.re()).plus(b.times(phase.im())),
            b.times(phase.re()).minus(a.times(phase.im())).times(form.rate())
        };
    }

    @Override
    public Optional<Ode> ode() {
        return Optional.of(Ode.of(Polynomial.real(form.rate() * form.rate()), Polynomial.real(0), Polynomial.real(1)));
    }

    @Override
    public Optional<Harmonic> asSinusoid() {
        return Optional.of(form);
    }

    @Override
    public double accuracy(double y) {
        return ACCURACY;
    }

    /** Returns ±1 for A exp(±ikx), and otherwise 0. */
    public static int direction(Harmonic form) {
        boolean up = coefficient(form, 1).abs() > 0;
        boolean down = coefficient(form, -1).abs() > 0;
        return up == down ? 0 : up ? 1 : -1;
    }
}
