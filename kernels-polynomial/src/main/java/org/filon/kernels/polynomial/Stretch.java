package org.filon.kernels.polynomial;

import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.Interval;
import org.filon.api.Piece;
import org.filon.api.Wave;
import org.filon.special.Phase;
import org.filon.special.Sinusoid;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.ExactPolynomial;
import org.filon.special.numerics.Fma;

/**
 * A polynomial phase on the way from one point to another, in either direction, as g = Σ Gₖ tᵏ for t from 0 to 1. It
 * makes the two kinds of piece. Each carries its large phases in double-double form, so that it meets its neighbours
 * exactly, and leaves a few radians at most to its factor.
 */
final class Stretch {
    private static final DD HALF = DD.of(0.5);
    private static final InitialMomentProvider MONOMIAL = new MonomialKernel();

    private final double start;
    private final double end;
    private final DD width;
    private final ExactPolynomial polynomial;
    private final double omega;
    private final double phaseError;

    /** Takes the phase, and its expansion about the start. */
    Stretch(PolynomialPhase phase, ExactPolynomial local, double start, double end, double omega) {
        this.start = start;
        this.end = end;
        this.width = DD.ofDifference(end, start);
        this.polynomial = local.scaled(width.divide(phase.unit()));
        this.omega = omega;
        this.phaseError = Math.abs(omega) * Math.max(phase.error(start), phase.error(end));
    }

    /** The sinusoid of the mean rate, with the departure of g from its chord as the factor. It runs left to right. */
    Piece alongChord() {
        int degree = polynomial.degree();
        DD rate =
                degree == 0 ? DD.ZERO : polynomial.above(1).at(1).divide(width).multiply(omega);
        Sinusoid wave = Sinusoid.exponential(rate.hi(), rate.lo());
        Complex turn = turnAtStart().times(wave.phase(start, 0).conjugate());
        Piece piece = Piece.of(wave, new Interval(start, end));
        if (degree <= 1) {
            return piece.withFactor(offset -> turn).withAccuracy(accuracy(0));
        }
        // With s = 2t − 1, the departure is (s² − 1) times the quotient of g by s² − 1.
        double[] centred = polynomial.shifted(HALF).scaled(HALF).rounded();
        double[] quotient = new double[degree - 1];
        double radians = 0;
        for (int k = degree - 2; k >= 0; k--) {
            quotient[k] = omega * centred[k + 2] + (k + 2 < quotient.length ? quotient[k + 2] : 0);
            radians += Math.abs(quotient[k]);
        }
        double length = width.hi();
        return piece.withFactor(offset -> {
                    double t = offset / length;
                    return Phase.ofSum(4 * t * (t - 1) * ExactPolynomial.horner(quotient, 2 * t - 1), 0)
                            .times(turn);
                })
                .withAccuracy(accuracy(radians));
    }

    /**
     * The wave exp(iKyʳ) on [y₀, 1], under the change of variable that turns the terms of g from tʳ up into a multiple of
     * yʳ. The terms between the constant and those go into the factor.
     *
     * @param back where the piece begins: the start, or for r ≥ 2 a point behind it, and no further away than the end
     */
    Piece asPower(int power, double back, double panelFrom) {
        DD first = DD.ofDifference(back, start).divide(width);
        ExactPolynomial upper = polynomial.above(power);
        DD rise = upper.at(1);
        DD rate = rise.multiply(omega);
        double middle = 0.5 * (first.hi() + 1);
        InverseMap map = new InverseMap(upper.shifted(DD.of(middle)).rounded(), middle, rise.hi(), power);
        double from = back == start ? 0 : map.forward(first.hi());
        // Rounding y₀ shifts the phase there by a few ulps of K. The term drift · yʳ (1 − y) in the factor makes that
        // good, and is the same as moving the map by a few ulps.
        double drift = from == 0
                ? 0
                : omega
                        / (1 - from)
                        * first.divide(from)
                                .pow(power)
                                .multiply(upper.shifted(first).at(0))
                                .subtract(rise)
                                .hi();
        double[] lower = new double[power];
        double radians = Math.abs(drift);
        for (int k = 1; k < power; k++) {
            lower[k] = omega * polynomial.coefficient(k);
            radians += Math.abs(lower[k]);
        }
        Complex turn = turnAtStart().times(Math.abs(width.hi()));
        double origin = start - panelFrom;
        double length = width.hi();
        Wave wave =
                power == 1 ? Sinusoid.exponential(rate.hi(), rate.lo()) : new MonomialWave(power, rate.hi(), rate.lo());
        Piece piece = Piece.of(wave, new Interval(from, 1))
                .changingVariable(
                        offset -> Fma.exact(length, map.at(from + offset).t(), origin))
                .withFactor(offset -> {
                    double y = from + offset;
                    InverseMap.Point point = map.at(y);
                    Complex factor = turn.times(point.slope());
                    if (power == 1) {
                        return factor;
                    }
                    double correction = drift * (1 - y);
                    for (int k = 0; k < power; k++) {
                        correction *= y;
                    }
                    return factor.times(Phase.ofSum(ExactPolynomial.horner(lower, point.t()) + correction, 0));
                })
                .withAccuracy(accuracy(radians));
        return power == 1 ? piece : piece.withInitialMoments(MONOMIAL);
    }

    private Complex turnAtStart() {
        DD g = polynomial.at(0);
        return Phase.ofProduct(omega, 0, g.hi(), g.lo());
    }

    /** The relative error of a piece whose factor holds that many radians. No error of phase does worse than 2. */
    private double accuracy(double radians) {
        return Math.min(2, (8 + radians) * Doubles.EPSILON + phaseError);
    }
}
