package org.filon.kernels.polynomial;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.filon.api.Phases;
import org.filon.api.Scaling;
import org.filon.api.SpecialPoint;
import org.filon.api.Wave;
import org.filon.api.WaveFamily;
import org.filon.special.numerics.ExactPolynomial;

/** The waves exp(iωg(x)) for a polynomial g. */
final class PolynomialWaves implements WaveFamily {
    private final double[] coefficients;
    private final DoubleFunction<Wave> waves;

    private PolynomialWaves(double[] coefficients, DoubleFunction<Wave> waves) {
        this.coefficients = coefficients;
        this.waves = waves;
    }

    /** Takes the coefficients, lowest first. The last is not zero unless it is the only one. */
    static WaveFamily of(double[] coefficients) {
        PolynomialPhase phase = PolynomialPhase.of(coefficients);
        List<SpecialPoint> points = Arrays.stream(phase.slowPoints())
                .mapToObj(SpecialPoint::stationary)
                .toList();
        return new PolynomialWaves(coefficients, omega -> new PolynomialWave(phase, points, omega));
    }

    /** Takes g = xʳ, for r from 2 on. */
    static WaveFamily ofPower(int power) {
        double[] coefficients = new double[power + 1];
        coefficients[power] = 1;
        return power <= MonomialMoments.HIGHEST_POWER
                ? new PolynomialWaves(coefficients, omega -> new MonomialWave(power, omega, 0))
                : of(coefficients);
    }

    @Override
    public Wave at(double omega) {
        return waves.apply(omega);
    }

    /** For g = cxʳ, h is a function of ω^(1/r) x. */
    @Override
    public Optional<Scaling> frequencyScaling() {
        int degree = coefficients.length - 1;
        return degree > 0 && Arrays.stream(coefficients, 0, degree).allMatch(lower -> lower == 0)
                ? Optional.of(new Scaling(0, 1.0 / degree))
                : Optional.empty();
    }

    /** The sum is in double-double, since the terms may cancel. */
    @Override
    public Optional<Phases> phasesAt(double x, int sign) {
        return Optional.of(Phases.linear(ExactPolynomial.of(coefficients).at(x).hi()));
    }
}
