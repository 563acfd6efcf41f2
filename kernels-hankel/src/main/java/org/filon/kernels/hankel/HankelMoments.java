package org.filon.kernels.hankel;

import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.Interval;
import org.filon.api.MomentRequest;
import org.filon.special.Phase;

/**
 * ∫ h dx and ∫ (x − c) h dx for {@code hankel}, on a panel whose ends are each at c or some wavelengths from it. They
 * are {@link CompleteIntegrals} plus {@link Antiderivatives}. To the left of c the same formulas hold with −β.
 */
public final class HankelMoments implements InitialMomentProvider {
    private static final double EPSILON = Math.ulp(1.0);

    /** √(2/π) exp(−iπ/4). */
    private static final Complex AMPLITUDE = new Complex(0.5641895835477563, -0.5641895835477563);

    @Override
    public String kernel() {
        return HankelKernel.NAME;
    }

    @Override
    public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
        Interval panel = request.panel();
        if (count > 2 || !(request.wave() instanceof HankelWave wave) || !serves(wave, panel)) {
            return Optional.empty();
        }
        DD left = DD.ofDifference(panel.from(), wave.c());
        DD right = DD.ofDifference(panel.to(), wave.c());
        PowerMoments upper = antiderivative(wave, right).within(wave.phaseError(panel.to()));
        PowerMoments lower = antiderivative(wave, left).within(wave.phaseError(panel.from()));
        // On one side of c, two antiderivatives of the same kind share their constant, which would only add rounding.
        if (panel.contains(wave.c()) || vanishesAtInfinity(wave, left) != vanishesAtInfinity(wave, right)) {
            if (Math.abs(wave.bessel().order()) >= 1) {
                return Optional.empty();
            }
            upper = upper.plus(constant(wave, right));
            lower = lower.plus(constant(wave, left));
        }
        Complex phase = wave.phaseAtCentre()
                .times(Phase.ofProduct(
                        -Math.PI / 2, -6.123233995736766e-17, wave.bessel().order(), 0));
        PowerMoments sum =
                upper.plus(lower.times(Complex.real(-1), 1)).times(phase, 1).within(3 * EPSILON);
        return Optional.of(InitialMoments.ofPowers(
                wave.c(), new Complex[] {sum.zeroth(), sum.first()}, new double[] {sum.zerothError(), sum.firstError()
                }));
    }

    /** Powers about c lose digits on a panel that is further from c than it is long. */
    private static boolean serves(HankelWave wave, Interval panel) {
        return Math.abs(panel.middle() - wave.c()) <= 3 * panel.halfWidth()
                && serves(wave, panel.from())
                && serves(wave, panel.to());
    }

    private static boolean serves(HankelWave wave, double x) {
        return x == wave.c() || Antiderivatives.serve(wave.bessel().order(), wave.omega() * Math.abs(x - wave.c()));
    }

    private static double travelled(HankelWave wave, DD u) {
        return wave.omega() * (wave.beta() + Math.signum(u.hi())) * u.hi();
    }

    private static boolean vanishesAtInfinity(HankelWave wave, DD u) {
        return Antiderivatives.vanishAtInfinity(travelled(wave, u));
    }

    /** The integrals from c to c + u, less their constants and the common phase. */
    private static PowerMoments antiderivative(HankelWave wave, DD u) {
        if (u.hi() == 0) {
            return PowerMoments.ZERO;
        }
        double z = wave.omega() * Math.abs(u.hi());
        return Antiderivatives.sums(wave.bessel().order(), z, travelled(wave, u), wave.turn(u))
                .times(AMPLITUDE.times(u.hi() / Math.sqrt(z)), u.hi())
                .within(5 * EPSILON);
    }

    private static PowerMoments constant(HankelWave wave, DD u) {
        if (u.hi() == 0) {
            return PowerMoments.ZERO;
        }
        double side = Math.signum(u.hi());
        double nu = wave.bessel().order();
        PowerMoments complete = vanishesAtInfinity(wave, u)
                ? CompleteIntegrals.of(nu, side * wave.beta())
                : CompleteIntegrals.regularPart(nu, side * wave.beta());
        return complete.times(Complex.real(side / wave.omega()), side / wave.omega());
    }
}
