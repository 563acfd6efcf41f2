package org.filon.engine.moments;

import java.util.Optional;
import org.filon.api.Basis;
import org.filon.api.Complex;
import org.filon.api.Interval;
import org.filon.api.Ode;
import org.filon.api.Recurrence;
import org.filon.engine.kernel.SpecialPoints;
import org.filon.engine.moments.chebyshev.Assembly;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.moments.recurrence.FourierRecurrence;
import org.filon.engine.moments.recurrence.StableSolver;
import org.filon.engine.support.Refusal;
import org.filon.special.Phase;
import org.filon.special.numerics.Doubles;
import org.filon.special.numerics.Fma;
import org.filon.special.numerics.basis.ChebyshevGrid;

/** The moments ∫ exp(inx) h dx of a periodic wave over one period. The recurrence runs outwards from n = 0, both ways. */
public final class FourierMoments {

    /** What rounding takes from 2π. */
    private static final double TWO_PI_LOW = 2.4492935982947064e-16;

    private final WeightFunction weight;
    private final Interval period;
    private final WorkBudget budget;

    FourierMoments(WeightFunction weight, Interval period, WorkBudget budget) {
        this.weight = weight;
        this.period = period;
        this.budget = budget;
    }

    /** Throws {@link Refusal} if there is an {@link #obstacle}. */
    public void requireUsable() {
        obstacle().ifPresent(reason -> {
            throw new Refusal(reason);
        });
    }

    /** Returns why the Fourier basis cannot serve this range, or nothing if it can. */
    public Optional<String> obstacle() {
        if (!weight.wave().ode().map(Ode::isPeriodic).orElse(false)) {
            return Optional.of("the Fourier basis needs a periodic kernel, whose ODE has trigonometric coefficients");
        }
        if (!(Math.abs(gap()) <= 4 * Math.ulp(Doubles.reach(period)))) {
            return Optional.of("the Fourier basis needs a range of one period, 2*pi long");
        }
        return SpecialPoints.singular(weight.specialPoints()).isEmpty()
                ? Optional.empty()
                : Optional.of("the Fourier basis needs a kernel with no singular point");
    }

    /** Returns 2π less the length of the range, which rounding keeps from being exactly a period. */
    private double gap() {
        double length = period.to() - period.from();
        return (2 * Math.PI - length) + (TWO_PI_LOW - Fma.sumError(period.to(), -period.from(), length));
    }

    /** Returns ∫ h from the right end of the range to the end of the exact period, as one moment with its error. */
    public MomentVector defect() {
        Complex value = weight.wave().values(period.to())[0].times(gap());
        double turn = Math.abs(gap()) * weight.wave().ode().orElseThrow().rate(period.to());
        MomentVector defect = new MomentVector(1);
        defect.set(0, value, value.abs() * Math.min(2, turn));
        return defect;
    }

    /** Returns the moments over an exact period for |n| below the count, with σₙ at place n + count − 1. */
    public MomentVector moments(int count) {
        Ode ode = weight.wave().ode().orElseThrow();

        Recurrence rows = weight.ownRows(period, Basis.FOURIER).orElseGet(() -> new FourierRecurrence(ode));
        int free = Math.max(1, rows.startingValues());
        MomentVector given = weight.starts(period, Basis.FOURIER, free);
        MomentVector starts = given != null ? given : throughPolynomials(free);
        double rate = 0;
        for (double t : ChebyshevGrid.of(8).nodes()) {
            rate = Math.max(rate, ode.rate(Doubles.global(period, t)));
        }
        StableSolver.Data data = new StableSolver.Data(ode.order(), rate, starts.largest(), 0, 0, 0, 1);
        MomentVector moments = new MomentVector(2 * count - 1);
        runOutwards(rows, starts, data, -1, moments);
        runOutwards(rows, starts, data, 1, moments);
        moments.setScale(moments.largest());
        return moments;
    }

    /** Fills in the moments whose n has one sign. */
    private static void runOutwards(
            Recurrence rows, MomentVector starts, StableSolver.Data data, int direction, MomentVector moments) {
        int free = starts.count();
        int count = (moments.count() + 1) / 2;
        // The starting values are those from −(free − 1)/2 to free/2.
        int origin = direction > 0 ? -((free - 1) / 2) : free / 2;
        MomentVector ordered = new MomentVector(free);
        for (int j = 0; j < free; j++) {
            int n = origin + direction * j;
            int place = n > 0 ? 2 * n - 1 : -2 * n;
            ordered.set(j, starts.get(place), starts.error()[place]);
        }
        int length = Math.max(free, count + Math.abs(origin));
        StableSolver solver =
                new StableSolver(new Outwards(rows, origin, direction), ordered, data, GrowthLimit.EVERY_MOMENT);
        MomentVector run = solver.forward(length);
        run = run != null ? run : solver.leastSquaresToHighDegree(length, length, PanelRecurrence.LOW_RATE);
        for (int n = 0; n < count; n++) {
            int j = n + Math.abs(origin);
            moments.set(count - 1 + direction * n, run.get(j), run.error()[j]);
        }
    }

    /** Returns σ₀, σ₁, σ₋₁, … by expanding exp(inx) in Chebyshev polynomials. */
    private MomentVector throughPolynomials(int count) {
        // exp(inx) turns through πn radians on each side of the middle.
        ChebyshevGrid grid = Assembly.gridFor(32 + 3 * count);
        double[] nodes = grid.nodes();
        budget.startPanel();
        MomentVector chebyshev = Subdivision.of(weight, period, nodes.length, GrowthLimit.SMOOTH_SERIES, budget);
        Complex defect = defect().get(0);
        MomentVector moments = new MomentVector(count);
        for (int place = 0; place < count; place++) {
            int n = place % 2 == 1 ? (place + 1) / 2 : -(place / 2);
            double[] re = new double[nodes.length];
            double[] im = new double[nodes.length];
            for (int j = 0; j < nodes.length; j++) {
                Complex value = Phase.ofProduct(n, 0, period.from(), period.halfWidth() * (1 + nodes[j]));
                re[j] = value.re();
                im[j] = value.im();
            }
            re = grid.coefficients(re);
            im = grid.coefficients(im);
            Complex sum = defect.times(Phase.ofProduct(n, period.to()));
            double error = 8 * Doubles.EPSILON * (1 + Math.abs(n)) * chebyshev.scale();
            for (int k = 0; k < nodes.length; k++) {
                sum = sum.plus(new Complex(re[k], im[k]).times(chebyshev.get(k)));
                error += Doubles.size(re[k], im[k]) * chebyshev.error()[k];
            }
            moments.set(place, sum, error);
        }
        return moments;
    }

    /** The rows in the unknowns j = 0, 1, …, which stand for σₙ with n = origin + direction · j. */
    private record Outwards(Recurrence rows, int origin, int direction) implements Recurrence {
        @Override
        public int startingValues() {
            return Math.max(1, rows.startingValues());
        }

        @Override
        public int width() {
            return rows.width();
        }

        @Override
        public void row(int r, double[] into) {
            int last = origin + direction * (r + startingValues());
            rows.row(direction > 0 ? last - rows.startingValues() : last, into);
            for (int low = 0, high = width() - 1; direction < 0 && low < high; low++, high--) {
                for (int part = 0; part < 2; part++) {
                    double kept = into[2 * low + part];
                    into[2 * low + part] = into[2 * high + part];
                    into[2 * high + part] = kept;
                }
            }
        }
    }
}
