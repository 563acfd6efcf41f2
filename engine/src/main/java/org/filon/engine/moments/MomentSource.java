package org.filon.engine.moments;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.SpecialPoint;
import org.filon.engine.kernel.CheckedWave;
import org.filon.engine.kernel.KernelOnRange;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.kernel.composed.Operands;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.moments.chebyshev.SinusoidMoments;
import org.filon.engine.support.Refusal;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.basis.ChangeOfBasis;
import org.filon.special.numerics.basis.PolynomialBasis;
import org.jspecify.annotations.Nullable;

/** The moments of one kernel at one frequency, on any panel. One thread may use an instance. */
public final class MomentSource {
    /** Up to this count, moments are put together from parts where need be, which costs count² for each part. */
    private static final int SHORT = 300;

    private final WeightFunction weight;
    private final WorkBudget budget = new WorkBudget();

    /** Every amplitude on a mesh asks for the same ones. */
    private @Nullable Map<Interval, Double> masses;

    /** Throws {@link Refusal} if the kernel refuses the frequency. */
    public MomentSource(KernelOnRange kernel, double omega) {
        weight = new WeightFunction(kernel.at(omega), omega, kernel.providers(), budget);
    }

    public List<SpecialPoint> specialPoints() {
        return weight.specialPoints();
    }

    public CheckedWave wave() {
        return weight.wave();
    }

    /** Returns the first point of a panel at which h cannot be integrated, if there is one. */
    public OptionalDouble nonIntegrablePoint(Interval panel) {
        List<SpecialPoint> points = weight.specialPoints();
        for (int k = 0; k < points.size(); k++) {
            if (SpecialPoints.isNonIntegrable(points.get(k), panel)) {
                return OptionalDouble.of(points.get(k).x());
            }
        }
        return OptionalDouble.empty();
    }

    /** Returns σₙ = ∫ φₙ h dx for n below the count. They are NaN if h is not integrable or not finite there. */
    public MomentVector moments(Interval panel, PolynomialBasis basis, int count, GrowthLimit limit) {
        Harmonic sinusoid = weight.sinusoid();
        if (sinusoid != null && basis == PolynomialBasis.CHEBYSHEV) {
            return SinusoidMoments.of(sinusoid, panel, count);
        }
        if (nonIntegrablePoint(panel).isPresent()) {
            return MomentVector.notFinite(count);
        }
        MomentVector moments = count <= SHORT
                ? fromParts(panel, basis, count, limit)
                : LongRecurrence.moments(
                        weight, panel, basis, count, few -> fromParts(panel, basis, few, GrowthLimit.EVERY_MOMENT));
        double length = Math.max(count, 2 * panel.halfWidth());
        if (moments.scale() / length < Doubles.NEAR_UNDERFLOW && !isZero()) {
            // A kernel may flush what is below the normal doubles to zero.
            double[] errors = moments.error().clone();
            Arrays.setAll(errors, n -> errors[n] + Double.MIN_NORMAL * length);
            return new MomentVector(moments.re(), moments.im(), errors, moments.scale());
        }
        return moments;
    }

    /** Whether moments that are zero are exactly so. Those of any other wave may have underflowed. */
    private boolean isZero() {
        Operands operands = weight.operands();
        return operands != null ? operands.isZero() : weight.wave().asSinusoid().isPresent();
    }

    /** Returns the {@link MomentVector#scale} of a panel's moments, or NaN if it is too costly to find. */
    public double scale(Interval panel) {
        Harmonic sinusoid = weight.sinusoid();
        if (sinusoid != null) {
            return SinusoidMoments.scale(sinusoid, sinusoid.rate(), panel);
        } else if (nonIntegrablePoint(panel).isPresent()) {
            return Double.NaN;
        }
        WorkBudget own = WorkBudget.forScale();
        double scale =
                Subdivision.of(weight, panel, 4, GrowthLimit.SMOOTH_SERIES, own).scale();
        return own.exhausted() ? Double.NaN : scale;
    }

    /** Returns A, B and k if the moments are those of A cos kx + B sin kx in closed form, and null otherwise. */
    public @Nullable Harmonic sinusoid() {
        return weight.sinusoid();
    }

    /**
     * Whether any moments so far were cut short by the {@link WorkBudget}. Their errors cover what was left out, and a result
     * that misses its tolerance then has the status {@code BUDGET}.
     */
    public boolean exhausted() {
        return budget.exhausted();
    }

    /**
     * Returns the scale of half a panel if both its ends are special points, and zero otherwise. If h vanishes at both, that
     * can be far above the scale of the whole.
     */
    public double scaleOfCut(Interval panel) {
        int ends = 0;
        for (SpecialPoint point : weight.specialPoints()) {
            ends |= point.x() == panel.from() ? 1 : point.x() == panel.to() ? 2 : 0;
        }
        return ends == 3 && Doubles.canSplit(panel) ? scale(new Interval(panel.from(), panel.middle())) : 0;
    }

    /** Returns about ∫ |h| over a panel. */
    public double mass(Interval panel) {
        if (masses == null) {
            masses = new HashMap<>();
        }
        return masses.computeIfAbsent(panel, weight::mass);
    }

    /** Returns h(x), or zero at a singular point. */
    public Complex value(double x) {
        return weight.value(x);
    }

    /** Returns the relative error of {@link #value}. */
    public double accuracy(double x) {
        return weight.wave().accuracy(x);
    }

    /** Returns the moments in the Fourier basis, on a range that is to be a period. */
    public FourierMoments overPeriod(Interval range) {
        return new FourierMoments(weight, range, budget);
    }

    private MomentVector fromParts(Interval panel, PolynomialBasis basis, int count, GrowthLimit limit) {
        // Only a provider's own rows gain from solving in the Legendre basis. Converting is faster and as accurate.
        if (basis == PolynomialBasis.LEGENDRE
                && weight.ownRows(panel, Basis.LEGENDRE).isPresent()) {
            PanelRecurrence.Attempt own = PanelRecurrence.attempt(weight, panel, basis, count, limit);
            if (own != null && own.stable()) {
                return own.moments();
            }
        }
        budget.startPanel();
        MomentVector chebyshev = Subdivision.of(weight, panel, count, limit, budget);
        return basis == PolynomialBasis.CHEBYSHEV ? chebyshev : toLegendre(chebyshev);
    }

    private static MomentVector toLegendre(MomentVector chebyshev) {
        return new MomentVector(
                ChangeOfBasis.toLegendreMoments(chebyshev.re()),
                ChangeOfBasis.toLegendreMoments(chebyshev.im()),
                ChangeOfBasis.toLegendreMoments(chebyshev.error()),
                chebyshev.scale());
    }

    /** Returns null if the kernel refuses the frequency. */
    public static @Nullable MomentSource unlessRefused(KernelOnRange kernel, double omega) {
        try {
            return new MomentSource(kernel, omega);
        } catch (Refusal refusal) {
            return null;
        }
    }
}
