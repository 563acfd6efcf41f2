package org.filon.kernels.singular;

import java.util.Optional;
import org.apache.commons.numbers.core.DD;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.Polynomial;
import org.filon.api.Scaling;
import org.filon.api.SpecialPoint;
import org.filon.special.IncompleteGamma;
import org.filon.special.IncompleteGamma.Estimate;

/** The weight log |u|. */
final class LogWeight implements PointWeight {
    private static final IncompleteGamma ORDER_ONE = IncompleteGamma.of(1);
    private static final IncompleteGamma ORDER_TWO = IncompleteGamma.of(2);

    @Override
    public SpecialPoint.Kind kind() {
        return SpecialPoint.Kind.SINGULAR;
    }

    @Override
    public double at(double u, double uLow) {
        return Math.log(Math.abs(u)) + uLow / u;
    }

    @Override
    public boolean standsAlone() {
        return true;
    }

    @Override
    public double accuracy() {
        return 2 * Math.ulp(1.0);
    }

    /** u w″ + w′ = 0, with d/du − iω in place of d/du. */
    @Override
    public Optional<Scaling> scaling() {
        return Optional.empty();
    }

    @Override
    public Ode ode(double omega) {
        return Ode.of(
                Polynomial.of(Complex.imaginary(-omega), Complex.real(-omega * omega)),
                Polynomial.of(Complex.ONE, Complex.imaginary(-2 * omega)),
                Polynomial.real(0, 1));
    }

    @Override
    public Complex[] values(DD u, double omega, Complex turn) {
        double log = at(u.hi(), u.lo());
        return new Complex[] {turn.times(log), turn.times(new Complex(1 / u.hi(), omega * log))};
    }

    /** The integral from 0 to u is u^(k+1) ∫₀¹ tᵏ (log |u| + log t) exp(iωut) dt. The recurrence needs k = 0 and 1. */
    @Override
    public Optional<Estimate> moment(int k, End from, End to) {
        if (k > 1) {
            return Optional.empty();
        }
        Sum sum = new Sum();
        addFromZero(sum, k, from, -1);
        addFromZero(sum, k, to, 1);
        return Optional.of(sum.total());
    }

    private static void addFromZero(Sum sum, int k, End end, int sign) {
        if (end.u() == 0) {
            return;
        }
        double scale = sign * (k == 0 ? end.u() : end.u() * end.u());
        Estimate plain = (k == 0 ? ORDER_ONE : ORDER_TWO).lower(end.z(), end.turn());
        sum.add(plain, scale * Math.log(Math.abs(end.u())), 3);
        sum.add(logarithmic(k, end), scale, 3);
    }

    /** Lₖ = ∫₀¹ tᵏ log t exp(izt) dt. By parts, −iz L₀ = ∫₀¹ (exp(izt) − 1)/t dt and −iz L₁ = L₀ + ∫₀¹ exp(izt) dt. */
    private static Estimate logarithmic(int k, End end) {
        if (!ExponentialIntegral.ORDER_ZERO.isLarge(end.z())) {
            return ExponentialIntegral.logarithmicSeries(k, end.z());
        }
        Estimate parts = k == 0
                ? ExponentialIntegral.entire(end)
                : new Sum()
                        .add(logarithmic(0, end), 1, 1)
                        .add(ORDER_ONE.lower(end.z(), end.turn()), 1, 1)
                        .total();
        return new Estimate(parts.value().times(Complex.imaginary(1 / end.z())), parts.error() / Math.abs(end.z()));
    }
}
