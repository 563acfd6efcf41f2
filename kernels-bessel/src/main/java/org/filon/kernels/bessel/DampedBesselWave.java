package org.filon.kernels.bessel;

import static org.filon.kernels.bessel.Envelopes.CONSTANT;
import static org.filon.kernels.bessel.Envelopes.END_RATIO;
import static org.filon.kernels.bessel.Envelopes.VARIATION;

import java.util.ArrayList;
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

/**
 * h(x) = C(kx) for a complex k ≠ 0 and x ≥ 0. Beyond the turning point it is two travelling waves exp(±iκx), whose phases
 * are exact, times scaled Hankel functions of κx. Here κ is whichever of ±k lies in the right half-plane, where those do
 * not oscillate.
 */
final class DampedBesselWave implements Wave {
    private static final double EPSILON = Math.ulp(1.0);

    /** Below this |z| the Hankel functions of even a low order are far above J. */
    private static final double LEAST_TRAVELLING = 2;

    /** For |z| ≥ |ν|, the weaker wave is at most about exp(−|Im z|) of the other, and from here on below rounding. */
    private static final double ONE_WAVE = 45;

    /** The term coefficient · exp(i·wavenumber·x) · envelope, where the wavenumber is direction · κ. */
    private record Term(int direction, Wavenumber wavenumber, Complex coefficient) {}

    private final ComplexCylinder function;
    private final Complex k;
    private final Complex kappa;
    private final double modulus;
    private final double size;

    /** The wave that grows with x, if any, comes first. */
    private final List<Term> terms = new ArrayList<>(2);

    DampedBesselWave(ComplexCylinder function, Wavenumber wavenumber) {
        this.function = function;
        k = wavenumber.value();
        modulus = k.abs();
        size = Math.abs(function.order());
        Wavenumber right = k.re() < 0 ? wavenumber.negate() : wavenumber;
        kappa = right.value();
        ComplexCylinder.Split split = function.split(k.re() >= 0 ? 0 : k.im() >= 0 ? 1 : -1);
        terms.add(new Term(1, right, split.first()));
        terms.add(kappa.im() > 0 ? 0 : 1, new Term(-1, right.negate(), split.second()));
        terms.removeIf(term -> term.coefficient.abs() == 0);
    }

    ComplexCylinder function() {
        return function;
    }

    Complex wavenumber() {
        return k;
    }

    @Override
    public Complex[] values(double x) {
        if (!isTravelling(x)) {
            Complex z = k.times(x);
            Complex value = function.value(z);
            return new Complex[] {value, function.slope(z, value).times(k)};
        }
        Complex z = kappa.times(x);
        Complex value = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (Term term : terms(x)) {
            Complex wave = term.wavenumber.wave(x);
            Complex envelope = function.envelope(term.direction, z);
            Complex slopeEnvelope = function.slopeEnvelope(term.direction, z, envelope);
            value = value.plus(envelope.times(term.coefficient).times(wave));
            slope = slope.plus(slopeEnvelope.times(term.coefficient).times(wave));
        }
        return new Complex[] {value, slope.times(kappa)};
    }

    /** Returns h alone, which takes half the work. */
    private Complex value(DD x) {
        if (!isTravelling(x.hi())) {
            return function.value(k.times(x.hi()));
        }
        Complex value = Complex.ZERO;
        for (Term term : terms(x.hi())) {
            value = value.plus(envelope(term, x).times(sinusoid(term).phase(x.hi(), x.lo())));
        }
        return value;
    }

    /** x² h″ + x h′ + (k²x² − ν²) h = 0, which for ν = 0 has a spare factor x. */
    @Override
    public Optional<Ode> ode() {
        Complex square = k.times(k);
        return Optional.of(
                size == 0
                        ? Ode.of(Polynomial.of(Complex.ZERO, square), Polynomial.real(1), Polynomial.real(0, 1))
                        : Ode.of(
                                Polynomial.of(Complex.real(-size * size), Complex.ZERO, square),
                                Polynomial.real(0, 1),
                                Polynomial.real(0, 0, 1)));
    }

    @Override
    public List<SpecialPoint> specialPoints() {
        return BesselWave.specialPoints(function.power(), size, modulus);
    }

    @Override
    public double accuracy(double x) {
        return function.accuracy(modulus * x) + 4 * EPSILON;
    }

    /** The rates are those that {@link BesselWave#handOver} explains, with the change of the modulus added. */
    @Override
    public List<Piece> handOver(Interval panel) {
        List<Piece> underflowed = panel.from() > 0 || function.isBounded()
                ? Envelopes.underflowed(x -> value(DD.of(x)), panel)
                : List.of();
        if (!underflowed.isEmpty()) {
            return underflowed;
        }
        double length = panel.to() - panel.from();
        double power = function.power();
        boolean entire = function.isBounded() && power == Math.rint(power);
        if (entire && power <= VARIATION && modulus * length <= VARIATION) {
            return List.of(standing(panel, modulus * length + power));
        }
        if (panel.to() > END_RATIO * panel.from()) {
            return List.of();
        }
        double start = modulus * panel.from();
        double stretch = length / panel.from();
        double ofEnvelope = size * stretch * size / start + Math.abs(k.im()) * length;
        if (isTravelling(panel.from()) && ofEnvelope <= VARIATION) {
            return terms(panel.from()).stream()
                    .map(term -> Piece.of(sinusoid(term), panel)
                            .withFactor(offset -> envelope(term, DD.ofSum(panel.from(), offset)))
                            .withAccuracy(accuracy(panel.from()) + EPSILON * ofEnvelope))
                    .toList();
        }
        double variation = Math.max(size, start) * stretch;
        return variation <= VARIATION ? List.of(standing(panel, variation)) : List.of();
    }

    /** Makes all of h a factor. */
    private Piece standing(Interval panel, double variation) {
        return Piece.of(CONSTANT, panel)
                .withFactor(offset -> value(DD.ofSum(panel.from(), offset)))
                .withAccuracy(accuracy(panel.middle()) + EPSILON * variation);
    }

    private boolean isTravelling(double x) {
        return modulus * x >= Math.max(size, LEAST_TRAVELLING);
    }

    /** The terms that matter from x on. */
    private List<Term> terms(double x) {
        return Math.abs(k.im()) * x > ONE_WAVE ? terms.subList(0, 1) : terms;
    }

    private static Sinusoid sinusoid(Term term) {
        return Sinusoid.exponential(term.wavenumber.re(), 0);
    }

    private Complex envelope(Term term, DD x) {
        return function.envelope(term.direction, kappa.times(x.hi()))
                .times(term.coefficient)
                .times(term.wavenumber.modulus(x));
    }
}
