package org.filon.special;

import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;

/**
 * The wave A cos kx + B sin kx, with its phase taken exactly. It is the simplest wave to hand a panel over to, and the
 * engine's fastest. Immutable.
 */
public final class Sinusoid implements Wave {
    /** The sinusoids whose rate k is the frequency ω. A sweep runs these in vector lanes. */
    public enum Family implements WaveFamily {
        /** exp(iωx). */
        EXPONENTIAL,
        /** cos ωx. */
        COSINE,
        /** sin ωx. */
        SINE;

        @Override
        public Sinusoid at(double omega) {
            return new Sinusoid(this, omega, 0);
        }

        @Override
        public Optional<Harmonic> asSinusoid() {
            return at(1).asSinusoid();
        }

        /** {@return A, the coefficient of cos kx} */
        public Complex cosinePart() {
            return this == SINE ? Complex.ZERO : Complex.ONE;
        }

        /** {@return B, the coefficient of sin kx} */
        public Complex sinePart() {
            return this == EXPONENTIAL ? Complex.I : this == SINE ? Complex.ONE : Complex.ZERO;
        }
    }

    private final Family family;
    private final double rate;
    private final double rateLow;

    private Sinusoid(Family family, double rate, double rateLow) {
        this.family = family;
        this.rate = rate;
        this.rateLow = rateLow;
    }

    /** {@return exp(ikx) for k = rate + rateLow, a double-double such as the exact product ω(1 + β)} */
    public static Sinusoid exponential(double rate, double rateLow) {
        return new Sinusoid(Family.EXPONENTIAL, rate, rateLow);
    }

    /** {@return which sinusoid this is} */
    public Family family() {
        return family;
    }

    /** {@return k, rounded to a double} */
    public double rate() {
        return rate;
    }

    /** {@return exp(ik(x + xLow))} */
    public Complex phase(double x, double xLow) {
        return Phase.ofProduct(rate, rateLow, x, xLow);
    }

    @Override
    public Complex[] values(double x) {
        Complex phase = phase(x, 0);
        return switch (family) {
            case EXPONENTIAL -> new Complex[] {phase};
            case COSINE -> new Complex[] {Complex.real(phase.re()), Complex.real(-rate * phase.im())};
            case SINE -> new Complex[] {Complex.real(phase.im()), Complex.real(rate * phase.re())};
        };
    }

    /** {@return h′ − ik h = 0 for the exponential, and h″ + k² h = 0 for the others} */
    @Override
    public Optional<Ode> ode() {
        return Optional.of(
                family == Family.EXPONENTIAL
                        ? Ode.of(Polynomial.of(Complex.imaginary(-rate)), Polynomial.real(1))
                        : Ode.of(Polynomial.real(rate * rate), Polynomial.real(0), Polynomial.real(1)));
    }

    @Override
    public Optional<Harmonic> asSinusoid() {
        return Optional.of(new Harmonic(family.cosinePart(), family.sinePart(), rate, rateLow));
    }

    @Override
    public double accuracy(double x) {
        return 2 * Math.ulp(1.0);
    }
}
