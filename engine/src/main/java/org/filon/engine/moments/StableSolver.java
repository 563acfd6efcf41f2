package org.filon.engine.moments;

import org.filon.api.Recurrence;
import org.filon.engine.recurrence.DerivedRecurrence;
import org.filon.engine.recurrence.ForwardRun;
import org.filon.engine.recurrence.LeastSquares;
import org.filon.engine.recurrence.MomentVector;
import org.filon.engine.recurrence.PanelOde;
import org.filon.engine.support.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Solves one recurrence by the cheapest way that is stable: forward if errors stay within the {@link Demand}, and by
 * least squares with more and more unknowns if not. It turns the growth of errors into estimates of them.
 */
final class StableSolver {
    /** Starting values up to this many ulps off are taken as they are. Worse ones are weighted down. */
    private static final double TOLERATED_ULPS = 256;

    /** The wave's values are coarse if their error is this many times that of rounding. */
    private static final double COARSE_VALUES = 32;

    private final Recurrence rows;
    private final MomentVector starts;
    private final double[] givenErrors;
    private final boolean started;
    private final Data data;
    private final Demand demand;

    /** About the size of the moments, as far as it is known before solving. */
    private final double size;

    /** The absolute error of the starting values, as far as it is tolerated. */
    private double startError;

    private boolean stable;

    /**
     * What is known of the rows beside their entries.
     *
     * @param order that of the ODE
     * @param rate the index beyond which the free solutions grow faster than geometrically
     * @param scale the size of the terms of the right sides, for rows of norm 1
     * @param integral the size of what they contribute to a moment
     * @param error the error of those terms
     * @param condition the error of the entries, in ulps
     */
    record Data(int order, double rate, double scale, double integral, double error, double condition) {
        static Data of(PanelOde ode) {
            return new Data(
                    ode.order(), ode.rate(), ode.endScale(), ode.endIntegral(), ode.endError(), ode.condition());
        }
    }

    StableSolver(Recurrence rows, @Nullable MomentVector given, Data data, Demand demand) {
        this.rows = rows;
        this.data = data;
        this.demand = demand;
        started = given != null;
        starts = given != null ? given : new MomentVector(0);
        size = Math.max(Math.max(data.scale, starts.largest()), Double.MIN_NORMAL);
        double ulp = Doubles.EPSILON * size;
        double[] errors = starts.error();
        givenErrors = errors.clone();
        for (int n = 0; n < rows.startingValues() && n < errors.length; n++) {
            startError = Math.max(startError, Math.min(errors[n], TOLERATED_ULPS * ulp));
        }
        for (int n = 0; n < errors.length; n++) {
            errors[n] = Math.max(1, errors[n] / Math.max(ulp, startError));
        }
    }

    /** Whether the moments last returned met the demand. */
    boolean wasStable() {
        return stable;
    }

    /** Returns the moments by a forward run, or null if there are no starting values or it is not stable. */
    @Nullable
    MomentVector forward(int count) {
        Method method =
                (equations, first) -> ForwardRun.solve(equations, first, size, count, n -> demand.limit(n, data.order));
        MomentVector moments = started ? method.solve(rows, starts) : null;
        if (moments == null) {
            return null;
        }
        finish(moments, moments.error()[0] <= demand.limit(0, data.order), method);
        System.arraycopy(givenErrors, 0, moments.error(), 0, Math.min(count, rows.startingValues()));
        return moments;
    }

    /**
     * Returns the moments by least squares.
     *
     * @param spare how many unknowns to take beyond the count at first
     * @param mostSpare where to stop trebling that
     */
    MomentVector leastSquares(int count, int spare, int mostSpare) {
        for (int extra = spare + rows.startingValues(); ; extra *= 3) {
            int unknowns = count + extra;
            MomentVector moments = LeastSquares.solve(rows, starts, size, count, unknowns);
            boolean met = true;
            for (int n = 0; n < count && met; n++) {
                met = moments.error()[n] <= demand.limit(n, data.order);
            }
            if (met || 3L * extra > mostSpare) {
                return finish(
                        moments,
                        met,
                        (equations, first) -> LeastSquares.solve(equations, first, size, count, unknowns));
            }
        }
    }

    /** The spare unknowns that take a solve past the turning point n = rate, which is rate^(1/3) wide. */
    int spareBeyondRate(int count) {
        double turning = Math.cbrt(data.rate);
        double past = demand != Demand.EVERY_MOMENT ? 4 + 4 * turning : 12 + 11 * turning;
        return (int) Math.max(past, data.rate + 12 + 11 * turning - count);
    }

    private MomentVector finish(MomentVector moments, boolean met, Method method) {
        stable = met;
        double largest = moments.largest();
        double unit = Doubles.EPSILON * Math.max(data.scale, largest) * Math.max(2, data.condition) + startError;
        double[] errors = moments.error();
        MomentVector response = data.error > COARSE_VALUES * unit ? responseToEndErrors(errors, method) : null;
        double seen = 0;
        for (int n = 0; n < errors.length; n++) {
            double ofEnds = errors[n] * data.error;
            if (response != null) {
                seen = Math.max(seen, response.get(n).abs());
                ofEnds = Math.min(ofEnds, 4 * seen + (n + 2.0) * (n + 2) * data.error);
            }
            errors[n] = errors[n] * unit + ofEnds;
        }
        moments.setScale(Math.max(data.integral, largest));
        return moments;
    }

    /**
     * An error in an end value is the same in every row. So it hardly excites the solutions that grow like a high power of
     * n, as rounding does. Where that matters, its effect is found by solving once more.
     */
    private @Nullable MomentVector responseToEndErrors(double[] growth, Method method) {
        int count = growth.length;
        if (!(rows instanceof DerivedRecurrence derived) || growth[count - 1] < 4.0 * count * count) {
            return null;
        }
        MomentVector exact = new MomentVector(starts.count());
        System.arraycopy(starts.error(), 0, exact.error(), 0, starts.count());
        MomentVector response = method.solve(derived.ofEndErrors(), exact);
        return response != null && Double.isFinite(response.largest()) ? response : null;
    }

    /** One way of solving, which returns the growth of errors in place of errors. */
    private interface Method {
        @Nullable
        MomentVector solve(Recurrence equations, MomentVector first);
    }
}
