package org.filon.kernels.bessel;

import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.InitialMomentProvider;
import org.filon.api.InitialMoments;
import org.filon.api.MomentRequest;
import org.jspecify.annotations.Nullable;

/**
 * ∫ h dx and ∫ x h dx on a panel from 0, for h = C(kx) with Re k ≥ 0. With z = kx, each is the complete integral less the
 * tail z (C′ S − C S′), where S is Lommel's function. Both formulas continue analytically from real k.
 */
public abstract class DampedMoments implements InitialMomentProvider {
    private static final double EPSILON = Math.ulp(1.0);

    private final String kernel;

    private DampedMoments(String kernel) {
        this.kernel = kernel;
    }

    /** For {@code damped-bessel-j}. */
    public static final class J extends DampedMoments {
        /** Makes the provider. */
        public J() {
            super(DampedKernel.J.NAME);
        }
    }

    /** For {@code damped-bessel-y}. */
    public static final class Y extends DampedMoments {
        /** Makes the provider. */
        public Y() {
            super(DampedKernel.Y.NAME);
        }
    }

    /** For {@code damped-hankel}. */
    public static final class Hankel extends DampedMoments {
        /** Makes the provider. */
        public Hankel() {
            super(DampedKernel.Hankel.NAME);
        }
    }

    @Override
    public String kernel() {
        return kernel;
    }

    @Override
    public Optional<InitialMoments> initialMoments(MomentRequest request, int count) {
        if (count > 2 || request.panel().from() != 0 || !(request.wave() instanceof DampedBesselWave wave)) {
            return Optional.empty();
        }
        double x = request.panel().to();
        Complex k = wave.wavenumber();
        Complex z = k.times(x);
        double nu = wave.function().order();
        // From twice the turning point on, the terms of the series fall at least fourfold at first.
        if (k.re() < 0 || wave.function().power() <= -1 || !(z.abs() >= 2 * Math.abs(nu))) {
            return Optional.empty();
        }
        Complex[] h = wave.values(x);
        Complex inverse = Complex.ONE.dividedBy(k);
        Complex slope = h[1].times(inverse);
        Complex[] complete = wave.function().completeIntegrals();
        Complex[] values = new Complex[2];
        double[] errors = new double[2];
        for (int mu = 0; mu < 2; mu++) {
            Complex[] lommel = lommel(mu, nu, z);
            if (lommel == null) {
                return Optional.empty();
            }
            Complex head = complete[mu].times(inverse.pow(mu + 1));
            Complex scale = inverse.times(mu == 0 ? 1 : x);
            Complex tail = slope.times(lommel[0]).minus(h[0].times(lommel[1]).dividedBy(z));
            values[mu] = head.minus(tail.times(scale));
            errors[mu] = (Cylinder.COMPLETE_ACCURACY + 4 * EPSILON) * head.abs()
                    + 2 * wave.accuracy(x) * (h[0].abs() + slope.abs()) * scale.abs();
        }
        return Optional.of(InitialMoments.ofPowers(0, values, errors));
    }

    /** Returns the sum and the slope of {@link LommelSeries} for a complex z, or null unless it reaches rounding level. */
    private static Complex @Nullable [] lommel(int mu, double nu, Complex z) {
        if (!(z.abs() >= LommelSeries.LEAST_ARGUMENT)) {
            return null;
        }
        Complex inverseSquare = z.pow(-2);
        Complex sum = Complex.ONE;
        Complex slope = Complex.real(mu - 1);
        Complex term = Complex.ONE;
        for (int shift = 1 - mu; term.abs() > 0.25 * EPSILON; shift += 2) {
            Complex ratio = inverseSquare.times((nu - shift) * (nu + shift));
            if (ratio.abs() > 1) {
                return null;
            }
            term = term.times(ratio);
            sum = sum.plus(term);
            slope = slope.minus(term.times(shift + 2));
        }
        return new Complex[] {sum, slope};
    }
}
