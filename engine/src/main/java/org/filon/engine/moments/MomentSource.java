package org.filon.engine.moments;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Harmonic;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.SpecialPoint;
import org.filon.engine.basis.ChangeOfBasis;
import org.filon.engine.basis.PolynomialBasis;
import org.filon.engine.recurrence.CheckedWave;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/** The moments of one kernel at one frequency, on any panel. One thread may use an instance. */
public final class MomentSource {
    /** Up to this count, moments are put together from parts where need be, which costs count² for each part. */
    private static final int SHORT = 300;

    /** Up to this count, that way is also taken when one long recurrence is not accurate or does not exist. */
    private static final int MOST_FROM_PARTS = 4096;

    /** How many moments are taken from parts to steady a long recurrence that the starting values alone do not. */
    private static final int STEADYING = 1024;

    private final WeightFunction weight;
    private final WorkBudget budget = new WorkBudget();

    /** Every amplitude on a mesh asks for the same ones. */
    private @Nullable Map<Interval, Double> masses;

    /** Throws {@link IllegalArgumentException} if the kernel refuses the frequency. */
    public MomentSource(KernelOnRange kernel, double omega) {
        requireFrequency(omega);
        weight = WeightFunction.of(kernel, omega);
    }

    /** Throws {@link IllegalArgumentException} for a frequency that no kernel takes. */
    public static void requireFrequency(double omega) {
        if (!Double.isFinite(omega)) {
            throw new IllegalArgumentException("omega must be finite, not " + omega);
        }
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
            if (isNonIntegrable(points.get(k), panel)) {
                return OptionalDouble.of(points.get(k).x());
            }
        }
        return OptionalDouble.empty();
    }

    /** Whether a special point keeps h from being integrated over an interval. */
    public static boolean isNonIntegrable(SpecialPoint point, Interval interval) {
        boolean poleAtEnd = point.kind() == SpecialPoint.Kind.POLE && !SplitPoints.isInside(interval, point.x());
        return interval.contains(point.x()) && (poleAtEnd || point.kind() == SpecialPoint.Kind.NON_INTEGRABLE);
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
        MomentVector moments =
                count <= SHORT ? fromParts(panel, basis, count, limit) : toHighDegree(panel, basis, count);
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
        return weight.wave().asSinusoid().isPresent()
                || (weight.wave().wave() instanceof DirectMoments direct && direct.isZero());
    }

    /** Returns the {@link MomentVector#scale} of a panel's moments. */
    public double scale(Interval panel) {
        if (weight.wave().wave() instanceof DirectMoments direct
                && nonIntegrablePoint(panel).isEmpty()) {
            return direct.scale(panel);
        }
        Harmonic sinusoid = weight.sinusoid();
        return sinusoid != null
                ? SinusoidMoments.scale(sinusoid, sinusoid.rate(), panel)
                : moments(panel, PolynomialBasis.CHEBYSHEV, 4, GrowthLimit.SMOOTH_SERIES)
                        .scale();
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
        return budget.exhausted() || (weight.wave().wave() instanceof DirectMoments direct && direct.isExhausted());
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
        return ends == 3 && Doubles.ulpsAcross(panel) > 4 ? scale(new Interval(panel.from(), panel.middle())) : 0;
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

    /** Throws {@link IllegalArgumentException}, with the reason, if the Fourier basis cannot serve this range. */
    public void requireFourier(Interval range) {
        fourierObstacle(range).ifPresent(reason -> {
            throw new IllegalArgumentException(reason);
        });
    }

    /** Returns why the Fourier basis cannot serve this range, or nothing if it can. */
    public Optional<String> fourierObstacle(Interval range) {
        if (!weight.wave().ode().map(Ode::isPeriodic).orElse(false)) {
            return Optional.of("the Fourier basis needs a periodic kernel, whose ODE has trigonometric coefficients");
        }
        if (!(Math.abs(FourierMoments.gap(range)) <= 4 * Math.ulp(Doubles.reach(range)))) {
            return Optional.of("the Fourier basis needs a range of one period, 2*pi long");
        }
        return weight.specialPoints().stream().anyMatch(SpecialPoint::isSingular)
                ? Optional.of("the Fourier basis needs a kernel with no singular point")
                : Optional.empty();
    }

    /** Returns ∫ exp(inx) h dx over an exact period for |n| below the count, with σₙ at place n + count − 1. */
    public MomentVector fourierMoments(Interval period, int count) {
        return FourierMoments.of(weight, weight.wave().ode().orElseThrow(), period, count, budget);
    }

    /** Returns ∫ h from the right end of a range to the end of the exact period, as one moment with its error. */
    public MomentVector periodDefect(Interval period) {
        double gap = FourierMoments.gap(period);
        Complex value = weight.wave().values(period.to())[0].times(gap);
        double turn = Math.abs(gap) * weight.wave().ode().orElseThrow().rate(period.to());
        MomentVector defect = new MomentVector(1);
        defect.set(0, value, value.abs() * Math.min(2, turn));
        return defect;
    }

    private MomentVector fromParts(Interval panel, PolynomialBasis basis, int count, GrowthLimit limit) {
        // Only a provider's own rows gain from solving in the Legendre basis. Converting is faster and as accurate.
        if (basis == PolynomialBasis.LEGENDRE
                && weight.ownRows(panel, Basis.LEGENDRE).isPresent()) {
            MomentVector own = ifStable(PanelRecurrence.attempt(weight, panel, basis, count, limit));
            if (own != null) {
                return own;
            }
        }
        budget.startPanel();
        MomentVector chebyshev = new CompositeMoments(budget).of(weight, panel, count, limit);
        return basis == PolynomialBasis.CHEBYSHEV ? chebyshev : toLegendre(chebyshev);
    }

    private MomentVector toHighDegree(Interval panel, PolynomialBasis basis, int count) {
        IntFunction<MomentVector> first = few -> fromParts(panel, basis, few, GrowthLimit.EVERY_MOMENT);
        MomentVector fromStarts = ifStable(PanelRecurrence.toHighDegree(weight, panel, basis, count, 0, first));
        if (fromStarts != null) {
            return fromStarts;
        }
        if (count <= MOST_FROM_PARTS) {
            return first.apply(count);
        }
        PanelRecurrence.Attempt attempt = PanelRecurrence.toHighDegree(weight, panel, basis, count, STEADYING, first);
        if (attempt == null) {
            throw new IllegalArgumentException("this kernel has no ODE with polynomial coefficients, and so at most "
                    + MOST_FROM_PARTS + " moments in this basis, not " + count);
        }
        return attempt.moments();
    }

    private static @Nullable MomentVector ifStable(PanelRecurrence.@Nullable Attempt attempt) {
        return attempt != null && attempt.stable() ? attempt.moments() : null;
    }

    private static MomentVector toLegendre(MomentVector chebyshev) {
        return new MomentVector(
                ChangeOfBasis.toLegendreMoments(chebyshev.re()),
                ChangeOfBasis.toLegendreMoments(chebyshev.im()),
                ChangeOfBasis.toLegendreMoments(chebyshev.error()),
                chebyshev.scale());
    }
}
