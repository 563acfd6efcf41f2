package org.filon.engine.table.segment;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.filon.api.Status;
import org.filon.engine.adaptive.Goal;
import org.filon.engine.adaptive.Outcome;
import org.filon.engine.sweep.results.SweepResults;

/**
 * Sums a table's integrals in their {@link SweepResults}. Beside each value it sums the integral of the defect, and in the column
 * of errors a bound on the rest: the remainder, the moments and rounding. See {@link Segment}. Threads may add at different
 * places at once.
 */
public final class Totals {
    /** The integral of the defect counts this many times in an error estimate. */
    public static final double DEFECT_SAFETY = 2;

    private static final String LIMITED =
            "the samples limit the accuracy: their interpolation error exceeds the tolerance";
    private static final String NO_DIGIT =
            "no digit is certain: the error that the samples leave is as large as the value; sample more finely or further";

    private final SweepResults results;
    private final double[] defectRe;
    private final double[] defectIm;
    private final Map<Integer, Outcome> failures = new ConcurrentHashMap<>();

    /** Makes totals of zero. */
    public Totals(double[] omegas) {
        results = new SweepResults(omegas, 0, omegas.length);
        defectRe = new double[omegas.length];
        defectIm = new double[omegas.length];
    }

    public void add(int place, double valueRe, double valueIm, double ofDefectRe, double ofDefectIm, double error) {
        results.re()[place] += valueRe;
        results.im()[place] += valueIm;
        defectRe[place] += ofDefectRe;
        defectIm[place] += ofDefectIm;
        results.error()[place] += error;
    }

    /** Records a part's failure. The first stands, unless it still has a value and this one has none. */
    public void fail(int place, Outcome failure) {
        failures.merge(
                place, failure, (first, next) -> Double.isNaN(first.re()) || !Double.isNaN(next.re()) ? first : next);
    }

    /** Whether every frequency has failed without a value, so that no more work is of use. */
    public boolean isLost() {
        return failures.size() == defectRe.length
                && failures.values().stream().allMatch(failure -> Double.isNaN(failure.re()));
    }

    /** Ends the summing, and holds each result against the goal. */
    public SweepResults judge(Goal goal) {
        results.explainRoundoff(LIMITED, NO_DIGIT);
        for (int place = 0; place < defectRe.length; place++) {
            Outcome failure = failures.isEmpty() ? null : failures.get(place);
            double modulus = modulus(results.re()[place], results.im()[place]);
            double error = DEFECT_SAFETY * modulus(defectRe[place], defectIm[place]) + results.error()[place];
            results.error()[place] = Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
            if (failure != null && failure.status() != Status.BUDGET) {
                results.set(place, failure);
            } else if (!Double.isFinite(modulus)) {
                results.set(place, Outcome.NOT_FINITE);
            } else if (goal.verdict(modulus, error, 0) != Status.OK) {
                results.setStatus(
                        place,
                        failure == null ? Status.ROUNDOFF : Status.BUDGET,
                        failure == null ? "" : failure.message());
            }
        }
        return results;
    }

    private static double modulus(double x, double y) {
        double square = x * x + y * y;
        return square >= Double.MIN_NORMAL && square <= Double.MAX_VALUE ? Math.sqrt(square) : Math.hypot(x, y);
    }
}
