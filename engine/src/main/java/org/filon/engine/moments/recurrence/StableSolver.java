package org.filon.engine.moments.recurrence;

import org.filon.api.Complex;
import org.filon.api.Recurrence;
import org.filon.engine.kernel.ode.PanelOde;
import org.filon.engine.moments.chebyshev.GrowthLimit;
import org.filon.engine.moments.chebyshev.MomentVector;
import org.filon.engine.support.Route;
import org.filon.special.numerics.Doubles;
import org.jspecify.annotations.Nullable;

/**
 * Solves one recurrence by the cheapest way that is stable: forward if errors stay within the {@link GrowthLimit}, and by
 * least squares with more and more unknowns if not. It turns the growth of errors into estimates of them.
 */
public final class StableSolver {
    /** Starting values up to this many ulps off are taken as they are. Worse ones are weighted down. */
    private static final double TOLERATED_ULPS = 256;

    /** Starting values come from the end values too, so that they may be off by a few times the error of those. */
    private static final double TOLERATED_END_ERRORS = 4;

    /** The most moments whose response to the end errors is solved for. The errors of the rest grow in proportion. */
    private static final int LONGEST_RESPONSE = 1 << 16;

    /** The wave's values are coarse if their error is this many times that of rounding. */
    private static final double COARSE_VALUES = 32;

    /** This many spare unknowns take a few milliseconds, and are allowed however few moments are wanted. */
    private static final int MOST_SPARE_FOR_FEW = 4096;

    /** The response is to one sample of the errors, which may be a few times too small. */
    private static final double RESPONSE_MARGIN = 4;

    private final Recurrence rows;
    private final @Nullable MomentVector given;
    private final Solution starts;
    private final Data data;
    private final GrowthLimit limit;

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
     * @param leastError what that error does to a low moment at the least
     * @param condition the error of the entries, in ulps
     */
    public record Data(
            int order, double rate, double scale, double integral, double error, double leastError, double condition) {
        public static Data of(EndTerms ends) {
            PanelOde ode = ends.equation();
            return new Data(
                    ode.order(),
                    ode.rate(),
                    ends.endScale(),
                    ends.endIntegral(),
                    ends.endError(),
                    ends.leastEndError(),
                    ode.condition());
        }
    }

    public StableSolver(Recurrence rows, @Nullable MomentVector given, Data data, GrowthLimit limit) {
        this.rows = rows;
        this.data = data;
        this.limit = limit;
        this.given = given;
        MomentVector first = given != null ? given : new MomentVector(0);
        size = Math.max(Math.max(data.scale, first.largest()), Double.MIN_NORMAL);
        double ulp = Doubles.EPSILON * size;
        double[] errors = first.error();
        for (int n = 0; n < rows.startingValues() && n < errors.length; n++) {
            startError = Math.max(
                    startError, Math.min(errors[n], TOLERATED_ULPS * ulp + TOLERATED_END_ERRORS * data.leastError));
        }
        starts = new Solution(first.re(), first.im(), new double[errors.length]);
        for (int n = 0; n < errors.length; n++) {
            starts.growth()[n] = Math.max(1, errors[n] / Math.max(ulp, startError));
        }
    }

    /** Whether the moments last returned kept within the limit. */
    public boolean wasStable() {
        return stable;
    }

    /** Returns the moments by a forward run, or null if there are no starting values or it is not stable. */
    public @Nullable MomentVector forward(int count) {
        Method method = (equations, first, kept) ->
                ForwardRun.solve(equations, first, size, kept, n -> limit.at(n, data.order));
        Solution solution = given == null ? null : method.solve(rows, starts, count);
        stable = solution != null && solution.growth()[0] <= limit.at(0, data.order);
        if (given == null || solution == null || !stable) {
            return null;
        }
        Route.FORWARD_RECURRENCE.count();
        MomentVector moments = withErrors(solution, method);
        System.arraycopy(given.error(), 0, moments.error(), 0, Math.min(count, rows.startingValues()));
        return moments;
    }

    /**
     * Returns the moments by least squares.
     *
     * @param spare how many unknowns to take beyond the count at first
     * @param mostSpare where to stop trebling that
     */
    public MomentVector leastSquares(int count, int spare, int mostSpare) {
        Route.BOUNDARY_VALUE_PROBLEM.count();
        for (int extra = spare + rows.startingValues(); ; extra *= 3) {
            int unknowns = count + extra;
            MomentVector moments = leastSquares(count, unknowns, 3L * extra > mostSpare);
            if (moments != null) {
                return moments;
            }
        }
    }

    private @Nullable MomentVector leastSquares(int count, int unknowns, boolean evenIfUnstable) {
        Solution solution = LeastSquares.solve(rows, starts, size, count, unknowns);
        stable = true;
        for (int n = 0; n < count && stable; n++) {
            stable = solution.growth()[n] <= limit.at(n, data.order);
        }
        Method method = (equations, first, kept) -> LeastSquares.solve(equations, first, size, kept, unknowns);
        return stable || evenIfUnstable ? withErrors(solution, method) : null;
    }

    /**
     * Returns any number of moments by least squares. It solves past the turning point if that at most doubles the work, and
     * raises the spare unknowns until they are a few times the count.
     *
     * @param spare how many to take at first if the turning point is out of reach
     * @param cheapRate a rate that is within reach whatever the count
     */
    public MomentVector leastSquaresToHighDegree(int count, int spare, double cheapRate) {
        boolean turns = data.rate < 2.0 * count + cheapRate;
        return leastSquares(count, turns ? spareBeyondRate(count) : spare, MOST_SPARE_FOR_FEW + 2 * count);
    }

    /**
     * The spare unknowns that take a solve past the turning point n = rate. At m beyond it, a free solution has grown by about
     * exp(0.94 m^(3/2)/√rate), which is 10¹⁶ at m = 11.5 rate^(1/3). The last moments of a series need only a third of that.
     */
    public int spareBeyondRate(int count) {
        double beyond = 12 + 11 * Math.cbrt(data.rate);
        double pastLast = limit == GrowthLimit.EVERY_MOMENT ? beyond : 4 + 4 * Math.cbrt(data.rate);
        return (int) Math.max(pastLast, data.rate + beyond - count);
    }

    /** Multiplies the growth by the errors that it acts on: the rows' rounding, the starting values' and the end values'. */
    private MomentVector withErrors(Solution solution, Method method) {
        double largest = solution.largest();
        double unit = Doubles.EPSILON * Math.max(data.scale, largest) * Math.max(2, data.condition) + startError;
        double[] growth = solution.growth();
        Solution response = data.error > COARSE_VALUES * unit ? responseToEndErrors(growth, method) : null;
        double[] errors = new double[growth.length];
        double seen = 0;
        for (int n = 0; n < errors.length; n++) {
            double ofEnds = growth[n] * data.error;
            if (response != null) {
                seen = n < response.count()
                        ? Math.max(seen, new Complex(response.re()[n], response.im()[n]).abs())
                        : seen * (growth[n] / growth[n - 1]);
                ofEnds = Math.min(ofEnds, RESPONSE_MARGIN * seen + (n + 2.0) * (n + 2) * data.leastError);
            }
            errors[n] = growth[n] * unit + ofEnds;
        }
        return new MomentVector(solution.re(), solution.im(), errors, Math.max(data.integral, largest));
    }

    /**
     * An error in an end value is the same in every row. So it hardly excites the solutions that grow like a high power of
     * n, as rounding does. Where that matters, its effect is found by solving once more.
     */
    private @Nullable Solution responseToEndErrors(double[] growth, Method method) {
        int count = growth.length;
        // Where errors grow no faster than n², the bound cannot be bettered.
        boolean tame = data.error < 2 * data.leastError && growth[count - 1] < 4.0 * count * count;
        if (tame || !(rows instanceof DerivedRecurrence derived)) {
            return null;
        }
        Solution zero = new Solution(new double[starts.count()], new double[starts.count()], starts.growth());
        Solution response = method.solve(derived.ofEndErrors(), zero, Math.min(count, LONGEST_RESPONSE));
        return response != null && Double.isFinite(response.largest()) ? response : null;
    }

    /** One way of solving. */
    private interface Method {
        @Nullable
        Solution solve(Recurrence equations, Solution first, int count);
    }
}
