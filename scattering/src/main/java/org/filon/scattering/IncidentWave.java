package org.filon.scattering;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.special.Phase;

/**
 * A plane wave or a Gaussian beam that travels in the direction (cos θ, sin θ). Immutable.
 *
 * <p>With Y = x cos θ + y sin θ along that direction and X = x sin θ − y cos θ across it, a beam of width a is
 *
 * <pre>uᵢ = Q^(−1/2) exp(ikY − X² / (2a²Q)),   Q = 1 + iY / (ka²),</pre>
 *
 * and a plane wave is its limit exp(ikY).
 */
public final class IncidentWave {
    /** A place on the screen is known to 10⁻¹⁶, which at this width leaves a beam ten digits. */
    private static final double NARROWEST = 1e-6;

    private final double theta;
    private final double width;
    final double cos;
    final double sin;

    private IncidentWave(double theta, double width) {
        Checks.angle("theta", theta);
        this.theta = theta;
        this.width = width;
        cos = Math.cos(theta);
        sin = Math.sin(theta);
    }

    /**
     * Makes a plane wave of amplitude 1.
     *
     * @param theta the direction of travel
     * @return the wave
     * @throws IllegalArgumentException if θ is not finite
     */
    public static IncidentWave plane(double theta) {
        return new IncidentWave(theta, Double.POSITIVE_INFINITY);
    }

    /**
     * Makes a Gaussian beam with its focus, of amplitude 1, at the middle of the screen. The beam is paraxial: it misses
     * the Helmholtz equation by about (ka)⁻⁴, and a solution's {@link Solution#residual() residual} can be as large.
     *
     * @param theta the direction of travel
     * @param width a, the standard deviation of the profile at the focus
     * @return the wave
     * @throws IllegalArgumentException if θ is not finite, or the width is below 10⁻⁶
     */
    public static IncidentWave gaussianBeam(double theta, double width) {
        if (!(width >= NARROWEST)) {
            throw new IllegalArgumentException("the beam's width must be at least 1e-6, not " + width);
        }
        return new IncidentWave(theta, width);
    }

    /** {@return θ, the direction of travel} */
    public double theta() {
        return theta;
    }

    /** {@return the width a, which is infinite for a plane wave} */
    public double width() {
        return width;
    }

    /**
     * Evaluates the wave.
     *
     * @param k the wavenumber, from 10⁻⁶ to 10⁸
     * @param x the coordinate along the screen, at most 10¹² in size
     * @param y the coordinate across it, likewise
     * @return uᵢ(x, y)
     * @throws IllegalArgumentException if an argument is outside its range
     */
    public Complex field(double k, double x, double y) {
        Checks.wavenumber(k);
        Checks.coordinate("x", x);
        Checks.coordinate("y", y);
        DD along = DD.ofProduct(x, cos).add(DD.ofProduct(y, sin));
        return envelope(k, x * sin - y * cos, along.hi()).times(Phase.ofProduct(k, 0, along.hi(), along.lo()));
    }

    @Override
    public String toString() {
        return (Double.isFinite(width) ? "Gaussian beam of width " + width : "plane wave") + " at theta = " + theta;
    }

    /** Gives uᵢ exp(−iks cos θ) on the screen. */
    Complex amplitude(double k, double s) {
        return envelope(k, s * sin, s * cos);
    }

    /** Gives V₀ exp(−iks cos θ), where V₀ = −2 sgn(sin θ) ∂uᵢ/∂y is the density of geometrical optics. */
    Complex opticsAmplitude(double k, double s) {
        // With p = 1/(ka²Q): ∂uᵢ/∂y = ik sin θ · uᵢ · [1 − p (1/(2k) + is cos θ) + (p s sin θ)²/2].
        Complex p = inverseQ(k, s * cos).times(1 / (k * width * width));
        Complex bracket = Complex.ONE
                .minus(p.times(new Complex(0.5 / k, s * cos)))
                .plus(p.times(p).times(0.5 * s * s * sin * sin));
        return amplitude(k, s).times(bracket).times(Complex.imaginary(-2 * k * Math.abs(sin)));
    }

    private Complex envelope(double k, double across, double along) {
        if (Double.isInfinite(width)) {
            return Complex.ONE;
        }
        Complex inverse = inverseQ(k, along);
        Complex exponent = inverse.times(-0.5 * (across / width) * (across / width));
        return Complex.polar(
                Math.sqrt(inverse.abs()) * Math.exp(exponent.re()),
                0.5 * Math.atan2(inverse.im(), inverse.re()) + exponent.im());
    }

    private Complex inverseQ(double k, double along) {
        return Complex.ONE.dividedBy(new Complex(1, along / (k * width * width)));
    }
}
