package org.filon.kernels.bessel;

import static org.filon.kernels.bessel.Envelopes.CONSTANT;
import static org.filon.kernels.bessel.Envelopes.END_RATIO;
import static org.filon.kernels.bessel.Envelopes.VARIATION;

import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Piece;
import org.filon.api.Polynomial;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.special.Sinusoid;
import org.filon.special.numerics.Fma;

/** h(x) = C(ωx), for ω &gt; 0 and x ≥ 0. */
record BesselWave(Cylinder function, double omega) implements Wave {
    private static final double EPSILON = Math.ulp(1.0);

    /** Y′ and h′ cannot overflow at an integrable singularity while both x and ωx are above this. */
    private static final double TINY = 1e-140;

    @Override
    public Complex[] values(double x) {
        Cylinder.Point point = at(x);
        return new Complex[] {Complex.real(point.value()), Complex.real(omega * point.slope())};
    }

    /** Returns C and C′ at the exact product ωx. */
    Cylinder.Point at(double x) {
        double z = omega * x;
        return function.at(z, Fma.productError(omega, x));
    }

    /** x² h″ + (1 + 2d) x h′ + (ω²x² − p(p + 2d)) h = 0, which for p = 0 has a spare factor x. */
    @Override
    public Optional<Ode> ode() {
        double power = function.power();
        double damping = 1 + 2 * function.decay();
        return Optional.of(
                power == 0
                        ? Ode.of(Polynomial.real(0, omega * omega), Polynomial.real(damping), Polynomial.real(0, 1))
                        : Ode.of(
                                Polynomial.real(-power * (power + 2 * function.decay()), 0, omega * omega),
                                Polynomial.real(0, damping),
                                Polynomial.real(0, 0, 1)));
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return specialPoints(function.power(), size(), omega);
    }

    /** The origin is a singular point of the equation even where h is smooth. Low orders turn too near it to count. */
    static List<SpecialPoint> specialPoints(double power, double size, double wavenumber) {
        SpecialPoint origin = power > -1 ? SpecialPoint.singular(0) : SpecialPoint.nonIntegrable(0);
        double turning = size / wavenumber;
        return size > 1 && Double.isFinite(turning)
                ? List.of(origin, SpecialPoint.stationary(turning))
                : List.of(origin);
    }

    @Override
    public double accuracy(double x) {
        return function.accuracy(omega * x) + EPSILON;
    }

    @Override
    public List<Piece> handOver(Interval panel) {
        // For a whole power, J and j are entire.
        double turns = omega * (panel.to() - panel.from());
        double power = function.power();
        if (function.kind() != Cylinder.Kind.SECOND
                && power >= 0
                && power <= VARIATION
                && power == Math.rint(power)
                && turns <= 2 * VARIATION) {
            return List.of(standing(panel, turns + power));
        }
        if (panel.from() == 0) {
            return leadingPower(panel);
        }
        if (panel.to() > END_RATIO * panel.from()) {
            return List.of();
        }
        double start = omega * panel.from();
        double stretch = (panel.to() - panel.from()) / panel.from();
        // With q = |ν|/z, the rate |H′/H| is about max(q, 1). Stripped of its phase, it is at most q² for q < 1.
        double variation = Math.max(size(), start) * stretch;
        if (variation <= VARIATION) {
            return List.of(standing(panel, variation));
        }
        // Below the turning point J is far smaller than the two Hankel functions that it is the mean of.
        variation = size() * stretch * size() / start;
        return start >= size() && variation <= VARIATION
                ? List.of(travelling(panel, 1, variation), travelling(panel, -1, variation))
                : List.of();
    }

    /** Makes all of h a factor. */
    private Piece standing(Interval panel, double variation) {
        return Piece.of(CONSTANT, panel)
                .withFactor(offset -> {
                    DD z = argument(panel, offset);
                    return Complex.real(function.value(z.hi(), z.lo()));
                })
                .withAccuracy(Math.max(accuracy(panel.middle()), accuracy(panel.to())) + 0.5 * EPSILON * variation);
    }

    /** One half of C(z) = ½ A exp(iz) + ½ Ā exp(−iz). */
    private Piece travelling(Interval panel, double direction, double variation) {
        return Piece.of(Sinusoid.exponential(direction * omega, 0), panel)
                .withFactor(offset -> {
                    DD z = argument(panel, offset);
                    Complex amplitude = function.amplitude(z.hi(), z.lo());
                    return new Complex(0.5 * amplitude.re(), 0.5 * direction * amplitude.im());
                })
                .withAccuracy(accuracy(panel.from()) + EPSILON * variation);
    }

    /**
     * Writes h on a short panel from 0 as (x/b)ᵖ times a smooth factor. For J that is an entire function. Y is a pure
     * power, to within z^2|ν|, on a panel so short that h′ overflows; the power's equation needs no derivative.
     */
    private List<Piece> leadingPower(Interval panel) {
        double end = panel.to();
        double z = omega * end;
        double power = function.power();
        if (function.kind() == Cylinder.Kind.SECOND) {
            return Math.min(z, end) < TINY && power > -1 && power < 0 && !values(end)[1].isFinite()
                    ? List.of(powerPiece(panel, at(end).value())
                            .withAccuracy(accuracy(end) + 2 * Math.pow(z, -2 * power)))
                    : List.of();
        }
        // Up to here the entire factor stays above ½, and its series does not cancel.
        // The equation of a power that nearly diverges magnifies rounding by 1/(1 + p), and the closed forms do not.
        // Those serve from z = 1e-100 on.
        if (z * z > 2 * (function.bessel().order() + 1) || (power < -0.95 && z > 1e-90)) {
            return List.of();
        }
        return List.of(powerPiece(panel, at(end).value() / entireFactor(z))
                .withFactor(x -> Complex.real(entireFactor(omega * x)))
                .withAccuracy(accuracy(end) + 4 * EPSILON));
    }

    private Piece powerPiece(Interval panel, double atEnd) {
        double power = function.power();
        Wave wave = Wave.of(
                Ode.of(Polynomial.real(-power), Polynomial.real(0, 1)),
                x -> new Complex[] {Complex.real(atEnd * Math.pow(x / panel.to(), power))},
                SpecialPoint.singular(0));
        return Piece.of(wave, panel);
    }

    /** Returns Γ(ν + 1) (2/z)^ν J(z) = Σ (−z²/4)ᵏ / (k! (ν + 1)ₖ). */
    private double entireFactor(double z) {
        double nu = function.bessel().order();
        double rest = 0;
        double term = 1;
        for (int k = 1; Math.abs(term) > 0.01 * EPSILON; k++) {
            term *= -0.25 * z * z / (k * (nu + k));
            rest += term;
        }
        return 1 + rest;
    }

    private DD argument(Interval panel, double offset) {
        return DD.ofSum(panel.from(), offset).multiply(omega);
    }

    private double size() {
        return Math.abs(function.bessel().order());
    }
}
