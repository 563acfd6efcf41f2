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
 * ∫ h dx and ∫ (x − c) h dx for {@code hankel}, on a panel that reaches some wavelengths from c. The integrals from c to
 * a far end are {@link CompleteIntegrals} plus {@link Antiderivatives}, and to a near end {@link NearIntegrals}. To the
 * left of c the same formulas hold with −β.
 */
public final class HankelMoments implements InitialMomentProvider {
    private static final double EPSILON = Math.ulp(1.0);
    private static final double HALF_PI_LOW = 6.123233995736766e-17;

    /** Integrals from c grow like 1/(1 − |ν|), and that cancels on a panel that does not hold c. */
    private static final double HIGHEST_ORDER_OUTSIDE = 0.95;

    /** √(2/π) exp(−iπ/4). */
    private static final Complex AMPLITUDE = new Complex(0.5641895835477563, -0.5641895835477563);

    @Override
    public String kernel() {
        return HankelKernel.NAME;
    }

    @Override
    public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
        Interval panel = request.panel();
        // Powers about c lose digits on a panel that is further from c than it is long.
        if (count > 2
                || !(request.wave() instanceof HankelWave wave)
                || Math.abs(panel.middle() - wave.c()) > 3 * panel.halfWidth()) {
            return Optional.empty();
        }
        End from = End.of(wave, panel.from());
        End to = End.of(wave, panel.to());
        // On one side of c, two antiderivatives of the same kind share their constant, which would only add rounding.
        boolean shared = from.isFar()
                && to.isFar()
                && !panel.contains(wave.c())
                && from.vanishesAtInfinity() == to.vanishesAtInfinity();
        boolean served = (from.isFar() && to.isServed()) || (to.isFar() && from.isServed());
        double limit = panel.contains(wave.c()) ? 1 : HIGHEST_ORDER_OUTSIDE;
        if (!served || (!shared && Math.abs(wave.bessel().order()) >= limit)) {
            return Optional.empty();
        }
        PowerMoments sum = to.integrals(shared)
                .plus(from.integrals(shared).times(Complex.real(-1), 1))
                .times(wave.phaseAtCentre(), 1)
                .within(2 * EPSILON);
        Complex[] values = {sum.zeroth(), sum.first()};
        double[] errors = {sum.zerothError(), sum.firstError()};
        return Optional.of(InitialMoments.ofPowers(wave.c(), values, errors));
    }

    /** An end x = c + u of the panel, on the side s of c. There z = ω|u|, and h has turned through y = (1 + sβ)z. */
    private record End(HankelWave wave, double x, DD u, double side, double z, double y) {
        static End of(HankelWave wave, double x) {
            DD u = DD.ofDifference(x, wave.c());
            double side = Math.signum(u.hi());
            double z = wave.omega() * Math.abs(u.hi());
            return new End(wave, x, u, side, z, (1 + side * wave.beta()) * z);
        }

        boolean isFar() {
            return Antiderivatives.serve(wave.bessel().order(), z);
        }

        boolean isServed() {
            return side == 0 || isFar() || NearIntegrals.serve(wave.bessel().order(), wave.beta(), z);
        }

        boolean vanishesAtInfinity() {
            return Antiderivatives.vanishAtInfinity(y);
        }

        /** Returns the integrals from c to x, without the factor exp(iωβc). */
        PowerMoments integrals(boolean withoutConstant) {
            if (side == 0) {
                return PowerMoments.ZERO;
            }
            double beta = side * wave.beta();
            double omega = side * wave.omega();
            if (!isFar()) {
                return NearIntegrals.of(wave.bessel(), beta, u.multiply(omega))
                        .times(Complex.real(u.hi()), u.hi())
                        .within(2 * EPSILON);
            }
            double nu = wave.bessel().order();
            PowerMoments integrals = Antiderivatives.sums(nu, z, y, wave.turn(u))
                    .times(AMPLITUDE.times(u.hi() / Math.sqrt(z)), u.hi())
                    .within(5 * EPSILON + wave.phaseError(x));
            if (!withoutConstant) {
                PowerMoments complete =
                        vanishesAtInfinity() ? CompleteIntegrals.of(nu, beta) : CompleteIntegrals.regularPart(nu, beta);
                integrals = integrals.plus(complete.times(Complex.real(1 / omega), 1 / omega));
            }
            return nu == 0
                    ? integrals
                    : integrals
                            .times(Phase.ofProduct(Math.PI / 2, HALF_PI_LOW, -nu, 0), 1)
                            .within(2 * EPSILON);
        }
    }
}
