package org.filon.engine.table.segment;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.filon.engine.adaptive.Outcome;
import org.jspecify.annotations.Nullable;

/**
 * For each frequency of a sweep, the integrals of an amplitude's value and defect, and a bound on the rest of the error:
 * the remainder, the moments and rounding. See {@link Segment}. Threads may add at different places at once.
 */
public final class Totals {
    /** The integral of the defect counts this many times in an error estimate. */
    public static final double DEFECT_SAFETY = 2;

    private final double[] re;
    private final double[] im;
    private final double[] defectRe;
    private final double[] defectIm;
    private final double[] bound;
    private final Map<Integer, Outcome> failures = new ConcurrentHashMap<>();

    /** Makes totals of zero. The values are summed in the two arrays, which must hold zeros. */
    public Totals(double[] re, double[] im) {
        this.re = re;
        this.im = im;
        defectRe = new double[re.length];
        defectIm = new double[re.length];
        bound = new double[re.length];
    }

    public void add(int place, double valueRe, double valueIm, double ofDefectRe, double ofDefectIm, double error) {
        re[place] += valueRe;
        im[place] += valueIm;
        defectRe[place] += ofDefectRe;
        defectIm[place] += ofDefectIm;
        bound[place] += error;
    }

    /** Records a part's failure. The first stands, unless it still has a value and this one has none. */
    public void fail(int place, Outcome failure) {
        failures.merge(
                place, failure, (first, next) -> Double.isNaN(first.re()) || !Double.isNaN(next.re()) ? first : next);
    }

    /** Whether every frequency has failed without a value, so that no more work is of use. */
    public boolean isLost() {
        return failures.size() == re.length
                && failures.values().stream().allMatch(failure -> Double.isNaN(failure.re()));
    }

    public @Nullable Outcome failure(int place) {
        return failures.isEmpty() ? null : failures.get(place);
    }

    /** Returns the error estimate, which is infinite if it could not be computed. */
    public double error(int place) {
        double error = DEFECT_SAFETY * modulus(defectRe[place], defectIm[place]) + bound[place];
        return Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
    }

    public double modulus(int place) {
        return modulus(re[place], im[place]);
    }

    private static double modulus(double x, double y) {
        double square = x * x + y * y;
        return square >= Double.MIN_NORMAL && square <= Double.MAX_VALUE ? Math.sqrt(square) : Math.hypot(x, y);
    }
}
