package org.filon.kernels.singular;

import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.Scaling;
import org.filon.api.SpecialPoint;
import org.filon.special.IncompleteGamma;
import org.filon.special.IncompleteGamma.Estimate;

/** The weight 1/u, as a principal value. */
final class PoleWeight implements PointWeight {
    private static final IncompleteGamma ORDER_ONE = IncompleteGamma.of(1);

    @Override
    public SpecialPoint.Kind kind() {
        return SpecialPoint.Kind.POLE;
    }

    @Override
    public double at(double u, double uLow) {
        return 1 / u;
    }

    @Override
    public boolean standsAlone() {
        return false;
    }

    @Override
    public double accuracy() {
        return Math.ulp(1.0);
    }

    /** u h′ + (1 − iωu) h = 0. */
    @Override
    public Optional<Scaling> scaling() {
        return Optional.of(new Scaling(1, 1));
    }

    @Override
    public Ode ode(double omega) {
        return Ode.of(Polynomial.of(Complex.ONE, Complex.imaginary(-omega)), Polynomial.real(0, 1));
    }

    @Override
    public Optional<Estimate> moment(int k, End from, End to) {
        if (k > 1 || from.u() == 0 || to.u() == 0) {
            return Optional.empty();
        }
        Sum sum = new Sum();
        IncompleteGamma tails = ExponentialIntegral.ORDER_ZERO;
        if (k == 1) {
            sum.add(ORDER_ONE.lower(to.z(), to.turn()), to.u(), 1);
            sum.add(ORDER_ONE.lower(from.z(), from.turn()), -from.u(), 1);
        } else if (tails.isLarge(from.z()) && tails.isLarge(to.z())) {
            // The whole line gives iπ sgn ω.
            sum.add(Complex.imaginary(from.isBeside(to) ? 0 : Math.copySign(Math.PI, to.z())), 0);
            sum.add(tails.upper(from.z(), from.turn()), 1, 0);
            sum.add(tails.upper(to.z(), to.turn()), -1, 0);
        } else {
            // Rounding the ends and their ratio shifts the logarithm by up to an ulp and a half of 1.
            Complex log = Complex.real(Math.log(Math.abs(to.u() / from.u())));
            sum.add(new Estimate(log, 1.5 * Math.ulp(1.0)), 1, 1);
            sum.add(ExponentialIntegral.entire(to), 1, 0);
            sum.add(ExponentialIntegral.entire(from), -1, 0);
        }
        return Optional.of(sum.total());
    }
}
