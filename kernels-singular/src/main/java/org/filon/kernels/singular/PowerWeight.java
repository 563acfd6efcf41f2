package org.filon.kernels.singular;

import java.util.Optional;
import org.filon.api.Complex;
import org.filon.api.Ode;
import org.filon.api.Parameter;
import org.filon.api.Polynomial;
import org.filon.api.Scaling;
import org.filon.api.SpecialPoint;
import org.filon.special.IncompleteGamma;
import org.filon.special.IncompleteGamma.Estimate;

/** The weight |u|^α, or sgn(u) |u|^α. */
final class PowerWeight implements PointWeight {
    /** The largest exponent. It keeps Γ(α + k + 1) finite, and a power resolvable by 129 samples. */
    private static final int HIGHEST_EXPONENT = 100;

    /** How many moments have closed forms. The recurrence needs one. */
    private static final int MOMENTS = 4;

    /** A difference of integrals from 0 may lose about two digits before the engine's splitting does better. */
    private static final double WORST_RELATIVE_ERROR = 1e-13;

    private final double alpha;
    private final boolean signed;
    private final IncompleteGamma firstGamma;

    PowerWeight(double alpha, boolean signed) {
        this.alpha = alpha;
        this.signed = signed;
        this.firstGamma = IncompleteGamma.of(alpha + 1);
    }

    /** Declares a parameter that is such an exponent. */
    static Parameter exponent(String name, String description) {
        return Parameter.real(name, description).above(-1).atMost(HIGHEST_EXPONENT);
    }

    double alpha() {
        return alpha;
    }

    @Override
    public SpecialPoint.Kind kind() {
        return SpecialPoint.Kind.SINGULAR;
    }

    @Override
    public double at(double u, double uLow) {
        double power = Math.pow(Math.abs(u), alpha);
        if (uLow != 0) {
            power *= 1 + alpha * (uLow / u);
        }
        return signed && u < 0 ? -power : power;
    }

    @Override
    public boolean standsAlone() {
        // It magnifies rounding by 1/(1 + α).
        return alpha > -0.95;
    }

    @Override
    public double accuracy() {
        return 2 * Math.ulp(1.0);
    }

    /** u h′ − (α + iωu) h = 0. */
    @Override
    public Optional<Scaling> scaling() {
        return Optional.of(new Scaling(-alpha, 1));
    }

    @Override
    public Ode ode(double omega) {
        return Ode.of(Polynomial.of(Complex.real(-alpha), Complex.imaginary(-omega)), Polynomial.real(0, 1));
    }

    /** The integral from 0 to u is u^(k+1) w(u) ∫₀¹ t^(k+α) exp(iωut) dt, and likewise from u to infinity. */
    @Override
    public Optional<Estimate> moment(int k, End from, End to) {
        if (k >= MOMENTS) {
            return Optional.empty();
        }
        IncompleteGamma gamma = k == 0 ? firstGamma : IncompleteGamma.of(alpha + (k + 1));
        double ulps = 2 + 0.5 * (k + Math.abs(alpha));
        Sum sum = new Sum();
        if (from.isBeside(to) && gamma.isLarge(from.z()) && gamma.isLarge(to.z())) {
            sum.add(gamma.upper(from.z(), from.turn()), scale(k, from.u()), ulps);
            sum.add(gamma.upper(to.z(), to.turn()), -scale(k, to.u()), ulps);
            return Optional.of(sum.total());
        }
        if (from.u() != 0) {
            sum.add(gamma.lower(from.z(), from.turn()), -scale(k, from.u()), ulps);
        }
        if (to.u() != 0) {
            sum.add(gamma.lower(to.z(), to.turn()), scale(k, to.u()), ulps);
        }
        Estimate total = sum.total();
        boolean cancels = from.isBeside(to)
                && total.error() > WORST_RELATIVE_ERROR * total.value().abs();
        return cancels ? Optional.empty() : Optional.of(total);
    }

    private double scale(int k, double u) {
        double scale = u * at(u, 0);
        for (int power = 0; power < k; power++) {
            scale *= u;
        }
        return scale;
    }
}
