package org.filon.kernels.hankel;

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
import org.filon.special.Bessel;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;
import org.filon.special.numerics.Fma;

/**
 * h(x) = H(ω|u|) exp(iωβx), with u = x − c. On the side s = sgn u it is S(ω|u|) exp(iω(β + s)u) exp(iωβc), where S(z) =
 * exp(−iz) H(z) varies slowly.
 */
record HankelWave(Bessel bessel, double omega, double beta, double c) implements Wave {
    private static final double EPSILON = Math.ulp(1.0);

    /** With its ends' distances from c in this ratio, a panel resolves S by 33 Chebyshev points. */
    private static final double DISTANCE_RATIO = 4.01;

    /** With this ratio it takes 65 points, which pays where several pieces are needed. The fraction allows for rounding. */
    private static final double PEELED_RATIO = 12.01;

    /** The largest change of log S across a panel that is handed over. */
    private static final double VARIATION = 12;

    /** The most that the equation may magnify rounding by. It leaves twelve digits, and serves β = ±1 to z = 4·10⁶. */
    private static final double MAGNIFICATION = 2000;

    /** H′ and h′ cannot overflow at an integrable singularity while both |u| and ω|u| are above this. */
    private static final double TINY = 1e-140;

    @Override
    public Complex[] values(double x) {
        DD u = DD.ofDifference(x, c);
        double side = Math.signum(u.hi());
        DD z = u.multiply(side * omega);
        Bessel.Values stripped = bessel.stripped(z.hi(), z.lo());
        Complex phase = turn(u).times(phaseAtCentre());
        Complex value = stripped.value().times(phase);
        Complex slope = stripped.derivative().times(phase).times(side * omega);
        return new Complex[] {value, slope.plus(value.times(Complex.imaginary(omega * beta)))};
    }

    /** With κ = ωβ: u² h″ + (u − 2iκu²) h′ + ((ω² − κ²) u² − iκu − ν²) h = 0, which for ν = 0 has a spare factor u. */
    @Override
    public Optional<Ode> ode() {
        double nu = bessel.order();
        Complex linear = Complex.imaginary(-omega * beta);
        Complex quadratic = Complex.real(omega * (1 - beta) * (omega * (1 + beta)));
        Ode ode = nu == 0
                ? Ode.of(
                        Polynomial.of(linear, quadratic),
                        Polynomial.of(Complex.ONE, linear.times(2)),
                        Polynomial.real(0, 1))
                : Ode.of(
                        Polynomial.of(Complex.real(-nu * nu), linear, quadratic),
                        Polynomial.of(Complex.ZERO, Complex.ONE, linear.times(2)),
                        Polynomial.real(0, 0, 1));
        return Optional.of(ode.about(c));
    }

    /** H turns at z = |ν|. Beyond, its phase has the rate ω√(1 − ν²/z²), which the plane wave's may cancel. */
    @Override
    public List<SpecialPoint> specialPoints() {
        double size = Math.abs(bessel.order());
        if (size < 1) {
            return List.of(SpecialPoint.singular(c));
        }
        List<SpecialPoint> points = new ArrayList<>(List.of(SpecialPoint.nonIntegrable(c)));
        addStationary(points, size / omega);
        if (beta != 0 && Math.abs(beta) < 1) {
            addStationary(points, size / (omega * Math.sqrt((1 - beta) * (1 + beta))));
        }
        return List.copyOf(points);
    }

    private void addStationary(List<SpecialPoint> points, double distance) {
        for (double x : new double[] {c - distance, c + distance}) {
            if (x != c && Double.isFinite(x)) {
                points.add(SpecialPoint.stationary(x));
            }
        }
    }

    @Override
    public double accuracy(double x) {
        return bessel.accuracy(omega * Math.abs(x - c)) + 4 * EPSILON + phaseError(x);
    }

    @Override
    public List<Piece> handOver(Interval panel) {
        if (panel.contains(c) && panel.halfWidth() * Math.min(1, omega) < TINY) {
            return leadingPower(panel);
        }
        if (isSlow(panel, DISTANCE_RATIO)) {
            return List.of(travelling(panel));
        }
        // Where the equation would lose digits, peel travelling waves off the far end until it does not.
        List<Piece> pieces = new ArrayList<>();
        Interval rest = panel;
        while (magnification(rest) > MAGNIFICATION && !isSlow(rest, PEELED_RATIO)) {
            double cut = c + ((beta > 0 ? rest.to() : rest.from()) - c) / Math.floor(PEELED_RATIO);
            if (!(rest.from() < cut && cut < rest.to())) {
                break;
            }
            Interval outer = beta > 0 ? new Interval(cut, rest.to()) : new Interval(rest.from(), cut);
            if (!isSlow(outer, PEELED_RATIO)) {
                break;
            }
            pieces.add(travelling(outer));
            rest = beta > 0 ? new Interval(rest.from(), cut) : new Interval(cut, rest.to());
        }
        if (isSlow(rest, PEELED_RATIO) && magnification(panel) > MAGNIFICATION) {
            pieces.add(travelling(rest));
        } else if (!pieces.isEmpty()) {
            pieces.add(Piece.of(this, rest));
        }
        return pieces;
    }

    /**
     * Estimates by how much the equation magnifies the rounding of the end values. For |β| near 1, its other solution
     * H⁽²⁾ exp(iωβx) hardly oscillates on the side s = sgn β, so that its moments are far larger than those of h.
     */
    private double magnification(Interval panel) {
        double far = omega * (beta > 0 ? panel.to() - c : c - panel.from());
        double near = omega * (beta > 0 ? panel.from() - c : c - panel.to());
        double coherence = 1 / Math.abs(1 - Math.abs(beta));
        if (far <= 1 || coherence <= MAGNIFICATION) {
            return 1;
        }
        // Both in units of 1/ω. If the panel reaches across c, h itself hardly oscillates there.
        double other = Math.min(far, coherence) / Math.sqrt(far);
        double own = near > 1 ? 1 / Math.sqrt(near) : Math.sqrt(Math.max(1, Math.min(-near, coherence)));
        return other / own;
    }

    /** Says whether S varies so slowly on a panel that it can be a factor, given a limit on its ends' ratio. */
    private boolean isSlow(Interval panel, double ratio) {
        double near = Math.max(panel.from() - c, c - panel.to());
        return near > 0 && 2 * panel.halfWidth() <= (ratio - 1) * near && variation(panel) <= VARIATION;
    }

    /** With q = |ν|/z, |S′/S| is about q below the turning point and at most q² beyond it. */
    private double variation(Interval panel) {
        double near = Math.max(panel.from() - c, c - panel.to());
        double size = Math.abs(bessel.order());
        return size * (2 * panel.halfWidth() / near) * Math.min(1, size / (omega * near));
    }

    /** Writes h on one side of c as exp(iω(β + s)x) with the factor S exp(−iωsc). */
    private Piece travelling(Interval panel) {
        double side = panel.from() > c ? 1 : -1;
        DD start = DD.ofDifference(panel.from(), c);
        Complex constant = Phase.ofProduct(-side * omega, c);
        DD rate = rate(side);
        return Piece.of(Sinusoid.exponential(rate.hi(), rate.lo()), panel)
                .withFactor(offset -> {
                    DD z = start.add(offset).multiply(side * omega);
                    return bessel.stripped(z.hi(), z.lo()).value().times(constant);
                })
                .withAccuracy(Math.max(accuracy(panel.from()), accuracy(panel.to())) + EPSILON * variation(panel));
    }

    /**
     * Serves a panel about c so short that h′ overflows at an end. There h is a multiple of |u|^−|ν|, whose equation
     * needs no derivative. The next term is smaller by z^2|ν|.
     */
    private List<Piece> leadingPower(Interval panel) {
        double size = Math.abs(bessel.order());
        double end = c - panel.from() > panel.to() - c ? panel.from() : panel.to();
        Complex[] atEnd = values(end);
        if (size == 0 || size >= 1 || atEnd[1].isFinite()) {
            return List.of();
        }
        Wave power = Wave.of(
                Ode.of(Polynomial.real(size), Polynomial.real(0, 1)).about(c),
                x -> new Complex[] {atEnd[0].times(Math.pow(Math.abs((x - c) / (end - c)), -size))},
                SpecialPoint.singular(c));
        double neglected = Math.pow(omega * Math.abs(end - c), 2 * size) + Math.abs(omega * beta * (end - c));
        return List.of(Piece.of(power, panel).withAccuracy(accuracy(end) + 2 * neglected));
    }

    /** Returns ω(β + s). */
    DD rate(double side) {
        return DD.ofSum(beta, side).multiply(omega);
    }

    /** Returns exp(iω(β + s)u). */
    Complex turn(DD u) {
        DD rate = rate(Math.signum(u.hi()));
        return Phase.ofProduct(rate.hi(), rate.lo(), u.hi(), u.lo());
    }

    /** Returns exp(iωβc). */
    Complex phaseAtCentre() {
        double rate = omega * beta;
        return c == 0 ? Complex.ONE : Phase.ofProduct(rate, Fma.productError(omega, beta), c, 0);
    }

    /** Bounds what the rounding of ω(β + s) to a double-double does to the phase. It shows from 10¹⁵ radians on. */
    double phaseError(double x) {
        DD sum = DD.ofSum(beta, Math.signum(x - c));
        double phase = Math.abs(omega * sum.hi()) * (Math.abs(x) + Math.abs(c));
        return sum.lo() == 0 ? 0 : Math.min(2, EPSILON * EPSILON * phase);
    }
}
